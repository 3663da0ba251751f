import { expect, test } from 'vitest';
import { check, convert, plan, read } from '../../src/frontends/library/index.ts';
import { BROADCASTING_EXAMPLES } from '../../src/notice/broadcasting/examples.ts';
import { EXAMPLES, exampleText } from '../../src/notice/fxm/examples.ts';
import { verdicts } from '../support/engine.ts';

const { 'gt1-television': GT1, 'gt2-allotment': GT2, 'ga1-contour': GA1, 't01-sound': T01 } = BROADCASTING_EXAMPLES;
const without = (notice, ...keys) => Object.fromEntries(Object.entries(notice).filter(([key]) => !keys.includes(key)));
const GS1 = { ...GT1, t_notice_type: 'GS1', t_freq_assgn: '222.064', t_ref_plan_cfg: 'RPC5', t_spect_mask: '1' };
const GB1 = { ...GT1, t_notice_type: 'GB1', t_bdwdth: '7610', t_emi_cls: 'X7F', t_stn_cls: 'BT' };
const T02 = {
  ...without(T01, 't_bdwdth'),
  ...{ t_notice_type: 'T02', t_fragment: 'ST61', t_freq_assgn: '626', t_tran_sys: 'G', t_freq_stabl: 'NORMAL' },
  ...{ t_oset_v_12: '0', t_oset_s_khz: '0', t_color: 'PAL', t_pwr_ratio: '10' },
};
const G02 = { ...T02, t_notice_type: 'G02', t_fragment: 'GE06A' };
const NOTIFIED = {
  ...{ t_fragment: 'NTFD_RR', t_sys_var: 'C2', t_rx_mode: 'FX', t_d_inuse: '2020-01-01', t_addr_code: 'A' },
  ...{ t_is_resub: 'FALSE', t_signed_commitment: 'FALSE', t_remark_conds_met: 'TRUE' },
};
const bytesOf = (...notices) => Buffer.from(exampleText(notices), 'latin1');

// biome-ignore format: one row for each case
test.each([
  ...[GT1, GS1, GB1, GT2, GA1, T01, T02, G02].map((notice) => [notice, {}, []]),
  [GT1, { ...NOTIFIED, t_op_hh_fr: '0000', t_op_hh_to: '24:00' }, []],
  [GT1, { t_erp_beam_tilt_dbw: '1', t_beam_tilt_angle: '2' }, []],
  [GT1, { t_anything: '1' }, ['error unknown-key t_anything']],
  [GT1, { t_assgn_code: 'X' }, ['error invalid-code t_assgn_code']],
  [GT1, { t_erp_h_dbw: 'high' }, ['error invalid-number t_erp_h_dbw']],
  [GT1, { t_erp_h_dbw: '54' }, ['warning unusual-value t_erp_h_dbw']],
  [GT1, { t_spect_mask: '1' }, ['warning unusual-value t_spect_mask']],
  [GT1, { t_site_name: undefined }, ['warning missing-item t_site_name']],
  [GT1, { t_action: 'MODIFY' }, ['warning missing-item t_trg_adm_ref_id']],
  [GT1, { t_trg_adm_ref_id: 'A' }, ['warning forbidden-item t_trg_adm_ref_id']],
  [GT1, { t_polar: 'M', t_erp_v_dbw: '27' }, ['warning missing-section ANT_DIAGR_V']],
  [GT1, { t_long: '+0075432' }, ['warning site-outside-area t_long']],
  [GS1, { t_freq_assgn: '626' }, ['warning outside-bands t_freq_assgn']],
  [G02, { t_long: '7.9W' }, ['error invalid-coordinate t_long']],
  [G02, { t_color: 'MONO', t_fragment: 'GE06X' }, ['warning invalid-code t_fragment', 'warning unusual-value t_color']],
  [G02, { t_oset_v_12: '8P' }, ['warning invalid-number t_oset_v_12']],
  [GT1, { t_op_hh_to: '00:00' }, ['warning invalid-time t_op_hh_to']],
  [GT2, { t_nb_sub_areas: '0', t_contour_id: undefined, t_geo_area: 'POR' }, []],
  [{ t_notice_type: 'TB1' }, { t_trg_adm_ref_id: 'A', t_action: 'OTHER', t_fragment: 'GE06L', t_anything: '1' }, []],
  [GT2, { t_freq_assgn: '626 MHz' }, ['error invalid-number t_freq_assgn']],
  [GT2, { t_polar: 'X', t_anything: '1' }, ['warning invalid-code t_polar', 'warning unknown-key t_anything']],
  [GT2, { t_nb_sub_areas: '2' }, ['warning contour-count t_nb_sub_areas']],
  [GA1, { t_nb_test_pts: '2', POINT: GA1.POINT.slice(1) }, ['warning contour-count t_nb_test_pts']],
  [T01, { t_lat: 'north', t_anything: '1' }, ['warning invalid-coordinate t_lat', 'warning unknown-key t_anything']],
  [T01, { t_freq_assgn: '98.45' }, ['warning off-raster t_freq_assgn']],
  [T01, { t_site_name: 'ŁÓDŹ' }, ['error character-set t_site_name']],
  [{ t_notice_type: 'TB3' }, { t_plan: 'GE84', t_trg_adm_ref_id: 'A' }, []],
  [{ t_notice_type: 'TB4' }, {}, ['warning missing-item t_trg_adm_ref_id']],
  [{ t_notice_type: 'TB1' }, { t_trg_freq_assgn: '98.4', t_trg_long: '-0075432' }, ['warning missing-item t_trg_lat']],
  ...['T03', 'T04', 'TB2', 'TB9', 'T18', 'T21'].map((type) => [{ t_notice_type: type }, { t_lat: 'x', DAY: [{ t_x: '1' }] }, []]),
])('broadcasting case %#', async (notice, changes, expected) => {
  const found = await verdicts(exampleText([{ ...notice, ...changes }]));
  expect(found.filter((one) => !one.includes('file-encoding'))).toEqual(expected);
});

test('the report says how deeply each type was checked', async () => {
  const { files, notChecked } = await check(bytesOf(EXAMPLES['t12-base'], GT1, GS1, T01, { t_notice_type: 't18' }));
  expect(files[0].types.map(Object.values)).toEqual([
    ['T12', 1, 'whole'],
    ['GT1', 1, 'codes'],
    ['GS1', 1, 'codes'],
    ['T01', 1, 'warnings'],
    ['T18', 1, 'none'],
  ]);
  expect(files[0].findings.filter(({ rule }) => rule === 'foreign-notice').map(({ notice }) => notice)).toEqual([
    2, 3, 4, 5,
  ]);
  expect(notChecked.join('\n')).toMatch(
    /GS1, GT1.*2 notices.*codes.*\n.*T01.*warnings alone\n1 notice of other types \(T18\)/,
  );
});

test('a broadcasting notice is written as it came, and its faults stop no plan', async () => {
  const faulty = { ...GT1, t_polar: 'h', t_erp_h_dbw: 'high' };
  expect((await read((await convert(bytesOf(faulty), { to: 'xml' })).output)).notices).toEqual([faulty]);
  const against = bytesOf(EXAMPLES['t12-base'], EXAMPLES['t11-link']);
  const { report } = await plan(bytesOf(EXAMPLES['t12-base'], faulty), { against, suppressMissing: true, to: 'txt' });
  expect(report).toMatchObject({ heldBack: false, totals: { suppress: 1, unchanged: 1 }, files: [{ errors: 0 }] });
});

test('a station is on the map as its site, and a contour as an area that runs anticlockwise', async () => {
  const { output } = await convert(bytesOf(T01, GA1), { to: 'geojson' });
  const [site, area] = JSON.parse(Buffer.from(output)).features.map(({ geometry }) => geometry);
  expect(site.type).toBe('Point');
  expect(area).toEqual({
    type: 'Polygon',
    coordinates: [
      [
        [-8, 38],
        [-7.5, 39],
        [-8.5, 39],
        [-8, 38],
      ],
    ],
  });
});

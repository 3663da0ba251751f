import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { build, check, convert, fix, plan, proposeMapping, read } from '../../src/frontends/library/index.ts';
import { EXAMPLES, exampleText } from '../../src/notice/fxm/examples.ts';
import { GE06_EXAMPLES } from '../../src/notice/ge06/examples.ts';
import { AZIMUTHS } from '../../src/notice/keys.ts';
import { verdicts } from '../support/engine.ts';
import { built, sheet } from '../support/sheets.ts';
import { vary } from '../support/variation.ts';

const ALL = Object.values(GE06_EXAMPLES);
const bytesOf = (...notices) => Buffer.from(exampleText(notices), 'latin1');
const asOf = '2026-06-15';

// biome-ignore format: one row for each case
test.each([
  ['g12-base', 'freq_assgn=163.5', ['error outside-bands t_freq_assgn']],
  ['g12-base', 'freq_assgn=862.001', ['error outside-bands t_freq_assgn']],
  ['g12-base', 'fragment=NTFD_RR', ['error provision-mismatch t_fragment']],
  ['g12-base', 'fragment=Req_agrt', ['error invalid-code t_fragment']],
  ['g12-base', 'fragment=NTFD_RR prov=RR11.2 -is_pub_req', []],
  ['g13-receiver', 'fragment=NTFD_RR prov=RR11.2', ['error provision-mismatch t_prov']],
  ['g12-base', 'stn_cls=LR', ['error invalid-code t_stn_cls']],
  ['g11-link', 'nat_srv=MX', ['error invalid-code t_nat_srv']],
  ['g11-link', '-nat_srv', ['error missing-item t_nat_srv']],
  ['g12-base', '-nat_srv', ['warning missing-item t_nat_srv']],
  ['g12-base', '-site_name', ['error missing-item t_site_name']],
  ['g12-base', '-system_type', ['warning missing-item t_system_type']],
  ['g12-base', 'system_type=NA,QQ', ['warning unusual-value t_system_type']],
  ['g12-base', '-is_pub_req', ['warning missing-item t_is_pub_req']],
  ['g12-base', '-polar -hgt_agl', ['warning missing-item t_polar', 'warning missing-item t_hgt_agl']],
  ['g12-base', '-ANT_HGT', ['warning missing-section ANT_HGT']],
  ['g12-base', 'hgt.eff_hgt@azm010=high', ['error invalid-number t_eff_hgt@azm010']],
  ['g12-base', '-pwr_dbw -pwr_eiv', ['error missing-item t_pwr_dbw']],
  ['g11-link', '-pwr_dbw -pwr_eiv', ['warning missing-item t_pwr_dbw']],
  ['g11-link', '-pwr_ant', []],
  ['g11-link', 'polar=V', ['warning unexpected-item ANT_DIAGR_H']],
  ['g11-link', 'pwr_dbw=+27', ['error power-sum t_pwr_dbw']],
  ['g12-base', 'adm_ref_id=UHF_12', ['warning invalid-reference t_adm_ref_id']],
  ['g12-base', 'is_resub=TRUE signed_commitment=TRUE', ['warning resubmission t_is_resub']],
  ['g12-base', 'fragment=NTFD_RR prov=RR11.2 is_resub=TRUE', ['warning missing-item t_signed_commitment']],
])('%s with %s', async (name, changes, expected) => {
  expect(await verdicts(exampleText([vary(name, changes)]))).toEqual(expected);
});

test('the rules on which typical stations may be notified do not reach the List', async () => {
  const rulesFor = async (changes) =>
    (await check(bytesOf(vary('g14-typical', changes)), { asOf })).files[0].findings.map(({ rule }) => rule);
  expect(await rulesFor('freq_assgn=806')).toContain('typical-station');
  expect(await rulesFor('freq_assgn=806 fragment=GE06L prov=GE06-4.2 is_pub_req=TRUE')).toEqual([]);
});

test('what only GE06 has is still not FXM’s', async () => {
  const [antenna] = EXAMPLES['t12-base'].ANTENNA;
  const notice = { ...EXAMPLES['t12-base'], t_system_type: 'ND', ANTENNA: [{ ...antenna, ANT_HGT: [{ x: '1' }] }] };
  expect(await verdicts(exampleText([notice]))).toEqual(['error unknown-key t_system_type']);
});

test('an azimuth between the 36 is refused, and one without its zeros is read', async () => {
  const text = exampleText([GE06_EXAMPLES['g12-base']]);
  expect(await verdicts(text.replace('azm010=', 'azm10='))).toEqual([]);
  expect(await verdicts(text.replace('azm010=', 'azm015='))).toEqual([
    'warning incomplete-series ANT_HGT',
    'error unknown-key t_eff_hgt@azm015',
  ]);
});

test('the 1999 edition neither judges nor respells a G notice', async () => {
  const source = bytesOf(GE06_EXAMPLES['g14-typical']);
  expect((await check(source, { asOf, edition: '1999' })).files[0].findings).toEqual([]);
  expect((await read((await convert(source, { to: 'txt', edition: '1999' })).output)).notices[0].t_prov).toBe(
    'RR11.17',
  );
});

test.each(['xlsx', 'csv', 'xml', 'json'])('each type comes back the same from %s', async (to) => {
  const { output } = await convert(bytesOf(...ALL), { to });
  const back = /xlsx|csv/.test(to) ? (await build(output, { to: 'txt', asOf })).output : output;
  expect((await read(back)).notices).toEqual(ALL);
});

test('a G notice is repaired, its heights too', async () => {
  const text = exampleText([GE06_EXAMPLES['g12-base']]);
  const { output } = await fix(Buffer.from(text.replace('=GE06L', '=ge06l').replace('azm090=90', 'azm090=90,0')), {
    asOf,
  });
  expect(Buffer.from(output).toString()).toBe(text.replace('azm090=90', 'azm090=90.0'));
});

test('a plan sees a changed height, and a file of FXM notices removes no G notice', async () => {
  const { 'g12-base': listed, 'g14-typical': notified } = GE06_EXAMPLES;
  const changed = await plan(bytesOf(vary('g12-base', 'hgt.eff_hgt@azm090=91')), {
    against: bytesOf(listed),
    asOf,
    to: 'txt',
  });
  expect(changed.report.changes).toMatchObject([
    { action: 'MODIFY', differences: [{ item: 'ANTENNA[1].ANT_HGT[1].t_eff_hgt@azm090', from: '90', to: '91' }] },
  ]);
  expect((await check(changed.output, { asOf })).files[0].findings).toEqual([]);
  const against = bytesOf(EXAMPLES['t12-base'], notified);
  const { report } = await plan(bytesOf(EXAMPLES['t12-base']), { against, suppressMissing: true, asOf, to: 'txt' });
  expect(report.totals).toMatchObject({ suppress: 0, unchanged: 1 });
});

test('36 numbered columns are proposed as heights or attenuations, and make the table one of G notices', async () => {
  const columns = (name, value) => AZIMUTHS.map((azimuth) => [name.replace('#', azimuth), value(azimuth)]);
  const cells = [
    ...Object.entries({ 'Frequency (MHz)': 796, Latitude: 38.57, Longitude: -7.9, 'Antenna height (m)': 35 }),
    ...columns('Heff # (m)', (azimuth) => 50 + azimuth),
    ...columns('AttV_#', (azimuth) => azimuth / 10),
  ];
  const table = Buffer.from([0, 1].map((row) => cells.map((cell) => cell[row]).join(',')).join('\n'));
  const mapping = Buffer.from((await proposeMapping(table)).output).toString();
  const { output } = await build(table, { mapping, keepInvalid: true, to: 'json' });
  expect((await read(output)).notices).toMatchObject([
    {
      t_notice_type: 'G12',
      t_fragment: 'GE06L',
      ANTENNA: [{ t_hgt_agl: '35', ANT_HGT: [{ 't_eff_hgt@azm350': '400' }], ANT_DIAGR_V: [{ 't_attn@azm010': '1' }] }],
    },
  ]);
});

const BASES = `items:
  t_adm: POR
  t_notice_type: G12
  t_prov: RR11.2
  t_system_type: ND
  t_stn_cls: FB
  t_nat_srv: CP
  emission: 10M0G7W
  t_op_hh_fr: "00:00"
  t_op_hh_to: "24:00"
  t_addr_code: A
  t_d_inuse: 2020-01-01
  t_pwr_eiv: E
  t_ant_dir: ND
  rx.t_radius: 5
  rx.t_long: { column: t_long }
  rx.t_lat: { column: t_lat }
`;
const baseAt = (height) =>
  Buffer.from(
    `t_adm_ref_id,t_freq_assgn,t_site_name,t_long,t_lat,t_pwr_dbw,t_hgt_agl\nUHF-0012,796,EVORA,-0075432,+383417,29,${height}\n`,
  );

test('a table without heights keeps those on record, unless its antenna has moved', async () => {
  const against = bytesOf(vary('g12-base', 'fragment=NTFD_RR prov=RR11.2'));
  const antennaFor = async (height) =>
    (await read((await plan(baseAt(height), { mapping: BASES, against, asOf, to: 'txt' })).output)).notices[0]
      .ANTENNA[0];
  expect(await antennaFor(35)).toMatchObject({ t_eff_hgtmax: '120', ANT_HGT: [{ 't_eff_hgt@azm000': '60' }] });
  expect(Object.keys(await antennaFor(50)).filter((key) => /eff_hgt|ANT_HGT/.test(key))).toEqual([]);
});

test('the reception of a G12 is a G13 in the same fragment', async () => {
  const mapping = `also: t13\n${BASES}  t13.t_freq_assgn: 837\n  t13.t_pwr_dbw: -7\n`;
  const { notices } = await read((await build(baseAt(35), { mapping, asOf, to: 'txt' })).output);
  expect(notices[1]).toMatchObject({ t_notice_type: 'G13', t_fragment: 'NTFD_RR', t_prov: 'RR11.9' });
});

const REAL = '../shared/samples/g12-rebuilt-from-register.txt';

test.skipIf(!existsSync(REAL))('a recorded G12 is faulted only for the items that its copy lacks', async () => {
  expect(new Set(await verdicts(readFileSync(REAL, 'latin1')))).toEqual(
    new Set([
      'warning missing-item t_nat_srv',
      'warning missing-item t_system_type',
      'error missing-section RX_STATION',
    ]),
  );
});

const tableWith = (series, azimuths = AZIMUTHS, others = {}) => {
  const cells = [
    ...Object.entries({ 'Frequency (MHz)': 796, Latitude: 38.57, Longitude: -7.9, ...others }),
    ...azimuths.map((azimuth) => [series.replace('#', azimuth), 100 + azimuth]),
  ];
  return Buffer.from([0, 1].map((row) => cells.map((cell) => cell[row]).join(',')).join('\n'));
};
const proposedFor = async (table) => Buffer.from((await proposeMapping(table)).output).toString();
const builtFrom = async (table, mapping) =>
  (await read((await build(table, { mapping, keepInvalid: true, to: 'json' })).output)).notices[0];

test('the unit that a mapping states for one height holds for all 36', async () => {
  const table = tableWith('Heff #');
  const mapping = (await proposedFor(table)).replace('Heff 0, unit: m', 'Heff 0, unit: ft');
  expect((await builtFrom(table, mapping)).ANTENNA[0].ANT_HGT).toMatchObject([
    { 't_eff_hgt@azm000': '30.48', 't_eff_hgt@azm100': '60.96' },
  ]);
});

test.each(['Pattern V #', 'Terrain height #', 'Height AMSL #', 'Attenuation vertical plane #', 'Watts H #'])(
  'columns headed “%s” are not proposed as a series',
  async (series) => {
    expect(await proposedFor(tableWith(series))).not.toContain('@azm');
  },
);

test('a series may close at 360°, and brings its greatest height and the type of system', async () => {
  const table = tableWith('Height above terrain #', [...AZIMUTHS, 360], {
    'Max effective height (m)': 450,
    'System type': 'NA',
  });
  expect(await builtFrom(table, await proposedFor(table))).toMatchObject({
    t_system_type: 'NA',
    ANTENNA: [{ t_eff_hgtmax: '450', ANT_HGT: [{ 't_eff_hgt@azm000': '100' }] }],
  });
});

test('in a workbook of sections, a diagram is for the one antenna that its row names', async () => {
  const headers = AZIMUTHS.map((azimuth) => `t_attn@azm${String(azimuth).padStart(3, '0')}`);
  const withNumber = (antenna) =>
    built(
      [
        sheet('NOTICE', ['t_adm_ref_id', 't_notice_type'], ['A', 'G12']),
        sheet('ANTENNA', ['t_adm_ref_id', 'antenna', 't_azm_max_e'], ['A', '1', '0'], ['A', '2', '120']),
        sheet('ANT DIAGR V', ['t_adm_ref_id', 'antenna', ...headers], ['A', antenna, ...AZIMUTHS.map(() => '3')]),
      ],
      '',
      { keepInvalid: true },
    );
  const [first, second] = (await withNumber('2')).notices[0].ANTENNA;
  expect(first.ANT_DIAGR_V).toBeUndefined();
  expect(Object.keys(second.ANT_DIAGR_V[0])).toEqual(headers);
  expect((await withNumber('')).errors.join()).toContain('unmatched-row ANT_DIAGR_V');
});

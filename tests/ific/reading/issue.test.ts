import { describe, expect, test } from 'vitest';
import { canonical } from '../../../src/notice/format/canonical.ts';
import { fromObject, toObject } from '../../../src/notice/format/json-form.ts';
import { EXAMPLES } from '../../../src/notice/fxm/examples.ts';
import { workspace } from '../../support/command.ts';
import { t } from '../../support/engine.ts';
import { baseStation, makeIssue, readIssueAt } from '../../support/ific.ts';

const issueOf = (made, filter = {}) => readIssueAt(makeIssue(workspace().path('a.db3'), made), filter);
const row = (reference, part, t_action = 'ADD', more = {}) => ({
  adm: 'RUS',
  part,
  notice: baseStation({ t_adm_ref_id: reference, t_action }),
  ...more,
});
const change = (reference, part, action) =>
  row(reference, part, action, { target: { notice: baseStation({ t_adm_ref_id: reference, t_freq_assgn: '153' }) } });
const said = (phrases) => phrases.map((one) => t(one));

const LIFE = [
  row('new', '1'),
  row('in', '2', 'ADD', { earlier: [{ part: '1', issue: 3070 }] }),
  row('back', '3', 'ADD', { earlier: [{ part: '1', issue: 3070 }] }),
  row('odd', '2B'),
  change('asked', '1', 'MODIFY'),
  change('changed', '2', 'MODIFY'),
  change('kept', '3', 'SUPPRESS'),
  change('gone', '2', 'SUPPRESS'),
];

describe.each([
  ['new', false],
  ['new', true],
  ['old', false],
])('the %s structure, with indexes: %s', (structure, indexes) => {
  const made = { structure, indexes };

  test('each row has its state, and targets are no news', async () => {
    const issue = await issueOf({ ...made, rows: LIFE, broadcasting: 2 });
    expect(issue).toMatchObject({ number: 3076, date: 20260721, structure, extent: 'issue', published: 8 });
    expect(issue).toMatchObject({ totals: 'agree', warnings: [], broadcasting: { rows: 2, published: 2 } });
    expect(issue.rows.map((one) => `${one.reference} ${one.intent} ${one.state} ${one.publication?.part}`)).toEqual([
      'new ADD pending 1',
      'in ADD recorded 2',
      'back ADD returned 3',
      'odd ADD unknown 2B',
      'asked RECORDED recorded undefined',
      'asked MODIFY pending 1',
      'changed RECORDED superseded undefined',
      'changed MODIFY recorded 2',
      'kept RECORDED recorded undefined',
      'kept SUPPRESS returned 3',
      'gone RECORDED superseded undefined',
      'gone SUPPRESS applied 2',
    ]);
    expect(issue.rows.flatMap(({ problems }) => problems)).toEqual([]);
    expect(issue.rows[7].targets[0].row.assignment.value('t_freq_assgn')).toBe('153');
    expect(toObject(issue.rows[7].notice)).toMatchObject({ t_trg_adm_ref_id: 'changed', t_freq_assgn: '152.9' });
    expect(toObject(issue.rows[11].notice)).toEqual({
      t_notice_type: 'T12',
      t_fragment: 'NTFD_RR',
      t_prov: 'RR11.2',
      t_action: 'SUPPRESS',
      t_trg_adm_ref_id: 'gone',
    });
  });

  test('the whole database is filtered', async () => {
    const rows = [
      row('new', '1'),
      row('old', undefined, 'RECORDED'),
      row('waiting', undefined, 'ADD', { earlier: [{ part: '1', issue: 3075 }] }),
      row('just in', '2', 'RECORDED', { adm: 'fin ' }),
    ];
    const references = async (filter) => (await issueOf({ ...made, rows }, filter)).rows.map((one) => one.reference);
    expect(await issueOf({ ...made, rows })).toMatchObject({ extent: 'whole', warnings: [] });
    expect(await references({ only: 'published' })).toEqual(['new', 'just in']);
    expect(await references({ only: 'recorded' })).toEqual(['old', 'just in']);
    expect(await references({ adm: 'Fin' })).toEqual(['just in']);
    expect(await references({ adm: 'RUS', only: 'published' })).toEqual(['new']);
  });

  test('every example comes back, but for the items that were not located', async () => {
    const NOT_LOCATED =
      /^(t_op_agcy|t_noise_temp|t_freq_rng_u|t_op_cls|t_is_resub|t_trg_.*|ROTATIONAL|PEAK_HOURS|COAST_STATION)$/;
    const plain = (notice) =>
      JSON.parse(JSON.stringify(toObject(canonical(fromObject('NOTICE', notice)))), (key, value) => {
        if (NOT_LOCATED.test(key)) return undefined;
        return typeof value === 'string' && /^[+-]?[\d.]+$/.test(value) ? Number(value) : value;
      });
    const notices = Object.values(EXAMPLES).filter(({ t_action }) => t_action === 'ADD');
    const { rows } = await issueOf({ ...made, rows: notices.map((notice) => ({ adm: 'E', part: '1', notice })) });
    expect(rows.map(({ notice }) => plain(toObject(notice)))).toEqual(notices.map(plain));
  });
});

test.each([
  [{ freq_assgn: 6034.150000000001 }, 't_freq_assgn', '6034.15'],
  [{ freq_assgn: Math.fround(6034.15) }, 't_freq_assgn', '6034.15'],
  [{ freq_assgn: 152.024993896484 }, 't_freq_assgn', '152.025'],
  [{ freq_assgn: 6034.15625 }, 't_freq_assgn', '6034.15625'],
  [{ freq_assgn: 0.0083 }, 't_freq_assgn', '0.0083'],
  [{ op_hh_fr: 630 }, 't_op_hh_fr', '06:30'],
  [{ op_hh_fr: 5 }, 't_op_hh_fr', '00:05'],
  [{ op_hh_fr: 675 }, 't_op_hh_fr', '675', 'The value “675” of op_hh_fr cannot be read.'],
  [{ emi_cls: 'G7WD- ' }, 't_emi_cls', 'G7WD'],
  [{ adm_ref_id: ' HUM 2600_BF ' }, 't_adm_ref_id', 'HUM 2600_BF'],
  [{ is_resub: 'false' }, 't_is_resub', undefined],
  [{ is_resub: '-1' }, 't_is_resub', 'TRUE'],
  [{ is_resub: 'Q' }, 't_is_resub', 'Q', 'The value “Q” of is_resub cannot be read.'],
  [{ bdwdth_cde: null, bdwdth: 16.8 }, 't_bdwdth_cde', '16K8'],
  [{ bdwdth: 25 }, 't_bdwdth_cde', '16K0', 'bdwdth_cde is 16K0, which does not agree with bdwdth, 25.'],
  [{ freq_max: 150 }, 't_freq_assgn', '152.9', 'freq_assgn is 152.9, which does not agree with freq_max, 150.'],
  ...['2021-07-07T23:30:00Z', 1625616000, 1625616000000, 2459402.5, 20210707, 44384, 637612128000000000n].map(
    (d_inuse) => [{ d_inuse }, 't_d_inuse', '2021-07-07'],
  ),
  [{ d_inuse: 283996800 }, 't_d_inuse', '1979-01-01'],
  [{ d_inuse: '07/08/21' }, 't_d_inuse', '07/08/21', 'The value “07/08/21” of d_inuse cannot be read.'],
  [{ intent: 'REVIEW' }, 't_action', 'REVIEW', 'Its intent, “REVIEW”, is not a known one.'],
  [{ notice_typ: '1A1' }, 't_notice_type', '1A1'],
  [{ geo_key: 5 }, 't_long', undefined, 'It refers to row 5 of fxm_geo, which the file lacks.'],
] as never[][])('the cells %o give %s=%s', async (...[cells, key, value, problem]) => {
  const { rows } = await issueOf({
    rows: [row('a', '1', 'ADD', { cells: { freq_min: 0, freq_max: 0, ...(cells as object) } })],
  });
  expect([rows[0].notice.value(key), ...said(rows[0].problems)]).toEqual([value, ...(problem ? [problem] : [])]);
});

test.each([
  [-718, -0.121667, '-0000718', undefined],
  [1795959, null, '+1795959', undefined],
  [null, -20.955, '-0205718', undefined],
  [205718, -20.955, '-0205718', /That sign was taken/],
  [-205718, 20.955, undefined, /Neither was taken/],
  [205718, 20.5718, undefined, /longitude_dms is 205718, but long_dec is 20.5718/],
  [206718, 20.955, '+0205718', /“206718” of longitude_dms cannot be read/],
])('the longitudes %s and %s give %s', async (longitude_dms, long_dec, value, problem) => {
  const { rows } = await issueOf({ rows: [row('a', '1', 'ADD', { placeCells: { longitude_dms, long_dec } })] });
  expect(rows[0].notice.value('t_long')).toBe(value);
  expect(said(rows[0].problems).join()).toMatch(problem ?? /^$/);
});

test('findings, remarks and coordination are as they were written, and an absent target is said to be', async () => {
  const more = {
    target: 'absent',
    findings: [{ type: 'XEX', favourable: false }],
    observations: 'X/11.31',
    remarks: [{ type: 'BR', code: 'R1', text: 'One\r\nTwo' }],
    coordination: ['COORD REQUIRED', 'OBJECTED'].map((status) => ({ adm: 'FIN', status, date: '2026-06-26' })),
  };
  const [one] = (await issueOf({ rows: [row('a', '3', 'MODIFY', more)] })).rows;
  expect(one).toMatchObject({
    findings: [{ type: 'XEX', isFavourable: false }],
    observations: 'X/11.31',
    remarks: more.remarks,
    coordination: [
      { meaning: 'required', date: 20260626 },
      { meaning: undefined, status: 'OBJECTED' },
    ],
  });
  expect(toObject(one.notice)).toMatchObject({ t_remarks: ['One', 'Two'], t_trg_adm_ref_id: 'a' });
  expect(one.notice.sections('COORD')).toEqual([]);
  expect(said(one.problems)).toEqual(['Its target (row 1) is not in the file, so the earlier values are not known.']);
});

test('totals that differ, and rows that are missing, are told', async () => {
  const issue = await issueOf({ rows: LIFE, sql: "delete from fxm_terra where adm_ref_id = 'new'" });
  expect(said(issue.warnings)).toEqual([
    'NTFD_RR Part 1: the issue’s own total is 2, but the file has 1.',
    '1 notice is listed as published in this issue, but not in the file.',
  ]);
});

test('the main table is enough, in any letter case, with keys as text and without rowids', async () => {
  const sql = `alter table fxm_terra rename to t;
    create table FXM_Terra (TerraKey text primary key, ADM, Intent, Adm_Ref_Id, TARGET) without rowid;
    insert into FXM_Terra select terrakey, adm, intent, adm_ref_id, target from t`;
  const without = 'fxm_geo fxm_ant fxm_rx fxm_coord fxm_fdg fxm_pub_hist pub pub_current_circ pub_totals'.split(' ');
  const issue = await issueOf({ structure: 'old', rows: [change('a', '2', 'SUPPRESS')], without, sql });
  expect(issue.rows.map((one) => [one.isPublished, one.state, one.targets[0]?.row.reference])).toEqual([
    [true, 'unknown', 'a'],
    [false, 'unknown', undefined],
  ]);
  expect(said(issue.warnings)).toEqual([
    'The file does not say which issue it is.',
    'The file does not give the issue’s date.',
    'The file lacks these tables, so what they hold is not known: fxm_geo, fxm_ant, fxm_coord, fxm_fdg, fxm_pub_hist.',
    'For 1 notice, the file does not say in which part of this issue it is.',
  ]);
});

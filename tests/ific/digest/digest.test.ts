import { readFileSync } from 'node:fs';
import { strFromU8, unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { readIfic } from '../../../src/frontends/library/index.ts';
import { heldDifferently } from '../../../src/ific/digest/held-values.ts';
import { inputOf } from '../../../src/notice/format/input.ts';
import { readInput } from '../../../src/notice/format/read.ts';
import { workspace } from '../../support/command.ts';
import { hasShared, shared } from '../../support/engine.ts';
import { baseStation, makeIssue } from '../../support/ific.ts';
import { fileOf } from '../../support/register.ts';

const russian = (t_adm_ref_id, changes = {}, more = {}) => ({
  adm: 'RUS',
  notice: baseStation({ t_adm_ref_id, ...changes }),
  part: '1',
  ...more,
});
const issueOf = (rows, more = {}) => readFileSync(makeIssue(workspace().path('issue.db3'), { rows, ...more }));
const digestOf = async (rows, options = {}, more = {}) =>
  (await readIfic(issueOf(rows, more), { adm: 'FIN', ...options })).report;
const referencesIn = (notices) => notices.map(({ reference }) => reference);

describe.skipIf(!hasShared)('the made file of issue 3076', () => {
  const digest = (adm) =>
    workspace({ 'a.mdb': readFileSync(shared('brific/made-3076.mdb')) }).json(`ific a.mdb --adm ${adm}`);

  test('names Finland twice, and has one base station near it', () => {
    const { issues, ours, naming, nearby } = digest('FIN');
    expect(issues).toMatchObject([{ number: 3076, date: '2026-07-21', notices: 24 }]);
    expect(issues[0].parts.map(({ part, count }) => `${part} ${count}`)).toEqual(['B 1', '1 9', '2 14']);
    expect(ours).toEqual([]);
    expect(naming).toMatchObject([
      { adm: 'RUS', reference: '0222FB2026', type: 'T12', action: 'ADD', part: '1', coordination: 'completed' },
      { reference: '0235FB2026', coordination: 'completed' },
    ]);
    expect(nearby).toMatchObject([{ reference: '0330FB2026' }, { reference: '0330ML2026', base: '0330FB2026' }]);
  });

  test('has nothing outstanding for Russia, and Poland’s notice in Part B', () => {
    const { naming, ours } = digest('RUS');
    expect(naming).toMatchObject([{ adm: 'POL', coordination: 'completed', isOutstanding: false, lastDay: null }]);
    expect(ours).toHaveLength(13);
    expect(digest('POL').ours).toMatchObject([{ type: 'G12', part: 'B', outcome: 'accepted' }]);
  });
});

test('a last day is given only where the publication opens a known period', async () => {
  const asking = (reference, part, provision, more = {}, status = 'COORD REQUIRED') =>
    russian(reference, {}, { part, coordination: [{ adm: 'FIN', status, provision }], ...more });
  const rows = [
    asking('ARTICLE-11', '1', 'RR9.21'),
    asking('GE06', 'A', '4.2.2.2'),
    asking('GE06-AGAIN', 'A', '4.2.2.2', { earlier: [{ part: 'A', issue: 3070 }] }),
    asking('9.21', 'C', 'RR9.21'),
    asking('ODD', '1', 'RR6.7', {}, 'OBJECTED'),
    { ...asking('BOTH', 'A', '4.2.2.2'), notice: baseStation({ t_adm_ref_id: 'BOTH', COORD: [{ t_adm: 'FIN' }] }) },
  ];
  const sql = `update fxm_pub_hist set pub_prefix = 'RR921' where pub_part = 'C';
    insert into pub (circ_no, pub_no, pub_prefix) values (3076, 167, 'RR921')`;
  const { naming, nearby } = await digestOf(rows, {}, { sql });
  expect(naming.map((one) => [one.reference, one.coordination, one.lastDay, one.timeLimit?.isVerified])).toEqual([
    ['GE06', 'required', '2026-10-04', false],
    ['9.21', 'required', '2026-11-21', true],
    ['ARTICLE-11', 'required', null, undefined],
    ['GE06-AGAIN', 'required', null, undefined],
    ['ODD', 'unknown', null, undefined],
    ['BOTH', 'completed', null, undefined],
  ]);
  expect(nearby).toEqual([]);
});

test('nearness to the border is measured from the nearest site or circle, and nothing unplaced is dropped', async () => {
  const moscow = { t_long: '+0373700', t_lat: '+554500' };
  const [antenna] = baseStation(moscow).ANTENNA;
  const wide = [{ ...antenna, RX_STATION: [{ ...antenna.RX_STATION[0], t_radius: '900' }] }];
  const nowhere = { t_long: undefined, t_lat: undefined, ANTENNA: [] };
  const rows = [
    russian('MOSCOW', moscow),
    russian('PETROZAVODSK', { t_long: '+0342000', t_lat: '+614700' }),
    russian('LAKESIDE'),
    russian('WIDE', { ...moscow, ANTENNA: wide }),
    { ...russian('TALLINN', { t_ctry: 'EST', t_long: '+0244500', t_lat: '+592600', ANTENNA: [] }), adm: 'EST' },
    russian('NOWHERE', nowhere),
    { ...russian('FAR-NOWHERE', { ...nowhere, t_ctry: 'CHN' }), adm: 'CHN' },
  ];
  const { nearby, unplaced } = await digestOf(rows);
  expect(nearby.map(({ reference, borderKm }) => [reference, Math.round(borderKm! / 10) * 10])).toEqual([
    ['WIDE', 0],
    ['LAKESIDE', 20],
    ['TALLINN', 60],
  ]);
  expect(new Set(nearby.map(({ verdict }) => verdict))).toEqual(new Set(['not-assessed']));
  expect(referencesIn(unplaced)).toEqual(['NOWHERE']);
  expect(referencesIn((await digestOf(rows, { within: 200 })).nearby)).toContain('PETROZAVODSK');
});

test('mobiles follow their base station, by their reference or their site', async () => {
  const mobile = { t_notice_type: 'T13', t_stn_cls: 'ML', t_freq_assgn: '148', ANTENNA: [] };
  const elsewhere = { t_long: '+0313000', t_lat: '+620000' };
  const { nearby } = await digestOf([
    russian('7ML', { ...mobile, t_long: undefined, t_lat: undefined }),
    russian('TAXIS', { ...mobile, ...elsewhere }),
    russian('7FB'),
    russian('DEPOT', elsewhere),
  ]);
  expect(nearby.map(({ reference, base }) => `${reference} ${base}`).join()).toBe(
    '7FB null,7ML 7FB,DEPOT null,TAXIS DEPOT',
  );
});

test('values are compared by their meaning, and only where both sides have them', async () => {
  const sectionOf = async (notice) => {
    const found = [];
    const section = (one) => one.kind === 'NOTICE' && found.push(one);
    await readInput(inputOf('a.txt', fileOf([notice])), { open: () => ({ section, problem() {}, end() {} }) });
    return found[0];
  };
  const sent = baseStation({ t_op_agcy: ['001'], t_site_name: 'Évora', COORD: [{ t_adm: ['FIN', 'EST'] }] });
  const [antenna] = sent.ANTENNA;
  const compared = async (changes) =>
    heldDifferently(await sectionOf(sent), await sectionOf({ ...sent, t_op_agcy: undefined, ...changes }));
  const respelled = { t_freq_assgn: '152.900', t_lat: '+6150', t_site_name: 'EVORA', t_site_alt: '40', COORD: [] };
  const converted = [{ ...antenna, t_pwr_eiv: 'I', t_pwr_dbw: '17.2', RX_STATION: [] }];
  expect(await compared({ ...respelled, ANTENNA: converted })).toEqual([]);
  expect(await compared({ ANTENNA: [{ ...antenna, t_pwr_eiv: 'I' }], COORD: [{ t_adm: ['FIN'] }] })).toEqual([
    { item: 'ANTENNA[1].t_pwr_eiv', from: 'E', to: 'I' },
    { item: 'COORD.t_adm', from: 'FIN, EST', to: 'FIN' },
  ]);
});

test('the page and the workbook keep ITU’s text as text, and say what was not read', async () => {
  const before = baseStation({ t_adm_ref_id: 'A' });
  const modified = russian('A', { t_action: 'MODIFY', t_site_name: '=<script>' }, { target: { notice: before } });
  const issue = issueOf([modified], { broadcasting: 3 });
  const page = strFromU8((await readIfic(issue, { adm: 'FIN' })).output!);
  for (const text of ['<svg', 't_site_name: LAKESIDE → =&lt;script&gt;', '3 broadcasting rows were not read'])
    expect(page).toContain(text);
  expect(page).not.toContain('<script');
  for (const lang of ['en', 'es', 'fr']) {
    const { output } = await readIfic(issue, { adm: 'FIN', to: 'xlsx', lang });
    const parts = Object.values(unzipSync(output!)).map((bytes) => strFromU8(bytes));
    expect(parts.join()).toContain('=&lt;script&gt;');
    expect(parts.join()).not.toContain('<f>');
  }
});

test('a slip in the options is refused by name', async () => {
  const issue = issueOf([]);
  await expect(readIfic(issue)).rejects.toThrow('adm is needed');
  await expect(readIfic(issue, { adm: 'FI' })).rejects.toThrow('Did you mean FIN?');
  await expect(readIfic(issue, { adm: 'FIN', apply: true })).rejects.toThrow('db is needed');
  await expect(readIfic(issue, { adm: 'FIN', within: 5000 })).rejects.toThrow('0…1000');
  await expect(readIfic([issue, issueOf([russian('A')])], { adm: 'FIN' })).rejects.toThrow('both say');
});

import { existsSync, readFileSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { openRegister } from '../../src/frontends/library/index.ts';
import { workspace } from '../support/command.ts';
import { baseStation, makeIssue } from '../support/ific.ts';
import { fileOf, modifying, onBothDatabases, removing } from '../support/register.ts';

/** Every second Tuesday, round issue 3076 of 2026-07-21. */
const dateOf = (number) => new Date(Date.UTC(2026, 6, 21 + 14 * (number - 3076))).toISOString().slice(0, 10);
const ours = (reference, megahertz, more = {}) =>
  baseStation({ t_adm_ref_id: reference, t_freq_assgn: String(megahertz), ...more });
const row = (notice, part, more = {}) => ({ adm: 'RUS', notice, part, ...more });
const finnish = (reference, more = {}) =>
  baseStation({ t_adm_ref_id: reference, t_ctry: 'FIN', t_long: '+0301000', t_lat: '+620600', ...more });
const matchesIn = (report) => report.ours.map(({ reference, match }) => `${reference} ${match}`);

async function office(fresh, structure: 'old' | 'new' = 'new') {
  const { path, fxm } = workspace();
  const db = await fresh();
  const register = await openRegister(db, { by: 'Olga', asOf: '2026-10-01' });
  onTestFinished(() => register.close());
  const issue = (number, rows, more = {}) => ({
    path: `${number}.db3`,
    source: readFileSync(makeIssue(path('issue.db3'), { number, date: dateOf(number), structure, rows, ...more })),
  });
  const read = async (issues, options = {}) =>
    (await register.readIfic([issues].flat(), { adm: 'RUS', ...options })).report;
  return {
    ...{ db, register, issue, read, path, fxm },
    apply: (issues) => read(issues, { apply: true }),
    async send(asOf, notices, kind = 'submit') {
      const { report } = await register[kind](fileOf(notices, 'RUS'), { asOf });
      expect(report.receipt[0].accepted, JSON.stringify(report.files[0].findings)).toBe(notices.length);
    },
    state: async () =>
      (await register.list({ status: 'all' })).report.map(({ id, status, ituId }) => `${id} ${status} ${ituId}`),
    log: async () => (await register.log()).report,
    undo: async (change, more = {}) => (await register.undo(change, { reason: 'test', last: !change, ...more })).report,
    status: async (asOf = '2026-10-01') => (await register.status({ asOf })).report,
  };
}

onBothDatabases((fresh) => {
  test.each(['old', 'new'] as const)('an issue of the %s structure is applied once, and undone whole', async (form) => {
    const { register, issue, send, read, apply, state, log, undo, status } = await office(fresh, form);
    const [a, b, c, d, e] = ['A', 'B', 'C', 'D', 'E'].map((name, at) => ours(name, 152 + at / 10));
    const late = ours('F', 153, { t_d_inuse: '2026-08-01' });
    await send('2026-04-01', [d, e], 'import');
    const moved = { ...d, t_freq_assgn: '154' };
    await send('2026-05-10', [a, b, c, late, modifying('D', moved), removing('SUPPRESS', 'E'), ours('G', 155)]);
    const received = '2026-05-11';
    const held = { ...b, t_freq_assgn: '152.10', ANTENNA: [{ ...b.ANTENNA[0], t_hgt_agl: '35', t_pwr_ant: '+12.0' }] };
    const circular = issue(3076, [
      row(a, '1', { ituId: 126000001, received }),
      row(held, '2', { ituId: 126000002, received, findings: [{ favourable: true }] }),
      row(c, '3', { ituId: 126000003, received, findings: [{ favourable: false }], observations: 'X/RR9.18' }),
      row(late, '2', { received }),
      row({ ...moved, t_action: 'MODIFY' }, '2', { ituId: 120000004, received, target: { notice: d } }),
      row({ ...e, t_action: 'SUPPRESS' }, '2', { received, target: { notice: e } }),
      row(ours('STRANGER', 156), '2'),
    ]);
    const before = await state();

    const preview = await read(circular);
    expect(matchesIn(preview)).toEqual([...'ABCFDE'].map((name) => `${name} due`).concat('STRANGER lacking'));
    expect(preview.ours.flatMap(({ differences }) => differences)).toEqual([
      { item: 'ANTENNA[1].t_hgt_agl', from: '30', to: '35' },
    ]);
    expect(preview.ours[2]).toMatchObject({ part: '3', observations: 'X/RR9.18', lastDay: '2027-01-21' });
    expect(preview.ours[4].changes).toEqual([{ item: 't_freq_assgn', from: '152.3', to: '154' }]);
    expect(preview.unseen).toMatchObject([{ reference: 'G', sent: '2026-05-10', isSilent: false }]);
    expect([await state(), (await log()).length, preview.applied]).toEqual([before, 2, null]);

    expect((await apply(circular)).applied).toEqual({ change: 'c3' });
    const after = await state();
    expect(after).toEqual([
      'n1 modified null',
      'n2 suppressed null',
      'n3 in-process 126000001',
      'n4 recorded 126000002',
      'n5 returned 126000003',
      'n6 provisional null',
      'n7 recorded 120000004',
      'n8 applied null',
      'n9 in-process null',
    ]);
    expect((await register.history('C')).report.at(-1)).toMatchObject({
      date: '2026-07-21',
      published: { issue: 3076, part: '3', received },
      note: 'REX FINAL is_favorbl=FALSE; X/RR9.18',
    });
    expect(await status()).toMatchObject({
      issues: [{ number: 3076, date: '2026-07-21', adm: 'RUS', by: 'Olga', change: 'c3' }],
      due: { resubmissions: [{ deadline: '2027-01-21' }], confirmations: [{ t_adm_ref_id: 'F' }] },
    });

    const again = await apply([circular, circular]);
    expect(again).toMatchObject({ applied: { change: null }, issues: [{ readBefore: { by: 'Olga' } }] });
    expect(matchesIn(again)).toEqual([...'ABCFDE'].map((name) => `${name} known`).concat('STRANGER lacking'));
    expect([await state(), (await log()).length]).toEqual([after, 3]);

    expect(await undo(undefined)).toMatchObject({ undoes: 'c3', issues: [3076] });
    expect([await state(), (await status()).issues]).toEqual([before, []]);
    await apply(circular);
    expect(await state()).toEqual(after);
    expect((await register.verify()).report.problems).toEqual([]);
  });

  test('several issues enter in the order of their dates, as one change', async () => {
    const { issue, send, apply, state, undo, status } = await office(fresh);
    const a = ours('A', 152);
    await send('2026-05-10', [a]);
    const report = await apply([issue(3079, [row(a, '2', { ituId: 7 })]), issue(3075, [row(a, '1', { ituId: 7 })])]);
    expect(report).toMatchObject({ issues: [{ number: 3075 }, { number: 3079 }], gaps: [{ from: 3076, to: 3078 }] });
    expect([matchesIn(report), await state()]).toEqual([['A applied', 'A applied'], ['n1 recorded 7']]);
    expect((await status()).warnings).toEqual([expect.stringContaining('3076–3078')]);
    await undo('c2');
    expect([await state(), (await status()).issues]).toEqual([['n1 in-process null'], []]);
  });

  test('an issue with nothing of ours is remembered, and can be forgotten', async () => {
    const { issue, send, apply, log, undo, status, state } = await office(fresh);
    await send('2026-05-10', [ours('A', 152)]);
    await apply(issue(3076, []));
    expect((await log())[0]).toMatchObject({ id: 'c2', notices: 0, issues: [{ number: 3076, isRemembered: true }] });
    expect(await undo(undefined)).toMatchObject({ undoes: 'c2', notices: [] });
    expect([(await status()).issues, await state()]).toEqual([[], ['n1 in-process null']]);
    await expect(undo('c2')).rejects.toThrow('nothing to undo');
  });

  test.each([
    ['with its date of receipt', { received: '2026-04-02' }],
    ['without one', {}],
  ])('the outcome of an earlier MODIFY, %s, leaves the pending one', async (_, more) => {
    const { register, issue, send, apply, state, undo } = await office(fresh);
    const [first, second, third] = ['30', '35', '40'].map((t_hgt_agl) => {
      const notice = ours('A', 152);
      return { ...notice, ANTENNA: [{ ...notice.ANTENNA[0], t_hgt_agl }] };
    });
    await send('2026-01-10', [first]);
    await register.record(['A'], { asOf: '2026-03-01' });
    await send('2026-04-01', [modifying('A', second)]);
    await register.record(['A'], { asOf: '2026-07-10' });
    await send('2026-07-15', [modifying('A', third)]);
    const report = await apply([
      issue(3066, [row(first, '2', { ituId: 7 })]),
      issue(3076, [row({ ...second, t_action: 'MODIFY' }, '2', { ituId: 7, ...more })]),
    ]);
    expect(report.ours.map(({ id, match }) => `${id} ${match}`)).toEqual(['n1 known', 'n2 known']);
    expect(await state()).toEqual(['n1 modified 7', 'n2 recorded 7', 'n3 in-process null']);
    await undo(undefined);
    expect(await state()).toEqual(['n1 modified null', 'n2 recorded null', 'n3 in-process null']);
  });

  test('a MODIFY that the register never had does not settle the pending one', async () => {
    const { issue, send, apply, state } = await office(fresh);
    const a = ours('A', 152);
    await send('2026-03-10', [a], 'import');
    await send('2026-07-15', [modifying('A', { ...a, t_site_name: 'NEW NAME' })]);
    const earlier = { ...a, t_action: 'MODIFY', t_site_name: 'OTHER NAME' };
    expect(matchesIn(await apply(issue(3076, [row(earlier, '2', { received: '2026-04-02' })])))).toEqual([
      'A doubtful',
    ]);
    expect(matchesIn(await apply(issue(3077, [row({ ...a, t_action: 'MODIFY' }, '2')])))).toEqual(['A known']);
    expect(await state()).toEqual(['n1 recorded null', 'n2 in-process null']);
  });

  test.each([
    ['received long before ours was sent', {}, '2025-11-04', 'doubtful'],
    ['received before ours was sent, with other values', { t_site_name: 'OLD NAME' }, '2026-05-04', 'doubtful'],
    ['of another type', { t_notice_type: 'T13' }, '2026-06-02', 'doubtful'],
    ['that is ours, entered late', {}, '2026-05-04', 'applied'],
  ])('a row %s', async (_, changes, received, match) => {
    const { issue, send, apply } = await office(fresh);
    await send('2026-06-01', [ours('A', 152)]);
    expect(matchesIn(await apply(issue(3076, [row(ours('A', 152, changes), '3', { received })])))).toEqual([
      `A ${match}`,
    ]);
  });

  test('an issue from the future is not applied, and another file of an applied one is told of', async () => {
    const { issue, send, apply, log } = await office(fresh);
    await send('2026-06-01', [ours('A', 152)]);
    await expect(apply(issue(3076, [], { date: '2962-07-21' }))).rejects.toThrow('in the future');
    expect(await log()).toHaveLength(1);
    const request = {
      adm: 'FIN',
      notice: finnish('X'),
      part: 'A',
      coordination: [{ adm: 'RUS', status: 'COORD REQUIRED' }],
    };
    const said = async (rows) => (await apply(issue(3076, [row(ours('A', 152), '1'), ...rows]))).warnings.join();
    expect([await said([]), await said([])]).toEqual(['', '']);
    expect(await said([request])).toContain('undo c2 and apply this file');
  });

  test('a return is not taken for that of the notice sent again', async () => {
    const { register, issue, send, apply, state } = await office(fresh);
    const a = ours('A', 152);
    await send('2026-05-10', [a]);
    await register.return(['A'], { asOf: '2026-07-10', provision: '11.37' });
    await send('2026-07-15', [{ ...a, COORD: [{ t_adm: ['FIN'] }] }]);
    await apply(issue(3076, [row(a, '3', { ituId: 7, received: '2026-05-11' })]));
    expect(await state()).toEqual(['n1 resubmitted 7', 'n2 in-process null']);
    await apply(issue(3080, [row(a, '2', { ituId: 7, received: '2026-05-11' })]));
    expect(await state()).toEqual(['n1 resubmitted 7', 'n2 recorded 7']);
  });

  test('an older issue does not overturn a newer one', async () => {
    const { issue, send, apply, state } = await office(fresh);
    const [a, b, c] = [ours('A', 152), ours('B', 153), ours('C', 154)];
    await send('2026-03-10', [a, b, c]);
    await apply(issue(3076, [row(a, '2'), row(b, '1'), row(c, '2')]));
    const older = await apply(issue(3072, [row(a, '3'), row(b, '3'), row(c, '1')]));
    expect(matchesIn(older)).toEqual(['A doubtful', 'B doubtful', 'C known']);
    expect(await state()).toEqual(['n1 recorded null', 'n2 in-process null', 'n3 recorded null']);
  });

  test('last month’s issue, read late, opens no answered request again and does not block an undo', async () => {
    const { issue, send, read, apply, state, undo } = await office(fresh);
    const [a, b] = [ours('A', 152), ours('B', 153)];
    await send('2026-05-10', [a, b]);
    const asking = (reference, part, status) => ({
      adm: 'FIN',
      notice: finnish(reference),
      part,
      coordination: [{ adm: 'RUS', status }],
    });
    const { applied } = await apply(
      issue(3076, [row(a, '2', { ituId: 126000001 }), asking('X', 'B', 'COORD COMPLETED')]),
    );
    const requests = ['X', 'Y'].map((reference) => asking(reference, 'A', 'COORD REQUIRED'));
    const older = await apply(issue(3074, [row(a, '1', { ituId: 126000001 }), row(b, '1'), ...requests]));
    expect(matchesIn(older)).toEqual(['A known', 'B applied']);
    expect(older.naming).toMatchObject([
      { reference: 'Y', isOutstanding: true, lastDay: '2026-09-06' },
      { reference: 'X', isOutstanding: false, lastDay: null },
    ]);
    // An earlier completion does not answer a new request.
    expect((await read(issue(3077, requests))).naming.map(({ isOutstanding }) => isOutstanding)).toEqual([true, true]);
    await undo(applied.change);
    expect(await state()).toEqual(['n1 in-process null', 'n2 in-process null']);
  });

  test('nothing is applied if the digest has nowhere to be written', async () => {
    const { issue, send, state, fxm, db } = await office(fresh);
    await send('2026-05-10', [ours('A', 152)]);
    issue(3076, [row(ours('A', 152), '2')]);
    const { status, stderr } = fxm(`ific issue.db3 --adm RUS --db ${db} --apply -o absent/digest.html`);
    expect([status, stderr]).toEqual([2, expect.stringContaining('no such file or folder')]);
    expect(await state()).toEqual(['n1 in-process null']);
  });

  test('a doubtful match is reported, and never applied', async () => {
    const { issue, send, apply, state } = await office(fresh);
    const sent = [...'ABCDEFGH'].map((name, at) => ours(name, 152 + at));
    const [a, b, c, d, e, f, g, h] = sent;
    await send('2026-05-10', sent);
    await send('2026-08-01', [ours('LATER', 161)]);
    const before = await state();
    const { ours: rows } = await apply(
      issue(3076, [
        row({ ...a, t_freq_assgn: '162' }, '2'),
        row({ ...b, t_lat: '+625000' }, '2'),
        row({ ...c, t_adm_ref_id: 'OTHER' }, '2'),
        row(d, '2'),
        row(d, '3'),
        row(e, '9'),
        row({ ...f, t_action: 'SUPPRESS' }, '2'),
        row(g, '2', { ituId: 5 }),
        row(h, '2', { ituId: 5 }),
        row(ours('LATER', 161), '2'),
      ]),
    );
    expect(rows.filter(({ match, reason }) => match !== 'doubtful' || !reason)).toEqual([]);
    expect(await state()).toEqual(before);
  });

  test('a row without a reference is matched by its identifying items', async () => {
    const { issue, send, apply, state } = await office(fresh);
    await send('2026-05-10', [ours('A', 152)]);
    await apply(issue(3076, [row(ours(undefined, 152), '2', { ituId: 7 })]));
    expect(await state()).toEqual(['n1 recorded 7']);
  });

  test('silence is claimed only when every issue since was read', async () => {
    const { issue, send, apply, read } = await office(fresh);
    const [seen, doubted] = [ours('SEEN', 153), ours('DOUBTED', 156)];
    await send('2026-04-01', [ours('EARLY', 151)]);
    await send('2026-05-10', [ours('LOST', 152), seen, doubted]);
    await send('2026-06-01', [ours('RECENT', 154)]);
    await apply([3071, 3072, 3073, 3075].map((number) => issue(number, [])));
    const unseenIn = async (issues) => (await read(issues)).unseen.map((one) => `${one.reference} ${one.isSilent}`);
    expect(await unseenIn(issue(3076, [row(seen, '1')]))).toEqual(['EARLY false', 'LOST false', 'DOUBTED false']);
    await apply(issue(3074, [row(seen, '1'), row({ ...doubted, t_freq_assgn: '157' }, '1')]));
    expect(await unseenIn(issue(3076, []))).toEqual(['EARLY false', 'LOST true']);
  });

  test('status shows the answers that are due, until an issue shows them as given; a copy keeps them', async () => {
    const { register, issue, send, apply, status, path, fxm, db } = await office(fresh);
    await send('2026-05-10', [ours('A', 152)]);
    const asking = (reference, part, status) => ({
      adm: 'FIN',
      notice: finnish(reference, { t_notice_type: 'G12', t_fragment: 'GE06L' }),
      part,
      coordination: [{ adm: 'RUS', status, provision: '4.2.2.2' }],
    });
    await apply(issue(3076, [asking('X', 'A', 'COORD REQUIRED'), asking('Y', 'A', 'COORD REQUIRED')]));
    await apply(issue(3077, [asking('X', 'B', 'COORD COMPLETED')]));
    const due = { reference: 'Y', lastDay: '2026-10-04', daysLeft: 3, timeLimit: { isVerified: false } };
    expect((await status()).answersDue).toMatchObject([due]);
    expect((await status('2026-07-22')).answersDue).toHaveLength(2);
    expect((await status('2026-12-01')).answersDue).toEqual([]);

    await register.backup(path('copy.db'));
    expect(fxm('register status --db copy.db --as-of 2026-10-01').stdout).toMatch(/Y .* unverified +2026-10-04 +3/);
    const restored = await fresh();
    expect(fxm(`register restore copy.db --db ${restored}`).status).toBe(0);
    const statusAt = (where) => fxm(`register status --db ${where} --as-of 2026-10-01 --format json`).stdout;
    expect(statusAt(restored)).toBe(statusAt(db));
  });

  test('the neighbours’ notices that share our spectrum are ranked by the study', async () => {
    const { issue, send, read } = await office(fresh);
    await send(
      '2026-04-01',
      [ours('A', 152.9), ours('INLAND', 160, { t_long: '+0373700', t_lat: '+554500' })],
      'import',
    );
    const theirs = (reference, more = {}) => ({ adm: 'FIN', notice: finnish(reference, more), part: '1' });
    const circular = issue(3076, [
      theirs('OURS-IS-FAR', { t_freq_assgn: '160', t_long: '+0290000', t_lat: '+690000' }),
      theirs('TWIN', { t_freq_assgn: '160', t_long: '+0290100', t_lat: '+690000' }),
      theirs('FURTHER', { t_long: '+0290000', t_lat: '+623000' }),
      theirs('CLOSE'),
      theirs('NEXT-CHANNEL', { t_freq_assgn: '152.916' }),
      theirs('WEST', { t_long: '+0221500', t_lat: '+602700' }),
    ]);
    const { nearby, notSharing } = await read(circular);
    expect(nearby.map(({ reference, verdict }) => `${reference} ${verdict}`)).toEqual([
      'CLOSE not-ruled-out',
      'FURTHER not-ruled-out',
      'OURS-IS-FAR clear',
      'TWIN clear',
    ]);
    expect(nearby[0]).toMatchObject({ sharing: 1, station: { id: 'n1' }, pair: { reference: 'A' } });
    expect(notSharing).toBe(1);
    expect((await read(circular, { all: true })).nearby).toHaveLength(5);
    const unknown = issue(3077, [theirs('NO-WIDTH', { t_freq_assgn: '152.916', t_bdwdth_cde: undefined })]);
    expect((await read(unknown)).nearby).toMatchObject([{ reference: 'NO-WIDTH', verdict: 'not-assessed' }]);
  });
});

test('no register is created, and an issue without a date is not applied', () => {
  const { path, fxm, put } = workspace();
  makeIssue(path('a.db3'), { rows: [], date: null });
  for (const flag of ['', ' --apply']) expect(fxm(`ific a.db3 --adm RUS --db r.db${flag}`).status).toBe(2);
  expect(existsSync(path('r.db'))).toBe(false);
  put('a.txt', fileOf([ours('A', 152)], 'RUS'));
  fxm('register import a.txt --db r.db');
  const bytes = readFileSync(path('r.db'));
  expect(fxm('ific a.db3 --adm RUS --db r.db --apply').stderr).toContain('cannot be applied');
  expect(fxm('ific a.db3 --adm RUS --db r.db').status).toBe(0);
  expect(readFileSync(path('r.db')).equals(bytes)).toBe(true);
});

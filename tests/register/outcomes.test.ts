import { expect, test } from 'vitest';
import { workspace } from '../support/command.ts';
import { fileOf, modifying, onBothDatabases, removing, startServer, station } from '../support/register.ts';
import { answeredRegister, emptyRegister, JUNE, outcomeSheet, TODAY } from '../support/year.ts';

onBothDatabases((fresh) => {
  test('a dry run tells what would be entered, and stores nothing', async () => {
    const { register, statuses } = await answeredRegister(fresh);
    const [before, sheet] = [await statuses(), outcomeSheet('MW-0106,recorded,2026-07-25,,')];
    const { report } = await register.outcomes(sheet, { dryRun: true });
    expect([await statuses(), (await register.log()).report.length]).toEqual([before, 2]);
    expect(report).toEqual((await register.outcomes(sheet)).report);
    expect(report).toMatchObject([{ status: 'recorded' }]);
  });

  test('an old row never decides a later notice', async () => {
    const { register, statuses } = await answeredRegister(fresh);
    await register.submit(fileOf([removing('SUPPRESS', 'MW-0105')]), { asOf: '2026-08-01' });
    const before = await statuses();
    const enter = async (row) => (await register.outcomes(outcomeSheet(row))).report[0];
    for (const row of ['MW-0105,recorded,,,', ',recorded,,,126005'])
      expect(await enter(row)).toMatchObject({ problem: expect.stringContaining('Give its date') });
    expect(await enter(JUNE[4])).toMatchObject({ isRepeat: true });
    expect(await statuses()).toEqual(before);
    expect(await enter('MW-0105,recorded,2026-08-20,,')).toMatchObject({ action: 'SUPPRESS', status: 'applied' });
  });

  test('a row that differs from what was entered is an error that shows both', async () => {
    const { db, statuses } = await answeredRegister(fresh);
    const before = await statuses();
    for (const [row, ...shown] of [
      ['MW-0105,recorded,2026-06-20,,126999', '126005', '126999', 'undo c2 --only n5'],
      ['MW-0104,returned,2026-06-20,11.37,', '11.31', '11.37'],
      ['MW-0103,returned,2026-06-20,11.37,', 'as recorded', 'as returned'],
      ['MW-0103,recorded,2026-06-22,,126003', '2026-06-20', '2026-06-22'],
      ['MW-0106,recorded,2026-06-20,,126001', 'belongs to another assignment, n1 (MW-0101)'],
      ['MW-0106,returned,2026-06-20,banana,', '“banana” names no provision'],
    ]) {
      const { status, stdout } = workspace({ 'o.csv': outcomeSheet(row) }).fxm(`register outcomes o.csv --db ${db}`);
      expect(status, row).toBe(1);
      for (const text of shown) expect(stdout).toContain(text);
    }
    expect(await statuses()).toEqual(before);
  });

  test('what may be a slip is questioned: an amended notice, a new id, an unnamed date, a notice sent unchanged', async () => {
    const { register, notices } = await answeredRegister(fresh);
    const enter = async (row) => (await register.outcomes(outcomeSheet(row))).report[0];
    const renamed = (index) => modifying(notices[index].t_adm_ref_id, { ...notices[index], t_site_name: 'OTHER' });
    const { report } = await register.submit(fileOf([renamed(0), renamed(5), notices[3]]), { asOf: '2026-07-01' });
    expect(report.files[0].findings).toMatchObject([
      { reference: 'MW-0104', message: expect.stringContaining('returned under 11.31') },
    ]);
    expect((await enter('MW-0106,recorded,,,')).problem).toContain('Give its date');
    expect((await enter('MW-0101,recorded,2026-07-20,,999')).warning).toMatch(/126001.*999/);
    await expect(register.outcomes('Reference,Result,Recorded on\nMW-0106,recorded,2026-07-20')).rejects.toThrow(
      'Recorded on',
    );
    for (const id of ['', '111']) await enter(`MW-0106,recorded,2026-07-20,,${id}`);
    const [, change] = /undo (c\d+)/.exec((await enter('MW-0106,recorded,2026-07-20,,112')).problem);
    await register.undo(change, { reason: 'a slip' });
    expect((await enter('MW-0106,recorded,2026-07-20,,112')).problem).toContain('112 is now added');
  });

  test('a running sheet is entered again after resubmissions, and only its new rows count', async () => {
    const { db, register, notices, statuses } = await answeredRegister(fresh);
    await register.submit(fileOf([{ ...notices[1], t_is_resub: 'TRUE' }, notices[3]]), { asOf: '2026-07-01' });
    const rows = [...JUNE, 'MW-0106,recorded,2026-07-25,,126006', 'MW-0102,recorded,2026-08-10,,126002'];
    const { fxm } = workspace({ 'o.csv': outcomeSheet(...rows) });
    expect([1, 2].map(() => fxm(`register outcomes o.csv --db ${db} --as-of ${TODAY}`).status)).toEqual([0, 0]);
    expect((await statuses()).slice(5)).toEqual(['MW-0106 recorded', 'MW-0102 recorded', 'MW-0104 in-process']);
    expect((await register.log()).report).toHaveLength(4);
  });

  test('ITU’s id finds an entry wherever an ID is taken, also after a change', async () => {
    const { register, notices } = await answeredRegister(fresh);
    await register.submit(fileOf([modifying('MW-0103', { ...notices[2], t_site_name: 'CASTLE' })]));
    expect((await register.record('126003')).report).toMatchObject([{ action: 'MODIFY', status: 'recorded' }]);
    expect((await register.show('126003')).report).toMatchObject({ t_site_name: 'CASTLE', ituId: '126003' });
    expect((await register.history('126001')).report).toHaveLength(2);
    expect((await register.undo('c2', { only: '126005', reason: 'a slip' })).report.notices).toHaveLength(1);
  });

  test('over HTTP, a decision on what has changed since it was seen is refused', async () => {
    const { db, register, notices, statuses } = await answeredRegister(fresh);
    const token = workspace().fxm(`token create desk --role examiner --db ${db}`).stdout.trim();
    const { url } = await startServer(db);
    const record = (body) =>
      fetch(`${url}/api/register/record`, {
        method: 'POST',
        body: JSON.stringify(body),
        headers: { authorization: `Bearer ${token}` },
      });
    await register.submit(fileOf([modifying('MW-0106', { ...notices[5], t_site_name: 'OTHER' })]));
    const before = await statuses();
    for (const id of ['n6', 'MW-0106', 'n1'])
      expect((await record({ ids: ['n7', id], expect: 'in-process' })).status).toBe(409);
    expect(await statuses()).toEqual(before);
    expect(await (await record({ ids: ['n7'], expect: 'in-process' })).json()).toMatchObject([{ status: 'recorded' }]);
  });

  test('a corrected file that is sent again whole adds only what was corrected', async () => {
    const { register, statuses } = await emptyRegister(fresh);
    const [a, b, c] = [station('A', 168.1), station('B', 168.2), station('C', 168.3, { t_lat: 'north' })];
    await register.submit(fileOf([a, { ...b, t_emi_cls: '?' }, c]));
    await register.record('A');
    const { report } = await register.submit(fileOf([a, b, c]));
    expect(report.receipt).toMatchObject([{ accepted: 1, returned: 0, unchanged: 2 }]);
    expect(report.files[0].findings.filter(({ rule }) => rule === 'already-received')).toHaveLength(2);
    expect(await statuses()).toEqual(['A recorded', 'B resubmitted', 'C returned', 'B in-process']);
  });
});

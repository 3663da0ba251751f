import { expect, test } from 'vitest';
import { workspace } from '../support/command.ts';
import { fileOf, onBothDatabases, removing, station } from '../support/register.ts';
import { answeredRegister, emptyRegister, outcomeSheet } from '../support/year.ts';

const reason = 'a slip';

onBothDatabases((fresh) => {
  test('a wrong outcome is taken back on record, and the right one entered', async () => {
    const { db, register } = await answeredRegister(fresh);
    const { fxm, run, json } = workspace({ 'o.csv': outcomeSheet('MW-0103,returned,2026-06-20,11.37,') });
    const history = (await register.history('MW-0103')).report;
    expect(fxm(`register undo --last --db ${db}`)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('--reason'),
    });
    const args = [
      '--only',
      'MW-0103',
      'MW-0105',
      '--reason',
      'Wrong line of the circular',
      '--by',
      'chief',
      '--db',
      db,
    ];
    expect(run(['register', 'undo', 'c2', ...args]).status).toBe(0);
    expect(fxm(`register outcomes o.csv --db ${db}`).status).toBe(0);
    expect(json(`register show MW-0103 --db ${db}`)).toMatchObject({
      status: 'returned',
      provision: '11.37',
      ituId: null,
    });
    expect(json(`register log --db ${db}`)).toMatchObject([
      { id: 'c4', kind: 'outcome' },
      { id: 'c3', kind: 'undo', undoes: 'c2', by: 'chief', reason: 'Wrong line of the circular', notices: 2 },
      { id: 'c2', notices: 5, undone: 2, undoneBy: ['c3'] },
      { id: 'c1', kind: 'submit' },
    ]);
    const now = json(`register history MW-0103 --db ${db}`);
    expect(now.slice(0, 2)).toEqual([history[0], { ...history[1], undoneBy: 'c3' }]);
    expect(now.slice(2)).toMatchObject([{ status: 'in-process', undoes: 'c2' }, { status: 'returned' }]);
  });

  test('an undo is refused whole where a later change rests on it, and names that', async () => {
    const { register, statuses } = await answeredRegister(fresh);
    await register.submit(fileOf([removing('SUPPRESS', 'MW-0105')]));
    const before = await statuses();
    await expect(register.undo('c2', { reason })).rejects.toThrow(/SUPPRESS n7 \(MW-0105\) has n5 .* c3/);
    await expect(register.undo('c1', { reason })).rejects.toThrow(/n1 \(MW-0101\) has since become “recorded”.* c2/);
    await expect(register.undo('c2', { reason, only: ['MW-0101', 'MW-0106'] })).rejects.toThrow('MW-0106');
    expect(await statuses()).toEqual(before);
    for (const undoes of ['c3', 'c2', 'c1'])
      expect((await register.undo(undefined, { last: true, reason })).report.undoes).toBe(undoes);
    expect(await statuses()).toEqual([]);
    await expect(register.undo(undefined, { last: true, reason })).rejects.toThrow('nothing to undo');
    await expect(register.undo('c4', { reason })).rejects.toThrow('itself an undo');
    expect((await register.verify()).report.ok).toBe(true);
  });

  test('an entry does not come back under a name that another has taken since', async () => {
    const { register } = await answeredRegister(fresh);
    await register.submit(fileOf([removing('SUPPRESS', 'MW-0105')]));
    await register.record('MW-0105');
    await register.import(fileOf([station('MW-0105', 168.1)]));
    await expect(register.undo('c4', { reason })).rejects.toThrow(/n8 \(MW-0105\) has the reference or identity/);
  });

  test('an import and an expiry are undone, and the file can then be taken in again', async () => {
    const { register, statuses } = await emptyRegister(fresh);
    const file = fileOf([station('A', 168.1, { t_d_inuse: '2026-07-01' }), station('B', 168.2)]);
    await register.import(file, { asOf: '2026-06-01' });
    await register.expire();
    expect(await statuses()).toEqual(['A cancelled', 'B recorded']);
    await register.undo('c2', { reason });
    await register.undo('c1', { reason, only: 'B' });
    expect(await statuses()).toEqual(['A provisional']);
    await register.undo('c1', { reason });
    expect((await register.submit(file)).report.receipt).toMatchObject([{ outcome: 'received', accepted: 2 }]);
  });

  test('a date in the future is warned of, shown beside each list, and undone', async () => {
    const { db, register, statuses } = await emptyRegister(fresh);
    const file = fileOf([station('A', 168.1)]);
    const { findings } = (await register.submit(file, { asOf: '2962-05-01' })).report.files[0];
    expect(findings).toContainEqual(expect.objectContaining({ rule: 'future-date', severity: 'warning' }));
    const { fxm } = workspace();
    expect(fxm(`register list --db ${db}`).stderr).toContain('c1 is dated 2962-05-01');
    expect((await register.status()).report.warnings).toHaveLength(1);
    const jobs = workspace({ 'a.txt': file });
    for (const line of [
      'register export -o b.txt',
      'register overlaps a.txt --within 50',
      'plan a.txt -o c.txt',
      'interference a.txt',
    ]) {
      const { stdout, stderr } = jobs.fxm(`${line} --db ${db}`);
      expect(stdout + stderr, line).toContain('c1 is dated 2962-05-01');
    }
    await register.undo('c1', { reason });
    await register.submit(file);
    expect([await statuses(), fxm(`register list --db ${db}`).stderr]).toEqual([['A in-process'], '']);
  });
});

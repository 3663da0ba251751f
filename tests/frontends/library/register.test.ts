import { expect, test } from 'vitest';
import { check, convert, openRegister, plan } from '../../../src/frontends/library/index.ts';
import { workspace } from '../../support/command.ts';
import { fileOf, onBothDatabases, station } from '../../support/register.ts';
import { EXAMPLES_AS_OF } from '../../support/rule-examples.ts';

const asOf = EXAMPLES_AS_OF;
const FILE = fileOf([station('A', 168.1), station('B', 168.2)]);

onBothDatabases((fresh) => {
  test('a program keeps a register, and gets what the commands print', async () => {
    const db = await fresh();
    const { json, path } = workspace();
    const register = await openRegister(db, { asOf, by: 'desk' });
    expect((await register.submit(FILE, { path: 'a.txt', asOf: undefined })).report.receipt).toMatchObject([
      { path: 'a.txt', accepted: 2, date: asOf },
    ]);
    for (const name of ['record', 'show', 'history', 'file', 'backup'])
      await expect(register[name]()).rejects.toThrow('is needed');
    expect((await register.record('A', { by: 'bureau' })).report).toMatchObject([{ status: 'recorded' }]);
    expect((await register.outcomes('reference,result,provision\nB,returned,11.37\n')).report).toMatchObject([
      { status: 'returned' },
    ]);

    const printed = (line) => json(`register ${line} --db ${db} --as-of ${asOf}`);
    expect((await register.list({ status: 'all' })).report).toEqual(printed('list --status all'));
    expect((await register.show('B')).report).toEqual(printed('show B'));
    expect((await register.history('A')).report).toEqual(printed('history A'));
    expect(printed('history A').map(({ by }) => by)).toEqual(['desk', 'bureau']);
    expect((await register.file('f1')).output).toEqual(FILE);
    expect((await register.export()).output).toEqual(fileOf([station('A', 168.1)]));
    expect(
      (await register.overlaps(FILE, { within: 5 })).report.notices.map(({ overlaps }) => overlaps.length),
    ).toEqual([1, 0]);
    expect((await register.plan(FILE)).report).toMatchObject({
      totals: { add: 0, unchanged: 1 },
      files: [{ findings: [{ rule: 'held-back', reference: 'B' }] }],
    });
    expect((await plan(FILE, { db, asOf })).output).toEqual((await register.plan(FILE)).output);
    await register.backup(path('copy.db'));
    await expect(register.backup(path('copy.db'))).rejects.toThrow('Give the option force');
    expect(json('register list --db copy.db')).toHaveLength(1);

    const pending = register.list();
    await register.close();
    expect((await pending).report).toHaveLength(1);
    await expect(register.list()).rejects.toThrow('This register has been closed.');
  });

  test('a workbook is checked against the register as its notices are', async () => {
    const db = await fresh();
    const { fxm, json } = workspace({
      'a.txt': fileOf([station('B', 168.2)]),
      'b.xlsx': (await convert(FILE, { to: 'xlsx' })).output,
    });
    fxm(`register submit a.txt --db ${db} --as-of ${asOf}`);
    const expected = { notices: 2, errors: 1, findings: [{ rule: 'already-registered', notice: 2, reference: 'B' }] };
    expect((await check(FILE, { db, asOf })).files).toMatchObject([expected]);
    const { files } = json(`check b.xlsx --db ${db} --as-of ${asOf}`);
    expect(files).toMatchObject([expected]);
    expect(files[0].findings[0].cell).toBe('Notices!A3');
  });
});

test('what is no register is refused when it is opened', async () => {
  const { path } = workspace({ 'a.db': 'These are notes, and far too many to be an empty database file.'.repeat(99) });
  await expect(openRegister(path('a.db'))).rejects.toMatchObject({ name: 'FxmError', code: 'refused' });
});

import { copyFileSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { workspace } from '../support/command.ts';
import { fileOf, inPostgres, onBothDatabases, removing } from '../support/register.ts';

// What a release stored opens whole in every later one.

const fixture = (name, release = '1.0') => readFileSync(`tests/fixtures/${release}/${name}`);

/** The fixture is SQLite's. This gives its copy in PostgreSQL the tables that release 1.0 made there. */
const BACK_TO_VERSION_1 = `drop table requests, issues;
  alter table events drop column issue, drop column part, drop column itu_received;
  alter table changes drop undoes, drop reason; alter table events drop itu_id;
  drop index events_by_change, files_by_change, notices_by_itu_id; update fxm_register set version = 1`;

onBothDatabases((fresh) => {
  test('a register of release 1.0 opens whole, and takes further notices', async () => {
    const { fxm, json, path, get } = workspace({ 'a.txt': fileOf([removing('SUPPRESS', 'MW-0001')]) });
    const db = await fresh();
    copyFileSync('tests/fixtures/1.0/register.db', path('old.db'));
    fxm(`register backup --db old.db -o ${db}`);
    expect(json(`register list --status all --db ${db}`)).toMatchObject(JSON.parse(fixture('entries.json')));
    expect(json(`register history VHF-0001 --db ${db}`).map(({ status }) => status)).toEqual([
      'in-process',
      'recorded',
      'in-process',
    ]);
    expect(json(`token list --db ${db}`)).toMatchObject([{ role: 'reader', revoked: expect.any(String) }]);
    fxm(`register show f1 --db ${db} -o first.json`);
    expect(get('first.json', null)).toEqual(fixture('notices.json'));
    expect(json(`plan first.json --db ${db} -o p.txt`).totals).toMatchObject({ unchanged: 7 });
    expect(fxm(`register submit a.txt --db ${db}`).status).toBe(0);
  });

  test('a register of release 1.1 opens whole, with its undo and its issue of the BR IFIC', async () => {
    const { fxm, json, path } = workspace({ 'issue.db': fixture('issue.db', '1.1') });
    const db = await fresh();
    copyFileSync('tests/fixtures/1.1/register.db', path('old.db'));
    fxm(`register backup --db old.db -o ${db}`);
    for (const [line, answer] of Object.entries(JSON.parse(fixture('answers.json', '1.1'))))
      expect(json(`${line} --db ${db}`), line).toMatchObject(answer);
    expect(json(`ific issue.db --adm RUS --apply --db ${db}`).applied.change).toBeNull();
    expect(fxm(`register undo --last --reason slip --db ${db}`).status).toBe(0);
    expect(json(`register verify --db ${db}`).ok).toBe(true);
  });

  test('one of release 1.0 that is still in its own format is read untouched, and migrated by its first change', async () => {
    const { fxm, json, path } = workspace({ 'a.txt': fileOf([removing('SUPPRESS', 'MW-0001')]) });
    const db = await fresh();
    if (db.startsWith('postgres')) {
      copyFileSync('tests/fixtures/1.0/register.db', path('old.db'));
      fxm(`register backup --db old.db -o ${db}`);
      await inPostgres(db, BACK_TO_VERSION_1);
    } else copyFileSync('tests/fixtures/1.0/register.db', db);
    const entries = JSON.parse(fixture('entries.json'));
    for (const line of ['log', 'status', 'history VHF-0001']) expect(fxm(`register ${line} --db ${db}`).status).toBe(0);
    expect(json(`register verify --db ${db}`)).toMatchObject({ ok: true, version: 1 });
    fxm(`register submit a.txt --db ${db}`);
    fxm(`register undo --last --reason slip --db ${db}`);
    expect(json(`register list --status all --db ${db}`)).toMatchObject(entries);
    while (fxm(`register undo --last --reason slip --db ${db}`).status === 0);
    expect(json(`register list --status all --db ${db}`)).toEqual([]);
    expect(json(`register verify --db ${db}`)).toMatchObject({ ok: true, version: 2 });
  });
});

test.each(['1.0', '1.1'])('a mapping of release %s gives the same notices, hashed references included', (release) => {
  const { fxm, get } = workspace({
    'a.csv': fixture('links.csv', release),
    'm.yaml': fixture('mapping.yaml', release),
  });
  fxm('build a.csv --map m.yaml -o a.json');
  expect(JSON.parse(get('a.json', 'utf8')).notices).toEqual(JSON.parse(fixture('built.json', release)).notices);
});

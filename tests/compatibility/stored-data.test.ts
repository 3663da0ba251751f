import { copyFileSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { workspace } from '../support/command.ts';
import { fileOf, onBothDatabases, removing } from '../support/register.ts';

// What a release stored opens whole in every later one.

const fixture = (name) => readFileSync(`tests/fixtures/1.0/${name}`);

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
});

test('a mapping of release 1.0 gives the same notices, hashed references included', () => {
  const { fxm, get } = workspace({ 'a.csv': fixture('links.csv'), 'm.yaml': fixture('mapping.yaml') });
  fxm('build a.csv --map m.yaml -o a.json');
  expect(JSON.parse(get('a.json', 'utf8')).notices).toEqual(JSON.parse(fixture('built.json')).notices);
});

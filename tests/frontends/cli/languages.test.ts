import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { widthOf } from '../../../src/base/text-width.ts';
import { workspace } from '../../support/command.ts';
import { FRESH, startServer } from '../../support/register.ts';

const FAULTY = readFileSync('examples/with-faults.txt');
const LINK = readFileSync('examples/notices/t11-link.txt');

describe.each([
  ['ar', /\p{sc=Arabic}/u, 'البرتغال'],
  ['ru', /\p{sc=Cyrillic}/u, 'Португалия'],
  ['zh', /\p{sc=Han}/u, '葡萄牙'],
])('in %s', (language, script, portugal) => {
  const env = { LANG: `${language}_XX.UTF-8` };

  test('findings follow the locale, with the names of countries', () => {
    const { stdout } = workspace({ 'a.txt': FAULTY }).fxm('check a.txt --format json', { env });
    const { findings } = JSON.parse(stdout).files[0];
    expect(findings.filter(({ message, help }) => !script.test(message) || !script.test(help))).toEqual([]);
    expect(findings.find(({ rule }) => rule === 'site-outside-area').message).toContain(portugal);
  });

  test('help has no English placeholder, and fits the terminal', () => {
    const { stdout } = workspace().fxm('build --help', { env });
    expect(stdout).not.toMatch(/\[options\]|<(FILE|SHEET|OUT|DATE|DIR)/);
    if (language === 'zh') expect(stdout.split('\n').filter((line) => widthOf(line) > 80)).toEqual([]);
  });

  test('the register’s CSV has its headers, and a PDF says that it is in English', () => {
    const { fxm, get } = workspace({ 'a.txt': LINK });
    fxm('register import a.txt --db r.db');
    fxm('register list --db r.db -o list.csv', { env });
    const headers = get('list.csv', 'utf8').split('\r\n')[0].split(',');
    expect(headers.filter((header) => !script.test(header) && !header.startsWith('t_'))).toEqual([]);
    const { status, stdout } = fxm('convert a.txt -o a.pdf', { env });
    expect([status, stdout]).toEqual([0, expect.stringMatching(/английск|英文|英语|الإنكليزية|الإنجليزية/)]);
  });
});

test('the server takes the best match in Accept-Language', async () => {
  const { url } = await startServer(await FRESH.SQLite());
  const headers = { 'accept-language': 'de, en;q=0.3, ru-RU;q=0.8' };
  const answer = await fetch(`${url}/api/check`, { method: 'POST', headers, body: FAULTY });
  expect((await answer.json()).files[0].findings[0].message).toMatch(/\p{sc=Cyrillic}/u);
});

import { chmodSync, createReadStream, readdirSync, readFileSync, truncateSync } from 'node:fs';
import { runInNewContext } from 'node:vm';
import { DatabaseSync } from '@photostructure/sqlite';
import { Uint8ArrayReader, Uint8ArrayWriter, ZipWriter } from '@zip.js/zip.js';
import { build } from 'esbuild';
import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { accessInBrowser } from '../../../scripts/access-in-browser.ts';
import { read } from '../../../src/frontends/library/index.ts';
import { openIssue } from '../../../src/ific/reading/open.ts';
import { fileInput, streamInput } from '../../../src/node/files.ts';
import { openSqlite } from '../../../src/node/open-sqlite.ts';
import { inputOf } from '../../../src/notice/format/input.ts';
import { toObject } from '../../../src/notice/format/json-form.ts';
import { workspace } from '../../support/command.ts';
import { hasShared, shared, t } from '../../support/engine.ts';
import { baseStation, makeIssue, readIssueAt } from '../../support/ific.ts';

const ROWS = [{ adm: 'RUS', notice: baseStation(), part: '1' }];

async function outcome(input, host = { openSqlite }) {
  try {
    const issue = await openIssue(input, host);
    const references = [];
    for await (const row of issue.rows()) references.push(row.reference);
    await issue.close();
    return references.length === 1 ? references[0] : references.length;
  } catch (error) {
    if (!error.phrase) throw error;
    return t(error.phrase);
  }
}

const ofBytes = (bytes, name = 'x.zip') => outcome(inputOf(name, Buffer.from(bytes)));

test('an SQLite issue is read from a read-only folder and left as it was, even if it is set to keep a log', async () => {
  const { path, folder, list } = workspace();
  const file = makeIssue(path('a #1?%.db3'), { rows: ROWS });
  const db = new DatabaseSync(file);
  db.exec('pragma journal_mode = wal');
  expect(await outcome(fileInput(file))).toBe('0001FB2026');
  db.exec('delete from fxm_ant');
  expect(await outcome(fileInput(file))).toMatch(/changes that are still in a -wal/);
  db.close();
  const [names, bytes] = [list(), readFileSync(file)];
  chmodSync(folder, 0o555);
  expect(await outcome(fileInput(file))).toBe('0001FB2026');
  chmodSync(folder, 0o755);
  expect(readdirSync(folder).sort()).toEqual(names);
  expect(readFileSync(file).equals(bytes)).toBe(true);
});

test('it may come as bytes, a stream or a zip, but not to a host without SQLite', async () => {
  const file = makeIssue(workspace().path('a.db3'), { rows: ROWS });
  const bytes = readFileSync(file);
  expect(await ofBytes(bytes)).toBe('0001FB2026');
  expect(await outcome(streamInput('-', createReadStream(file, { highWaterMark: 1000 })))).toBe('0001FB2026');
  expect(await ofBytes(zipSync({ 'read me.txt': Buffer.from('x'), 'd/B.DB3': bytes }))).toBe('0001FB2026');
  expect(await outcome(fileInput(file), { openSqlite: undefined })).toMatch(
    /SQLite database, which cannot be read here/,
  );
});

test('what is no issue gets a message that names the cause', async () => {
  const { path } = workspace();
  const file = makeIssue(path('a.db3'), { rows: ROWS });
  const bytes = readFileSync(file);
  const database = (name, sql) => {
    const db = new DatabaseSync(path(name));
    db.exec(sql);
    db.close();
    return outcome(fileInput(path(name)));
  };
  const locked = new ZipWriter(new Uint8ArrayWriter(), { password: 'x', useWebWorkers: false });
  await locked.add('a.db3', new Uint8ArrayReader(bytes));
  expect(await ofBytes('<!DOCTYPE html><title>Request Rejected</title>')).toMatch(/^x.zip is a web page/);
  expect(await ofBytes('')).toMatch(/it is empty/);
  expect(await ofBytes('%PDF-1.7')).toMatch(/it is a PDF/);
  expect(await ofBytes('<HEAD>\n')).toMatch(/neither a zip archive/);
  expect(await ofBytes(zipSync({ 'a.db3': bytes }).subarray(0, 900))).toMatch(/^x.zip is cut short/);
  expect(await ofBytes(zipSync({ 'ific3076.pdf': bytes }))).toMatch(/no .mdb or .db3 file. It holds: ific3076.pdf/);
  expect(await ofBytes(zipSync({ 'a.db3': bytes, 'GLAD.db': bytes }))).toMatch(/several databases \(a.db3, GLAD.db\)/);
  expect(await ofBytes(zipSync({ 'a.mdb': Buffer.from('<html>') }))).toMatch(/^x.zip\/a.mdb is a web page/);
  expect(await ofBytes(await locked.close())).toMatch(/protected by a password/);
  expect(await ofBytes('\0\x01\0\0Standard Jet DB\0'.padEnd(8192, '\0'))).toMatch(/cut short or damaged/);
  expect(await database('r.db', 'create table fxm_register (version)')).toMatch(/is a register of fxmkit/);
  expect(await database('GLAD.db', 'create table ctry (a)')).toMatch(/ITU’s reference data/);
  expect(await database('o.db', 'create table Songs (a)')).toMatch(/no table fxm_terra. Its tables: songs/);
  expect(await database('c.db', 'create table fxm_terra (adm)')).toMatch(/has no column terrakey/);
  expect(await ofBytes(Buffer.from(bytes).fill(7, 4096 * 2))).toMatch(/cut short or damaged/);
  truncateSync(file, bytes.length - 4096);
  expect(await outcome(fileInput(file))).toMatch(/cut short or damaged/);
});

describe.skipIf(!hasShared)('the made Access file (skipped where ../shared is absent)', () => {
  const file = shared('brific/made-3076.mdb');

  test('it gives its known figures', async () => {
    const { rows, ...issue } = await readIssueAt(file, { only: 'published' });
    expect(issue).toMatchObject({ number: 3076, date: 20260721, published: 24, structure: 'new', extent: 'issue' });
    expect(issue.warnings).toEqual([]);
    expect(issue.parts.map((one) => Object.values(one).join(' '))).toEqual([
      'GE06L B 1',
      'NTFD_RR 1 9',
      'NTFD_RR 2 14',
    ]);
    const naming = (adm) => rows.flatMap((row) => row.coordination.filter((one) => one.adm === adm));
    expect(naming('FIN').map(({ meaning }) => meaning)).toEqual(['completed', 'completed']);
    expect(naming('RUS').map(({ meaning }) => meaning)).toEqual(['required', 'completed']);
    expect(rows.flatMap(({ targets }) => targets)).toEqual([{ key: 92326149, action: 'MODIFY', row: undefined }]);
  });

  test('the real notice comes out as in the sample', async () => {
    const [row] = (await readIssueAt(file, { adm: 'POL' })).rows;
    const { notices } = await read(readFileSync(shared('samples/g12-rebuilt-from-register.txt')));
    expect([toObject(row.notice)]).toEqual(notices);
    expect(row).toMatchObject({ ituId: '124021620', received: 20240321, state: 'recorded', problems: [] });
    expect(row.publications.map(({ part, isInThisIssue }) => `${part} ${isInThisIssue}`)).toEqual([
      'A false',
      'B true',
    ]);
  });

  test('zipped it is the same, and cut anywhere it is refused', async () => {
    const bytes = readFileSync(file);
    expect(await ofBytes(zipSync({ 'brific3076.mdb': bytes }))).toBe(24);
    for (let size = 3000; size < bytes.length; size += size % 4096 ? 1096 : 4096)
      expect(String(await ofBytes(bytes.subarray(0, size))), `${size}`).toMatch(/cut short/);
  });

  test('a table is not taken for empty where a blank page has cut it off', async () => {
    const contentOf = async (bytes) => {
      const issue = await openIssue(inputOf('x.mdb', bytes), {});
      const rows = [];
      for await (const row of issue.rows({})) rows.push(row);
      return JSON.stringify([issue.number, issue.parts, rows]);
    };
    const whole = await contentOf(readFileSync(file));
    for (let page = 20; page < 76; page++) {
      const found = await contentOf(readFileSync(file).fill(0, page * 4096, (page + 1) * 4096)).catch(({ id }) => id);
      expect(found === whole || found === 'refusal.ific-damaged', `page ${page}`).toBe(true);
    }
  });

  test('a password, and another database, are named', async () => {
    const bytes = readFileSync(file);
    const locked = Buffer.from(bytes);
    locked[0x42] ^= 0x61;
    expect(await ofBytes(locked)).toMatch(/protected by a password/);
    const other = Buffer.from(bytes.toString('latin1').replace(/t(\0?e\0?r\0?r\0?a)(?!\0?k)/g, 'x$1'), 'latin1');
    expect(await ofBytes(other)).toMatch(/has no table fxm_terra/);
  });

  test('the reader runs when bundled for the page, where there is no Buffer', async () => {
    const { outputFiles } = await build({
      entryPoints: ['src/ific/reading/open.ts'],
      bundle: true,
      write: false,
      globalName: 'reader',
      platform: 'browser',
      plugins: [accessInBrowser],
      define: { 'import.meta.url': '"file:///"' },
    });
    const reader = runInNewContext(`${outputFiles[0].text};reader`, { TextDecoder, TextEncoder });
    expect((await reader.openIssue(inputOf('a.mdb', readFileSync(file)), {})).published).toBe(24);
  });
});

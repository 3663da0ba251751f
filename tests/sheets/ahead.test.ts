import { readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { expect, test } from 'vitest';
import { writeLinks } from '../../bench/generate.ts';
import { startAhead } from '../../src/node/ahead/start.ts';
import { loadReference } from '../../src/node/reference.ts';
import { NoticeWriter } from '../../src/notice/format/write.ts';
import { build } from '../../src/sheets/build.ts';
import { readMapping } from '../../src/sheets/mapping-reader.ts';
import { readSheets } from '../../src/sheets/read.ts';
import { workspace } from '../support/command.ts';

const options = { reference: loadReference(), asOf: 2026_06_15, maxFindings: 0 };
const linksMapping = readMapping(readFileSync('examples/links.yaml', 'utf8'));
const mapping = { ...linksMapping, items: { ...linksMapping.items, t_adm: { value: 'F' } } };

/** Rows that are refused, doubted, repeated, merged and named twice, in the blocks of both threads. */
function spoiledTable() {
  const path = workspace().path('links.csv');
  writeLinks(path, 2600, readFileSync('examples/links.csv', 'utf8').split('\n')[0]);
  const rows = readFileSync(path, 'latin1')
    .trimEnd()
    .split(/\r?\n/)
    .map((line) => line.split(','));
  for (const start of [100, 600, 1100, 1600]) {
    rows[start][2] = 'six';
    rows[start + 1][10] = '75';
    rows[start + 2][0] = rows[start - 50][0];
    rows[start + 3][0] = rows[start + 500][0];
    rows[start + 4] = [...rows[start + 510]];
    rows[start + 5] = rows[start + 520].with(12, rows[start + 520][12] === 'H' ? 'V' : 'H');
    rows[start + 6][4] = 'ŁÓDŹ';
  }
  return Buffer.from(rows.map((cells) => cells.join(',')).join('\n'));
}

async function built(bytes, form, keepInvalid, thread) {
  const chunks = [];
  const writer = new NoticeWriter(form, (chunk) => chunks.push(chunk));
  let taken = 0;
  const onText = (text) => {
    taken++;
    writer.addText(text);
  };
  const { report, rows, derived, written, preview, tables } = await build(
    'a.csv',
    await readSheets(bytes),
    mapping,
    options,
    {
      keepInvalid,
      onSection: (section) => writer.section(section),
      ahead: thread && { ...thread, onText },
    },
  );
  thread?.close();
  writer.end();
  const { findings, notices, faultyNotices, types } = report;
  const outcomes = tables[0].rows.map(({ outcome }) => outcome);
  const file = Buffer.concat(chunks).toString('latin1');
  return {
    taken,
    result: { file, findings, notices, faultyNotices, types, rows, derived, written, preview, outcomes },
  };
}

test.each([
  ['text', false],
  ['json', true],
])('a second thread changes nothing in a build to %s', async (form, keepInvalid) => {
  const bytes = spoiledTable();
  const alone = await built(bytes, form, keepInvalid);
  const shared = await built(bytes, form, keepInvalid, startAhead({ bytes, mapping, form }, options));
  expect(alone.result.findings.filter(({ rule }) => rule === 'duplicate-reference')).toHaveLength(8);
  expect(alone.result.rows).toMatchObject({ merged: 4, duplicate: 4 });
  expect(shared.taken).toBeGreaterThan(900);
  expect(shared.result).toEqual(alone.result);
});

test('the command starts the thread for a long table', () => {
  const { path, run } = workspace({ 'm.yaml': readFileSync('examples/links.yaml') });
  writeLinks(path('a.csv'), 18_000, readFileSync('examples/links.csv', 'utf8').split('\n')[0]);
  const tellsOfThreads = 'data:text/javascript,process.on("worker",()=>console.error("thread"))';
  const { stdout, stderr } = run('build a.csv --map m.yaml --set t_adm=F -o a.txt'.split(' '), {
    node: ['--import', tellsOfThreads],
  });
  expect(stdout).toContain('18,000 written');
  expect(stderr.includes('thread')).toBe(availableParallelism() > 1);
});

test('a thread that fails leaves all the rows to the first', async () => {
  const bytes = spoiledTable();
  const failing = startAhead({ bytes: Buffer.from('%PDF-1.7'), mapping, form: 'text' }, options);
  expect(await built(bytes, 'text', false, failing)).toEqual(await built(bytes, 'text', false));
});

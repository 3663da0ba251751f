import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { writeNotices } from '../../../bench/generate.ts';
import { workspace } from '../../support/command.ts';

// These notices, or their rows, take several times this heap if a job holds them all.
const COUNT = 30_000;
const SMALL_HEAP = ['--max-old-space-size=48'];

function withNotices(spoil) {
  const space = workspace();
  writeNotices(space.path('a.txt'), COUNT, 0, spoil);
  return space;
}

const slip = (notice) => notice.replace(/t_d_inuse=(\d+)-(\d+)-/, 't_d_inuse=$1/$2/');
const occurrences = (text, part) => text.split(part).length - 1;
const memberOf = (bytes, name) => strFromU8(unzipSync(bytes, { filter: (one) => one.name === name })[name]);

test.each([
  ['pack a.txt -o b.zip --eml b.eml', (bytes) => occurrences(memberOf(bytes, 'a.txt'), '<NOTICE>')],
  ['convert a.txt -o b.csv', (bytes) => occurrences(bytes.toString(), '\r\n') - 1],
  ['convert a.txt -o b.xlsx', (bytes) => occurrences(memberOf(bytes, 'xl/worksheets/sheet1.xml'), '</row>') - 1],
  ['convert a.txt -o b.kml', (bytes) => occurrences(bytes.toString(), '#site')],
  ['fix a.txt -o b.xml', (bytes) => occurrences(bytes.toString(), '<NOTICE>')],
])('%s runs in a small heap', (line, noticesIn) => {
  const { fxm, path } = withNotices();
  expect(fxm(line, { node: SMALL_HEAP })).toMatchObject({ status: 0, stderr: '' });
  expect(noticesIn(readFileSync(path(line.split(' ')[3])))).toBe(COUNT);
});

test('so do the jobs that go through a whole register', () => {
  const { fxm, get, path } = withNotices();
  writeNotices(path('few.txt'), 5, 0);
  fxm('register import a.txt --db r.db');
  const inHeap = (mebibytes, line) => fxm(`${line} --db r.db`, { node: [`--max-old-space-size=${mebibytes}`] }).stdout;
  expect(inHeap(48, 'register export -o b.txt')).toContain('Wrote 30,000 notices');
  expect(occurrences(get('b.txt'), '<NOTICE>')).toBe(COUNT);
  expect(JSON.parse(inHeap(64, 'register list --format json'))).toHaveLength(COUNT);
  expect(inHeap(64, 'register list')).toContain('30,000 entries');
  expect(inHeap(80, 'plan few.txt -o c.txt')).toContain('5 unchanged');
});

test('so does the library’s fix, from a stream to a stream, with a fault in each notice', () => {
  const { folder, path, get } = withNotices(slip);
  const program = `
    import { createReadStream, createWriteStream } from 'node:fs';
    import { fix } from '${pathToFileURL(resolve('dist/index.js'))}';
    const { report } = await fix(createReadStream('a.txt'), { destination: createWriteStream('b.txt') });
    console.log(report.fixes[0].count);`;
  const args = [...SMALL_HEAP, '--input-type=module', '-e', program];
  expect(spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8' })).toMatchObject({ stdout: `${COUNT}\n` });
  writeNotices(path('clean.txt'), COUNT, 0);
  expect(get('b.txt') === get('clean.txt')).toBe(true);
});

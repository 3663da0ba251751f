import { spawnSync } from 'node:child_process';
import { truncateSync } from 'node:fs';
import { setTimeout as pause } from 'node:timers/promises';
import { utils, write } from '@e965/xlsx';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { LIMITS } from '../../../src/base/limits.ts';
import { FXM, workspace } from '../../support/command.ts';
import { fileOf, start, station } from '../../support/register.ts';
import { LINKS, LINKS_MAPPING } from '../../support/sheets.ts';

const SMALL_HEAP = { node: ['--max-old-space-size=256'] };
const notice = (body) => `<HEAD>\nt_adm=POR\n</HEAD>\n<NOTICE>\n${body}`;

function workbook(bookType, member, change) {
  const files = unzipSync(
    write({ SheetNames: ['a'], Sheets: { a: utils.aoa_to_sheet([['t_adm'], ['POR']]) } }, { bookType, type: 'buffer' }),
  );
  return zipSync({ ...files, [member]: strToU8(change(strFromU8(files[member]))) });
}

// biome-ignore format: one line for each limit
test.each([
  ['a line', 'check', () => notice(`t_remarks=${'x'.repeat(50e6)}`)],
  ['depth in text', 'check', () => notice(Array.from({ length: 1e5 }, (_, n) => `<A${n}>\n`).join(''))],
  ['lines in a notice', 'check', () => notice('t_remarks=x\n'.repeat(3e6))],
  ['bytes in a notice', 'check', () => notice(`t_remarks=${'x'.repeat(9e4)}\n`.repeat(400))],
  ['depth in XML', 'check', () => `<ENOTICE>${'<A>'.repeat(1e6)}`],
  ['a value in XML', 'check', () => `<ENOTICE><HEAD><t_adm>${'x'.repeat(50e6)}`],
  ['depth in JSON', 'check', () => `{"notices":${'['.repeat(1e6)}`],
  ['zip members', 'check', () => zipSync(Object.fromEntries(Array.from({ length: 5000 }, (_, n) => [`${n}.txt`, new Uint8Array(1)])))],
  ['zip expansion', 'check', () => zipSync({ 'a.txt': new Uint8Array(100e6).fill(10) })],
  ['columns', 'build', () => `t_adm,${'x,'.repeat(5e6)}\n`],
  ['cells', 'build', () => `t_adm,t_lat\n${`${','.repeat(99)}\n`.repeat(LIMITS.sheetCells / 100 + 1)}`],
  ['rows', 'build', () => `t_adm,t_lat\n${'\n'.repeat(LIMITS.sheetRows + 1)}x`],
  ['a cell', 'build', () => `t_site_name,t_lat\n${'x'.repeat(5e6)},1\n`],
  ['repeated cells in ods', 'build', () => workbook('ods', 'content.xml', (xml) => xml.replaceAll('<table:table-row', '$& table:number-rows-repeated="90000000"'))],
])('past the limit on %s, the answer is a refusal, in a small heap', (_, command, make) => {
  const { fxm } = workspace({ input: make() });
  expect(fxm(command === 'build' ? 'build input -o out.txt' : 'check input', SMALL_HEAP)).toMatchObject({ status: 2, stderr: expect.stringContaining('the limit of') });
});

test('so it is for a mapping that is too large, too deep or too repetitive, and for a huge sheet', () => {
  const aliases = [...'abcdefghi']
    .map((name, n) => `${name}: &${name} [${n === 0 ? 'x' : Array(9).fill(`*${'abcdefghi'[n - 1]}`)}]`)
    .join('\n');
  const { fxm, path } = workspace({
    'a.csv': LINKS,
    'large.yaml': '#'.repeat(1e6),
    'deep.yaml': '['.repeat(1e5),
    'aliases.yaml': aliases,
  });
  for (const [name, cause] of [
    ['large', 'limit of'],
    ['deep', 'limit of'],
    ['aliases', 'alias'],
  ])
    expect(fxm(`build a.csv --map ${name}.yaml -o o.txt`, SMALL_HEAP)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(cause),
    });
  truncateSync(path('a.csv'), LIMITS.sheetBytes + 1);
  expect(fxm('build a.csv -o o.txt', SMALL_HEAP).stderr).toContain('limit of');
});

test('XML entities are not expanded, and a far cell costs nothing', () => {
  const far = workbook('xlsx', 'xl/worksheets/sheet1.xml', (xml) =>
    xml
      .replace('<row r="2"><c r="A2"', '<row r="1048576"><c r="A1048576"')
      .replace(/ref="[^"]*"/, 'ref="A1:XFD1048576"'),
  );
  const { json } = workspace({
    'a.xml': '<!DOCTYPE ENOTICE [<!ENTITY a "aaaa"><!ENTITY b "&a;&a;">]><ENOTICE>&b;</ENOTICE>',
    'far.xlsx': far,
  });
  expect(json('check a.xml').files[0].findings).toMatchObject([
    { rule: 'unreadable-file', message: expect.stringMatching(/entit/) },
  ]);
  expect(json('check far.xlsx').files[0].notices).toBe(1);
});

const many = (count) => fileOf(Array.from({ length: count }, (_, n) => station(`S-${n}`, 168, { t_lat: 'x' })));
const inShell = (script, cwd) =>
  spawnSync('bash', ['-c', script, '-', process.execPath, FXM], { cwd, encoding: 'utf8' });

test('a closed pipe and a full disk end cleanly', () => {
  const { folder, list } = workspace({ 'a.txt': many(3000) });
  expect(inShell('"$@" check a.txt --max-findings 0 | head -c 5', folder)).toMatchObject({
    stdout: 'error',
    stderr: '',
  });
  for (const script of [
    'trap "" XFSZ; ulimit -f 100; "$@" convert a.txt -o b.xml',
    '"$@" convert a.txt -o - > /dev/full',
  ])
    expect(inShell(script, folder)).toMatchObject({ status: 2, stderr: expect.stringMatching(/fxm: .*the disk/) });
  expect(list()).toEqual(['a.txt']);
});

test('Ctrl-C leaves no file behind', async () => {
  const { folder, list } = workspace();
  const { child, ended } = start(['convert', '-', '-o', 'b.xml'], folder);
  // Enough for the kind of input to be told, which comes before the output is opened.
  child.stdin.write(notice('t_remarks=x\n'.repeat(1000)));
  while (list().length === 0) await pause(20);
  child.kill('SIGINT');
  expect([await ended, list()]).toMatchObject([{ status: 130, stderr: '' }, []]);
});

test('a cell can neither add a key to a notice nor steer a terminal', () => {
  const csv = LINKS.replace('Sines;', '"Sines\nt_action=SUPPRESS";').replace(';H;', ';"\x1b[2J\n</NOTICE>";');
  const { fxm, get } = workspace({ 'a.csv': csv, 'm.yaml': LINKS_MAPPING });
  expect(fxm('build a.csv --map m.yaml -o a.txt --keep-invalid').stdout).not.toContain('\x1b');
  expect(get('a.txt').match(/^(t_action=.*|<\/NOTICE>)$/gm)).toEqual(
    Array(6).fill(['t_action=ADD', '</NOTICE>']).flat(),
  );
});

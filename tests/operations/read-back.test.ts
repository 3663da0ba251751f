import { unzipSync } from 'fflate';
import { afterEach, expect, test, vi } from 'vitest';
import { LIMITS } from '../../src/base/limits.ts';
import { check, convert, fix, pack } from '../../src/frontends/library/index.ts';
import { readSheets } from '../../src/sheets/read.ts';
import { writeWorkbook } from '../../src/sheets/write/xlsx.ts';
import { fileOf, station } from '../support/register.ts';

const REAL = { ...LIMITS };
afterEach(() => {
  Object.assign(LIMITS, REAL);
  vi.restoreAllMocks();
});

const numbered = (n, more = {}) => station(`S-${n}`, (168 + n / 1000).toFixed(3), more);
const files = (count) => Array.from({ length: count }, (_, n) => ({ path: `${n}.txt`, source: fileOf([numbered(n)]) }));
const NOTICES = fileOf(Array.from({ length: 20 }, (_, n) => numbered(n)));
const refusal = (words) => ({ code: 'limit', message: expect.stringMatching(words) });
const expandedSize = (zip) => Object.values(unzipSync(zip)).reduce((total, { length }) => total + length, 0);

test('pack takes as many files as an archive may hold, and no more', async () => {
  const { output } = await pack(files(1000));
  expect(Object.keys(unzipSync(output))).toHaveLength(1000);
  await expect(pack(files(1001))).rejects.toMatchObject(refusal('limit of 1,000 files in an archive'));
  await expect(pack([{ path: 'a.zip', source: output }, ...files(1)])).rejects.toMatchObject(refusal('1,000 files'));
});

test('pack refuses an archive that would expand too far', async () => {
  const t_remarks = Array(400).fill('x'.repeat(75));
  const repetitive = fileOf(Array.from({ length: 500 }, (_, n) => numbered(n, { t_remarks })));
  LIMITS.zipRatio = 50;
  await expect(pack(repetitive)).rejects.toMatchObject(refusal('limit of 50 times'));
});

const to = (form) => () => convert(NOTICES, { to: form });
const lengthOf = ({ length }) => length;

test.each([
  ['zipBytes', 'MiB for an archive', () => pack(NOTICES), lengthOf],
  ['zipExpandedBytes', 'MiB for an unpacked archive', () => pack(NOTICES), expandedSize],
  ['workbookExpandedBytes', 'MiB for an unpacked workbook', to('xlsx'), expandedSize],
  ['sheetBytes', 'MiB for a spreadsheet', to('csv'), lengthOf],
  ['sheetRows', 'rows in a table', to('csv'), () => 21],
  ['sheetCells', 'cells in a spreadsheet', to('csv'), (csv) => Buffer.from(csv).toString().split(/[,\n]/).length],
  ['jsonBytes', 'JSON', to('json'), lengthOf],
  ['jsonBytes', 'JSON', () => fix(NOTICES, { to: 'json' }), lengthOf],
])('at %s, an output is written and read back; past it, it is refused', async (limit, words, write, amountOf) => {
  LIMITS[limit] = amountOf((await write()).output);
  expect((await check((await write()).output)).files).toMatchObject([{ notices: 20 }]);
  LIMITS[limit]--;
  await expect(write()).rejects.toMatchObject(refusal(words));
});

test('a workbook of too many cells is refused', async () => {
  LIMITS.sheetCells = 800;
  await expect(to('xlsx')()).rejects.toMatchObject(refusal('limit of 800 cells'));
});

test('a long sheet comes back cell for cell, with its gaps and with more texts than are remembered', async () => {
  const rows = Array.from({ length: 36_000 }, (_, n) =>
    Object.assign([], { 0: n, [1 + (n % 3)]: ` <${n}>`, 4: `a${n}`, 5: `_x0041_${n}`, 6: 'constructor' }),
  );
  const [sheet] = await readSheets(writeWorkbook([{ name: 'a&b', rows }]));
  expect(sheet.name).toBe('a&b');
  expect(JSON.stringify(sheet.rows) === JSON.stringify(rows)).toBe(true);
});

test('without Node’s zlib, as on the page, an archive holds the same', async () => {
  const native = unzipSync((await pack(NOTICES)).output);
  vi.spyOn(process, 'getBuiltinModule').mockReturnValue(undefined);
  vi.resetModules();
  const { ZipWriter } = await import('../../src/base/zip-writer.ts');
  const chunks = [];
  const zip = new ZipWriter((bytes) => chunks.push(bytes));
  for (const [name, bytes] of Object.entries(native)) {
    zip.open(name);
    zip.put(bytes);
  }
  zip.end();
  expect(unzipSync(Buffer.concat(chunks))).toEqual(native);
});

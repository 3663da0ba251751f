import { mkdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { loss } from '../../src/frontends/library/index.ts';
import { readSheets } from '../../src/sheets/read.ts';
import { writeTables } from '../../src/sheets/write/sheet-writer.ts';
import { workspace } from '../support/command.ts';
import { hasShared, shared } from '../support/engine.ts';
import { startServer } from '../support/register.ts';

const profiles = resolve('examples/loss/profiles');
const example = (name) => readFileSync(`examples/loss/${name}.csv`, 'utf8');
const P452 = example('p452');
const RIDGE = example('profiles/ridge');
const [HEADER, FIRST] = P452.split('\n');
const resultsOf = async (source, options = {}) => (await loss(source, { model: 'p452', profiles, ...options })).report;
const lossesOf = async (source, options) => (await resultsOf(source, options)).map(({ Lb }) => Lb);
const continental = (text) => text.replaceAll(',', ';').replaceAll('.', ',').replaceAll('\n', '\r\n');

test('the examples show each mechanism, and a field strength that matches its loss', async () => {
  const mechanisms = (await resultsOf(P452)).map(({ mechanism }) => mechanism);
  expect(mechanisms).toEqual(['diffraction', 'line-of-sight', 'troposcatter', 'ducting']);
  const fields = await resultsOf(example('p1546'), { model: 'p1546' });
  expect(fields).toHaveLength(3);
  for (const { E, Lb } of fields) expect(E + Lb).toBeCloseTo(139.3 + 20 * Math.log10(160) + 10 * Math.log10(0.025), 9);
});

test('semicolons, decimal commas, a title and a workbook give the same losses', async () => {
  const expected = await lossesOf(P452);
  expect(await lossesOf(`\ufeffOur cases\r\n\r\n${continental(P452.toUpperCase())}`)).toEqual(expected);
  const rows = Papa.parse(P452.trim(), { dynamicTyping: true }).data;
  const chunks = [];
  await writeTables(
    [
      ['Notes', [['Made up']]],
      ['Cases', rows],
    ],
    'xlsx',
    (bytes) => chunks.push(bytes),
  );
  expect(await lossesOf(Buffer.concat(chunks))).toEqual(expected);
  const own = [{ path: 'ridge.csv', source: continental(RIDGE.replace(/^(\d+),/gm, '$1.000,')) }];
  expect(await lossesOf(`${HEADER}\n${FIRST}`, { profiles: own })).toEqual([expected[0]]);
});

test('what stands in for an empty cell is listed', async () => {
  const [bare] = await resultsOf(`${HEADER.replace('delta_n', 'DN')}\n${FIRST.replace(',V,1013,', ',V,,')}`);
  expect(bare).toMatchObject({ Lb: (await lossesOf(P452))[0], assumed: ['delta_n=45', 'press_hpa=1013'] });
  const town = 'f_mhz,t_pct,ha_m,h2_m,rx_area,d_land_km,heff_m\n160,10,30,3,Dense urban,20,50';
  expect(await resultsOf(town, { model: 'p1546' })).toMatchObject([
    { case: '2', assumed: ['q_pct=50', 'erp_kw=1', 'r2_m=20', 'd_sea_km=0'] },
  ]);
});

test.each([
  [',7.5,', ',75,', 'the frequency must be from 0.1 to 50 GHz, and it is 75.'],
  [',7.5,', ',,', 'f_ghz is empty'],
  [',7.5,', ',7 MHz,', 'f_ghz: “7 MHz” is not a number.'],
  [',7.5,', ',"7,500",', 'can mean 7.500 or 7500'],
  [',7.5,', ',7,5,', 'has 18 cells where the table has 17'],
  [',V,', ',X,', '“X” is not a value for pol. Expected: H, V.'],
  [',ridge,', ',,', 'profile is empty'],
  [',ridge,', ',rigde,', 'no file for the profile “rigde”'],
])('a bad row keeps its place, and says why: %s as %s', async (from, to, cause) => {
  const results = await resultsOf([HEADER, FIRST, FIRST.replace(from, to), FIRST].join('\n'));
  expect(results.map(({ Lb }) => Lb === null)).toEqual([false, true, false]);
  expect(results[1].problem).toMatch(/^Row 3: /);
  expect(results[1].problem).toContain(cause);
});

test.each([
  [RIDGE.replace('\n3,', '\n2,'), 'In the profile ridge.csv, row 5: A profile’s distances must start at 0 and rise.'],
  [RIDGE.replace(/\n3,\d+/, '\n3,'), 'In the profile ridge.csv, row 5: h_m is empty'],
  [RIDGE.replace('A2', 'land'), 'row 2: “land” is not a value for zone. Expected: A1, A2, B.'],
  [RIDGE.replace('h_m', 'h_ft'), 'In the profile ridge.csv: There is no column “h_m”.'],
])('a bad profile is named, with its own row: %#', async (source, cause) => {
  const [first] = await resultsOf(P452, { profiles: [{ path: 'ridge.csv', source }] });
  expect(first.problem).toContain(cause);
});

test('P.1546 takes a profile or distances, and not both', async () => {
  const both = example('p1546').replace('rural,,,,', 'rural,,40,0,75');
  expect((await resultsOf(both, { model: 'p1546' }))[0].problem).toContain('Give either profile or d_land_km');
});

test('a profile’s name never leads out of the folder', async () => {
  const { path, put } = workspace({ 'outside.csv': RIDGE });
  mkdirSync(path('profiles'));
  put('profiles/inside.csv', RIDGE);
  const names = ['inside', '../outside', '..\\outside.csv', path('outside')];
  const cases = [HEADER, ...names.map((name) => FIRST.replace(',ridge,', `,${name},`))].join('\n');
  const results = await resultsOf(cases, { profiles: path('profiles') });
  expect(results.map(({ problem }) => /no file for/.test(problem))).toEqual([false, true, true, true]);
});

test.each([
  [P452, { model: undefined }, 'model p452|p1546'],
  [P452, { profiles: undefined }, 'profiles'],
  [P452, { model: 'p1546' }, 'no column “f_mhz”'],
  [HEADER, {}, 'empty'],
])('a table that cannot be worked at all is refused: %#', async (source, options, cause) => {
  await expect(resultsOf(source, options)).rejects.toThrow(cause);
});

test('the command, the library and the server give the same results and bytes', async () => {
  const cases = `${P452}=1+1,ridge,75\n`;
  const { report, output } = await loss(cases, { model: 'p452', profiles });
  expect(Buffer.from(output).toString()).toMatch(/^'=1\+1,,,,"Row 6: /m);

  const { run, get } = workspace({ 'cases.csv': cases });
  const command = (...more) => run(['loss', 'cases.csv', '--model', 'p452', '--profiles', profiles, ...more]);
  const { status, stdout } = command('--format', 'json', '-o', 'out.csv');
  expect([status, JSON.parse(stdout), get('out.csv', null)]).toEqual([1, report, Buffer.from(output)]);
  expect(command('-o', 'out.xlsx').stdout).toMatch(/^Row 6: .*\n5 cases, of which 1 could not be worked out/);
  expect((await readSheets(get('out.xlsx', null)))[0].rows[1][1]).toBeCloseTo(report[0].Lb, 5);
  expect(command('-o', 'cases.csv', '--force').status).toBe(2);

  const { url } = await startServer();
  const body = new FormData();
  body.set('file', new Blob([cases]));
  for (const name of ['ridge', 'strait'])
    body.append('profiles', new Blob([example(`profiles/${name}`)]), `${name}.csv`);
  const post = (query) => fetch(`${url}/api/loss?model=p452${query}`, { method: 'POST', body });
  expect(await (await post('')).json()).toEqual(report);
  expect(Buffer.from(await (await post('&to=csv')).arrayBuffer())).toEqual(Buffer.from(output));
});

describe.skipIf(!hasShared)('the validation tables, as they are (skipped where ../shared is absent)', () => {
  test.each(['p452/cases', 'p452/extra-cases', 'p1546/cases', 'p1546/extra-cases'])('%s', async (name) => {
    const [model] = name.split('/');
    const text = readFileSync(shared(`propagation/validation/${name}.csv`), 'utf8');
    const results = await resultsOf(text, { model, profiles: shared(`propagation/validation/${model}/profiles`) });
    const expected = Papa.parse(text.trim(), { header: true, dynamicTyping: true }).data.map((row) => ({
      case: row.case,
      Lb: expect.closeTo(row.Lb, 3),
      ...(model === 'p1546' && { E: expect.closeTo(row.E, 3) }),
    }));
    expect(results).toMatchObject(expected);
  });
});

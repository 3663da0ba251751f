import { spawnSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { feature } from '@rapideditor/country-coder';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { loadReference } from '../../src/node/reference.ts';
import { EXAMPLES, exampleText } from '../../src/notice/fxm/examples.ts';
import { ownerAt } from '../../src/reference/map-layer.ts';
import { regionBit } from '../../src/reference/tables.ts';
import { workspace } from '../support/command.ts';
import { checked, verdicts } from '../support/engine.ts';
import { vary } from '../support/variation.ts';

const { map, regions, callSigns } = loadReference();

test.each(readdirSync('tables'))('%s names its source and edition, and each row its status', (file) => {
  const [source, edition, header, ...rows] = readFileSync(`tables/${file}`, 'utf8').trimEnd().split('\n');
  expect([source, edition, header].join('\n')).toMatch(/^# source: .+\n# edition: .+\n.*,status$/);
  expect(rows.filter((row) => !/,(sourced|recalled)$/.test(row))).toEqual([]);
});

test('the prebuilt grid finds the areas that its source finds', () => {
  const points = fc.sample(fc.noBias(fc.record({ x: fc.nat(3_599_000), y: fc.nat(1_700_000) })), 20_000);
  const wrong = points.filter(({ x, y }) => {
    const [lon, lat] = [x / 1e4 - 179.95003, y / 1e4 - 85.00003];
    const source = feature([lon, lat], { level: 'subterritory' });
    const owner = map.data.features[ownerAt(map.data.areas, { lon, lat })];
    return source?.properties.wikidata !== (owner && `Q${owner}`);
  });
  expect(wrong).toEqual([]);
});

test('land is land on both sides of the 180th meridian and at the pole', () => {
  const onLand = [
    [179.9, 67],
    [-179.9, 67],
    [179.9, -16.35],
    [0, -89.9],
    [180, 0],
    [0, 90],
  ].map(([lon, lat]) => map.kmFromLand({ lon, lat }, 10) <= 10);
  expect(onLand).toEqual([true, true, true, true, false, false]);
});

test('lines A, B and C divide the Regions', () => {
  const places = [
    [-20, 45],
    [-45, 55],
    [70, -70],
    [-170, -20],
    [-160, 25],
    [175, 30],
    [50, 10],
    [100, 80],
  ];
  expect(places.map(([lon, lat]) => regions.at({ lon, lat }))).toEqual([1, 2, 3, 3, 2, 3, 1, 1].map(regionBit));
  expect(
    [
      [-9, 38],
      [-20, 70],
      [50, 50],
    ].map(([lon, lat]) => regions.inEuropeanMaritimeArea({ lon, lat })),
  ).toEqual([true, false, false]);
});

test('a series is told by one, two or three characters', () => {
  expect(['F5AB', 'EA4X', 'SSA1', 'SSN1', 'QRA'].map((sign) => callSigns.seriesOf(sign)[0]?.holder)).toEqual([
    'F',
    'E',
    'EGY',
    'SDN',
    undefined,
  ]);
});

test('a misplaced site is told where it is, and what would put it right', async () => {
  const message = async (changes) => (await checked(exampleText([vary('t12-base', changes)]))).findings[0].message;
  expect(await message('long=+0075432')).toMatch(
    /at sea, \d+ km from land.*longitude’s sign flipped \(-0075432 \+383417\)/,
  );
  expect(await message('long=+0383417 lat=-075432')).toMatch(/in TZA \(Tanzania.*swapped/);
});

test('sharing by footnote alone gives a warning where the table gives an error', async () => {
  const inJapan = vary('t12-base', 'freq_assgn=465 ctry=J long=+1394130 lat=+354122 -pwr_dbw pwr_ant=+10 pwr_xyz=Y');
  expect(await verdicts(exampleText([inJapan]))).toEqual([
    'warning foreign-area t_ctry',
    'warning missing-item t_pwr_dbw',
    'warning distant-area t_long',
  ]);
});

test('--tables replaces a table and supplies Table 12A/12B', () => {
  const { json, fxm, put } = workspace({
    'a.txt': exampleText([EXAMPLES['t11-link']]),
    'address_codes.csv': 'administration;code\r\nPOR;B\r\n',
    'polarization.csv': 'symbol\nV\n',
  });
  expect(json('check a.txt --tables .').files[0].findings.map(({ rule }) => rule)).toEqual([
    'unknown-agency',
    'unusual-value',
  ]);
  put('planned_bands.csv', 'plan,from_hz,to_hz,regions\nAP25,low,1,1\n');
  expect(fxm('check a.txt --tables .')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/planned_bands.csv.*from_hz.*low/),
  });
});

test.each(['tables/article5_allocations.csv', 'dist/map.bin'])(
  'an installation that has lost %s says so, and passes nothing',
  (lost) => {
    const { path } = workspace();
    for (const name of ['package.json', 'dist', 'tables']) cpSync(name, path(name), { recursive: true });
    rmSync(path(lost));
    const args = [path('dist/fxm.js'), 'check', 'examples/notices/t11-link.txt'];
    const { status, stdout, stderr } = spawnSync(process.execPath, args, { env: {}, encoding: 'utf8' });
    expect([status, stdout + stderr]).toEqual([2, expect.stringContaining(path(lost))]);
  },
);

import { copyFileSync, readFileSync } from 'node:fs';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { loadReference } from '../../src/node/reference.ts';
import { exampleText } from '../../src/notice/fxm/examples.ts';
import { REGIONS, regionBit } from '../../src/reference/tables.ts';
import { workspace } from '../support/command.ts';
import { brief, checked } from '../support/engine.ts';
import { vary } from '../support/variation.ts';

const { areas, allocations } = loadReference();

/** Only the area decides the footnotes, so the findings on the example's Portuguese site are left out. */
async function findingsIn(area, changes, base = 't12-base', settings = {}) {
  const { findings } = await checked(exampleText([vary(base, `ctry=${area} ${changes}`)]), settings);
  return findings.filter(({ rule }) => rule !== 'site-outside-area' && rule !== 'foreign-area');
}

const said = async (...given) =>
  (await findingsIn(...given)).map(({ severity, rule, message }) => `${severity} ${rule}: ${message}`);

describe('a station in each country footnote’s band', () => {
  const text = readFileSync('tables/article5_footnote_allocations.csv', 'utf8');
  const rows = Papa.parse(text, { header: true, comments: '#', skipEmptyLines: true }).data;
  const list = (cell, separator = ' ') => cell.split(separator).filter(Boolean);
  const countriesOf = (row) => list(row.countries).filter((symbol) => symbol !== 'PSE');
  const regionOf = (symbol) => REGIONS.find((region) => areas.get(symbol).regions & regionBit(region));
  const middleOf = (row) => Math.round((+row.from_hz + +row.to_hz) / 2) + 100;

  /** Written out apart from the product's own reading of these names. */
  const CLASSES = {
    fixed: 'FX',
    mobile: 'FB FC FD FG',
    'mobile except aeronautical mobile': 'FB FC',
    'mobile except aeronautical mobile (R)': 'FB FC FG',
    'mobile except land mobile': 'FC FD FG',
    'land mobile': 'FB',
    'maritime mobile': 'FC',
    'aeronautical mobile': 'FD FG',
    'aeronautical mobile (R)': 'FD',
    'aeronautical mobile (OR)': 'FG',
    radionavigation: 'AL NL RN',
    'aeronautical radionavigation': 'AL',
    'maritime radionavigation': 'NL',
    radiolocation: 'LR',
    broadcasting: 'BC',
    'meteorological aids': 'SM',
    amateur: 'AT',
  };
  const classesIn = (cell) => list(cell, ';').flatMap((service) => list(CLASSES[service]));
  const byCountry = rows.filter((row) => row.countries !== '');
  const terrestrial = byCountry.filter((row) => row.kind === 'terrestrial');

  test('gets the category that the table states, in every country named', () => {
    const wrong = [];
    let placed = 0;
    for (const row of terrestrial)
      for (const symbol of countriesOf(row)) {
        const [region, area, hertz] = [regionOf(symbol), areas.get(symbol), middleOf(row)];
        const categoryOf = (stationClass, where = area) =>
          allocations.spectrum(stationClass, region, where).statusOf({ from: hertz - 1, to: hertz + 1 }).allocation;
        const here = terrestrial.filter(
          (one) => +one.from_hz < hertz && +one.to_hz > hertz && countriesOf(one).includes(symbol),
        );
        const [primary, secondary] = ['primary_services', 'secondary_services'].map((column) =>
          here.flatMap((one) => classesIn(one[column])),
        );
        const keepsTable = here.every(({ type }) => type === 'additional' || type === 'permission');
        const stated = [...classesIn(row.primary_services), ...classesIn(row.secondary_services)];
        for (const stationClass of row.type === 'alternative'
          ? new Set(classesIn(Object.keys(CLASSES).join(';')))
          : stated) {
          const byFootnote = primary.includes(stationClass) ? 2 : secondary.includes(stationClass) ? 1 : 0;
          // RN is of the general service, and so may work in a band of any of its kinds.
          if (stationClass === 'RN' && byFootnote === 0) continue;
          const expected = keepsTable ? Math.max(byFootnote, categoryOf(stationClass, null)) : byFootnote;
          placed++;
          if (categoryOf(stationClass) !== expected) wrong.push(`${row.footnote} ${symbol} ${stationClass} ${hertz}`);
        }
      }
    expect(wrong).toEqual([]);
    expect(placed).toBeGreaterThan(5000);
  });

  test('is not called unallocated when it is checked as a notice', async () => {
    const stations = terrestrial.flatMap((row) =>
      [...classesIn(row.primary_services), ...classesIn(row.secondary_services)]
        .filter((stationClass) => stationClass !== 'AT' && stationClass !== 'BC')
        .map((stationClass) =>
          vary(
            stationClass === 'FX' ? 't11-hf' : 't12-base',
            `ctry=${countriesOf(row)[0]} stn_cls=${stationClass} freq_assgn=${middleOf(row) / 1e6} bdwdth_cde=100H -freq_carr`,
          ),
        ),
    );
    const { findings } = await checked(exampleText(stations), { maxFindings: 0 });
    expect(findings.filter(({ rule }) => rule === 'not-allocated')).toEqual([]);
    expect(findings.filter(({ message }) => /nder Nos?\. 5\.\d/.test(message)).length).toBeGreaterThan(
      stations.length * 0.8,
    );
  });

  test('finds the space services and radio astronomy of a footnote in force', () => {
    const others = byCountry.filter((row) => row.kind !== 'terrestrial');
    for (const row of others)
      for (const symbol of countriesOf(row)) {
        const local = allocations.localTable(regionOf(symbol), areas.get(symbol));
        const found = local
          .stretch(local.indexAt(middleOf(row)))
          .inForce.filter(({ footnote }) => footnote?.number === row.footnote)
          .map(({ service, primary }) => `${service.name} ${primary}`);
        const stated = [
          ...list(row.primary_services, ';').map((name) => `${name} true`),
          ...list(row.secondary_services, ';').map((name) => `${name} false`),
        ];
        expect(found, `${row.footnote} ${symbol}`).toEqual(expect.arrayContaining(stated));
      }
    expect(others.length).toBeGreaterThan(30);
  });
});

test.each([
  [
    'an additional allocation',
    'E',
    'freq_assgn=60',
    /^info footnote-allocation: .*land mobile.* No\. 5\.164.*protection of another/,
  ],
  [
    'a secondary one',
    'POR',
    'freq_assgn=500',
    /^info secondary-allocation: Under Nos\. 5\.295A, 5\.296.*certain uses only/,
  ],
  ['a different category', 'B', 'freq_assgn=910', /^info footnote-allocation: .* No\. 5\.325A/],
  ['a lower category', 'AGL', 'freq_assgn=3750', /^info secondary-allocation: Under No\. 5\.435A/],
  [
    'an alternative allocation',
    'UKR',
    'freq_assgn=70',
    /^warning not-allocated: .*alternative allocation, under No\. 5\.175/,
  ],
  ['an exception', 'EGY', 'freq_assgn=5200 stn_cls=FA', /^warning agreement-needed: Under No\. 5\.447,/],
  [
    'an exception',
    'MRC',
    'freq_assgn=5200 stn_cls=FA',
    /^warning not-allocated: .* No\. 5\.446C.*among the exceptions/,
  ],
  ['No. 9.21', 'MCO', 'freq_assgn=87.7', /^warning agreement-needed: Under No\. 5\.190/],
  ['No. 9.21, with others named', 'MCO', 'freq_assgn=87.7 coord.adm=F', /^info agreement-needed: .*was not checked/],
  ['No. 9.21, being asked for', 'MCO', 'freq_assgn=87.7 fragment=Req_agrt prov=RR9.21', /^info footnote-allocation/],
  ['No. 9.21 on a service of the table', 'POR', 'freq_assgn=800', /^info agreement-needed: Under No\. 5\.316B/],
  ['No. 9.21 on IMT', 'POR', 'freq_assgn=1440 nat_srv=IM', /^info agreement-needed: Under No\. 5\.341A/],
  ['a dependent area', 'CNR', 'freq_assgn=60', /No\. 5\.164/],
  ['an area of PSE', 'XWB', 'freq_assgn=1250', /No\. 5\.330/],
])('%s is named: %s with %s', async (_, area, changes, expected) => {
  expect(await said(area, changes)).toContainEqual(expect.stringMatching(expected));
});

test('a footnote reaches no other country, route, application or power', async () => {
  const rules = async (...given) => (await findingsIn(...given)).map(({ rule }) => rule);
  const aeronautical = 'freq_assgn=134 nat_srv=CO pwr_ant=+10 pwr_xyz=Z';
  expect(await rules('POR', 'freq_assgn=60')).toEqual(['not-allocated']);
  expect(await rules('GUF', 'freq_assgn=200')).toEqual(['secondary-allocation']);
  expect(await rules('POL', `${aeronautical} stn_cls=FG`)).toEqual(['footnote-allocation']);
  expect(await rules('POL', `${aeronautical} stn_cls=FD`)).toEqual([]);
  expect(await rules('POR', `${aeronautical} stn_cls=FG`)).toEqual(['not-allocated']);
  expect(await rules('POR', 'freq_assgn=1440')).toEqual([]);
  expect(await rules('POR', 'freq_assgn=10650 pwr_ant=-3 pwr_xyz=Y')).toEqual([]);
  expect(await rules('POR', 'freq_assgn=10650 pwr_ant=-2 pwr_xyz=Y')).toEqual(['agreement-needed']);
  expect(await rules('MRC', 'freq_assgn=10650 pwr_ant=-2 pwr_xyz=Y')).toEqual([]);
});

test('a permission is not called an allocation', async () => {
  expect(await said('POR', 'freq_assgn=6.3014 freq_carr=6.3', 't11-hf')).toEqual([
    expect.stringMatching(/^info secondary-allocation: .*has no allocation.*permitted under No\. 5\.137/),
  ]);
});

test('sharing names its footnote, and on a recalled row it gives warnings only', async () => {
  expect(await said('J', 'freq_assgn=465 -pwr_dbw pwr_ant=+10 pwr_xyz=Y lat=+3834 d_inuse=2028-01-01')).toEqual(
    expect.arrayContaining(
      ['missing-item', 'time-limit', 'coordinate-seconds'].map((rule) =>
        expect.stringMatching(new RegExp(`^warning ${rule}: .*No\\. 5\\.290`)),
      ),
    ),
  );
  const link = 'freq_assgn=52000 -polar rx.ctry=POR';
  expect(brief(await findingsIn('POR', link, 't11-link'))).toEqual(['error missing-item t_polar']);
  expect(await said('B', link, 't11-link')).toEqual([
    expect.stringMatching(/^warning missing-item: .*unconfirmed row/),
  ]);
});

test('a footnote that ends a sharing shortens the time limit, but only warns in an area that it does not name', async () => {
  const early = 'freq_assgn=1470 d_inuse=2028-01-01';
  const onDate = async (area) => (await findingsIn(area, early)).filter(({ rule }) => rule === 'time-limit');
  expect(await onDate('CAN')).toEqual([]);
  expect(await onDate('USA')).toMatchObject([{ severity: 'error' }]);
  expect(await onDate('ALS')).toMatchObject([{ severity: 'warning', message: expect.stringContaining('5.344') }]);
});

test('an allocation that only recalled rows take away does not shorten the time limit', async () => {
  const early = 'freq_assgn=239500 d_inuse=2028-01-01';
  expect(brief(await findingsIn('POR', early))).toContain('error time-limit t_d_inuse');
  expect(brief(await findingsIn('B', early))).toContain('warning time-limit t_d_inuse');
});

test('tables in the shape of release 1 still load, and give its answers', async () => {
  const { folder, path, put } = workspace();
  for (const name of ['article5_allocations', 'article5_footnote_allocations'])
    copyFileSync(`tables/${name}_2012.csv`, path(`${name}.csv`));
  put(
    'article21_bands.csv',
    'from_hz,to_hz,regions,only_countries_in_footnotes,provisions,status\n1427000000,1429000000,1 2 3,,21.3,recalled\n',
  );
  const rules = async (area, changes, tables) =>
    (await findingsIn(area, changes, 't12-base', { tables })).map(({ rule }) => rule);
  expect(await rules('POR', 'freq_assgn=750', undefined)).toEqual([]);
  expect(await rules('POR', 'freq_assgn=750', folder)).toEqual(['not-allocated']);
  expect(await rules('E', 'freq_assgn=60', folder)).toEqual(['not-allocated']);
  expect(await rules('RUS', 'freq_assgn=8600 -long -lat', folder)).not.toContain('not-allocated');
});

test('a footnote of an unknown type is refused before any notice is read', async () => {
  const { folder } = workspace({
    'article5_footnote_allocations.csv':
      'footnote,from_hz,to_hz,primary_services,kind,direction,regions,countries,type\n5.1,1,2,fixed,terrestrial,,1,,alternate\n',
  });
  await expect(checked('', { tables: folder })).rejects.toThrow(/type.*alternate.*alternative/);
});

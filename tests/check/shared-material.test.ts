import { readFileSync } from 'node:fs';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { formatBandwidthCode, parseBandwidthCode, splitDesignator } from '../../src/base/emission.ts';
import { words } from '../../src/base/text.ts';
import { RULES } from '../../src/check/rules/all.ts';
import { loadReference } from '../../src/node/reference.ts';
import { parseTable } from '../../src/reference/tables.ts';
import { checked, hasShared, latin1, shared } from '../support/engine.ts';

const table = (path) => Papa.parse(readFileSync(shared(path), 'utf8'), { header: true, skipEmptyLines: true }).data;
const cases = hasShared ? JSON.parse(readFileSync(shared('cases.json'), 'utf8')) : [];

describe.skipIf(!hasShared)('real files and outside cases (skipped where ../shared is absent)', () => {
  const { areas, map, allocationsOf2012 } = loadReference();

  test('a regulator’s file has 180 notices and nothing to report', async () => {
    expect(await checked(readFileSync(shared('samples/ins-t11.txt')))).toMatchObject({
      notices: 180,
      errors: 0,
      warnings: 0,
    });
  });

  test('every conformance case gets its verdict', async () => {
    for (const { name, edition, verdict, quiet, keys, text } of cases) {
      const { findings } = await checked(latin1(text), { edition });
      const of = (severity) => findings.filter((finding) => finding.severity === severity);
      const label = `${name} (${edition}): ${findings.map(({ message }) => message).join(' | ')}`;
      expect.soft(of('error').length > 0, label).toBe(verdict === 'error');
      if (quiet) expect.soft(of('warning'), label).toEqual([]);
      if (verdict === 'warning')
        expect
          .soft(
            of('warning').some(({ key }) => keys.includes(key)),
            label,
          )
          .toBe(true);
      if (verdict === 'error' && keys.length > 0)
        expect
          .soft(
            of('error').filter(({ key }) => !keys.includes(key)),
            label,
          )
          .toEqual([]);
      if (verdict === 'valid')
        expect
          .soft(
            of('warning').filter(({ rule }) => RULES[rule].category === 'examination'),
            label,
          )
          .toEqual([]);
    }
    expect(cases.length).toBeGreaterThan(100);
  });

  test('at most 1.5% of real stations are put outside their country', () => {
    const split = new Set(
      table('tables/areas.csv')
        .filter((row) => row.is_whole_iso_entity === 'no')
        .map((row) => row.iso_alpha2),
    );
    const stations = table('samples/navaids.csv').filter(
      (row) => !split.has(row.iso_country) && areas.fromIsoCode(row.iso_country),
    );
    const outside = stations.filter(
      (row) => !map.places({ lon: +row.longitude_deg, lat: +row.latitude_deg }, areas.fromIsoCode(row.iso_country)),
    );
    console.info(`${outside.length} of ${stations.length} stations are outside`);
    expect(stations.length).toBeGreaterThan(3000);
    expect(outside.length / stations.length).toBeLessThan(0.015);
  });

  test('the map answers the test points as its sources do', () => {
    for (const { place, lon, lat, result_with_recommended_maps: expected } of table('tables/map_test_points.csv')) {
      const position = { lon: +lon, lat: +lat };
      expect.soft(map.isOffshore(position) ? 'sea' : map.symbolAt(position), place).toBe(expected);
    }
  });

  test('shared bands of the fixed service agree with an independent derivation, which is of 2012', () => {
    const rows = table('tables/shared_bands_derived.csv').filter((row) =>
      row.primary_terrestrial_services.split(';').includes('fixed'),
    );
    for (const row of rows) {
      const { uplinkSharing, downlinkSharing } = allocationsOf2012
        .spectrum('FX', +row.region, undefined)
        .statusOf({ from: +row.from_hz, to: +row.to_hz });
      expect
        .soft([uplinkSharing === 2, downlinkSharing === 2], row.from_hz)
        .toEqual([row.earth_to_space === 'yes', row.space_to_earth === 'yes']);
    }
    expect(rows.length).toBeGreaterThan(200);
  });

  test.each([
    ['article5_allocations', 'region from_hz to_hz service category directions qualifiers except status'],
    [
      'article5_footnote_allocations',
      'footnote from_hz to_hz type primary_services secondary_services subject_to_9_21 status',
    ],
    ['article21_bands', 'from_hz to_hz regions only_countries_in_footnotes provisions status'],
    ['common_frequencies', 'frequency_hz uses status'],
    ['appendix26_27_channels', 'plan carrier_hz assigned_hz regions status'],
  ])('%s has the rows of its source', (name, columns) => {
    const rowsIn = (path) =>
      new Set(
        parseTable(name, readFileSync(path, 'utf8')).map((row) =>
          words(columns)
            .map((column) => row.text(column))
            .join(),
        ),
      );
    expect(rowsIn(`tables/${name}.csv`)).toEqual(rowsIn(shared(`tables-2024/${name}.csv`)));
  });

  test('those sources load as a user’s own tables', async () => {
    const tables = shared('tables-2024');
    expect(await checked(readFileSync(shared('samples/ins-t11.txt')), { tables })).toMatchObject({
      errors: 0,
      warnings: 0,
    });
    expect(loadReference(tables).timeLimits).toEqual(loadReference().timeLimits);
  });

  test('bandwidth codes agree with Appendix 1', () => {
    for (const row of table('tables/bandwidth_code_vectors.csv'))
      expect(formatBandwidthCode(+row.bandwidth_hz)).toBe(row.code);
    for (const row of table('tables/emission_designator_vectors.csv')) {
      expect(splitDesignator(row.designator)).toEqual({ bandwidth: row.bandwidth_code, emission: row.emission_class });
      expect(parseBandwidthCode(row.bandwidth_code)).toBe(+row.coded_bandwidth_hz);
    }
  });
});

import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  carrySixtySeconds,
  formatCoordinate,
  fromPaperCoordinate,
  parseCoordinate,
} from '../../src/base/coordinate.ts';
import { addDays, addMonths, dateReadings } from '../../src/base/date.ts';
import { formatBandwidthCode, parseBandwidthCode } from '../../src/base/emission.ts';
import { formatMegahertz, parseMegahertz } from '../../src/base/frequency.ts';
import {
  angleBetween,
  destination,
  pathBetween,
  roughPathBetween,
  SHORT_PATH_KM,
  shortPathBetween,
} from '../../src/base/geodesy.ts';
import { separationFromOrbit } from '../../src/base/geostationary.ts';
import { formatDecimal, numberReadings, parseDecimal } from '../../src/base/number.ts';
import { respellTime } from '../../src/base/time.ts';
import { WordMap } from '../../src/check/word-map.ts';

test('a frequency survives printing to the hertz', () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 3e12 }), (hertz) => parseMegahertz(formatMegahertz(hertz)) === hertz),
  );
  expect(['6.811100000000001', '9.0449999999999999', '0.0000005'].map(parseMegahertz)).toEqual([6811100, 9045000, 1]);
});

test('a coordinate survives printing, and keeps its sign between 0 and -1 degree', () => {
  fc.assert(
    fc.property(
      fc.integer({ min: -648000, max: 648000 }),
      (s) => parseCoordinate(formatCoordinate(s, 'longitude'), 'longitude') === s,
    ),
  );
  expect(parseCoordinate('-004830', 'latitude')).toBe(-2910);
  expect(formatCoordinate(-3599.6, 'latitude')).toBe('-010000');
});

test('only exactly 60 seconds carry', () => {
  expect(['-0035960', '-0000060', '+0034261', '+1800060'].map((text) => carrySixtySeconds(text, 'longitude'))).toEqual([
    '-0040000',
    '-0000100',
    undefined,
    undefined,
  ]);
});

test('paper coordinates are read only on their own axis', () => {
  expect(['452314N', '45N2314', '4523s', '452314E'].map((text) => fromPaperCoordinate(text, 'latitude'))).toEqual([
    '+452314',
    '+452314',
    '-4523',
    undefined,
  ]);
});

test('a bandwidth code is the code of its own value, and is within half a per cent', () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 999e9 }), (hertz) => {
      const code = formatBandwidthCode(hertz);
      expect(Math.abs(parseBandwidthCode(code) / hertz - 1)).toBeLessThanOrEqual(0.005);
      expect(formatBandwidthCode(parseBandwidthCode(code))).toBe(code);
    }),
  );
  expect([7e6, 999.5e3, 0.7, 1005].map(formatBandwidthCode)).toEqual(['7M00', '1M00', 'H700', '1K01']);
});

test('numbers are read strictly, and every reading of a comma is known', () => {
  expect(['1e3', '0x10', '1,5', '', '-', 'Infinity', '1.2.3'].map(parseDecimal).every(Number.isNaN)).toBe(true);
  expect(['7,6', '165,025', '0,345', '1.234,5', '6 004.5', '1,2,3'].map(numberReadings)).toEqual([
    ['7.6'],
    ['165.025', '165025'],
    ['0.345'],
    ['1234.5'],
    ['6004.5'],
    [],
  ]);
});

test('a date has every reading that it can have', () => {
  expect(dateReadings('25/01/2026')).toEqual(['2026-01-25']);
  expect(dateReadings('03/04/2026')).toEqual(['2026-04-03', '2026-03-04']);
  expect(['4.4.2026', '20260404', '2026-04-04 00:00:00', '4 avril 2026', 'Apr 4, 2026'].flatMap(dateReadings)).toEqual(
    Array(5).fill('2026-04-04'),
  );
  expect(['25/01/26', '31/02/2026'].flatMap(dateReadings)).toEqual([]);
});

test('months are calendar months', () => {
  expect([addMonths(20261130, 3), addMonths(20240229, 36), addDays(20261215, 30)]).toEqual([
    20270228, 20270228, 20270114,
  ]);
});

test('times are respelled only where nothing is lost', () => {
  expect(['8:00', '0800', '24:00:00', '12:00 AM', '23:59:59', '25:00'].map(respellTime)).toEqual([
    '08:00',
    '08:00',
    '24:00',
    '00:00',
    undefined,
    undefined,
  ]);
});

test('the sphere stays within the margins that the azimuth rule allows it', () => {
  const position = fc
    .record({ lon: fc.integer({ min: -18000, max: 18000 }), lat: fc.integer({ min: -8500, max: 8500 }) })
    .map(({ lon, lat }) => ({ lon: lon / 100, lat: lat / 100 }));
  fc.assert(
    fc.property(position, position, (from, to) => {
      const [exact, rough] = [pathBetween(from, to), roughPathBetween(from, to)];
      return exact.km === 0 || exact.km > 5000 || angleBetween(exact.azimuth, rough.azimuth) < 0.3;
    }),
    { numRuns: 3000 },
  );
});

test('the geostationary orbit is where an earth station would look for it', () => {
  expect(separationFromOrbit(40, 180, 43.7)).toBeLessThan(0.1);
  expect(separationFromOrbit(-40, 0, 33.7)).toBeCloseTo(10, 0);
  expect(separationFromOrbit(0, 90, 20)).toBeLessThan(0.01);
  expect(separationFromOrbit(40, 0, 0, 2)).toBe(Infinity);
});

test('the compact map behaves as a Map does', () => {
  fc.assert(
    fc.property(fc.array(fc.stringMatching(/^[A-C]{0,9}$/), { minLength: 500, maxLength: 900 }), (keys) => {
      const [compact, plain] = [new WordMap(), new Map()];
      for (const [index, key] of keys.entries()) {
        expect(compact.text(key).claim(index)).toBe(plain.get(key));
        if (!plain.has(key)) plain.set(key, index);
      }
    }),
    { numRuns: 10 },
  );
});

test('a short path is as near to the geodesic as it claims, also at the poles and across the date line', () => {
  const between = (min, max) => fc.integer({ min: min * 1e6, max: max * 1e6 }).map((millionths) => millionths / 1e6);
  const paths = [between(-90, 90), between(-180, 180), between(0, 360), between(SHORT_PATH_KM.from, SHORT_PATH_KM.to)];
  fc.assert(
    fc.property(...paths, (lat, lon, azimuth, km) => {
      const ends = [{ lat, lon }, destination({ lat, lon }, azimuth, km)];
      const [short, exact] = [shortPathBetween(...ends), pathBetween(...ends)];
      return angleBetween(short.azimuth, exact.azimuth) < 0.0001 && Math.abs(short.km / exact.km - 1) < 2e-6;
    }),
    { numRuns: 20_000 },
  );
});

test('a decimal is rounded as toFixed rounds it, also next to a half', () => {
  const nearHalves = fc.tuple(fc.integer(), fc.nat(8)).map(([digits, places]) => (digits * 5) / 10 ** places);
  const values = fc.oneof(nearHalves, fc.double({ min: -1e12, max: 1e12, noNaN: true }));
  fc.assert(
    fc.property(values, fc.nat(6), (value, decimals) => {
      const text = formatDecimal(value, decimals);
      return Number(text) === Number(value.toFixed(decimals)) && /^(?!-0$)-?(0|[1-9]\d*)(\.\d*[1-9])?$/.test(text);
    }),
    { numRuns: 20_000 },
  );
});

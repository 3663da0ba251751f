import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import {
  analysePath,
  annualPercent,
  freeSpaceLoss,
  gasAttenuation,
  leastLoss,
  lossOn,
  USUAL_AIR,
} from '../../src/propagation/p452/p452.ts';
import { COASTAL, INLAND, SEA } from '../../src/propagation/profile.ts';
import { hasShared, shared, t } from '../support/engine.ts';

function profileOf(km, heights, zones = heights.map(() => INLAND), clutter = undefined) {
  return {
    distancesKm: Float64Array.from(heights, (_, i) => (km * i) / (heights.length - 1)),
    heights: Float64Array.from(heights),
    zones: Uint8Array.from(zones),
    clutter: clutter && Float64Array.from(clutter),
  };
}

const level = (km, zone = INLAND) => profileOf(km, Array(101).fill(0), Array(101).fill(zone));
const ENDS = { tx: { lon: 6, lat: 50 }, rx: { lon: 6, lat: 51 }, txHeight: 30, rxHeight: 30 };
const USUAL = { frequencyGhz: 7, timePercent: 50, txGainDbi: 0, rxGainDbi: 0, polarization: 'H' };
const pathOver = (profile, input = {}) => analysePath({ profile, ...ENDS, ...input });
const lossOver = (profile, conditions = {}, input = {}) =>
  lossOn(pathOver(profile, input), { ...USUAL, ...conditions });

describe('a path', () => {
  test('has its horizons on the ridges, at the angles that geometry gives', () => {
    const path = pathOver(profileOf(50, [0, 230, 0, 0, 130, 0]));
    const radius = (6371 * 157) / 112;
    expect(path).toMatchObject({ isLineOfSight: false, dlt: 10, dlr: 10 });
    expect(path.thetaT).toBeCloseTo(1000 * Math.atan(0.02 - 5 / radius), 9);
    expect(path.thetaR).toBeCloseTo(1000 * Math.atan(0.01 - 5 / radius), 9);
  });

  test('takes its land, its sea and its coasts from the zones, unless the coasts are given', () => {
    const zones = [INLAND, INLAND, COASTAL, SEA, SEA, COASTAL, SEA, SEA, SEA, SEA, COASTAL];
    const profile = profileOf(10, Array(11).fill(0), zones);
    expect(pathOver(profile)).toMatchObject({ omega: 0.6, dtm: 2.5, dlm: 1.5, dct: 2.5, dcr: 0.5 });
    expect(pathOver(profile, { txCoastKm: 0 })).toMatchObject({ dct: 0, dcr: 0.5 });
    expect(pathOver(level(10, SEA))).toMatchObject({ omega: 1, dtm: 0, dct: 0, dcr: 0 });
    expect(pathOver(level(2)).dct).toBeGreaterThan(5);
  });

  test('has its centre across the date line', () => {
    const { centre } = pathOver(level(222.39), { tx: { lon: 179.5, lat: 0 }, rx: { lon: -178.5, lat: 0 } });
    expect(centre.lon).toBeCloseTo(-179.5, 3);
  });
});

describe('the loss', () => {
  test('of a clear path is that of free space and the gases', () => {
    const { Lb, mechanism } = lossOver(level(5), {}, { txHeight: 100, rxHeight: 100 });
    expect(freeSpaceLoss(10, 10)).toBeCloseTo(132.4, 9);
    expect(Lb).toBeCloseTo(freeSpaceLoss(5, 7) + 5 * gasAttenuation(7), 3);
    expect(mechanism).toBe('line-of-sight');
  });

  test('names the mechanism that carries the signal', () => {
    expect(lossOver(profileOf(10, [0, 0, 60, 0, 0])).mechanism).toBe('diffraction');
    expect(lossOver(level(300)).mechanism).toBe('troposcatter');
    expect(lossOver(level(300, SEA), { timePercent: 0.01 }).mechanism).toBe('ducting');
  });

  test('counts clutter, but not within 50 m of an antenna', () => {
    const withTreesAt = (point) => {
      const clutter = Array.from({ length: 101 }, (_, i) => (i === point ? 40 : 0));
      return lossOver({ ...level(2.5), clutter: Float64Array.from(clutter) }).Lb - lossOver(level(2.5)).Lb;
    };
    expect([withTreesAt(1), withTreesAt(99)]).toEqual([0, 0]);
    expect(withTreesAt(2)).toBeGreaterThan(20);
  });

  test('is the smaller of the two when the polarization is unknown', () => {
    const [h, v, unknown] = ['H', 'V', undefined].map(
      (polarization) => lossOver(level(40, SEA), { frequencyGhz: 0.1, polarization }, { rxHeight: 2 }).Lb,
    );
    expect(h - v).toBeGreaterThan(1);
    expect(unknown).toBe(v);
  });

  test('stays a number behind the highest mountains, on the longest path', () => {
    const profile = profileOf(10_000, [0, 8800, 8800, 8800, 0]);
    expect(lossOver(profile, { frequencyGhz: 50 }).Lb).toSatisfy(Number.isFinite);
  });

  test.each([
    [{ frequencyGhz: 60 }, {}, 'the frequency must be from 0.1 to 50 GHz, and it is 60.'],
    [{ timePercent: 90 }, {}, 'the percentage of time must be from 0.001 to 50 %'],
    [{ txGainDbi: Number.NaN }, {}, 'an antenna’s gain'],
    [{ temperatureC: 288 }, {}, 'temperature'],
    [{ n0: 45 }, {}, 'N0'],
    [{}, { deltaN: 157 }, 'ΔN'],
    [{}, { rxHeight: 0 }, 'an antenna’s height'],
    [{}, { tx: { lon: 6, lat: 95 } }, 'a latitude'],
    [{}, { profile: level(0.05) }, 'the path’s length'],
    [{}, { profile: profileOf(5, [0, 0, 0]) }, 'at least 4 points, and this one has 3.'],
    [{}, { profile: profileOf(5, [0, -32768, 0, 0]) }, 'the ground’s height'],
    [{}, { profile: { ...profileOf(5, [0, 0, 0, 0]), distancesKm: Float64Array.of(0, 1, 1, 2) } }, 'point 3'],
  ])('is refused, with the cause: %#', (conditions, input, cause) => {
    expect(() => lossOver(level(10), conditions, input)).toThrow(
      expect.toSatisfy((refusal) => t(refusal.phrase).includes(cause)),
    );
  });
});

test('gases absorb most at their lines, and the cache tells one air from another', () => {
  expect(gasAttenuation(22.235)).toBeGreaterThan(gasAttenuation(30));
  expect(gasAttenuation(60)).toBeGreaterThan(10);
  expect(gasAttenuation(557)).toBeGreaterThan(10_000);
  expect(gasAttenuation(60, 7.5, { ...USUAL_AIR, pressureHpa: 500 })).toBeLessThan(gasAttenuation(60) - 1);
  expect(() => gasAttenuation(1001)).toThrow('refusal.p452-range');
});

test('a percentage of the worst month is a smaller one of the year, but at least a twelfth', () => {
  const at = (lat, omega) => ({ centre: { lon: 0, lat }, omega });
  expect(annualPercent(1, at(45, 0))).toBeCloseTo(10 ** ((Math.log10(1.1) / 2 - 0.444) / 0.816), 6);
  expect(annualPercent(1, at(0, 1))).toBeCloseTo(10 ** ((Math.log10(2.1) / 2 - 0.63) / 0.894), 9);
  expect(annualPercent(0.001, at(80, 0))).toBe(0.001 / 12);
});

describe('the least loss', () => {
  const between = (from, to) => fc.integer({ min: 0, max: 1000 }).map((step) => from + ((to - from) * step) / 1000);
  const decades = (from, to) =>
    between(Math.log(from), Math.log(to)).map((log) => Math.min(to, Math.max(from, Math.exp(log))));
  const cases = fc.record({
    km: decades(0.11, 3000),
    points: fc.array(fc.tuple(between(0, 1), fc.constantFrom(INLAND, COASTAL, SEA)), { minLength: 4, maxLength: 30 }),
    relief: fc.constantFrom(0, 30, 3000),
    onlyZone: fc.constantFrom(undefined, INLAND, SEA),
    lat: between(-89, 89),
    input: fc.record({ txHeight: decades(0.01, 20_000), rxHeight: decades(0.01, 20_000), deltaN: between(1, 156) }),
    conditions: fc.record({
      frequencyGhz: decades(0.1, 50),
      timePercent: decades(0.001, 50),
      txGainDbi: between(-100, 60),
      n0: between(200, 500),
      polarization: fc.constantFrom('H', 'V'),
      pressureHpa: between(100, 1200),
      temperatureC: between(-90, 60),
    }),
  });

  test('is never above the loss, and is close to it on some path', () => {
    let closest = Number.POSITIVE_INFINITY;
    const holds = fc.property(cases, ({ km, points, relief, onlyZone, lat, input, conditions }) => {
      const heights = points.map(([height]) => height * relief);
      const zones = points.map(([, zone]) => onlyZone ?? zone);
      const ends = { tx: { lon: 0, lat }, rx: { lon: 1, lat } };
      const { Lb } = lossOver(profileOf(km, heights, zones), conditions, { ...input, ...ends });
      const inAnyAir = leastLoss(km, conditions.frequencyGhz, conditions.timePercent);
      const inThisAir = leastLoss(km, conditions.frequencyGhz, conditions.timePercent, conditions);
      closest = Math.min(closest, Lb - inThisAir);
      return inAnyAir <= inThisAir && inThisAir <= Lb;
    });
    fc.assert(holds, { seed: 452, numRuns: 10_000 });
    expect(closest).toBeLessThan(0.05);
  });

  test('rises with distance, from nothing between stations on one site', () => {
    const losses = [0, 0.01, 1, 100, 20_000].map((km) => leastLoss(km, 23, 20, USUAL_AIR));
    expect(losses[0]).toBe(Number.NEGATIVE_INFINITY);
    expect(losses.slice(1).every((loss, i) => loss > losses[i])).toBe(true);
  });
});

describe.skipIf(!hasShared)('the validation cases (skipped where ../shared is absent)', () => {
  const rowsOf = (name) =>
    Papa.parse(readFileSync(shared(`propagation/validation/p452/${name}.csv`), 'utf8').trim(), {
      header: true,
      dynamicTyping: true,
    }).data;

  function readProfile(name) {
    const points = rowsOf(`profiles/${name}`);
    const column = (heading) => Float64Array.from(points, (point) => point[heading]);
    const zones = Uint8Array.from(points, ({ zone }) => ({ A1: COASTAL, A2: INLAND, B: SEA })[zone]);
    return { distancesKm: column('d_km'), heights: column('h_m'), clutter: column('clutter_m'), zones };
  }

  test.each([
    ['cases', 315, 28],
    ['extra-cases', 400, 1],
  ])('%s agree within 0.001, in every value that they give', (file, count, valuesEach) => {
    const rows = rowsOf(file);
    const profiles = new Map([...new Set(rows.map((row) => row.profile))].map((name) => [name, readProfile(name)]));
    expect(rows).toHaveLength(count);
    for (const row of rows) {
      const path = analysePath({
        profile: profiles.get(row.profile),
        tx: { lon: row.tx_lon, lat: row.tx_lat },
        rx: { lon: row.rx_lon, lat: row.rx_lat },
        txHeight: row.htg_m,
        rxHeight: row.hrg_m,
        deltaN: row.delta_n,
        txCoastKm: row.dct_km,
        rxCoastKm: row.dcr_km,
      });
      const loss = lossOn(path, {
        frequencyGhz: row.f_ghz,
        timePercent: row.p_pct,
        txGainDbi: row.gt_dbi,
        rxGainDbi: row.gr_dbi,
        polarization: row.pol,
        n0: row.n0,
        pressureHpa: row.press_hpa,
        temperatureC: row.temp_c,
      });
      const ours = { ...path, ...loss, theta_t: path.thetaT, theta_r: path.thetaR };
      const given = Object.keys(ours).filter((name) => name in row);
      expect(given.length + (row.path ? 1 : 0)).toBe(valuesEach);
      if (row.path) expect(path.isLineOfSight, row.case).toBe(row.path === 'los');
      const missed = given.filter((name) => !(Math.abs(ours[name] - row[name]) < 0.001));
      expect(missed, row.case).toEqual([]);
    }
  });
});

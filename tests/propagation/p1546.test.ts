import { readFileSync } from 'node:fs';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import english from '../../src/messages/catalogues/en.ts';
import { translator } from '../../src/messages/translate.ts';
import curves from '../../src/propagation/data/p1546-curves.json' with { type: 'json' };
import { effectiveHeight, fieldStrength } from '../../src/propagation/p1546/p1546.ts';
import { INLAND, SEA } from '../../src/propagation/profile.ts';
import { hasShared, shared } from '../support/engine.ts';

const profileOf = (points) => ({
  distancesKm: Float64Array.from(points, ([km]) => km),
  heights: Float64Array.from(points, ([, height]) => height),
  zones: Uint8Array.from(points, ([, , zone = INLAND]) => zone),
});
const ground = (km, heightAt) => profileOf(Array.from({ length: km * 2 + 1 }, (_, i) => [i / 2, heightAt(i / 2)]));

const PLAIN = {
  frequencyMhz: 600,
  timePercent: 50,
  txHeight: 75,
  rxHeight: 10,
  landKm: 50,
  seaKm: 0,
  effectiveHeight: 75,
};
const field = (changes) => fieldStrength({ ...PLAIN, ...changes }).E;

test('at a tabulated point the result is the curve’s, and follows the power', () => {
  const tabulated = curves.figures[8].curves[3][curves.distancesKm.indexOf(50)];
  const { E, Lb } = fieldStrength({ ...PLAIN, erpKw: 0.1 });
  expect(E).toBeCloseTo(tabulated - 10, 4);
  expect(Lb).toBeCloseTo(139.3 - tabulated + 20 * Math.log10(600), 4);
});

test('halfway between two curves on a logarithmic axis, the field is their mean', () => {
  const mean = (field({ effectiveHeight: 75 }) + field({ effectiveHeight: 150 })) / 2;
  expect(field({ effectiveHeight: Math.sqrt(75 * 150) })).toBeCloseTo(mean, 6);
});

test('very near the transmitter the field is that of free space', () => {
  expect(field({ landKm: 0.01, txHeight: 10 })).toBeCloseTo(146.9, 6);
});

test('a mixed path lies between land and sea, and a warm sea carries further than a cold one', () => {
  const at = (seaKm, sea) => field({ timePercent: 1, landKm: 300 - seaKm, seaKm, sea });
  const fields = [at(0), at(150), at(300), at(300, 'warm')];
  expect(new Set(fields).size).toBe(4);
  expect(fields).toEqual(fields.toSorted((a, b) => a - b));
});

test('the field of a low antenna over the sea has no jumps', () => {
  const at = (seaKm) => field({ landKm: 0, seaKm, txHeight: 5, effectiveHeight: 5 });
  for (let km = 1; km < 10; km += 0.01) expect(Math.abs(at(km + 0.01) - at(km))).toBeLessThan(0.3);
});

test('on a mixed path, the sea’s curves are read for 3 m at least', () => {
  const mixed = (effectiveHeight) => field({ landKm: 0.0001, seaKm: 30, effectiveHeight });
  expect(mixed(-20)).toBeCloseTo(field({ landKm: 0, seaKm: 30, effectiveHeight: 3 }), 1);
});

test('nine locations in ten get 1.28 standard deviations less', () => {
  expect(field({ locationPercent: 90 }) - field({})).toBeCloseTo(-12 * 1.2816, 1);
});

test('the effective height is taken over 3 to 15 km, or over most of a shorter path', () => {
  expect(
    effectiveHeight(
      ground(40, (km) => 500 - 10 * km),
      30,
    ),
  ).toBeCloseTo(30 + 90);
  expect(
    effectiveHeight(
      ground(10, (km) => 500 - 10 * km),
      30,
    ),
  ).toBeCloseTo(30 + 60);
});

test('a hill before the receiver shields it, down to what the troposphere scatters', () => {
  const behind = (hill, km) => fieldStrength({ ...PLAIN, profile: ground(km, (at) => (at === km - 1 ? hill : 0)) });
  expect(behind(0, 30).E - behind(100, 30).E).toBeGreaterThan(15);
  const far = behind(25, 400);
  expect(far.E).toBeCloseTo(far.terrain.Escatter, 4);
});

test('a transmitter above the method’s heights is marked', () => {
  expect(fieldStrength({ ...PLAIN, effectiveHeight: 3500 }).path).toMatchObject({ h1: 3000, isCapped: true });
});

test.each([
  [{ frequencyMhz: 5000 }, 'the frequency must be from 30 to 4000 MHz, and it is 5000'],
  [{ frequencyMhz: 29.9 }, 'the frequency must be'],
  [{ frequencyMhz: Number.NaN }, 'needs a number for the frequency'],
  [{ timePercent: 0.5 }, 'percentage of time'],
  [{ locationPercent: 100 }, 'percentage of locations'],
  [{ erpKw: 0 }, 'e.r.p.'],
  [{ txHeight: 0 }, 'transmitting antenna'],
  [{ rxHeight: 2, rxArea: 'sea' }, 'at sea must be at least 3 m'],
  [{ landKm: 600, seaKm: 401 }, 'length must be from 0 to 1000 km'],
  [{ landKm: 0 }, 'length must be above 0'],
  [{ effectiveHeight: undefined }, 'effective height'],
  [{ profile: ground(5, () => 0), locationPercent: 90 }, 'width of the area'],
  [
    {
      profile: profileOf([
        [0, 0],
        [2, 0],
        [2, 0],
      ]),
    },
    'start at 0 and rise',
  ],
  [
    {
      profile: profileOf([
        [0, 0],
        [40, 0],
      ]),
    },
    'too few points',
  ],
])('input out of range is refused by name: %#', (changes, words) => {
  const t = translator('en', english, 'command');
  expect(() => field(changes)).toThrow(
    expect.objectContaining({ phrase: expect.toSatisfy((phrase) => t(phrase).includes(words)) }),
  );
});

describe.skipIf(!hasShared)('the validation cases', () => {
  const read = (name) =>
    Papa.parse(readFileSync(shared(`propagation/validation/p1546/${name}.csv`), 'utf8'), {
      header: true,
      dynamicTyping: true,
      skipEmptyLines: true,
    }).data;
  const resultOf = (row) =>
    fieldStrength({
      frequencyMhz: row.f_mhz,
      timePercent: row.t_pct,
      locationPercent: row.q_pct,
      erpKw: row.erp_kw,
      txHeight: row.ha_m,
      rxHeight: row.h2_m,
      txClutter: row.r1_m ?? undefined,
      rxClutter: row.r2_m ?? undefined,
      rxArea: row.rx_area.replace('_', '-'),
      sea: row.sea_type,
      areaWidth: row.wa_m,
      landKm: row.d_land_km,
      seaKm: row.d_sea_km,
      effectiveHeight: row.heff_m,
      profile: row.profile
        ? profileOf(
            read(`profiles/${row.profile}`).map(({ d_km, h_m, zone }) => [d_km, h_m, zone === 'sea' ? SEA : INLAND]),
          )
        : undefined,
    });

  test.each(['cases', 'extra-cases'])('%s agree within 0.00001 dB', (name) => {
    const rows = read(name);
    expect(rows.length).toBeGreaterThan(20);
    for (const row of rows) {
      const { E, Lb } = resultOf(row);
      expect(Math.max(Math.abs(E - row.E), Math.abs(Lb - row.Lb)), row.case).toBeLessThan(1e-5);
    }
  });

  test('the official intermediate values agree to their six digits', () => {
    for (const row of read('cases')) {
      const { path, terrain, corrections, Emax, Ecurves, rxClutterHeight } = resultOf(row);
      const ours = {
        d_land: path.landKm,
        d_sea: path.seaKm,
        h1: path.h1,
        theta_eff1: path.clearanceAngles.tx,
        tca: path.clearanceAngles.rx,
        Emax,
        E_curves: Ecurves,
        C_tca: terrain.clearanceCorrection,
        theta_s: terrain.scatterAngle,
        E_ts: terrain.Escatter,
        R2_mod: rxClutterHeight,
        C_h2: corrections.rxHeight,
        C_tx_clutter: corrections.txClutter,
        C_slope: corrections.slope,
      };
      for (const [name, value] of Object.entries(ours))
        expect(Math.abs(value - row[name]), `${row.case} ${name}`).toBeLessThan(1e-5 * Math.abs(value) + 1e-9);
    }
  });
});

import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { dishGain, dishOfBeamwidth, dishPatternCovers } from '../../src/propagation/antennas/dish.ts';
import { offAxisAngle } from '../../src/propagation/antennas/off-axis.ts';
import { omniGain } from '../../src/propagation/antennas/omni.ts';
import { sectorGain } from '../../src/propagation/antennas/sector.ts';
import { hasShared, shared } from '../support/engine.ts';

const towards = (azimuth, elevation) => ({ azimuth, elevation });
const SECTOR = { frequencyGhz: 2, maxGainDbi: 16, sideLobes: 'peak', horizontalBeamwidth: 90, verticalBeamwidth: 8 };

test('the off-axis angle is measured on the sphere', () => {
  expect(offAxisAngle(towards(355, 0), towards(25, 0))).toBeCloseTo(30, 9);
  expect(offAxisAngle(towards(0, 60), towards(180, 60))).toBeCloseTo(60, 9);
  expect(offAxisAngle(towards(33, 8), towards(33, 8))).toBeCloseTo(0, 5);
});

test('a dish is 3 dB down at half of its beamwidth, and has the floor of its size and band', () => {
  const dish = dishOfBeamwidth(8, 2);
  expect(dishGain('F.699', dish, 1) - dish.maxGainDbi).toBeCloseTo(-3.06, 2);
  const behind = (pattern, frequencyGhz) => dishGain(pattern, { frequencyGhz, maxGainDbi: 52 }, 180);
  expect([behind('F.699', 8), behind('F.699', 80), behind('F.1245', 8), behind('F.1245', 80)]).toEqual([
    -10, -20, -13, -23,
  ]);
});

test.each([2, 28])('a sector at %d GHz is 3 dB down at its edges, and its beam follows either tilt', (frequencyGhz) => {
  const sector = { ...SECTOR, frequencyGhz };
  for (const edge of [towards(45, 0), towards(315, 0), towards(0, -4)])
    expect(sectorGain(sector, edge)).toBeCloseTo(13, 6);
  for (const tilt of ['mechanicalTilt', 'electricalTilt']) {
    expect(sectorGain({ ...sector, [tilt]: 7 }, towards(0, -7))).toBeCloseTo(16, 6);
  }
});

test('an omnidirectional antenna’s beam follows its tilt', () => {
  const omni = { frequencyGhz: 0.9, maxGainDbi: 10, sideLobes: 'peak', electricalTilt: 4 };
  expect(omniGain(omni, -4)).toBe(10);
  expect(omniGain({ ...omni, electricalTilt: 0 }, 10.76 / 2)).toBeCloseTo(7, 9);
});

test('an antenna that a pattern does not cover is refused', () => {
  expect(dishPatternCovers('F.699', { frequencyGhz: 0.4, maxGainDbi: 3 })).toBe(false);
  for (const gain of [
    () => dishGain('F.1245', { frequencyGhz: 0.4, maxGainDbi: 12 }, 0),
    () => dishGain('F.699', { frequencyGhz: 8, maxGainDbi: Number.NaN }, 0),
    () => omniGain({ ...SECTOR, frequencyGhz: 0.15 }, 0),
    () => sectorGain({ ...SECTOR, horizontalBeamwidth: 180, verticalBeamwidth: undefined }, towards(0, 0)),
  ]) {
    expect(gain).toThrow('refusal.antenna-pattern');
  }
});

test('every gain is a number, and none is above the maximum', () => {
  const whole = (min, max) => fc.integer({ min, max });
  const antennas = fc.record({
    frequencyGhz: whole(1, 70),
    maxGainDbi: whole(-10, 60),
    sideLobes: fc.constantFrom('peak', 'average'),
    improved: fc.boolean(),
    horizontalBeamwidth: whole(1, 120),
    mechanicalTilt: whole(-90, 90),
    electricalTilt: whole(-90, 90),
  });
  const holds = fc.property(antennas, whole(-180, 180), whole(-90, 90), (antenna, azimuth, elevation) =>
    [
      dishGain('F.699', antenna, azimuth),
      dishGain('F.1245', antenna, azimuth),
      omniGain(antenna, elevation),
      sectorGain(antenna, towards(azimuth, elevation)),
    ].every((gain) => Number.isFinite(gain) && gain <= antenna.maxGainDbi),
  );
  fc.assert(holds, { seed: 1336, numRuns: 10_000 });
});

function gainOfCase(row) {
  const [pattern, kind, sideLobes] = row.pattern.split(' ');
  const antenna = { frequencyGhz: (row.f_mhz ?? 2000) / 1000, maxGainDbi: row.gmax_dbi };
  if (!kind) return dishGain(pattern, antenna, row.off_axis_deg);
  const improved = row.k === 'improved' || row.k === 0;
  const base = { ...antenna, sideLobes, improved, electricalTilt: row.tilt_elec_deg ?? 0 };
  if (kind === 'omni') return omniGain(base, row.elevation_deg);
  const sector = { ...base, horizontalBeamwidth: 65, verticalBeamwidth: 7.5, mechanicalTilt: row.tilt_mech_deg };
  return sectorGain(sector, towards(row.azimuth_deg, row.elevation_deg));
}

test.skipIf(!hasShared)('every worked value agrees to its last decimal (skipped where ../shared is absent)', () => {
  const text = readFileSync(shared('propagation/validation/antenna-cases.csv'), 'utf8');
  const rows = Papa.parse(text.trim(), { header: true, dynamicTyping: true }).data;
  expect(rows).toHaveLength(122);
  expect(rows.filter((row) => !(Math.abs(gainOfCase(row) - row.gain_dbi) < 0.00051))).toEqual([]);
});

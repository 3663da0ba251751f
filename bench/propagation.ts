import { analysePath, lossOn } from '../src/propagation/p452/p452.ts';
import { INLAND, type Profile } from '../src/propagation/profile.ts';

const POINTS = 1000;
const PROFILES = 64;
const ROUNDS = 15;
/** Half of the Earth's effective curvature, in metres for each km². */
const DROP = 0.056;

function hills(seed: number): Profile {
  const distancesKm = Float64Array.from({ length: POINTS }, (_, i) => (i * (20 + seed)) / (POINTS - 1));
  return {
    distancesKm,
    heights: distancesKm.map((km) => 300 + 80 * Math.sin(km / 4 + seed) + 25 * Math.sin(km * 1.7 + 2 * seed)),
    zones: new Uint8Array(POINTS).fill(INLAND),
    clutter: distancesKm.map((km) => (Math.sin(km + seed) > 0.5 ? 15 : 0)),
  };
}

/** The baseline: one pass, with one division for each point and no arctangent. */
function horizonOf({ distancesKm, heights }: Profile, mast: number): number {
  const antenna = heights[0]! + mast;
  let highest = Number.NEGATIVE_INFINITY;
  for (let i = 1; i < heights.length - 1; i++) {
    const slope = (heights[i]! - antenna) / distancesKm[i]! - distancesKm[i]! * DROP;
    if (slope > highest) highest = slope;
  }
  return highest;
}

function wholeMethod(profile: Profile, mast: number): number {
  const path = analysePath({
    profile,
    tx: { lon: 6, lat: 50 },
    rx: { lon: 6, lat: 51 },
    txHeight: mast,
    rxHeight: mast,
  });
  return lossOn(path, { frequencyGhz: 7.5, timePercent: 20, txGainDbi: 10, rxGainDbi: 10, polarization: 'V' }).Lb;
}

/** Processor time for one call, in microseconds. */
function timeOf(work: typeof horizonOf, profiles: readonly Profile[], mast: number, repeats: number): number {
  const started = process.cpuUsage();
  let sum = 0;
  for (let repeat = 0; repeat < repeats; repeat++)
    for (const profile of profiles) sum += work(profile, mast + repeat / 100);
  const { user, system } = process.cpuUsage(started);
  if (!Number.isFinite(sum)) throw new Error('A result is not a number.');
  return (user + system) / (repeats * profiles.length);
}

/** Rows of the table in docs/performance.md. A path in line of sight takes more passes than one that is blocked. */
export function measurePropagation(): void {
  const profiles = Array.from({ length: PROFILES }, (_, seed) => hills(seed));
  for (const [job, mast] of [
    ['P.452, 1,000 points, beyond the horizon', 10],
    ['the same, in line of sight', 400],
  ] as const) {
    let [ours, plain] = [Number.POSITIVE_INFINITY, Number.POSITIVE_INFINITY];
    for (let round = 0; round < ROUNDS; round++) {
      ours = Math.min(ours, timeOf(wholeMethod, profiles, mast, 20));
      plain = Math.min(plain, timeOf(horizonOf, profiles, mast, 400));
    }
    const against = `one pass for the horizon: ${plain.toFixed(1)} µs`;
    console.log(`| ${job} | ${ours.toFixed(0)} µs | ${against} | ${(ours / plain).toFixed(1)} times | at most 30 |`);
  }
}

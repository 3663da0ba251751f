import { GHZ } from '../../base/frequency.ts';
import { angleBetween, KM_PER_DEGREE, RADIANS, roughPathBetween } from '../../base/geodesy.ts';
import { dishGain, dishPatternCovers } from '../../propagation/antennas/dish.ts';
import { analysePath, lossOn, P452_RANGES } from '../../propagation/p452/p452.ts';
import { INLAND, SEA } from '../../propagation/profile.ts';
import type { Refractivity } from '../../terrain/refractivity.ts';
import type { Aerial, Receiver, Transmitter } from '../aerial.ts';
import { SHORTEST_KM, unobstructedLoss } from './path-loss.ts';

// The most that one antenna could put into another, from their places and beams alone.

/** No ground is taken to lie further above a notified altitude, and no unknown site or mast higher, in metres. */
const [ALTITUDE_DOUBT, HIGHEST_SITE, HIGHEST_MAST] = [300, 5000, 300];
const [KM_STEP, METRE_STEP, LATITUDE_STEP] = [10, 250, 10];
/** Covers the steps in the patterns, and azimuths on the sphere. */
const [PATTERN_SLACK_DB, AZIMUTH_SLACK] = [0.5, 0.3];
const PROFILE_POINTS = 40;
/** Losses are kept for this many distances in each doubling, and for this many frequencies. */
const [KM_STEPS_PER_OCTAVE, KM_OCTAVES, BANDS_PER_OCTAVE] = [16, 18, 8];

/** Towards anything within `spread` degrees of an azimuth, at any elevation. */
function mostGain(aerial: Aerial, frequency: number, azimuth: number, spread: number): number {
  const dish = { frequencyGhz: frequency / GHZ, maxGainDbi: aerial.gainDbi };
  if (aerial.pattern !== 'dish' || !dishPatternCovers('F.699', dish)) return aerial.gainDbi;
  const aside = Math.min(
    90,
    Math.max(0, angleBetween(aerial.azimuth, azimuth) - spread - aerial.sweep - AZIMUTH_SLACK),
  );
  // An antenna that points upwards has less of the horizon behind it.
  const { elevation } = aerial;
  const offAxis = elevation ? Math.asin(Math.sin(aside * RADIANS) * Math.cos(elevation * RADIANS)) / RADIANS : aside;
  return dishGain('F.699', dish, offAxis) + PATTERN_SLACK_DB;
}

const topOf = ({ altitude, height }: Aerial) =>
  Math.ceil(
    ((Number.isNaN(altitude) ? HIGHEST_SITE : Math.max(0, altitude) + ALTITUDE_DOUBT) +
      (Math.max(0, height) || HIGHEST_MAST)) /
      METRE_STEP,
  );

/** Ducts are commonest at the equator, and a great circle bends away from it. */
function leastLatitude(a: Aerial, b: Aerial): number {
  if (a.position.lat * b.position.lat <= 0) return 0;
  const radii = (a.radiusKm + b.radiusKm) / KM_PER_DEGREE;
  return Math.max(0, Math.min(Math.abs(a.position.lat), Math.abs(b.position.lat)) - radii);
}

export class Bounds {
  private readonly inSightByFrequency = new Map<number, Float32Array>();
  private readonly beyondHorizon = new Map<number, number>();

  constructor(
    private readonly timePercent: number,
    private readonly air: Refractivity['highest'],
  ) {}

  /** In dBW, before the receiver's filter. The loss beyond the horizon is looked up only if it is above `enough`. */
  levelAt(tx: Transmitter, rx: Receiver, frequency: number, enough: number): { km: number; dbw: number } {
    const out = roughPathBetween(tx.position, rx.position);
    // Patterns and free space say nothing of two antennas on one site.
    if (out.km <= 2 * SHORTEST_KM) return { km: out.km, dbw: Number.POSITIVE_INFINITY };
    const radii = tx.radiusKm + rx.radiusKm;
    const km = Math.max(SHORTEST_KM, out.km - radii);
    const spread = radii === 0 ? 0 : radii >= out.km ? 180 : Math.asin(radii / out.km) / RADIANS;
    const back = rx.pattern === 'dish' ? roughPathBetween(rx.position, tx.position).azimuth : 0;
    const coupled =
      tx.eirpDbw - tx.gainDbi + mostGain(tx, frequency, out.azimuth, spread) + mostGain(rx, frequency, back, spread);
    const inSight = this.inSight(km, frequency);
    if (coupled - inSight <= enough) return { km, dbw: coupled - inSight };
    return { km, dbw: coupled - Math.max(inSight, this.overSmoothEarth(km, frequency, tx, rx)) };
  }

  /** At a little less than the distance, so that it can be kept. */
  private inSight(km: number, frequency: number): number {
    const known = this.inSightByFrequency;
    const losses =
      known.get(frequency) ?? known.set(frequency, new Float32Array(KM_STEPS_PER_OCTAVE * KM_OCTAVES)).get(frequency)!;
    const step = Math.floor(Math.log2(km / SHORTEST_KM) * KM_STEPS_PER_OCTAVE);
    losses[step] ||= unobstructedLoss(SHORTEST_KM * 2 ** (step / KM_STEPS_PER_OCTAVE), frequency, this.timePercent);
    return losses[step]!;
  }

  /** A little nearer, higher and closer to the equator than asked, and the least of the frequencies to each side. */
  private overSmoothEarth(km: number, frequency: number, tx: Aerial, rx: Aerial): number {
    const [txTop, rxTop] = [topOf(tx), topOf(rx)];
    const steps = Math.floor(km / KM_STEP);
    const band = Math.floor(Math.log2(frequency / GHZ) * BANDS_PER_OCTAVE);
    const { from, to } = P452_RANGES.frequency;
    if (steps === 0 || frequency < from * GHZ || frequency > to * GHZ) return 0;
    const [lower, higher] = [Math.min(63, txTop, rxTop), Math.min(63, Math.max(txTop, rxTop))];
    const belt = Math.floor(leastLatitude(tx, rx) / LATITUDE_STEP);
    const key = (((steps * 128 + band + 64) * 64 + lower) * 64 + higher) * 10 + belt;
    let loss = this.beyondHorizon.get(key);
    if (loss === undefined) {
      const edges = [band, band + 1].map((one) => Math.min(to, Math.max(from, 2 ** (one / BANDS_PER_OCTAVE))));
      loss = this.leastOn(steps * KM_STEP, belt * LATITUDE_STEP, edges, [lower * METRE_STEP, higher * METRE_STEP]);
      this.beyondHorizon.set(key, loss);
    }
    return loss;
  }

  /** The sea has more ducts, and the land has drier air. */
  private leastOn(
    km: number,
    lat: number,
    gigahertz: readonly number[],
    [txHeight, rxHeight]: [number, number],
  ): number {
    const distancesKm = Float64Array.from({ length: PROFILE_POINTS }, (_, at) => (at * km) / (PROFILE_POINTS - 1));
    // The path runs north, with its centre at that latitude.
    const tx = { lon: 0, lat: lat - km / 2 / KM_PER_DEGREE };
    const ends = { tx, rx: { lon: 0, lat }, txHeight, rxHeight, deltaN: this.air.deltaN };
    const conditions = { timePercent: this.timePercent, txGainDbi: 0, rxGainDbi: 0, n0: this.air.n0 };
    const losses = [SEA, INLAND].flatMap((zone) => {
      const [heights, zones] = [new Float64Array(PROFILE_POINTS), new Uint8Array(PROFILE_POINTS).fill(zone)];
      const path = analysePath({ ...ends, profile: { distancesKm, heights, zones } });
      return gigahertz.map((frequencyGhz) => lossOn(path, { ...conditions, frequencyGhz }).Lb);
    });
    return Math.min(...losses);
  }
}

import { GHZ } from '../../base/frequency.ts';
import { angleBetween, RADIANS, roughPathBetween } from '../../base/geodesy.ts';
import { analysePath, lossOn, P452_RANGES } from '../../propagation/p452/p452.ts';
import { SEA } from '../../propagation/profile.ts';
import type { Aerial, Receiver, Transmitter } from '../aerial.ts';
import { gainTowards } from '../gain.ts';
import { SHORTEST_KM, unobstructedLoss } from './path-loss.ts';

// The most that one antenna could put into another, from their places and beams alone.

/** No ground is taken to lie further above a notified altitude, and no unknown site or mast higher, in metres. */
const [ALTITUDE_DOUBT, HIGHEST_SITE, HIGHEST_MAST] = [300, 5000, 300];
const [KM_STEP, METRE_STEP] = [10, 250];
/** Covers the steps in the patterns, and azimuths on the sphere. */
const [PATTERN_SLACK_DB, AZIMUTH_SLACK] = [0.5, 0.3];
const HUMID = { deltaN: 80, n0: 400 };
const PROFILE_POINTS = 40;

/** Towards anything within `spread` degrees of an azimuth, at any elevation. */
function mostGain(aerial: Aerial, frequency: number, azimuth: number, spread: number): number {
  if (aerial.pattern !== 'dish') return aerial.gainDbi;
  const aside = Math.min(90, Math.max(0, angleBetween(aerial.azimuth, azimuth) - spread - AZIMUTH_SLACK));
  // An antenna that points upwards has less of the horizon behind it.
  const offAxis = Math.asin(Math.sin(aside * RADIANS) * Math.cos((aerial.elevation || 0) * RADIANS)) / RADIANS;
  return (
    gainTowards(aerial, frequency, { azimuth: aerial.azimuth + offAxis, elevation: Number.NaN }) + PATTERN_SLACK_DB
  );
}

const topOf = ({ altitude, height }: Aerial) =>
  Math.ceil(
    ((Number.isNaN(altitude) ? HIGHEST_SITE : Math.max(0, altitude) + ALTITUDE_DOUBT) +
      (Math.max(0, height) || HIGHEST_MAST)) /
      METRE_STEP,
  );

export class Bounds {
  private readonly known = new Map<number, number>();

  constructor(private readonly timePercent: number) {}

  /** In dBW, before the receiver's filter. The loss beyond the horizon is looked up only if it is above `enough`. */
  levelAt(tx: Transmitter, rx: Receiver, frequency: number, enough: number): { km: number; dbw: number } {
    const out = roughPathBetween(tx.position, rx.position);
    const radii = tx.radiusKm + rx.radiusKm;
    const km = Math.max(SHORTEST_KM, out.km - radii);
    const spread = radii === 0 ? 0 : radii >= out.km ? 180 : Math.asin(radii / out.km) / RADIANS;
    const back = rx.pattern === 'dish' ? roughPathBetween(rx.position, tx.position).azimuth : 0;
    const coupled =
      tx.eirpDbw - tx.gainDbi + mostGain(tx, frequency, out.azimuth, spread) + mostGain(rx, frequency, back, spread);
    const inSight = unobstructedLoss(km, frequency, this.timePercent);
    if (coupled - inSight <= enough) return { km, dbw: coupled - inSight };
    return { km, dbw: coupled - Math.max(inSight, this.overSea(km, frequency, topOf(tx), topOf(rx))) };
  }

  /** Over a smooth sea in humid air: a little nearer, higher and lower in frequency than asked, so that it can be kept. */
  private overSea(km: number, frequency: number, txTop: number, rxTop: number): number {
    const steps = Math.floor(km / KM_STEP);
    const band = Math.floor(Math.log2(frequency / GHZ) * 8);
    const frequencyGhz = 2 ** (band / 8);
    if (steps === 0 || frequencyGhz < P452_RANGES.frequency.from || frequency > P452_RANGES.frequency.to * GHZ)
      return 0;
    const [lower, higher] = txTop < rxTop ? [txTop, rxTop] : [rxTop, txTop];
    const key = ((steps * 128 + band + 64) * 64 + Math.min(63, lower)) * 64 + Math.min(63, higher);
    let loss = this.known.get(key);
    if (loss === undefined) {
      const distancesKm = Float64Array.from(
        { length: PROFILE_POINTS },
        (_, at) => (at * steps * KM_STEP) / (PROFILE_POINTS - 1),
      );
      const profile = {
        distancesKm,
        heights: new Float64Array(PROFILE_POINTS),
        zones: new Uint8Array(PROFILE_POINTS).fill(SEA),
      };
      const [txHeight, rxHeight] = [Math.min(63, lower) * METRE_STEP, Math.min(63, higher) * METRE_STEP];
      const path = analysePath({
        profile,
        tx: { lon: 0, lat: 0 },
        rx: { lon: 1, lat: 0 },
        txHeight,
        rxHeight,
        deltaN: HUMID.deltaN,
      });
      loss = lossOn(path, { frequencyGhz, timePercent: this.timePercent, txGainDbi: 0, rxGainDbi: 0, n0: HUMID.n0 }).Lb;
      this.known.set(key, loss);
    }
    return loss;
  }
}

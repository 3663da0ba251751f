// What the method takes from the ground. The Earth is flat here: its curvature is in the curves.

import { Refusal } from '../../base/refusal.ts';
import { type Profile, SEA } from '../profile.ts';
import { atanDegrees } from './functions.ts';
import { P1546_RANGE, type P1546Input } from './input.ts';

export interface PathGeometry {
  readonly km: number;
  readonly landKm: number;
  readonly seaKm: number;
  readonly seaFraction: number;
  readonly effectiveHeight: number;
  /** The height that selects the curve. */
  readonly h1: number;
  /** The transmitter stands higher than the method is valid for, so `h1` is the most that it takes. */
  readonly isCapped: boolean;
  /** How far the receiving antenna is below the transmitting one, in metres. */
  readonly drop: number;
  /** The elevation of the nearby ground at each end, in degrees. Only with a profile. */
  readonly clearanceAngles: { readonly tx: number; readonly rx: number } | undefined;
}

/** An antenna's height above the mean ground 3 to 15 km away; on a shorter profile, above its last four fifths. */
export function effectiveHeight(
  { distancesKm, heights }: Pick<Profile, 'distancesKm' | 'heights'>,
  antennaHeight: number,
): number {
  const km = distancesKm.at(-1)!;
  const [from, to] = km >= 15 ? [3, 15] : [0.2 * km, km];
  const first = distancesKm.findIndex((distance) => distance >= from);
  if (first < 0 || distancesKm[first]! > to) throw new Refusal('refusal.p1546-sparse');
  let last = first;
  let area = 0;
  for (; distancesKm[last + 1]! <= to; last++)
    area += ((heights[last]! + heights[last + 1]!) / 2) * (distancesKm[last + 1]! - distancesKm[last]!);
  const mean = last === first ? heights[first]! : area / (distancesKm[last]! - distancesKm[first]!);
  return antennaHeight + heights[0]! - mean;
}

/** Each point stands for the ground from halfway to the one before it to halfway to the next. */
export function landAndSea({ distancesKm, zones }: Pick<Profile, 'distancesKm' | 'zones'>): {
  landKm: number;
  seaKm: number;
} {
  const last = distancesKm.length - 1;
  let [landKm, seaKm] = [0, 0];
  for (let i = 0; i <= last; i++) {
    const stretch = (distancesKm[Math.min(last, i + 1)]! - distancesKm[Math.max(0, i - 1)]!) / 2;
    if (zones[i] === SEA) seaKm += stretch;
    else landKm += stretch;
  }
  return { landKm, seaKm };
}

function clearanceAngle(
  { distancesKm, heights }: Profile,
  end: number,
  antennaHeight: number,
  reachKm: number,
): number {
  const step = end === 0 ? 1 : -1;
  let steepest = Number.NEGATIVE_INFINITY;
  for (let i = end + step; i >= 0 && i < heights.length; i += step) {
    const km = Math.abs(distancesKm[i]! - distancesKm[end]!);
    if (km > reachKm) break;
    steepest = Math.max(steepest, (heights[i]! - heights[end]! - antennaHeight) / (1000 * km));
  }
  if (steepest === Number.NEGATIVE_INFINITY) throw new Refusal('refusal.p1546-sparse');
  return atanDegrees(steepest);
}

type Ground = Omit<PathGeometry, 'seaFraction' | 'h1' | 'isCapped'>;

function groundOf(input: P1546Input): Ground {
  const { txHeight, rxHeight } = input;
  if (!input.profile) {
    const { landKm, seaKm, effectiveHeight } = input;
    return {
      km: landKm + seaKm,
      landKm,
      seaKm,
      effectiveHeight,
      drop: txHeight - rxHeight,
      clearanceAngles: undefined,
    };
  }
  const { profile } = input;
  const last = profile.heights.length - 1;
  return {
    km: profile.distancesKm[last]!,
    ...landAndSea(profile),
    effectiveHeight: effectiveHeight(profile, txHeight),
    drop: txHeight + profile.heights[0]! - (rxHeight + profile.heights[last]!),
    clearanceAngles: { tx: clearanceAngle(profile, 0, txHeight, 15), rx: clearanceAngle(profile, last, rxHeight, 16) },
  };
}

function curveHeight({ profile, txHeight }: P1546Input, { km, landKm, effectiveHeight }: Ground): number {
  if (landKm === 0) return Math.max(3, effectiveHeight);
  if (profile || km >= 15) return effectiveHeight;
  return km <= 3 ? txHeight : txHeight + ((effectiveHeight - txHeight) * (km - 3)) / 12;
}

export function pathGeometry(input: P1546Input): PathGeometry {
  const ground = groundOf(input);
  const height = curveHeight(input, ground);
  return {
    ...ground,
    seaFraction: ground.seaKm / (ground.landKm + ground.seaKm),
    h1: Math.min(height, P1546_RANGE.h1),
    isCapped: height > P1546_RANGE.h1,
  };
}

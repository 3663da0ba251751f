// Free space, gases and focusing.
import type { AnalysedPath } from './path.ts';

export interface LineOfSightLosses {
  /** Free space and gases. */
  readonly Lbfsg: number;
  /** With the focusing of p % of the time. */
  readonly Lb0p: number;
  /** With the focusing of β0 % of the time. */
  readonly Lb0b: number;
}

/** What focusing gains, in dB for each decade of time, on a long path. */
export const FULL_FOCUSING = 2.6;

/** In dB, with P.452's rounded constant. */
export function freeSpaceLoss(distanceKm: number, frequencyGhz: number): number {
  return 92.4 + 20 * Math.log10(frequencyGhz * distanceKm);
}

export function lineOfSightLosses(path: AnalysedPath, f: number, p: number, gasPerKm: number): LineOfSightLosses {
  const slantKm = Math.sqrt(path.d ** 2 + ((path.hts - path.hrs) / 1000) ** 2);
  const Lbfsg = freeSpaceLoss(slantKm, f) + gasPerKm * slantKm;
  const focusing = FULL_FOCUSING * (1 - Math.exp(-0.1 * (path.dlt + path.dlr)));
  return { Lbfsg, Lb0p: Lbfsg + focusing * Math.log10(p / 50), Lb0b: Lbfsg + focusing * Math.log10(path.beta0 / 50) };
}

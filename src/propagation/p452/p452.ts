// Recommendation ITU-R P.452-18: the clear-air loss between two stations on the ground.
// Analyse a path once, then ask for its loss at any frequency and percentage of time.
// Distances are in km, heights in m, frequencies in GHz, angles in mrad and losses in dB. Short names are the
// Recommendation's symbols; "t" is the interferer's end of the path and "r" the victim's.
import { type CombinedLoss, combine, type MechanismLosses } from './combination.ts';
import { diffractionLosses } from './diffraction.ts';
import { ductingLoss } from './ducting.ts';
import { type Air, gasAttenuation, USUAL_AIR, VAPOUR } from './gases.ts';
import { lineOfSightLosses } from './line-of-sight.ts';
import type { AnalysedPath } from './path.ts';
import { requireWithin } from './ranges.ts';
import type { Polarization } from './smooth-sphere.ts';
import { troposcatterLoss } from './troposcatter.ts';

export { pathCentre } from './climate.ts';
export type { Mechanism } from './combination.ts';
export { type Air, gasAttenuation, USUAL_AIR } from './gases.ts';
export { leastLoss } from './least-loss.ts';
export { freeSpaceLoss } from './line-of-sight.ts';
export { type AnalysedPath, analysePath, type PathInput, USUAL_DELTA_N } from './path.ts';
export { P452_RANGES } from './ranges.ts';
export type { Polarization } from './smooth-sphere.ts';
export { annualPercent } from './time.ts';

/** Typical of middle latitudes. */
export const USUAL_N0 = 325;

export interface Conditions extends Partial<Air> {
  readonly frequencyGhz: number;
  /** Of an average year. */
  readonly timePercent: number;
  /** Each antenna's gain towards its horizon on this path, not its maximum. */
  readonly txGainDbi: number;
  readonly rxGainDbi: number;
  /** Leave it out if it is slant, circular or unknown: the smaller of the two losses is then given. */
  readonly polarization?: Polarization;
  /** The refractivity at sea level, at the path's centre. */
  readonly n0?: number;
}

export interface Loss extends CombinedLoss, MechanismLosses {}

export function lossOn(path: AnalysedPath, conditions: Conditions): Loss {
  const { frequencyGhz: f, timePercent: p, txGainDbi, rxGainDbi, polarization, n0 = USUAL_N0 } = conditions;
  const { pressureHpa = USUAL_AIR.pressureHpa, temperatureC = USUAL_AIR.temperatureC } = conditions;
  requireWithin('frequency', f);
  requireWithin('time', p);
  requireWithin('gain', txGainDbi);
  requireWithin('gain', rxGainDbi);
  requireWithin('n0', n0);

  const air = { pressureHpa, temperatureC };
  const gasPerKm = gasAttenuation(f, VAPOUR.land + (VAPOUR.sea - VAPOUR.land) * path.omega, air);
  const gasAloft = gasAttenuation(f, VAPOUR.aloft, air);
  const { Lbfsg, Lb0p, Lb0b } = lineOfSightLosses(path, f, p, gasPerKm);
  const Lbs = troposcatterLoss(
    { d: path.d, theta: path.theta, n0, gains: txGainDbi + rxGainDbi, gasPerKm: gasAloft },
    f,
    p,
  );
  const Lba = ductingLoss(path, f, p, gasPerKm);

  const polarized = (polarization: Polarization): Loss => {
    const { Ldsph, Ld50, Ldp } = diffractionLosses(path, { f, polarization }, p);
    const losses = { Lbfsg, Lb0p, Lb0b, Ldsph, Ld50, Ldp, Lbs, Lba };
    return Object.assign(losses, combine(path, losses, p));
  };
  if (polarization) return polarized(polarization);
  const [horizontal, vertical] = [polarized('H'), polarized('V')];
  return vertical.Lb < horizontal.Lb ? vertical : horizontal;
}

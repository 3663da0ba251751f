import { smoothMinimum } from './combination.ts';
import { type Air, gasAttenuation, VAPOUR } from './gases.ts';
import { FULL_FOCUSING, freeSpaceLoss } from './line-of-sight.ts';
import { P452_RANGES, requireWithin } from './ranges.ts';
import { rarity } from './time.ts';
import { troposcatterLoss } from './troposcatter.ts';

/** β0 is least inland beyond 70°, where it is 4.17 · (10^−0.85)^1.3 = 0.327. */
const LEAST_BETA0 = 0.32;
/** Between the vapour of land and that of sea, absorption is straight to far better than 1%. */
const CURVATURE_ALLOWANCE = 0.99;
const ROUNDING_DB = 1e-6;

/**
 * A loss that Lb is never below: on any profile of this length, at any heights and gains, and in any climate.
 * It rises with distance. Given the `air` that `lossOn` will be given, it counts the gases too, and is far tighter
 * above 10 GHz.
 *
 * Lb is a smooth minimum of troposcatter and the rest, and rises with both, so a bound on each is enough.
 * - Troposcatter is least with the highest N0, the lowest gains, and an angular distance of 0: no horizon lies
 *   below the direct ray, so that distance is never negative.
 * - The rest is a weighted mean of three losses. The diffracted one is Lb0p plus a loss that is never negative,
 *   and the ducted one a smooth maximum with Lb0p. The one in sight is at least Lb0p for p < β0, and otherwise
 *   at least Lbfsg plus the share Fi of the focusing at β0, which gains most when β0 is least.
 * - Lbfsg is at least free space along the ground, and focusing is never more than full.
 */
export function leastLoss(distanceKm: number, frequencyGhz: number, timePercent: number, air?: Air): number {
  requireWithin('frequency', frequencyGhz);
  requireWithin('time', timePercent);
  if (distanceKm === 0) return Number.NEGATIVE_INFINITY;
  const gas = (vapour: number) => (air ? gasAttenuation(frequencyGhz, vapour, air) : 0);

  const beta0 = Math.min(timePercent, LEAST_BETA0);
  const focusing = FULL_FOCUSING * rarity(timePercent, beta0) * Math.log10(beta0 / 50);
  const gasPerKm = CURVATURE_ALLOWANCE * Math.min(gas(VAPOUR.land), gas(VAPOUR.sea));
  const unscattered = freeSpaceLoss(distanceKm, frequencyGhz) + gasPerKm * distanceKm + focusing;

  const { n0, gain } = P452_RANGES;
  const bestScatter = { d: distanceKm, theta: 0, n0: n0.to, gains: 2 * gain.from, gasPerKm: gas(VAPOUR.aloft) };
  return smoothMinimum(troposcatterLoss(bestScatter, frequencyGhz, timePercent), unscattered) - ROUNDING_DB;
}

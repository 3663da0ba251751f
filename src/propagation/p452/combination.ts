// One loss from those of the four mechanisms.
import type { DiffractionLosses } from './diffraction.ts';
import type { LineOfSightLosses } from './line-of-sight.ts';
import type { AnalysedPath } from './path.ts';
import { rarity } from './time.ts';

export type Mechanism = 'line-of-sight' | 'diffraction' | 'ducting' | 'troposcatter';

export interface MechanismLosses extends LineOfSightLosses, DiffractionLosses {
  /** Troposcatter. */
  readonly Lbs: number;
  /** Ducting. */
  readonly Lba: number;
}

export interface CombinedLoss {
  /** The basic transmission loss in dB that is not exceeded for p % of an average year. */
  readonly Lb: number;
  /** The one that counts most. */
  readonly mechanism: Mechanism;
}

export function combine(path: AnalysedPath, losses: MechanismLosses, p: number): CombinedLoss {
  const { Lbfsg, Lb0p, Lb0b, Ld50, Ldp, Lbs, Lba } = losses;
  const clearness = 0.5 * (1 - Math.tanh(8 * path.obstructionSlope));
  const shortness = 0.5 * (1 - Math.tanh(0.075 * (path.d - 20)));

  const overLand = (1 - path.omega) * Ldp;
  const inSight = p < path.beta0 ? Lb0p + overLand : blend(Lbfsg + Ld50, Lb0b + overLand, rarity(p, path.beta0));
  const diffracted = Lb0p + Ldp;
  const ducted = smoothMaximum(Lba, Lb0p);
  const beyondSight = ducted > diffracted ? diffracted : blend(ducted, diffracted, shortness);
  const unscattered = blend(beyondSight, inSight, clearness);

  const Lb = smoothMinimum(Lbs, unscattered);
  if (Lbs < unscattered) return { Lb, mechanism: 'troposcatter' };
  if (clearness > 0.5) return { Lb, mechanism: 'line-of-sight' };
  return { Lb, mechanism: ducted < diffracted ? 'ducting' : 'diffraction' };
}

const blend = (from: number, to: number, weight: number) => from + weight * (to - from);

// Both work on the difference: at 50 GHz a loss can be thousands of dB, whose power would overflow.
function smoothMaximum(a: number, b: number): number {
  return Math.max(a, b) + 2.5 * Math.log(1 + Math.exp(-Math.abs(a - b) / 2.5));
}

export function smoothMinimum(a: number, b: number): number {
  return Math.min(a, b) - 5 * Math.log10(1 + 10 ** (-0.2 * Math.abs(a - b)));
}

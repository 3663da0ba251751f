// Diffraction over the real path: the "delta-Bullington" method.
import type { AnalysedPath, Earth } from './path.ts';
import { smoothSphereLoss, type Wave, wavelength } from './smooth-sphere.ts';
import { rarity } from './time.ts';

export interface DiffractionLosses {
  /** Of the smooth sphere alone, in the median atmosphere. */
  readonly Ldsph: number;
  /** Of the real path, in the median atmosphere. */
  readonly Ld50: number;
  /** Of the real path, for p % of the time. */
  readonly Ldp: number;
}

export function diffractionLosses(path: AnalysedPath, wave: Wave, p: number): DiffractionLosses {
  const median = lossOver(path.medianEarth, path, wave);
  const Ld50 = median.total;
  const Ldp = p === 50 ? Ld50 : Ld50 + rarity(p, path.beta0) * (lossOver(path.rareEarth, path, wave).total - Ld50);
  return { Ldsph: median.sphere, Ld50, Ldp };
}

/** One edge stands for the terrain. What an edge misses on a smooth Earth is added to it. */
function lossOver(earth: Earth, path: AnalysedPath, wave: Wave): { sphere: number; total: number } {
  const sphere = smoothSphereLoss(path, wave, earth.radius);
  const missed = Math.max(0, sphere - bullingtonLoss(earth.smoothObstruction, path.d, wave.f));
  return { sphere, total: bullingtonLoss(earth.realObstruction, path.d, wave.f) + missed };
}

function bullingtonLoss(obstruction: number, d: number, f: number): number {
  const edge = knifeEdgeLoss(obstruction * Math.sqrt((0.002 * d) / wavelength(f)));
  return edge + (1 - Math.exp(-edge / 6)) * (10 + 0.02 * d);
}

function knifeEdgeLoss(nu: number): number {
  return nu > -0.78 ? 6.9 + 20 * Math.log10(Math.sqrt((nu - 0.1) ** 2 + 1) + nu - 0.1) : 0;
}

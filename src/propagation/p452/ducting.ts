// Ducting, and reflection from layers of the air.
import type { AnalysedPath } from './path.ts';

/** Lba. It is worked out for every path, even one in line of sight. */
export function ductingLoss(path: AnalysedPath, f: number, p: number, gasPerKm: number): number {
  const { d, ae, thetaT, thetaR, dlt, dlr } = path;
  const angularDistance = (1000 * d) / ae + Math.min(thetaT, 0.1 * dlt) + Math.min(thetaR, 0.1 * dlr);
  return couplingLoss(path, f) + 5e-5 * ae * Math.cbrt(f) * angularDistance + timeLoss(path, p) + gasPerKm * d;
}

/** Af: into the duct, and out of it. */
function couplingLoss({ thetaT, thetaR, dlt, dlr, dct, dcr, hts, hrs, omega }: AnalysedPath, f: number): number {
  const longWaves = f < 0.5 ? 45.375 - 137 * f + 92.5 * f ** 2 : 0;
  const shielding = siteShielding(thetaT, dlt, f) + siteShielding(thetaR, dlr, f);
  const seaDucts = omega >= 0.75 ? seaDuctCorrection(dct, dlt, hts) + seaDuctCorrection(dcr, dlr, hrs) : 0;
  return 102.45 + 20 * Math.log10(f * (dlt + dlr)) + longWaves + shielding + seaDucts;
}

function siteShielding(horizonMrad: number, horizonKm: number, f: number): number {
  const excess = horizonMrad - 0.1 * horizonKm;
  if (excess <= 0) return 0;
  return 20 * Math.log10(1 + 0.361 * excess * Math.sqrt(f * horizonKm)) + 0.264 * excess * Math.cbrt(f);
}

/** A low antenna on the coast reaches a duct over the sea more easily. */
function seaDuctCorrection(coastKm: number, horizonKm: number, altitude: number): number {
  if (coastKm > horizonKm || coastKm > 5) return 0;
  return -3 * Math.exp(-0.25 * coastKm ** 2) * (1 + Math.tanh(0.07 * (50 - altitude)));
}

/** Ap. */
function timeLoss(path: AnalysedPath, p: number): number {
  const logBeta = logOfDuctingPercent(path);
  const spread = (9.51 - 4.8 * logBeta + 0.198 * logBeta ** 2) * 1e-6 * path.d ** 1.13;
  const gamma = (1.076 / (2.0058 - logBeta) ** 1.012) * Math.exp(-spread);
  const decades = Math.log10(p) - logBeta;
  return -12 + (1.2 + 0.0037 * path.d) * decades + 12 * 10 ** (decades * gamma);
}

/** log β, where β is the percentage of time with a duct on this path. Among high mountains β itself would underflow. */
function logOfDuctingPercent({ d, ae, tau, beta0, hte, hre, hm, dlt, dlr }: AnalysedPath): number {
  const alpha = Math.max(-3.4, -0.6 - 3.5e-9 * d ** 3.1 * tau);
  const geometry = Math.min(0, alpha * Math.log10((500 * d ** 2) / (ae * (Math.sqrt(hte) + Math.sqrt(hre)) ** 2)));
  const roughness = hm > 10 ? -4.6e-5 * (hm - 10) * (43 + 6 * Math.min(40, d - dlt - dlr)) * Math.LOG10E : 0;
  return Math.log10(beta0) + geometry + roughness;
}

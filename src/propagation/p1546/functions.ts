// The small functions that the steps share. Distances are in km, heights in m, frequencies in MHz, angles in degrees.

import { RADIANS } from '../../base/geodesy.ts';

export const atanDegrees = (slope: number): number => Math.atan(slope) / RADIANS;

/** The line through two points on a logarithmic axis. It also extrapolates. */
export function logLinear(x: number, x1: number, y1: number, x2: number, y2: number): number {
  return y1 + ((y2 - y1) * Math.log(x / x1)) / Math.log(x2 / x1);
}

/** The same between the neighbours of `x` in a rising list, or from its last two entries beyond either end. */
export function interpolateIn(list: readonly number[], x: number, valueAt: (index: number) => number): number {
  let low = 0;
  let high = list.length - 1;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (list[middle]! > x) high = middle;
    else low = middle;
  }
  if (x === list[low]) return valueAt(low);
  if (x === list[high]) return valueAt(high);
  return logLinear(x, list[low]!, valueAt(low), list[high]!, valueAt(high));
}

/** J(ν) */
export function knifeEdgeLoss(nu: number): number {
  return nu > -0.7806 ? 6.9 + 20 * Math.log10(Math.sqrt((nu - 0.1) ** 2 + 1) + nu - 0.1) : 0;
}

/** Q: the normal deviate that is exceeded for a percentage. The method prescribes this approximation. */
export function normalDeviate(percent: number): number {
  if (percent > 50) return -normalDeviate(100 - percent);
  const t = Math.sqrt(-2 * Math.log(percent / 100));
  return t - (2.515517 + 0.802853 * t + 0.010328 * t ** 2) / (1 + 1.432788 * t + 0.189269 * t ** 2 + 0.001308 * t ** 3);
}

/** D06: the length at which a smooth path just clears 0.6 of the first Fresnel zone. */
export function fresnelClearanceKm(frequencyMhz: number, txHeight: number, rxHeight: number): number {
  const height = Math.max(0, txHeight);
  const byFrequency = 0.0000389 * frequencyMhz * height * rxHeight;
  const byHorizon = 4.1 * (Math.sqrt(height) + Math.sqrt(rxHeight));
  return Math.max(0.001, (byFrequency * byHorizon) / (byFrequency + byHorizon));
}

/** For 1 kW e.r.p. */
export const freeSpaceField = (km: number): number => 106.9 - 20 * Math.log10(km);

/** Free space, and what ducts add over the sea for small percentages of the time. */
export function greatestField(km: number, seaFraction: number, timePercent: number): number {
  return freeSpaceField(km) + seaFraction * 2.38 * (1 - Math.exp(-km / 8.94)) * Math.log10(50 / timePercent);
}

/** The distance between antennas that differ in height by `dropMetres`. */
export const slantKm = (km: number, dropMetres: number): number => Math.sqrt(km ** 2 + 1e-6 * dropMetres ** 2);

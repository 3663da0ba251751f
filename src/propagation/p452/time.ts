// Percentages of time.
import { RADIANS } from '../../base/geodesy.ts';
import type { Climate } from './climate.ts';

/** The Recommendation's own approximation, which the official cases need: an exact inverse would miss them. */
function normalDeviate(percent: number): number {
  const t = Math.sqrt(-2 * Math.log(percent / 100));
  const above = 2.515516698 + 0.802853 * t + 0.010328 * t ** 2;
  const below = 1 + 1.432788 * t + 0.189269 * t ** 2 + 0.001308 * t ** 3;
  return above / below - t;
}

/** Fi: 0 in the median atmosphere, and 1 in the one that is exceeded for β0 % of the time, or more rarely. */
export function rarity(timePercent: number, beta0: number): number {
  return timePercent > beta0 ? normalDeviate(timePercent) / normalDeviate(beta0) : 1;
}

/** The percentage of an average year that matches a percentage of the worst month on this path. */
export function annualPercent(worstMonthPercent: number, { centre, omega }: Pick<Climate, 'centre' | 'omega'>): number {
  const swing = Math.abs(Math.cos(2 * centre.lat * RADIANS)) ** 0.7;
  const latitudeFactor = Math.sqrt(Math.abs(centre.lat) <= 45 ? 1.1 + swing : 1.1 - swing);
  const exponent = (Math.log10(worstMonthPercent * latitudeFactor) - 0.186 * omega - 0.444) / (0.816 + 0.078 * omega);
  return Math.max(worstMonthPercent / 12, 10 ** exponent);
}

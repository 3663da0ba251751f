// Antennas of fixed links: Recommendations ITU-R F.699-8 (peak side lobes) and F.1245-3 (their average).
import { Refusal } from '../../base/refusal.ts';

export interface Dish {
  readonly frequencyGhz: number;
  readonly maxGainDbi: number;
  /** The diameter in wavelengths. It follows from the gain if it is not given. */
  readonly wavelengths?: number;
}

export type DishPattern = 'F.699' | 'F.1245';

/** Beyond the main lobe: a shelf at the first side lobe's level, a slope, and a floor. Angles are in degrees. */
interface SideLobes {
  readonly shelfEnd: number;
  /** The slope is this gain less 25 log φ. */
  readonly gainAtOneDegree: number;
  readonly floorStart: number;
  readonly floor: number;
}

const LOWEST_GHZ = { 'F.699': 0.1, 'F.1245': 1 };
const HIGHEST_GHZ = 86;
const LEAST_WAVELENGTHS_BELOW_1_GHZ = 0.63;

const wavelengthsOf = (dish: Dish) => dish.wavelengths ?? 10 ** ((dish.maxGainDbi - 7.7) / 20);

/** For an antenna of which only the 3 dB beamwidth is known. */
export function dishOfBeamwidth(frequencyGhz: number, beamwidth: number): Dish {
  return { frequencyGhz, maxGainDbi: 44.5 - 20 * Math.log10(beamwidth), wavelengths: 70 / beamwidth };
}

export function dishPatternCovers(pattern: DishPattern, dish: Dish): boolean {
  const { frequencyGhz } = dish;
  const leastWavelengths = frequencyGhz < 1 ? LEAST_WAVELENGTHS_BELOW_1_GHZ : 0;
  return frequencyGhz >= LOWEST_GHZ[pattern] && frequencyGhz <= HIGHEST_GHZ && wavelengthsOf(dish) > leastWavelengths;
}

/** In dBi, at an angle in degrees from the axis. It is never above the maximum gain. */
export function dishGain(pattern: DishPattern, dish: Dish, offAxis: number): number {
  const { frequencyGhz, maxGainDbi } = dish;
  if (!dishPatternCovers(pattern, dish)) {
    throw new Refusal('refusal.antenna-pattern', { pattern, ghz: String(frequencyGhz), gain: String(maxGainDbi) });
  }
  const angle = Math.abs(offAxis);
  const r = wavelengthsOf(dish);
  const firstSideLobe = 2 + 15 * Math.log10(r);
  const mainLobeEnd = (20 / r) * Math.sqrt(Math.max(0, maxGainDbi - firstSideLobe));
  if (angle < mainLobeEnd) return maxGainDbi - 0.0025 * (r * angle) ** 2;

  const lobes = pattern === 'F.699' ? peakLobes(frequencyGhz, r) : averageLobes(frequencyGhz, r);
  if (angle < lobes.shelfEnd) return Math.min(maxGainDbi, firstSideLobe);
  return Math.min(maxGainDbi, angle < lobes.floorStart ? lobes.gainAtOneDegree - 25 * Math.log10(angle) : lobes.floor);
}

/** Above 70 GHz the slope runs on to 120°, and the floor is 10 dB lower. */
function lobesOf(frequencyGhz: number, shelfEnd: number, gainAtOneDegree: number, floor: number): SideLobes {
  const isHigh = frequencyGhz > 70;
  return { shelfEnd, gainAtOneDegree, floorStart: isHigh ? 120 : 48, floor: isHigh ? floor - 10 : floor };
}

function peakLobes(frequencyGhz: number, r: number): SideLobes {
  const size = Math.log10(r);
  const shelfEnd = 100 / r;
  const gainAtOneDegree = 52 - 10 * size;
  if (frequencyGhz < 1) return { shelfEnd, gainAtOneDegree, floorStart: 144.5 * r ** -0.2, floor: -2 - 5 * size };
  if (r <= 100) return lobesOf(frequencyGhz, shelfEnd, gainAtOneDegree, 10 - 10 * size);
  return lobesOf(frequencyGhz, 15.85 * r ** -0.6, 32, -10);
}

function averageLobes(frequencyGhz: number, r: number): SideLobes {
  const size = Math.log10(r);
  if (r <= 100) return lobesOf(frequencyGhz, 0, 39 - 5 * size, -3 - 5 * size);
  return lobesOf(frequencyGhz, 12.02 * r ** -0.6, 29, -13);
}

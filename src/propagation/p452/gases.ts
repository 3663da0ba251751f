// Absorption by the air: the sum over spectral lines of Recommendation ITU-R P.676-11.
import lines from '../data/p676-lines.json' with { type: 'json' };
import { requireWithin } from './ranges.ts';

export interface Air {
  /** Of the dry air. */
  readonly pressureHpa: number;
  readonly temperatureC: number;
}

export const USUAL_AIR: Air = { pressureHpa: 1013, temperatureC: 15 };

/** Water vapour, in g/m³, that P.452 assumes over land, over sea, and where troposcatter takes place. */
export const VAPOUR = { land: 7.5, sea: 10, aloft: 3 } as const;

const CACHE_SIZE = 10_000;
const cache = new Map<string, number>();

/** In dB/km, up to 1000 GHz. `vapour` is the density of water vapour in g/m³. */
export function gasAttenuation(frequencyGhz: number, vapour: number = VAPOUR.land, air: Air = USUAL_AIR): number {
  const key = `${frequencyGhz} ${vapour} ${air.pressureHpa} ${air.temperatureC}`;
  const known = cache.get(key);
  if (known !== undefined) return known;
  requireWithin('gasFrequency', frequencyGhz);
  requireWithin('vapour', vapour);
  requireWithin('pressure', air.pressureHpa);
  requireWithin('temperature', air.temperatureC);
  if (cache.size >= CACHE_SIZE) cache.clear();
  const attenuation = sumOfLines(frequencyGhz, vapour, air);
  cache.set(key, attenuation);
  return attenuation;
}

function sumOfLines(f: number, vapour: number, { pressureHpa: dry, temperatureC }: Air): number {
  const kelvin = temperatureC + 273.15;
  const theta = 300 / kelvin;
  const wet = (vapour * kelvin) / 216.7;
  const broadening = (dry + wet) * theta ** 0.8;

  let sum = dryContinuum(f, dry, theta, 5.6e-4 * broadening);
  for (const { f0, a1, a2, a3, a4, a5, a6 } of lines.oxygen) {
    const strength = a1 * 1e-7 * dry * theta ** 3 * Math.exp(a2 * (1 - theta));
    const width = a3 * 1e-4 * (dry * theta ** (0.8 - a4) + 1.1 * wet * theta);
    const skew = (a5 + a6 * theta) * 1e-4 * broadening;
    sum += strength * lineShape(f, f0, Math.sqrt(width ** 2 + 2.25e-6), skew);
  }
  for (const { f0, b1, b2, b3, b4, b5, b6 } of lines.waterVapour) {
    const strength = b1 * 0.1 * wet * theta ** 3.5 * Math.exp(b2 * (1 - theta));
    const width = b3 * 1e-4 * (dry * theta ** b4 + b5 * wet * theta ** b6);
    const withDoppler = 0.535 * width + Math.sqrt(0.217 * width ** 2 + (2.1316e-12 * f0 ** 2) / theta);
    sum += strength * lineShape(f, f0, withDoppler, 0);
  }
  return 0.182 * f * sum;
}

function lineShape(f: number, f0: number, width: number, skew: number): number {
  const wing = (offset: number) => (width - skew * offset) / (offset ** 2 + width ** 2);
  return (f / f0) * (wing(f0 - f) + wing(f0 + f));
}

function dryContinuum(f: number, dry: number, theta: number, width: number): number {
  const oxygen = 6.14e-5 / (width * (1 + (f / width) ** 2));
  const nitrogen = (1.4e-12 * dry * theta ** 1.5) / (1 + 1.9e-5 * f ** 1.5);
  return f * dry * theta ** 2 * (oxygen + nitrogen);
}

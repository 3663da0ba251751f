// Diffraction round a smooth Earth.
import type { AnalysedPath } from './path.ts';

export type Polarization = 'H' | 'V';

export interface Wave {
  /** In GHz. */
  readonly f: number;
  readonly polarization: Polarization;
}

interface Surface {
  readonly permittivity: number;
  /** In S/m. */
  readonly conductivity: number;
}

const LAND: Surface = { permittivity: 22, conductivity: 0.003 };
const SEA: Surface = { permittivity: 80, conductivity: 5 };

/** In metres, with P.452's rounded speed of light. */
export const wavelength = (frequencyGhz: number): number => 0.2998 / frequencyGhz;

/** The loss at any distance, on a sphere of this radius in km. */
export function smoothSphereLoss(path: AnalysedPath, wave: Wave, radius: number): number {
  const { d } = path;
  const z1 = path.hts - path.hstd;
  const z2 = path.hrs - path.hsrd;
  const horizonKm = Math.sqrt(2 * radius) * (Math.sqrt(0.001 * z1) + Math.sqrt(0.001 * z2));
  if (d >= horizonKm) return firstTermLoss(path, wave, radius);

  // The antennas see each other. The ray is closest to the sphere x1 km from the transmitter.
  const c = (z1 - z2) / (z1 + z2);
  const w = (250 * d ** 2) / (radius * (z1 + z2));
  const cosine = Math.max(-1, Math.min(1, 1.5 * c * Math.sqrt((3 * w) / (w + 1) ** 3)));
  const offCentre = 2 * Math.sqrt((w + 1) / (3 * w)) * Math.cos(Math.PI / 3 + Math.acos(cosine) / 3);
  const x1 = (d * (1 + offCentre)) / 2;
  const x2 = d - x1;
  const clearance = ((z1 - (500 * x1 ** 2) / radius) * x2 + (z2 - (500 * x2 ** 2) / radius) * x1) / d;
  const needed = 17.456 * Math.sqrt((x1 * x2 * wavelength(wave.f)) / d);
  if (clearance > needed) return 0;

  const grazingRadius = 500 * (d / (Math.sqrt(z1) + Math.sqrt(z2))) ** 2;
  return (1 - clearance / needed) * Math.max(0, firstTermLoss(path, wave, grazingRadius));
}

function firstTermLoss(path: AnalysedPath, wave: Wave, radius: number): number {
  const over = (surface: Surface, share: number) =>
    share > 0 ? share * firstTermOver(surface, path, wave, radius) : 0;
  return over(SEA, path.omega) + over(LAND, 1 - path.omega);
}

function firstTermOver(surface: Surface, path: AnalysedPath, { f, polarization }: Wave, radius: number): number {
  const q = ((18 * surface.conductivity) / f) ** 2;
  const horizontal = (0.036 / Math.cbrt(radius * f)) * ((surface.permittivity - 1) ** 2 + q) ** -0.25;
  const admittance = polarization === 'H' ? horizontal : horizontal * Math.sqrt(surface.permittivity ** 2 + q);
  const k2 = admittance ** 2;
  const beta = (1 + 1.6 * k2 + 0.67 * k2 ** 2) / (1 + 4.5 * k2 + 1.53 * k2 ** 2);

  const x = 21.88 * beta * Math.cbrt(f / radius ** 2) * path.d;
  const distanceGain = x >= 1.6 ? 11 + 10 * Math.log10(x) - 17.6 * x : -20 * Math.log10(x) - 5.6488 * x ** 1.425;

  const perMetre = 0.9575 * beta ** 2 * Math.cbrt(f ** 2 / radius);
  const leastGain = 2 + 20 * Math.log10(admittance);
  const txGain = Math.max(leastGain, heightGain(perMetre * (path.hts - path.hstd)));
  const rxGain = Math.max(leastGain, heightGain(perMetre * (path.hrs - path.hsrd)));
  return -distanceGain - txGain - rxGain;
}

function heightGain(b: number): number {
  return b > 2 ? 17.6 * Math.sqrt(b - 1.1) - 5 * Math.log10(b - 1.1) - 8 : 20 * Math.log10(b + 0.1 * b ** 3);
}

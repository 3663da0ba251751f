// The field of 1 kW e.r.p. at a rural receiver 10 m high, read from the curves for any height, frequency and time.

import data from '../data/p1546-curves.json' with { type: 'json' };
import {
  atanDegrees,
  fresnelClearanceKm,
  greatestField,
  interpolateIn,
  knifeEdgeLoss,
  logLinear,
  normalDeviate,
} from './functions.ts';

export type Surface = 'land' | 'cold-sea' | 'warm-sea';

/** What stays the same while the curves are read for one surface. */
export interface Reading {
  readonly surface: Surface;
  readonly frequencyMhz: number;
  readonly timePercent: number;
  readonly h1: number;
  readonly Emax: number;
}

/** One of the Recommendation's 24 figures: a curve over the distances for each height. */
type Figure = (typeof data.figures)[number];

const FREQUENCIES = [100, 600, 2000];
/** How fast the field falls behind an obstacle, at each of those frequencies. */
const DIFFRACTION_FACTORS = [1.35, 3.31, 6];

const figures = new Map<Surface, Figure[]>(
  (['land', 'cold-sea', 'warm-sea'] as const).map((surface) => [
    surface,
    // At 50 % of the time both seas have the same curves.
    data.figures.filter((figure) => figure.surface === surface || (figure.surface === 'sea' && surface !== 'land')),
  ]),
);

function onCurve({ curves }: Figure, heightIndex: number, km: number): number {
  const curve = curves[heightIndex]!;
  return interpolateIn(data.distancesKm, km, (index) => curve[index]!);
}

/** What an antenna loses when it is `-height` below the ground around it. */
function belowGroundCorrection(figure: Figure, height: number): number {
  const factor = DIFFRACTION_FACTORS[FREQUENCIES.indexOf(figure.frequencyMhz)]!;
  return 6.03 - knifeEdgeLoss(factor * atanDegrees(-height / 9000));
}

/** The curves start at 10 m. */
function lowOverLand(figure: Figure, h1: number, km: number): number {
  const [at10, at20] = [onCurve(figure, 0, km), onCurve(figure, 1, km)];
  const atGround = at10 + 0.5 * (at10 - at20 + belowGroundCorrection(figure, -10));
  return h1 < 0 ? atGround + belowGroundCorrection(figure, h1) : atGround + 0.1 * h1 * (at10 - atGround);
}

function lowOverSea(figure: Figure, { h1, Emax, timePercent }: Reading, km: number): number {
  const clearKm = fresnelClearanceKm(figure.frequencyMhz, h1, 10);
  const clearAt20Km = fresnelClearanceKm(figure.frequencyMhz, 20, 10);
  const extrapolated = (x: number) => logLinear(h1, 10, onCurve(figure, 0, x), 20, onCurve(figure, 1, x));
  if (km <= clearKm) return Emax;
  if (km < clearAt20Km)
    return logLinear(km, clearKm, greatestField(clearKm, 1, timePercent), clearAt20Km, extrapolated(clearAt20Km));
  const weight = clearAt20Km / km;
  return extrapolated(km) * weight + lowOverLand(figure, h1, km) * (1 - weight);
}

function atHeight(figure: Figure, reading: Reading, km: number): number {
  const { h1, Emax, surface } = reading;
  if (h1 < 10) return surface === 'land' ? lowOverLand(figure, h1, km) : lowOverSea(figure, reading, km);
  const field = interpolateIn(data.heights, h1, (index) => onCurve(figure, index, km));
  return Math.min(Emax, field);
}

function atFrequency(reading: Reading, tablePercent: number, km: number): number {
  const field = interpolateIn(FREQUENCIES, reading.frequencyMhz, (index) => {
    const figure = figures
      .get(reading.surface)!
      .find((one) => one.frequencyMhz === FREQUENCIES[index] && one.timePercent === tablePercent)!;
    return atHeight(figure, reading, km);
  });
  return reading.frequencyMhz > 2000 ? Math.min(reading.Emax, field) : field;
}

/** Below 100 MHz, extrapolation fails on a sea path that is short enough to be clear at 600 MHz. */
function atTablePercent(reading: Reading, tablePercent: number, km: number): number {
  const { surface, frequencyMhz, h1, timePercent } = reading;
  const clearAt600Km = fresnelClearanceKm(600, h1, 10);
  if (surface === 'land' || frequencyMhz >= 100 || km >= clearAt600Km) return atFrequency(reading, tablePercent, km);
  const clearKm = fresnelClearanceKm(frequencyMhz, h1, 10);
  if (km <= clearKm) return greatestField(km, 1, timePercent);
  const far = atFrequency(reading, tablePercent, clearAt600Km);
  return logLinear(km, clearKm, greatestField(clearKm, 1, timePercent), clearAt600Km, far);
}

/** The field at `km`, were the whole path of one surface. */
export function readCurves(reading: Reading, km: number): number {
  const { timePercent } = reading;
  if (timePercent === 1 || timePercent === 10 || timePercent === 50) return atTablePercent(reading, timePercent, km);
  const [below, above] = timePercent < 10 ? [1, 10] : [10, 50];
  const [rarer, commoner] = [atTablePercent(reading, below, km), atTablePercent(reading, above, km)];
  const part = (normalDeviate(below) - normalDeviate(timePercent)) / (normalDeviate(below) - normalDeviate(above));
  return rarer + (commoner - rarer) * part;
}

export function mixedPathField(overLand: number, overSea: number, seaFraction: number): number {
  const exponent = Math.max(1, 1 + (overSea - overLand) / 40);
  const seaWeight = (1 - (1 - seaFraction) ** (2 / 3)) ** exponent;
  return (1 - seaWeight) * overLand + seaWeight * overSea;
}

// What turns the field of the curves into that of a real path, in the order of use. A correction is added, in dB.

import {
  atanDegrees,
  freeSpaceField,
  fresnelClearanceKm,
  knifeEdgeLoss,
  logLinear,
  normalDeviate,
  slantKm,
} from './functions.ts';
import type { P1546Input, ReceiverArea } from './input.ts';

/** The ground in front of the receiver. */
export function clearanceCorrection(frequencyMhz: number, rxClearanceAngle: number): number {
  const angle = Math.max(0.55, Math.min(40, rxClearanceAngle));
  const root = Math.sqrt(frequencyMhz);
  return knifeEdgeLoss(0.036 * root) - knifeEdgeLoss(0.065 * angle * root);
}

export function scatterAngle(km: number, txClearanceAngle: number, rxClearanceAngle: number): number {
  return Math.max(0, (180 * km) / (Math.PI * 6370 * (4 / 3)) + txClearanceAngle + rxClearanceAngle);
}

const SURFACE_REFRACTIVITY = 325;

/** What the troposphere scatters over any obstacle. The field is never less. */
export function troposcatterField({ frequencyMhz, timePercent }: P1546Input, km: number, angle: number): number {
  const logF = Math.log10(frequencyMhz);
  const frequencyLoss = 5 * logF - 2.5 * (logF - 3.3) ** 2;
  const timeGain = 10.1 * Math.log10(50 / timePercent) ** 0.7;
  return 24.4 - 20 * Math.log10(km) - 10 * angle - frequencyLoss + 0.15 * SURFACE_REFRACTIVITY + timeGain;
}

export const USUAL_CLUTTER_HEIGHTS = { suburban: 10, urban: 15, 'dense-urban': 20 };

/** R′: the height of the clutter round the receiver as the arriving ray meets it. The curves' own is 10 m. */
export function apparentClutterHeight({ rxArea = 'rural', rxClutter }: P1546Input, km: number, h1: number): number {
  if (rxArea === 'rural' || rxArea === 'sea') return 10;
  const height = rxClutter ?? USUAL_CLUTTER_HEIGHTS[rxArea];
  return Math.max(1, (1000 * km * height - 15 * h1) / (1000 * km - 15));
}

/** ν for an edge of clutter 27 m away, which stands `rise` above the antenna. */
function clutterEdge(frequencyMhz: number, rise: number): number {
  return Math.sign(rise) * 0.0108 * Math.sqrt(frequencyMhz * rise * atanDegrees(rise / 27));
}

export function rxHeightCorrection(input: P1546Input, km: number, h1: number, clutterHeight: number): number {
  const { frequencyMhz, rxHeight, rxArea = 'rural' } = input;
  const gain = (height: number, over: number) => (3.2 + 6.2 * Math.log10(frequencyMhz)) * Math.log10(height / over);
  if (rxArea === 'rural') return gain(rxHeight, 10);
  if (rxArea === 'sea') {
    // A low antenna by the sea loses nothing for as long as its path stays clear.
    const clearKm = fresnelClearanceKm(frequencyMhz, h1, rxHeight);
    const clearAt10Km = fresnelClearanceKm(frequencyMhz, h1, 10);
    if (rxHeight >= 10 || km >= clearAt10Km) return gain(rxHeight, 10);
    return km <= clearKm ? 0 : logLinear(km, clearKm, 0, clearAt10Km, gain(rxHeight, 10));
  }
  const correction =
    rxHeight >= clutterHeight
      ? gain(rxHeight, clutterHeight)
      : 6.03 - knifeEdgeLoss(clutterEdge(frequencyMhz, clutterHeight - rxHeight));
  return clutterHeight < 10 ? correction - gain(10, clutterHeight) : correction;
}

export function txClutterCorrection({ frequencyMhz, txHeight, txClutter }: P1546Input): number {
  return txClutter === undefined ? 0 : -knifeEdgeLoss(clutterEdge(frequencyMhz, txClutter - txHeight));
}

export const slopeCorrection = (km: number, drop: number): number => 20 * Math.log10(km / slantKm(km, drop));

const FREE_SPACE_KM = 0.04;

/** The curves start at 1 km. Nearer than that, the field runs from theirs to that of free space. */
export function shortPathField(km: number, drop: number, fieldAt1Km: number): number {
  if (km <= FREE_SPACE_KM) return freeSpaceField(slantKm(km, drop));
  const near = slantKm(FREE_SPACE_KM, drop);
  return logLinear(slantKm(km, drop), near, freeSpaceField(near), slantKm(1, drop), fieldAt1Km);
}

const SPREAD_WITHOUT_TERRAIN: Record<ReceiverArea, number> = {
  rural: 12,
  suburban: 10,
  urban: 8,
  'dense-urban': 8,
  sea: 0,
};

export function locationCorrection(input: P1546Input): number {
  const { frequencyMhz, locationPercent = 50, rxArea = 'rural' } = input;
  if (locationPercent === 50 || rxArea === 'sea') return 0;
  const spread = input.profile
    ? (0.52 + 0.000024 * frequencyMhz) * input.areaWidth! ** 0.28
    : SPREAD_WITHOUT_TERRAIN[rxArea];
  return spread * normalDeviate(locationPercent);
}

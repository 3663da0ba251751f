// Land, sea and latitude, and how often they make the air refract strongly.
import type { Position } from '../../base/coordinate.ts';
import { RADIANS } from '../../base/geodesy.ts';
import { INLAND, type Profile, SEA } from '../profile.ts';

export const EARTH_RADIUS_KM = 6371;
/** Stands for "no coast on this path". Any distance above 5 km has the same effect. */
const FAR_FROM_COAST_KM = 500;

export interface Climate {
  /** Where to look up ΔN and N0. */
  readonly centre: Position;
  /** The share of the path that is over sea. */
  readonly omega: number;
  /** The longest unbroken stretch of land, and of inland. */
  readonly dtm: number;
  readonly dlm: number;
  /** From 0 with no inland stretch, to 1 with a long one. */
  readonly tau: number;
  /** The percentage of time with strongly refracting air near the ground. */
  readonly beta0: number;
  /** Over land to the coast, from each end. */
  readonly dct: number;
  readonly dcr: number;
}

export function climateOf(profile: Profile, tx: Position, rx: Position): Climate {
  const centre = pathCentre(tx, rx, profile.distancesKm.at(-1)!);
  const { omega, dtm, dlm, dct, dcr } = landAndSea(profile);
  const tau = 1 - Math.exp(-4.12e-4 * dlm ** 2.41);
  const mu1 = Math.min(1, (10 ** (-dtm / (16 - 6.6 * tau)) + 10 ** (-5 * (0.496 + 0.354 * tau))) ** 0.2);
  const latitude = Math.abs(centre.lat);
  const beta0 =
    latitude <= 70 ? 10 ** (1.67 - 0.015 * latitude) * mu1 ** (0.065 + 0.0176 * latitude) : 4.17 * mu1 ** 1.3;
  return { centre, omega, dtm, dlm, tau, beta0, dct, dcr };
}

/** Half of the profile's length along the great circle, even where that is not half the way to the receiver. */
export function pathCentre(tx: Position, rx: Position, lengthKm: number): Position {
  const [sinT, cosT] = [Math.sin(tx.lat * RADIANS), Math.cos(tx.lat * RADIANS)];
  const [sinR, cosR] = [Math.sin(rx.lat * RADIANS), Math.cos(rx.lat * RADIANS)];
  const apart = (rx.lon - tx.lon) * RADIANS;
  const azimuth = Math.atan2(Math.sin(apart) * cosR, cosT * sinR - sinT * cosR * Math.cos(apart));
  const arc = lengthKm / (2 * EARTH_RADIUS_KM);
  const sine = Math.max(-1, Math.min(1, sinT * Math.cos(arc) + cosT * Math.sin(arc) * Math.cos(azimuth)));
  const east = Math.atan2(Math.sin(azimuth) * Math.sin(arc) * cosT, Math.cos(arc) - sinT * sine);
  return { lon: ((tx.lon + east / RADIANS + 540) % 360) - 180, lat: Math.asin(sine) / RADIANS };
}

/** Each point stands for the ground halfway to its neighbours, so a stretch of one zone ends between two points. */
function landAndSea({ distancesKm, zones }: Profile): Pick<Climate, 'omega' | 'dtm' | 'dlm' | 'dct' | 'dcr'> {
  const last = zones.length - 1;
  const d = distancesKm[last]!;
  let [seaKm, dtm, dlm, start, landStart] = [0, 0, 0, 0, 0];
  let [dct, dcr] = [FAR_FROM_COAST_KM, FAR_FROM_COAST_KM];
  for (let i = 0; i <= last; i++) {
    if (i < last && zones[i + 1] === zones[i]) continue;
    const end = i === last ? d : (distancesKm[i]! + distancesKm[i + 1]!) / 2;
    if (zones[i] === SEA) {
      if (seaKm === 0) dct = start;
      dcr = d - end;
      seaKm += end - start;
      landStart = end;
    } else {
      dtm = Math.max(dtm, end - landStart);
      if (zones[i] === INLAND) dlm = Math.max(dlm, end - start);
    }
    start = end;
  }
  return { omega: seaKm / d, dtm, dlm, dct, dcr };
}

// All the work on the terrain. It is done once, and serves every frequency, percentage, gain and polarization.
import type { Position } from '../../base/coordinate.ts';
import type { Profile } from '../profile.ts';
import { type Climate, climateOf, EARTH_RADIUS_KM } from './climate.ts';
import { type Horizons, horizonsOf } from './horizons.ts';
import { obstruction, steepestSlopes } from './obstruction.ts';
import { requireWithin } from './ranges.ts';
import { type SmoothSurfaces, smoothSurfacesOf } from './smooth-surfaces.ts';
import { requireUsable } from './usable-profile.ts';

/** Typical of middle latitudes. */
export const USUAL_DELTA_N = 45;
/** Clutter that is nearer than this to an antenna is left out. */
const OWN_CLUTTER_KM = 0.05;

export interface PathInput {
  readonly profile: Profile;
  readonly tx: Position;
  readonly rx: Position;
  /** Of each antenna's centre, in metres above the ground. */
  readonly txHeight: number;
  readonly rxHeight: number;
  /** The fall of refractivity through the lowest kilometre, at the path's centre. */
  readonly deltaN?: number;
  /** Over land to the coast, along the path. They follow from the profile's zones if they are not given. */
  readonly txCoastKm?: number;
  readonly rxCoastKm?: number;
}

/** The path as one atmosphere bends it. */
export interface Earth {
  readonly radius: number;
  /** Of the ground with its clutter, and of the smooth surface. */
  readonly realObstruction: number;
  readonly smoothObstruction: number;
}

export interface AnalysedPath extends Climate, Horizons, SmoothSurfaces {
  /** The path's length. */
  readonly d: number;
  /** Each antenna's height above sea level. */
  readonly hts: number;
  readonly hrs: number;
  /** The Earth's median effective radius. */
  readonly ae: number;
  /** How much steeper than the ray the bare ground is, seen from the transmitter, in m/km. */
  readonly obstructionSlope: number;
  readonly medianEarth: Earth;
  /** For β0 % of the time. */
  readonly rareEarth: Earth;
}

export function analysePath(input: PathInput): AnalysedPath {
  const { profile, deltaN = USUAL_DELTA_N } = input;
  requireValid(input);
  const { distancesKm, heights } = profile;
  const hts = heights[0]! + input.txHeight;
  const hrs = heights.at(-1)! + input.rxHeight;
  const ae = (EARTH_RADIUS_KM * 157) / (157 - deltaN);
  const ray = (txHeight: number, rxHeight: number, radius: number) => ({ distancesKm, txHeight, rxHeight, radius });
  const medianRay = ray(hts, hrs, ae);

  const climate = climateOf(profile, input.tx, input.rx);
  const horizons = horizonsOf(medianRay, heights);
  const surfaces = smoothSurfacesOf(profile, medianRay, horizons);
  const cluttered = withClutter(profile);
  const earthOf = (radius: number): Earth => ({
    radius,
    realObstruction: obstruction(ray(hts, hrs, radius), cluttered),
    smoothObstruction: obstruction(ray(hts - surfaces.hstd, hrs - surfaces.hsrd, radius)),
  });
  return {
    d: distancesKm.at(-1)!,
    hts,
    hrs,
    ae,
    obstructionSlope: steepestSlopes(medianRay, heights).fromTx,
    medianEarth: earthOf(ae),
    rareEarth: earthOf(3 * EARTH_RADIUS_KM),
    ...horizons,
    ...surfaces,
    ...climate,
    dct: input.txCoastKm ?? climate.dct,
    dcr: input.rxCoastKm ?? climate.dcr,
  };
}

function requireValid({ profile, tx, rx, txHeight, rxHeight, deltaN, txCoastKm, rxCoastKm }: PathInput): void {
  requireUsable(profile);
  for (const { lon, lat } of [tx, rx]) {
    requireWithin('longitude', lon);
    requireWithin('latitude', lat);
  }
  for (const height of [txHeight, rxHeight]) requireWithin('antennaHeight', height);
  for (const km of [txCoastKm, rxCoastKm]) if (km !== undefined) requireWithin('coast', km);
  if (deltaN !== undefined) requireWithin('deltaN', deltaN);
}

function withClutter({ distancesKm, heights, clutter }: Profile): Float64Array {
  if (!clutter) return heights;
  const farEnd = distancesKm.at(-1)! - OWN_CLUTTER_KM;
  const tops = heights.slice();
  for (let i = 0; i < tops.length; i++) {
    if (distancesKm[i]! >= OWN_CLUTTER_KM && distancesKm[i]! <= farEnd) tops[i]! += clutter[i]!;
  }
  return tops;
}

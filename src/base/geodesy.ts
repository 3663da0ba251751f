import geodesic from 'geographiclib-geodesic';
import type { Position } from './coordinate.ts';

export const RADIANS = Math.PI / 180;
export const KM_PER_DEGREE = 111.195;

export interface Path {
  readonly km: number;
  /** Degrees clockwise from true north, at the start of the path. */
  readonly azimuth: number;
}

const normalise = (degrees: number) => (degrees + 360) % 360;

/** The WGS84 geodesic. */
export function pathBetween(from: Position, to: Position): Path {
  const { s12 = 0, azi1 = 0 } = geodesic.Geodesic.WGS84.Inverse(from.lat, from.lon, to.lat, to.lon);
  return { km: s12 / 1000, azimuth: normalise(azi1) };
}

/** The same path on a sphere: within 0.6% and, up to 5000 km, 0.3°. A quick screen before the geodesic. */
export function roughPathBetween(from: Position, to: Position): Path {
  const [lat1, lat2, dLon] = [from.lat * RADIANS, to.lat * RADIANS, (to.lon - from.lon) * RADIANS];
  const [sin1, cos1, sin2, cos2] = [Math.sin(lat1), Math.cos(lat1), Math.sin(lat2), Math.cos(lat2)];
  const cosLon = Math.cos(dLon);
  const east = cos2 * Math.sin(dLon);
  const north = cos1 * sin2 - sin1 * cos2 * cosLon;
  const arc = Math.atan2(Math.sqrt(east * east + north * north), sin1 * sin2 + cos1 * cos2 * cosLon);
  return { km: (arc / RADIANS) * KM_PER_DEGREE, azimuth: normalise(Math.atan2(east, north) / RADIANS) };
}

const { a: EQUATOR_METRES, f: FLATTENING } = geodesic.Constants.WGS84;
const ECCENTRICITY_SQUARED = FLATTENING * (2 - FLATTENING);
const normalKm = (sinLat: number) => EQUATOR_METRES / 1000 / Math.sqrt(1 - ECCENTRICITY_SQUARED * sinLat * sinLat);

/** Between these, `shortPathBetween` is within 0.0001° and 2 parts in a million of the geodesic. */
export const SHORT_PATH_KM = { from: 0.01, to: 200 };

/** From the straight line through the ellipsoid, in a tenth of the geodesic's time. */
export function shortPathBetween(from: Position, to: Position): Path {
  const [lat1, lat2, dLon] = [from.lat * RADIANS, to.lat * RADIANS, (to.lon - from.lon) * RADIANS];
  const [sin1, cos1, sin2, cos2] = [Math.sin(lat1), Math.cos(lat1), Math.sin(lat2), Math.cos(lat2)];
  const [normal1, normal2] = [normalKm(sin1), normalKm(sin2)];
  const outward = normal2 * cos2 * Math.cos(dLon) - normal1 * cos1;
  const east = normal2 * cos2 * Math.sin(dLon);
  const axial = (1 - ECCENTRICITY_SQUARED) * (normal2 * sin2 - normal1 * sin1);
  const chord = Math.sqrt(outward * outward + east * east + axial * axial);
  return {
    km: chord * (1 + (chord * chord) / (24 * normal1 * normal2)),
    azimuth: normalise(Math.atan2(east, axial * cos1 - outward * sin1) / RADIANS),
  };
}

export function destination(from: Position, azimuth: number, km: number): Position {
  const { lon2 = 0, lat2 = 0 } = geodesic.Geodesic.WGS84.Direct(from.lat, from.lon, azimuth, km * 1000);
  return { lon: lon2, lat: lat2 };
}

/** The smaller angle between two azimuths. */
export function angleBetween(a: number, b: number): number {
  const difference = Math.abs(a - b) % 360;
  return difference > 180 ? 360 - difference : difference;
}

/** Four thirds of the Earth's radius: the usual allowance for refraction. */
const EFFECTIVE_RADIUS_KM = (6371 * 4) / 3;

export function radioHorizonKm(heightMetres: number): number {
  return Math.sqrt((2 * EFFECTIVE_RADIUS_KM * Math.max(heightMetres, 0)) / 1000);
}

/** The elevation, in degrees, at which an antenna sees another that stands `riseMetres` higher. */
export function elevationAngle(km: number, riseMetres: number): number {
  return (Math.atan(riseMetres / 1000 / km) - km / (2 * EFFECTIVE_RADIUS_KM)) / RADIANS;
}

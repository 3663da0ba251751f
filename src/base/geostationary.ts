import { RADIANS } from './geodesy.ts';

/** The orbit's radius, in Earth radii. */
const ORBIT = 42_164 / 6378.137;

/** How far the air lifts a point near the horizon, in degrees (Bennett's formula for mean conditions). */
function refraction(apparentElevation: number): number {
  const elevation = Math.max(apparentElevation, -1);
  return 1 / Math.tan((elevation + 7.31 / (elevation + 4.4)) * RADIANS) / 60;
}

/**
 * Degrees between a beam and the nearest point of the geostationary orbit. A beam that is plainly further
 * than `ofInterest` gives Infinity without the search.
 */
export function separationFromOrbit(latitude: number, azimuth: number, elevation: number, ofInterest = 180): number {
  // A beam aimed below the horizon leaves the Earth grazing it.
  const up = (Math.max(elevation, -1) - refraction(elevation)) * RADIANS;
  const [sinLat, cosLat] = [Math.sin(latitude * RADIANS), Math.cos(latitude * RADIANS)];
  const north = Math.cos(up) * Math.cos(azimuth * RADIANS);
  // Axes: x from the Earth's centre to the site's meridian at the equator, y east, z to the North Pole.
  const x = Math.sin(up) * cosLat - north * sinLat;
  const y = Math.cos(up) * Math.sin(azimuth * RADIANS);
  const z = Math.sin(up) * sinLat + north * cosLat;
  // From any site, the orbit lies within 9° of the plane of the equator.
  if (!(Math.abs(Math.asin(z)) / RADIANS < 9 + ofInterest)) return Number.POSITIVE_INFINITY;

  const angleTo = (longitude: number) => {
    const [dx, dy, dz] = [ORBIT * Math.cos(longitude) - cosLat, ORBIT * Math.sin(longitude), -sinLat];
    return Math.acos(Math.min(1, (x * dx + y * dy + z * dz) / Math.hypot(dx, dy, dz))) / RADIANS;
  };
  // The nearest point is where the beam, seen from above the pole, leaves the orbit's circle.
  const flat = Math.hypot(x, y) || 1;
  const along = (cosLat * x) / flat;
  const reach = Math.sqrt(along * along + ORBIT * ORBIT - cosLat * cosLat) - along;
  return angleTo(Math.atan2((reach * y) / flat, cosLat + (reach * x) / flat));
}

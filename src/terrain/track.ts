import type { Position } from '../base/coordinate.ts';
import { KM_PER_DEGREE, RADIANS, roughPathBetween } from '../base/geodesy.ts';

/** Points at even steps on a great circle, with both ends. */
export interface Track {
  readonly lons: Float64Array;
  readonly lats: Float64Array;
}

/** Over this length, a straight line in latitude and longitude stays within a metre of the great circle up to 80°. */
const STRAIGHT_KM = 2.5;

const wrapped = (lon: number) => (lon >= 180 ? lon - 360 : lon < -180 ? lon + 360 : lon);

export function trackBetween(from: Position, to: Position, steps: number): Track {
  const [lons, lats] = [new Float64Array(steps + 1), new Float64Array(steps + 1)];
  const { km, azimuth } = roughPathBetween(from, to);
  const [sinLat, cosLat] = [Math.sin(from.lat * RADIANS), Math.cos(from.lat * RADIANS)];
  const [sinAzimuth, cosAzimuth] = [Math.sin(azimuth * RADIANS), Math.cos(azimuth * RADIANS)];
  const stride = Math.max(1, Math.floor((STRAIGHT_KM * steps) / km));
  [lons[0], lats[0], lons[steps], lats[steps]] = [wrapped(from.lon), from.lat, wrapped(to.lon), to.lat];
  for (let start = 0; start < steps; start += stride) {
    const end = Math.min(steps, start + stride);
    if (end < steps) {
      const arc = (km / KM_PER_DEGREE) * RADIANS * (end / steps);
      const sinArc = Math.sin(arc);
      const cosArc = Math.cos(arc);
      lats[end] = Math.asin(Math.max(-1, Math.min(1, sinLat * cosArc + cosLat * sinArc * cosAzimuth))) / RADIANS;
      const turn = Math.atan2(sinAzimuth * sinArc, cosLat * cosArc - sinLat * sinArc * cosAzimuth);
      lons[end] = wrapped(from.lon + turn / RADIANS);
    }
    const lonStep = wrapped(lons[end]! - lons[start]!) / (end - start);
    const latStep = (lats[end]! - lats[start]!) / (end - start);
    for (let i = start + 1; i < end; i++) {
      lons[i] = wrapped(lons[start]! + (i - start) * lonStep);
      lats[i] = lats[start]! + (i - start) * latStep;
    }
  }
  return { lons, lats };
}

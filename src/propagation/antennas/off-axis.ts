import { RADIANS } from '../../base/geodesy.ts';

/** In degrees: clockwise from north, or from an antenna's boresight; and above the horizontal. */
export interface Direction {
  readonly azimuth: number;
  readonly elevation: number;
}

// Rounding can carry a sine or a cosine just past 1.
const clamped = (value: number) => Math.max(-1, Math.min(1, value));
export const sin = (degrees: number): number => Math.sin(degrees * RADIANS);
export const cos = (degrees: number): number => Math.cos(degrees * RADIANS);
export const asin = (value: number): number => Math.asin(clamped(value)) / RADIANS;
export const acos = (value: number): number => Math.acos(clamped(value)) / RADIANS;

/** The angle, from 0° to 180°, between where an antenna points and where a ray leaves it. */
export function offAxisAngle(pointing: Direction, ray: Direction): number {
  const level = cos(pointing.elevation) * cos(ray.elevation) * cos(ray.azimuth - pointing.azimuth);
  return acos(sin(pointing.elevation) * sin(ray.elevation) + level);
}

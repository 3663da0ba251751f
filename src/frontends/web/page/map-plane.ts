// The map's plane is Mercator's, in degrees: x is the longitude, and y grows southwards.
// It has no edge at the 180th meridian: the world repeats every 360.

import { KM_PER_DEGREE, RADIANS } from '../../../base/geodesy.ts';

export type Bounds = [left: number, top: number, right: number, bottom: number];

/** The point of the plane in the middle of the canvas, and pixels to a degree. */
export interface Camera {
  readonly x: number;
  readonly y: number;
  readonly scale: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

export const yOf = (lat: number): number =>
  -Math.log(Math.tan(Math.PI / 4 + (Math.max(-85, Math.min(85, lat)) * RADIANS) / 2)) / RADIANS;

/** The y of the south pole, and less that of the north. */
export const POLE = yOf(-90);

export const kmPerPixel = ({ y, scale }: Camera): number => KM_PER_DEGREE / Math.cosh(y * RADIANS) / scale;

/** The multiple of 360 that brings `x` nearest to `target`. */
export const turnTowards = (target: number, x: number): number => 360 * Math.round((target - x) / 360);

/** Turns longitudes and latitudes into x and y, in place. A line that crosses the 180th meridian runs on beyond it. */
export function project(line: Float32Array): Float32Array {
  for (let at = 0; at < line.length; at += 2) {
    if (at > 0) line[at]! += turnTowards(line[at - 2]!, line[at]!);
    line[at + 1] = yOf(line[at + 1]!);
  }
  return line;
}

/** 360 for a ring that runs eastwards round a pole, -360 for one that runs westwards, and otherwise 0. */
export const windingOf = (ring: Float32Array): number => turnTowards(ring.at(-2)!, ring[0]!);

/** A ring round a pole does not meet itself on the plane. This closes it along the edge of the map. */
export function closedOver(pole: number, ring: Float32Array): Float32Array {
  const [x = 0, y = 0] = ring;
  const end = x + windingOf(ring);
  return Float32Array.from([...ring, end, y, end, pole, x, pole]);
}

export function boundsOf(line: Float32Array): Bounds {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (let at = 0; at < line.length; at += 2) {
    left = Math.min(left, line[at]!);
    right = Math.max(right, line[at]!);
    top = Math.min(top, line[at + 1]!);
    bottom = Math.max(bottom, line[at + 1]!);
  }
  return [left, top, right, bottom];
}

export function sightOf({ x, y, scale }: Camera, { width, height }: Size, margin = 0): Bounds {
  const [across, down] = [(width / 2 + margin) / scale, (height / 2 + margin) / scale];
  return [x - across, y - down, x + across, y + down];
}

/** How far east each repeat of something lies that is in sight. */
export function turnsInSight([left, top, right, bottom]: Bounds, sight: Bounds): number[] {
  const turns: number[] = [];
  if (bottom < sight[1] || top > sight[3]) return turns;
  for (let turn = 360 * Math.ceil((sight[0] - right) / 360); left + turn <= sight[2]; turn += 360) turns.push(turn);
  return turns;
}

/** The narrowest bounds that hold one repeat of each: they leave out the widest empty stretch of longitude. */
export function boundsAround(all: readonly Bounds[]): Bounds {
  let [top, bottom, reached] = [Infinity, -Infinity, -Infinity];
  const stretches = all.map((bounds): [west: number, east: number] => {
    const turn = turnTowards(0, bounds[0]);
    top = Math.min(top, bounds[1]);
    bottom = Math.max(bottom, bounds[3]);
    reached = Math.max(reached, bounds[2] + turn - 360);
    return [bounds[0] + turn, bounds[2] + turn];
  });
  let [left, widestGap] = [-180, 0];
  for (const [west, east] of stretches.sort(([a], [b]) => a - b)) {
    if (west - reached > widestGap) [left, widestGap] = [west, west - reached];
    reached = Math.max(reached, east);
  }
  return [left, top, left + 360 - widestGap, bottom];
}

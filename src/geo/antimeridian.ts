import type { Position } from '../base/coordinate.ts';
import { sum } from '../base/lists.ts';

// RFC 7946, § 3.1.9: a shape that crosses the 180th meridian is cut in two there.

export type Point = readonly [lon: number, lat: number];

/** Longitudes that run on past ±180°, so that each step is the short way round. */
function unwrapped(points: readonly Position[]): Point[] {
  let last = points[0]!.lon;
  return points.map(({ lon, lat }) => {
    last = lon + 360 * Math.round((last - lon) / 360);
    return [last, lat];
  });
}

/** Which copy of the map a longitude is on. */
const copyOf = (lon: number) => Math.round(lon / 360 - Math.sign(lon) * 1e-12);
const crossing = ([x1, y1]: Point, [x2, y2]: Point, lon: number): Point => [
  lon,
  y1 + ((y2 - y1) * (lon - x1)) / (x2 - x1),
];
const shifted = (points: readonly Point[], copy: number) => points.map(([lon, lat]): Point => [lon - 360 * copy, lat]);

function stretchesOf(points: readonly Point[]): Point[][] {
  const stretches = [[points[0]!]];
  const copies = [copyOf(points[0]![0])];
  for (const [index, point] of points.slice(1).entries()) {
    const [from, to] = [copies.at(-1)!, copyOf(point[0])];
    if (from !== to) {
      const cut = crossing(points[index]!, point, 180 * (from + to));
      stretches.at(-1)!.push(cut);
      stretches.push([cut]);
      copies.push(to);
    }
    stretches.at(-1)!.push(point);
  }
  return stretches.map((stretch, index) => shifted(stretch, copies[index]!));
}

export const cutLine = (points: readonly Position[]): Point[][] => stretchesOf(unwrapped(points));

/** The part of an open ring on one side of a meridian. */
function clipped(ring: readonly Point[], lon: number, side: 1 | -1): Point[] {
  const isIn = ([x]: Point) => side * (x - lon) >= 0;
  return ring.flatMap((point, index) => {
    const before = ring.at(index - 1)!;
    return [...(isIn(point) === isIn(before) ? [] : [crossing(before, point, lon)]), ...(isIn(point) ? [point] : [])];
  });
}

const areaOf = (ring: readonly Point[]) =>
  sum(
    ring.map(([x, y], index) => ring.at(index - 1)![0] * y - x * ring.at(index - 1)![1]),
    (twice) => twice / 2,
  );
const closed = (ring: readonly Point[]) => [...ring, ring[0]!];
const WORLD: Point[] = [
  [-180, -90],
  [180, -90],
  [180, 90],
  [-180, 90],
];

/** Polygons, each a closed ring and its holes, for what lies to the left of an open ring. */
export function cutRing(points: readonly Position[]): Point[][][] {
  const line = unwrapped([...points, points[0]!]);
  const turns = Math.round((line.at(-1)![0] - line[0]![0]) / 360);
  if (turns !== 0) {
    // It goes round a pole: one stretch across the map, closed along the map's edge.
    const stretches = stretchesOf(line);
    const across = stretches.length > 1 ? [...stretches.at(-1)!, ...stretches[0]!.slice(1)] : stretches[0]!;
    return [[closed([...across, [180 * turns, 90 * turns], [-180 * turns, 90 * turns]])]];
  }
  const ring = line.slice(0, -1);
  const copies = [...new Set(ring.map(([lon]) => copyOf(lon)))];
  const pieces = copies.map((copy) => closed(clipped(clipped(shifted(ring, copy), -180, 1), 180, -1)));
  // Clockwise, it holds both poles, and what it goes round is what it leaves out.
  return areaOf(ring) < 0 ? [[closed(WORLD), ...pieces]] : pieces.map((piece) => [piece]);
}

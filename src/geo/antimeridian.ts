import type { Position } from '../base/coordinate.ts';

// RFC 7946, § 3.1.9: a shape that crosses the 180th meridian is cut in two there.

type Point = readonly [lon: number, lat: number];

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

type Line = readonly Position[];

const positionsOf = (points: readonly Point[]): Line => points.map(([lon, lat]) => ({ lon, lat }));

/** True of nearly every shape: it neither touches the meridian nor can have a step across it. */
function isClear(points: Line): boolean {
  const middle = points[0]!.lon;
  return points.every(({ lon }) => Math.abs(lon) < 180 && Math.abs(lon - middle) < 89);
}

export const cutLine = (points: Line): Line[] =>
  isClear(points) ? [points] : stretchesOf(unwrapped(points)).map(positionsOf);

/** The part of an open ring on one side of a meridian. */
function clipped(ring: readonly Point[], lon: number, side: 1 | -1): Point[] {
  const isIn = ([x]: Point) => side * (x - lon) >= 0;
  return ring.flatMap((point, index) => {
    const before = ring.at(index - 1)!;
    return [...(isIn(point) === isIn(before) ? [] : [crossing(before, point, lon)]), ...(isIn(point) ? [point] : [])];
  });
}

function isClockwise(ring: Line): boolean {
  let area = 0;
  let before = ring.at(-1)!;
  for (const point of ring) {
    area += before.lon * point.lat - point.lon * before.lat;
    before = point;
  }
  return area < 0;
}

const closed = (ring: readonly Point[]) => [...ring, ring[0]!];
const WORLD: Point[] = [
  [-180, -90],
  [180, -90],
  [180, 90],
  [-180, 90],
];

function polygonsOf(points: Line): Point[][][] {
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
  return isClockwise(positionsOf(ring)) ? [[closed(WORLD), ...pieces]] : pieces.map((piece) => [piece]);
}

/** Polygons, each a closed ring and its holes, for what lies to the left of an open ring. */
export function cutRing(points: Line): Line[][] {
  if (isClear(points) && !isClockwise(points)) return [[[...points, points[0]!]]];
  return polygonsOf(points).map((rings) => rings.map(positionsOf));
}

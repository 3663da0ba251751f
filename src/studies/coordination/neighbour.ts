import type { Position } from '../../base/coordinate.ts';
import { destination, KM_PER_DEGREE, RADIANS, roughPathBetween } from '../../base/geodesy.ts';
import { type Borders, between, type Stretch } from './borders.ts';

/** A place where the field is worked out, with the way to it from the site. */
export interface TestPoint extends Position {
  readonly km: number;
  readonly azimuth: number;
}

/** Test points are about a degree apart as the site sees them, and 3% of their distance apart in depth. */
export const AZIMUTH_STEP = 1;
const DEPTH_STEP = 0.03;
const CLOSEST_STEP_KM = 0.05;

const bearingOf = ({ azimuth }: TestPoint) => Math.floor(azimuth / AZIMUTH_STEP);
const byDistance = (a: TestPoint, b: TestPoint) => a.km - b.km;

function seenFrom(site: Position, { lon, lat }: Position): TestPoint {
  const { km, azimuth } = roughPathBetween(site, { lon, lat });
  return { lon, lat, km, azimuth };
}

/** Where a stretch is nearest to the site, as a part of its length; and that length. */
function footOf(site: Position, { from, to }: Stretch): { part: number; lengthKm: number } {
  const squeeze = Math.cos(from.lat * RADIANS);
  const [x, y] = [(((from.lon - site.lon + 540) % 360) - 180) * squeeze, from.lat - site.lat];
  const [dx, dy] = [(to.lon - from.lon) * squeeze, to.lat - from.lat];
  const square = dx * dx + dy * dy;
  return {
    part: Math.max(0, Math.min(1, -(x * dx + y * dy) / (square || 1))),
    lengthKm: Math.sqrt(square) * KM_PER_DEGREE,
  };
}

/** The nearest first. The very nearest point of the border is among them. */
export function pointsAlong(cells: readonly Stretch[][], site: Position, reachKm: number): TestPoint[] {
  const kept = new Map<number, TestPoint>();
  const offer = (point: TestPoint) => {
    const depth = Math.floor(Math.log1p(point.km / CLOSEST_STEP_KM) / DEPTH_STEP);
    const key = depth * 1000 + bearingOf(point);
    if (point.km <= reachKm && point.km < (kept.get(key)?.km ?? Number.POSITIVE_INFINITY)) kept.set(key, point);
  };
  for (const stretches of cells)
    for (const stretch of stretches) {
      const { part, lengthKm } = footOf(site, stretch);
      const foot = seenFrom(site, between(stretch.from, stretch.to, part));
      offer(foot);
      const count = Math.floor(lengthKm / Math.max(CLOSEST_STEP_KM, (foot.km * AZIMUTH_STEP * RADIANS) / 2));
      for (let i = 0; i < count; i++) offer(seenFrom(site, between(stretch.from, stretch.to, (i + 0.5) / count)));
    }
  return [...kept.values()].sort(byDistance);
}

/** One administration's land as a site sees it: its border, and the lines inside it. */
export class Neighbour {
  readonly holdsSite: boolean;
  private readonly lines = new Map<number, readonly TestPoint[]>();

  constructor(
    readonly adm: string,
    /** The nearest first. */
    readonly border: readonly TestPoint[],
    private readonly site: Position,
    private readonly borders: Borders,
  ) {
    this.holdsSite = borders.holds(adm, site) === true;
  }

  get nearest(): TestPoint {
    return this.line(0)[0]!;
  }

  /** The nearest first. It is empty if the land is not that deep. */
  line(kmInside: number): readonly TestPoint[] {
    let line = this.lines.get(kmInside);
    if (!line) {
      line = kmInside === 0 ? this.border : this.lineInside(kmInside);
      const depthOfSite = this.border[0]?.km ?? Number.POSITIVE_INFINITY;
      if (this.holdsSite && depthOfSite >= kmInside) line = [{ ...this.site, km: 0, azimuth: 0 }, ...line];
      this.lines.set(kmInside, line);
    }
    return line;
  }

  /** On each bearing, the first point of the land that is `depth` from all of the border that faces the site. */
  private lineInside(depth: number): TestPoint[] {
    const rays = new Map<number, { entry: TestPoint; lastKm: number }>();
    for (const point of this.border)
      rays.set(bearingOf(point), { entry: rays.get(bearingOf(point))?.entry ?? point, lastKm: point.km });
    const facing = [...rays.values()].map(({ entry }) => entry);
    const line: TestPoint[] = [];
    for (const { entry, lastKm } of rays.values()) {
      const { azimuth } = entry;
      let km = this.holdsSite ? 0 : entry.km;
      for (const [from, to] of stretchesNear(facing, azimuth, depth)) if (from <= km) km = Math.max(km, to);
      // Behind an island or a corner of the land, the ray must find the land again. Its far side may be out of reach.
      for (const endKm = Math.max(lastKm + depth, km); km <= endKm; km += Math.max(1, km * DEPTH_STEP)) {
        const position = destination(this.site, azimuth, km);
        if (this.borders.holds(this.adm, position) === false) continue;
        line.push({ ...position, km, azimuth });
        break;
      }
    }
    return line.sort(byDistance);
  }
}

/** The stretches of a ray that are within `km` of any of the points, in the order of their starts. */
function stretchesNear(points: readonly TestPoint[], azimuth: number, km: number): [from: number, to: number][] {
  const stretches: [number, number][] = [];
  for (const point of points) {
    const angle = (point.azimuth - azimuth) * RADIANS;
    const half = Math.sqrt(km ** 2 - (point.km * Math.sin(angle)) ** 2);
    if (half >= 0) stretches.push([point.km * Math.cos(angle) - half, point.km * Math.cos(angle) + half]);
  }
  return stretches.sort(([a], [b]) => a - b);
}

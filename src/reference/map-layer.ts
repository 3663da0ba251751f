import type { Position } from '../base/coordinate.ts';
import { KM_PER_DEGREE, RADIANS } from '../base/geodesy.ts';
import { anchorLat, anchorLon, CELL_DEGREES, COLUMNS, columnOf, type Layer, NO_OWNER, rowOf } from './map-format.ts';

/** The feature that holds a point: the anchor's, changed by each outline crossed on the way from the anchor. */
export function ownerAt({ points, owners, starts, segments, anchors }: Layer, { lon, lat }: Position): number {
  const [column, row] = [columnOf(lon), rowOf(lat)];
  const cell = row * COLUMNS + column;
  const anchor = anchors[cell]!;
  if (starts[cell] === starts[cell + 1]) return anchor;

  const [x, y] = [anchorLon(column), anchorLat(row)];
  const [dx, dy] = [lon - x, lat - y];
  const inside = anchor === NO_OWNER ? [] : [anchor];
  for (let i = starts[cell]!; i < starts[cell + 1]!; i++) {
    const segment = segments[i]!;
    const ax = points[2 * segment]! - x;
    const ay = points[2 * segment + 1]! - y;
    const bx = points[2 * segment + 2]! - x;
    const by = points[2 * segment + 3]! - y;
    if (dx * ay - dy * ax > 0 === dx * by - dy * bx > 0) continue;
    if (ax * by - ay * bx > 0 === (ax - dx) * (by - dy) - (ay - dy) * (bx - dx) > 0) continue;
    const index = inside.indexOf(owners[segment]!);
    if (index < 0) inside.push(owners[segment]!);
    else inside.splice(index, 1);
  }
  return inside.length > 0 ? inside[0]! : NO_OWNER;
}

/** Kilometres to the nearest outline of a wanted feature, or Infinity if there is none within `maxKm`. */
export function kmToOutline(
  layer: Layer,
  { lon, lat }: Position,
  maxKm: number,
  wanted?: (owner: number) => boolean,
): number {
  const { points, owners, starts, segments } = layer;
  const reach = maxKm / KM_PER_DEGREE;
  const squeeze = Math.cos(lat * RADIANS);
  const lonReach = Math.min(180, reach / Math.max(squeeze, 1e-6));
  const lastColumn = Math.floor((lon + lonReach + 180) / CELL_DEGREES);
  let best = Number.POSITIVE_INFINITY;
  for (let row = rowOf(lat - reach); row <= rowOf(lat + reach); row++) {
    for (let column = Math.floor((lon - lonReach + 180) / CELL_DEGREES); column <= lastColumn; column++) {
      const turns = Math.floor(column / COLUMNS);
      const cell = row * COLUMNS + column - turns * COLUMNS;
      const x = lon - turns * 360;
      for (let i = starts[cell]!; i < starts[cell + 1]!; i++) {
        const segment = segments[i]!;
        if (wanted && !wanted(owners[segment]!)) continue;
        const ax = (points[2 * segment]! - x) * squeeze;
        const ay = points[2 * segment + 1]! - lat;
        const dx = (points[2 * segment + 2]! - x) * squeeze - ax;
        const dy = points[2 * segment + 3]! - lat - ay;
        const part = Math.max(0, Math.min(1, -(ax * dx + ay * dy) / (dx * dx + dy * dy || 1)));
        best = Math.min(best, (ax + part * dx) ** 2 + (ay + part * dy) ** 2);
      }
    }
  }
  const km = Math.sqrt(best) * KM_PER_DEGREE;
  return km <= maxKm ? km : Number.POSITIVE_INFINITY;
}

import { createRequire } from 'node:module';
import { borders } from '@rapideditor/country-coder';
import { feature } from 'topojson-client';
import {
  anchorLat,
  anchorLon,
  CELL_DEGREES,
  COLUMNS,
  columnOf,
  type Layer,
  NO_OWNER,
  packMap,
  ROWS,
  rowOf,
} from '../src/reference/map-format.ts';

type Point = readonly [number, number];
type Ring = readonly Point[];

interface Outline {
  readonly owner: number;
  readonly points: Ring;
}

/** Where the coast crosses the 180th meridian, one of the segment's ends lies on it: cut the outline there. */
function cutAtAntimeridian(ring: Ring): Ring[] {
  const pieces: Point[][] = [[]];
  for (const [i, point] of ring.entries()) {
    const previous = ring[i - 1];
    if (previous && Math.abs(point[0] - previous[0]) > 180) {
      const onMeridian = Math.abs(point[0]) === 180;
      if (onMeridian) pieces.at(-1)!.push([-point[0], point[1]]);
      pieces.push(onMeridian ? [] : [[-previous[0], previous[1]]]);
    }
    pieces.at(-1)!.push(point);
  }
  return pieces;
}

function indexOutlines(outlines: readonly Outline[]): Layer {
  const points = Float32Array.from(outlines.flatMap((outline) => outline.points.flat()));
  const owners = Uint16Array.from(
    outlines.flatMap((o) => o.points.map((_, i) => (i < o.points.length - 1 ? o.owner : NO_OWNER))),
  );
  const cells = Array.from({ length: COLUMNS * ROWS }, (): number[] => []);
  const crossings = Array.from({ length: COLUMNS }, (): { lat: number; owner: number }[] => []);

  for (const [segment, owner] of owners.entries()) {
    if (owner === NO_OWNER) continue;
    const [ax = 0, ay = 0, bx = 0, by = 0] = points.subarray(2 * segment, 2 * segment + 4);
    const [west, east] = [Math.min(ax, bx), Math.max(ax, bx)];
    const latAt = (lon: number) => ay + ((Math.max(west, Math.min(east, lon)) - ax) / (bx - ax)) * (by - ay);
    for (let column = columnOf(west); column <= columnOf(east); column++) {
      const edge = column * CELL_DEGREES - 180;
      const lats = ax === bx ? [ay, by] : [latAt(edge), latAt(edge + CELL_DEGREES)];
      for (let row = rowOf(Math.min(...lats)); row <= rowOf(Math.max(...lats)); row++)
        cells[row * COLUMNS + column]!.push(segment);
      if (ax > anchorLon(column) !== bx > anchorLon(column))
        crossings[column]!.push({ lat: latAt(anchorLon(column)), owner });
    }
  }

  // Walk south from the North Pole, which no feature holds, and note what each anchor is inside.
  const anchors = new Uint16Array(COLUMNS * ROWS);
  for (const [column, crossed] of crossings.entries()) {
    crossed.sort((a, b) => a.lat - b.lat);
    const inside = new Set<number>();
    for (let row = ROWS - 1; row >= 0; row--) {
      while ((crossed.at(-1)?.lat ?? -91) > anchorLat(row)) {
        const { owner } = crossed.pop()!;
        if (!inside.delete(owner)) inside.add(owner);
      }
      anchors[row * COLUMNS + column] = [...inside].at(-1) ?? NO_OWNER;
    }
  }

  const starts = new Uint32Array(cells.length + 1);
  for (const [cell, segments] of cells.entries()) starts[cell + 1] = starts[cell]! + segments.length;
  return { points, owners, starts, segments: Uint32Array.from(cells.flat()), anchors };
}

interface Shape {
  readonly geometry: { readonly coordinates: Ring[][] };
}

export function buildMap(): Uint8Array {
  const drawn = borders.features.filter(({ geometry }) => geometry);
  const areas = drawn.flatMap((area, owner) =>
    (area as unknown as Shape).geometry.coordinates.flat().map((points) => ({ owner, points })),
  );
  const atlas = createRequire(import.meta.url)('world-atlas/countries-10m.json');
  const { features } = feature(atlas, atlas.objects.land) as unknown as { features: Shape[] };
  const coasts = features.flatMap(({ geometry }) => geometry.coordinates.flat()).flatMap(cutAtAntimeridian);
  return packMap({
    features: Uint32Array.from(drawn, ({ properties }) => Number(properties.wikidata.slice(1))),
    areas: indexOutlines(areas),
    land: indexOutlines(coasts.map((points) => ({ owner: 0, points }))),
  });
}

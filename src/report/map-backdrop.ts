import { type Layer, NO_OWNER } from '../reference/map-format.ts';
import type { WorldMap } from '../reference/world-map.ts';
import { MAP_WIDTH, type MapFrame, pathData, type Spot, thinned } from './map-frame.ts';

/** A closed outline. Its longitudes run on past 180° instead of jumping. */
interface Ring {
  readonly lons: Float64Array;
  readonly lats: Float64Array;
  readonly box: readonly [west: number, south: number, east: number, north: number];
}

const MOST_COAST_SPOTS = 4000;
/** Outlines are cut a little outside the picture, so that the cut is not drawn. */
const BLEED = 4;

function ringOf(lons: number[], lats: number[]): Ring {
  // Antarctica's coast goes round the world, and is closed through the pole.
  if (Math.abs(lons.at(-1)! - lons[0]!) > 180) {
    lons.push(lons.at(-1)!, lons[0]!);
    lats.push(-90, -90);
  }
  const [least, most] = [Math.min, Math.max].map((pick) => (all: number[]) => all.reduce((a, b) => pick(a, b)));
  const box = [least!(lons), least!(lats), most!(lons), most!(lats)] as const;
  return { lons: Float64Array.from(lons), lats: Float64Array.from(lats), box };
}

const knownRings = new WeakMap<Layer, Ring[]>();

/** The map cuts an outline where it crosses the antimeridian. Here its pieces are joined again. */
function ringsOf(layer: Layer, isCut: boolean): Ring[] {
  const rings = knownRings.get(layer) ?? [];
  if (rings.length > 0) return rings;
  const { points, owners } = layer;
  let [lons, lats]: [number[], number[]] = [[], []];
  for (let i = 0; i < owners.length; i++) {
    const lon = points[2 * i]!;
    lons.push(isCut ? lon + 360 * Math.round(((lons.at(-1) ?? lon) - lon) / 360) : lon);
    lats.push(points[2 * i + 1]!);
    if (owners[i] !== NO_OWNER || lats.at(-1) !== lats[0] || (lons.at(-1)! - lons[0]!) % 360 !== 0) continue;
    rings.push(ringOf(lons, lats));
    [lons, lats] = [[], []];
  }
  knownRings.set(layer, rings);
  return rings;
}

/** What is left of a ring on one side of a line (Sutherland and Hodgman). */
function cut(ring: readonly Spot[], axis: 0 | 1, limit: number, side: 1 | -1): Spot[] {
  const kept: Spot[] = [];
  let before = ring.at(-1)!;
  for (const spot of ring) {
    const [from, to] = [(before[axis] - limit) * side, (spot[axis] - limit) * side];
    if (from >= 0 !== to >= 0) {
      const share = from / (from - to);
      kept.push([before[0] + (spot[0] - before[0]) * share, before[1] + (spot[1] - before[1]) * share]);
    }
    if (to >= 0) kept.push(spot);
    before = spot;
  }
  return kept;
}

function ringsInFrame(rings: readonly Ring[], frame: MapFrame): Spot[][] {
  const [right, bottom] = [MAP_WIDTH + BLEED, frame.height + BLEED];
  return rings.flatMap(({ lons, lats, box: [west, south, east, north] }) => {
    if (frame.y(south) < 0 || frame.y(north) > frame.height) return [];
    const copies: Spot[][] = [];
    const first = Math.ceil(-frame.x(east) / frame.turn) * frame.turn;
    for (let shift = first; frame.x(west) + shift < MAP_WIDTH; shift += frame.turn) {
      const spots: Spot[] = [];
      let [last, beforeLast] = [0, 0];
      for (let i = 0; i < lons.length; i++) {
        const x = frame.x(lons[i]!) + shift;
        const y = frame.y(lats[i]!);
        // A continent's outline is long. Of a stretch that stays off one side or corner, only the ends matter.
        const side = (x < -BLEED ? 1 : x > right ? 2 : 0) + (y < -BLEED ? 3 : y > bottom ? 6 : 0);
        if (side > 0 && side === last && side === beforeLast) spots.pop();
        spots.push([x, y]);
        beforeLast = last;
        last = side;
      }
      copies.push(cut(cut(cut(cut(spots, 0, -BLEED, 1), 0, right, -1), 1, -BLEED, 1), 1, bottom, -1));
    }
    return copies.filter(({ length }) => length > 2);
  });
}

function coastData(map: WorldMap, frame: MapFrame): string {
  const rings = ringsInFrame(ringsOf(map.data.land, true), frame);
  for (let gap = 1; ; gap *= 1.4) {
    const drawn = rings.map((ring) => thinned(ring, gap)).filter(({ length }) => length > 3);
    if (drawn.reduce((sum, { length }) => sum + length, 0) <= MOST_COAST_SPOTS)
      return drawn.map((ring) => `${pathData(ring)}z`).join('');
  }
}

/** Only where two symbols meet: the map also outlines parts of one country. */
function borderData(map: WorldMap, frame: MapFrame): string {
  const isOutside = ([x, y]: Spot) => x < -1 || y < -1 || x > MAP_WIDTH + 1 || y > frame.height + 1;
  const isBorder = (a: Spot, b: Spot) => {
    const middle: Spot = [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2];
    const aside = (0.02 * frame.unitsPerKm) / Math.hypot(b[0] - a[0], b[1] - a[1]);
    const [left, right] = [aside, -aside].map((by) =>
      map.symbolAt(frame.positionAt([middle[0] + (b[1] - a[1]) * by, middle[1] - (b[0] - a[0]) * by])),
    );
    return !isOutside(middle) && left !== undefined && right !== undefined && left !== right;
  };
  // Both neighbours outline the border between them.
  const drawn = new Set<string>();
  const runs: Spot[][] = [];
  for (const ring of ringsInFrame(ringsOf(map.data.areas, false), frame)) {
    for (const [i, b] of ring.entries()) {
      const a = ring.at(i - 1)!;
      const name = [a, b].map(([x, y]) => `${x.toFixed(3)} ${y.toFixed(3)}`).sort();
      if (name[0] === name[1] || drawn.has(String(name)) || !isBorder(a, b)) continue;
      drawn.add(String(name));
      if (runs.at(-1)?.at(-1) === a) runs.at(-1)!.push(b);
      else runs.push([a, b]);
    }
  }
  return runs.map((run) => pathData(thinned(run, 3))).join('');
}

/** Land, borders and sea. The sea is drawn last, since it must hide the borders that run out into it. */
export function backdropOf(map: WorldMap, frame: MapFrame): string {
  const whole = `M-9-9H${MAP_WIDTH + 9}V${frame.height + 9}H-9z`;
  return `<path d="${whole}" fill="#f7f5ef"/>
<path d="${borderData(map, frame)}" fill="none" stroke="#8d8577" stroke-width="1.2"/>
<path d="${whole}${coastData(map, frame)}" fill="#c9dfef" fill-rule="evenodd"/>`;
}

const SAMPLE_GAP = 24;

/** For each country with room for its symbol, the places for it, the deepest inside first. */
export function countryPlaces(map: WorldMap, frame: MapFrame): Map<string, Spot[]> {
  const [columns, rows] = [MAP_WIDTH / SAMPLE_GAP, Math.floor(frame.height / SAMPLE_GAP)];
  const samples = Array.from({ length: columns * rows }, (_, i) => {
    const [column, row] = [i % columns, Math.floor(i / columns)];
    const spot: Spot = [(column + 0.5) * SAMPLE_GAP, (row + 0.5) * SAMPLE_GAP];
    const position = frame.positionAt(spot);
    const isLand = Math.abs(position.lat) < 90 && map.kmFromLand(position, 0) === 0;
    return { column, row, spot, symbol: isLand ? map.symbolAt(position) : undefined, depth: 0 };
  });
  for (const one of samples) {
    one.depth = Math.min(one.column + 1, one.row + 1, columns - one.column, rows - one.row) ** 2;
    for (const other of samples)
      if (other.symbol !== one.symbol)
        one.depth = Math.min(one.depth, (other.column - one.column) ** 2 + (other.row - one.row) ** 2);
  }
  const places = new Map<string, Spot[]>();
  for (const { symbol, spot, depth } of samples.sort((a, b) => b.depth - a.depth))
    if (symbol && depth > 1) places.set(symbol, [...(places.get(symbol) ?? []), spot]);
  return places;
}

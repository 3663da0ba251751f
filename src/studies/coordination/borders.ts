import type { Position } from '../../base/coordinate.ts';
import { KM_PER_DEGREE, RADIANS } from '../../base/geodesy.ts';
import { LIMITS } from '../../base/limits.ts';
import { overLimit } from '../../base/refusal.ts';
import { CELL_DEGREES, COLUMNS, columnOf, type Layer, NO_OWNER, rowOf } from '../../reference/map-format.ts';
import { ownerAt } from '../../reference/map-layer.ts';
import type { Reference } from '../../reference/reference.ts';
import { administrationOf } from './administrations.ts';
import type { OwnBorder } from './read-borders.ts';

/** A short, straight piece of a land border or a coast. */
export interface Stretch {
  readonly from: Position;
  readonly to: Position;
}

/** The stretches within one cell of the map's grid, by administration. */
type Cell = Map<string, Stretch[]>;

/** About 2 km: short enough to be all on land or all at sea, and in one country. */
const LONGEST_DEGREES = 0.02;

export const between = (from: Position, to: Position, part: number): Position => ({
  lon: from.lon + (to.lon - from.lon) * part,
  lat: from.lat + (to.lat - from.lat) * part,
});

const cellAt = ({ lon, lat }: Position) => rowOf(lat) * COLUMNS + columnOf(lon);

function* stretchesOf(from: Position, to: Position): Generator<Stretch> {
  if (Math.abs(to.lon - from.lon) > 180) {
    const edge = 180 * Math.sign(from.lon);
    const { lat } = between(from, to, (edge - from.lon) / (to.lon + 2 * edge - from.lon) || 0);
    yield* stretchesOf(from, { lon: edge, lat });
    yield* stretchesOf({ lon: -edge, lat }, to);
    return;
  }
  const count = Math.ceil(Math.hypot(to.lon - from.lon, to.lat - from.lat) / LONGEST_DEGREES) || 1;
  for (let i = 0; i < count; i++) yield { from: between(from, to, i / count), to: between(from, to, (i + 1) / count) };
}

function add(cell: Cell, adm: string, stretch: Stretch): void {
  const stretches = cell.get(adm);
  if (stretches) stretches.push(stretch);
  else cell.set(adm, [stretch]);
}

function* outlinesIn({ points, owners, starts, segments }: Layer, cell: number): Generator<[Stretch, owner: number]> {
  for (const segment of segments.subarray(starts[cell], starts[cell + 1])) {
    const pointAt = (index: number) => ({ lon: points[2 * index]!, lat: points[2 * index + 1]! });
    for (const stretch of stretchesOf(pointAt(segment), pointAt(segment + 1)))
      if (cellAt(between(stretch.from, stretch.to, 0.5)) === cell) yield [stretch, owners[segment]!];
  }
}

function* cellsRound({ lon, lat }: Position, km: number): Generator<number> {
  const reach = km / KM_PER_DEGREE + LONGEST_DEGREES;
  const lonReach = Math.min(180, reach / Math.max(1e-6, Math.cos(Math.min(90, Math.abs(lat) + reach) * RADIANS)));
  const first = Math.floor((lon - lonReach + 180) / CELL_DEGREES);
  const last = Math.min(first + COLUMNS - 1, Math.floor((lon + lonReach + 180) / CELL_DEGREES));
  for (let row = rowOf(lat - reach); row <= rowOf(lat + reach); row++)
    for (let column = first; column <= last; column++) yield row * COLUMNS + ((column + COLUMNS) % COLUMNS);
}

function isInRings(rings: readonly Position[][], { lon, lat }: Position): boolean {
  let isInside = false;
  for (const ring of rings)
    for (let i = 0, before = ring.at(-1)!; i < ring.length; before = ring[i++]!) {
      const point = ring[i]!;
      if (point.lat > lat === before.lat > lat) continue;
      if (lon < point.lon + ((lat - point.lat) / (before.lat - point.lat)) * (before.lon - point.lon))
        isInside = !isInside;
    }
  return isInside;
}

/** Where each administration's land ends: by the user's own lines where there are any, and else by the map. */
export class Borders {
  private readonly mapCells = new Map<number, Cell>();
  private readonly ownCells = new Map<number, Cell>();

  constructor(
    private readonly reference: Reference,
    private readonly own: ReadonlyMap<string, OwnBorder> = new Map(),
  ) {
    let count = 0;
    for (const [adm, { lines }] of own)
      for (const line of lines)
        for (let i = 1; i < line.length; i++)
          for (const stretch of stretchesOf(line[i - 1]!, line[i]!)) {
            if (++count > LIMITS.borderPoints) throw overLimit('borderPoints');
            const index = cellAt(between(stretch.from, stretch.to, 0.5));
            const cell = this.ownCells.get(index) ?? new Map();
            this.ownCells.set(index, cell);
            add(cell, adm, stretch);
          }
  }

  /** Those for which the user has given lines. */
  get replaced(): string[] {
    return [...this.own.keys()];
  }

  isSea(position: Position): boolean {
    return ownerAt(this.reference.map.data.land, position) === NO_OWNER;
  }

  /** Undefined for the user's open lines, which have no inside. */
  holds(adm: string, position: Position): boolean | undefined {
    const rings = this.own.get(adm)?.rings;
    if (rings) return rings.length > 0 ? isInRings(rings, position) : undefined;
    return this.administrationAt(position) === adm && !this.isSea(position);
  }

  holdersOf(position: Position): string[] {
    const candidates = new Set([this.administrationAt(position) ?? [], ...this.own.keys()].flat());
    return [...candidates].filter((adm) => this.holds(adm, position));
  }

  /** All that lie within `km`, and some that lie a little further. */
  near(position: Position, km: number, { byMapAlone = false } = {}): Map<string, Stretch[][]> {
    const found = new Map<string, Stretch[][]>();
    const gather = (adm: string, stretches: Stretch[]) =>
      found.get(adm)?.push(stretches) ?? found.set(adm, [stretches]);
    for (const index of cellsRound(position, km)) {
      for (const [adm, stretches] of this.mapCell(index)) if (byMapAlone || !this.own.has(adm)) gather(adm, stretches);
      if (!byMapAlone) for (const [adm, stretches] of this.ownCells.get(index) ?? []) gather(adm, stretches);
    }
    return found;
  }

  private administrationAt(position: Position): string | undefined {
    const symbol = this.reference.map.symbolAt(position);
    return symbol === undefined ? undefined : administrationOf(symbol, this.reference.areas);
  }

  /** The map's areas reach out to sea, so a border is their outline where it is on land, and the coast within them. */
  private mapCell(index: number): Cell {
    const known = this.mapCells.get(index);
    if (known) return known;
    const { map, areas } = this.reference;
    const cell: Cell = new Map();
    for (const [stretch, owner] of outlinesIn(map.data.areas, index))
      if (!(this.isSea(stretch.from) && this.isSea(stretch.to)))
        add(cell, administrationOf(map.symbols[owner]!, areas), stretch);
    for (const [stretch] of outlinesIn(map.data.land, index)) {
      const adm = this.administrationAt(between(stretch.from, stretch.to, 0.5));
      if (adm) add(cell, adm, stretch);
    }
    this.mapCells.set(index, cell);
    return cell;
  }
}

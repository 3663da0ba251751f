import { formatCoordinate, type Position } from '../../base/coordinate.ts';
import { Refusal } from '../../base/refusal.ts';
import { CellEntry, type Derivation, derivedEntry } from '../cell-entry.ts';
import { isBlank } from '../cells/convert.ts';
import { type Note, withArgs } from '../cells/reading.ts';
import type { ColumnReader } from '../column-readers.ts';
import { textOf } from '../grid.ts';
import type { Mapping } from '../mapping.ts';
import { remembering } from '../remembering.ts';
import { slotOf } from '../slots.ts';
import type { Neighbours } from '../statements/neighbours.ts';
import { type Column, columnOf, type Row, type Table } from '../table.ts';
import { DATUM_NAMES, type Datum, datumIn, WGS84 } from './datums.ts';
import { type GridOf, gridNamed } from './grids.ts';
import { isDefinition, projectionOf, type ToWgs84 } from './projection.ts';
import { datumAbove, datumColumnAmong, ellipsoidAbove } from './stated-datum.ts';
import { zoneAgainst } from './stated-zone.ts';

// Readers of positions that are not in WGS 84: they take two or three cells, and give a longitude and a latitude.

type Read = ColumnReader['read'];

function unknownDatum(name: string): never {
  throw new Refusal('refusal.option', {
    option: 'datum',
    value: name,
    allowed: `${DATUM_NAMES.join(', ')}, +ellps=… +towgs84=…`,
  });
}

const datumNamed = (name: string): Datum =>
  isDefinition(name) ? { name, definition: name } : (datumIn(name) ?? unknownDatum(name));

const datumColumn = (table: Table, { datum }: Mapping, neighbours: Neighbours): Column | undefined =>
  typeof datum === 'object' ? columnOf(table, datum.column) : datumColumnAmong(neighbours);

function refused({ key, value, cell }: CellEntry, note: Note, as = key): CellEntry {
  return Object.assign(new CellEntry(as, `?${value}`, cell), { failed: true, note: withArgs(note, { value }) });
}

function placed({ lon, lat }: Position, cells: readonly CellEntry[], how: Derivation): CellEntry[] {
  return (
    [
      ['t_long', 'longitude', lon],
      ['t_lat', 'latitude', lat],
    ] as const
  ).map(([key, axis, degrees], index) =>
    Object.assign(derivedEntry(key, formatCoordinate(degrees * 3600, axis), how, cells[index]!.cell), {
      exact: degrees * 3600,
    }),
  );
}

/** Two readers, which share the work on each row. */
function pairOf(
  east: Read,
  north: Read,
  convert: (cells: [CellEntry, CellEntry], row: Row) => readonly CellEntry[],
): Read[] {
  let last: { row: Row; entries: (readonly CellEntry[])[] } | undefined;
  const both = (row: Row) => {
    const given = [east(row), north(row)];
    const [a, b] = given.map(([entry]) => entry);
    return a && b && !a.failed && !b.failed ? convert([a, b], row).map((entry) => [entry]) : given;
  };
  return [0, 1].map((index) => (row) => {
    if (last?.row !== row) last = { row, entries: both(row) };
    return last.entries[index]!;
  });
}

/** Makes the readers of coordinates give WGS 84, or say why they cannot. Those of a grid are replaced. */
export function withPositions(
  readers: readonly ColumnReader[],
  table: Table,
  mapping: Mapping,
  neighbours: Neighbours,
): ColumnReader[] {
  const usual = typeof mapping.datum === 'string' ? datumNamed(mapping.datum) : undefined;
  const ofDatums = readers.some(({ slot }) => /t_lat$|northing$/.test(slot.name))
    ? datumColumn(table, mapping, neighbours)
    : undefined;
  const projections = new Map<string, ToWgs84>();
  const projection = (definition: string, setting: 'datum' | 'grid') =>
    projections.get(definition) ?? projections.set(definition, projectionOf(definition, setting)).get(definition)!;
  const inCell = remembering((cell) => datumIn(textOf(cell)) ?? null);
  /** What a row or a header says comes before the mapping, and is obeyed only if the mapping speaks of datums. */
  const datumOf = (row: Row, inHeader: Datum | undefined): Datum | Note => {
    const cell = ofDatums && row.cells[ofDatums.index];
    const own = isBlank(textOf(cell)) ? inHeader : inCell(cell);
    if (own === null) return { id: 'unreadable-cell.datum', args: { datum: textOf(cell) } };
    return own?.definition && !mapping.datum
      ? { id: 'ambiguous-cell.datum', args: { datum: own.name } }
      : (own ?? usual ?? WGS84);
  };

  let all = [...readers];
  for (const { companion, slot, columns, read } of readers) {
    const [, end = '', name] = /^(.*?)(t_long|easting)$/.exec(slot.name) ?? [];
    const find = (key: string) => readers.find((one) => one.companion === companion && one.slot.name === end + key);
    const [east, north, zone] = [find(name ?? ''), find(name === 'easting' ? 'northing' : 't_lat'), find('zone')];
    if (name === 'easting' && !(north && mapping.grid))
      throw new Refusal('refusal.needs', { option: north ? 'grid' : `${end}northing` });
    if (!name || !east || !north) continue;
    const inHeader = datumAbove([...columns, ...north.columns]);
    const ellipsoid =
      inHeader || mapping.datum || ofDatums || mapping.grid
        ? undefined
        : ellipsoidAbove([...columns, ...north.columns]);
    if (name === 't_long' && !(ofDatums || usual?.definition || inHeader?.definition || ellipsoid)) continue;
    const otherZone = zoneAgainst([...columns, ...north.columns], neighbours);
    const grids = new Map<string | undefined, GridOf>();
    const reads = pairOf(read, north.read, (cells, row) => {
      const stop = (note: Note) => [
        refused(cells[0], note, 't_long'),
        Object.assign(refused(cells[1], note, 't_lat'), { note: undefined }),
      ];
      if (ellipsoid) return stop({ id: 'ambiguous-cell.ellipsoid', args: { ellipsoid } });
      const datum = datumOf(row, inHeader);
      if ('id' in datum) return stop(datum);
      const { definition } = datum;
      if (name === 't_long') {
        const text = definition && (/proj=|\[/.test(definition) ? definition : `+proj=longlat ${definition}`);
        const position = text && projection(text, 'datum')(cells[0].exact / 3600, cells[1].exact / 3600);
        return position
          ? placed(position, cells, 'derived.datum')
          : text
            ? stop({ id: 'unreadable-cell.grid' })
            : cells;
      }
      if (!grids.has(definition)) grids.set(definition, gridNamed(mapping.grid!, definition));
      const [x = 0, y = 0] = cells.map(({ value }) => Number(value));
      const grid = grids.get(definition)!(zone?.read(row)[0]?.value, y);
      if (typeof grid !== 'string') return stop(grid);
      const other = !zone && otherZone(row, grid);
      if (other) return stop({ id: 'ambiguous-cell.zone', args: { zone: other } });
      const isInZone = !grid.startsWith('+proj=utm') || (x > 50_000 && x < 1_200_000);
      const position = isInZone && projection(grid, 'grid')(x, y);
      return position ? placed(position, cells, 'derived.grid') : stop({ id: 'unreadable-cell.grid' });
    });
    const made = [east, north].map((one, index): ColumnReader => {
      const key = index === 0 ? 't_long' : 't_lat';
      const rekeyed = (entry: CellEntry) =>
        entry.key === key
          ? entry
          : entry.failed
            ? entry.copy(key)
            : refused(entry, { id: 'unreadable-cell.grid' }, key);
      return { ...one, slot: slotOf(end + key)!, read: (row) => reads[index]!(row).map(rekeyed) };
    });
    if (name === 'easting' && (find('t_long') || find('t_lat')))
      throw new Refusal('refusal.either', { first: `${end}easting`, second: `${end}t_long` });
    all = [...all.filter((one) => ![east, north, zone].includes(one)), ...made];
  }
  const stray = all.find(({ slot }) => /(northing|^zone|\.zone)$/.test(slot.name));
  if (stray) throw new Refusal('refusal.needs', { option: stray.slot.name.replace(/[a-z]+$/, 'easting') });
  return all;
}

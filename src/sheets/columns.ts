import { groupBy } from '../base/lists.ts';
import { nearest } from '../base/text.ts';
import type { CheckSettings } from '../check/settings.ts';
import { KEYS } from '../notice/keys.ts';
import { placeOfCell } from './cell-entry.ts';
import { type ColumnReader, ColumnReaderMaker } from './column-readers.ts';
import type { Remark } from './draft.ts';
import { columnLetter, textOf } from './grid.ts';
import { headersOf, type ItemSource, type Mapping } from './mapping.ts';
import { withPositions } from './positions/readers.ts';
import { keyOfHeader, splitKey } from './slots.ts';
import type { Neighbours } from './statements/neighbours.ts';
import { type Column, findColumn, fold, type Table } from './table.ts';

/** A reader for each key that the mapping names or that heads a column. */
export function columnReadersOf(
  table: Table,
  mapping: Mapping,
  options: CheckSettings,
  prefix = '',
): { readers: ColumnReader[]; remarks: Remark[]; neighbours: Neighbours } {
  const maker = new ColumnReaderMaker(table, mapping, options);
  const mapped = new Set(headersOf(mapping).map((name) => findColumn(table, name)));
  const headed = groupBy(table.columns, ({ header }) => keyOfHeader(header, prefix));
  // A column called "Emission" may have been given another job.
  const own = [...headed].flatMap(([key, columns]) =>
    key && (key !== 'emission' || !(mapped.has(columns[0]) || mapping.items.t_emi_cls)) ? key : [],
  );
  const keys = [...new Set([...own, ...Object.keys(mapping.items)])];
  const make = (key: string) =>
    maker.make(key, inUnitOfSeries(key, mapping) ?? readAsItsTwin(key, mapping), headed.get(key));
  const isTemplate = (key: string) => mapping.items[key]?.template !== undefined;
  for (const key of keys.filter((one) => !isTemplate(one))) {
    const reader = make(key);
    // A column that the mapping has given to another key serves its header's only where a notice has a use for that.
    if (!mapping.items[key] && mapped.has(reader.columns[0])) maker.made.splice(-1, 1, asSpare(reader));
  }
  maker.made = withPositions(maker.made, table, mapping, maker.neighbours);
  // Templates come last, since they may name other keys.
  for (const key of keys.filter(isTemplate)) make(key);
  return { readers: maker.made, remarks: maker.remarks, neighbours: maker.neighbours };
}

/** One column of coordinates has one reading, so a service area lies where its site does. */
function readAsItsTwin(key: string, { items }: Mapping): ItemSource {
  const source = items[key] ?? {};
  const columnsOf = ({ parts, column }: ItemSource) => (parts ?? column)?.map(fold).join('\n');
  if (splitKey(key).slot?.value.kind !== 'coordinate' || columnsOf(source) === undefined) return source;
  const twins = Object.values(items).filter((other) => columnsOf(other) === columnsOf(source));
  const said = (['hemisphere', 'digits', 'decimal'] as const).flatMap((name) => {
    const value = source[name] ?? twins.find((twin) => twin[name])?.[name];
    return value ? [[name, value]] : [];
  });
  return { ...source, ...Object.fromEntries(said) };
}

/** The 36 values of a series have one unit, so it is enough to state it for one of them. */
function inUnitOfSeries(key: string, { items }: Mapping): ItemSource | undefined {
  if (splitKey(key).slot?.item?.azimuth === undefined || items[key]?.unit) return undefined;
  const seriesOf = (one: string) => one.replace(/\d+$/, '');
  const stating = Object.keys(items).find((other) => items[other]!.unit && seriesOf(other) === seriesOf(key));
  return stating ? { ...items[key], unit: items[stating]!.unit } : undefined;
}

function asSpare(reader: ColumnReader): ColumnReader {
  return { ...reader, read: (row) => reader.read(row).map((entry) => Object.assign(entry, { isSpare: true })) };
}

/** Columns that hold something and that nothing reads: a slip if they look like keys, and else only worth saying. */
export function unusedColumns(table: Table, used: Iterable<Column | undefined>): Remark[] {
  const taken = new Set([...used, ...(table.surplus ?? [])]);
  const unused = table.columns.filter(
    (column) =>
      !taken.has(column) && !column.part && table.rows.some(({ cells }) => textOf(cells[column.index]) !== ''),
  );
  const slips = unused.filter(
    ({ header }) => /^(\w+\.)?t_\w+$/i.test(header) && !keyOfHeader(header) && !/t_num_notices/i.test(header),
  );
  const names = unused
    .filter((column) => !slips.includes(column))
    .map(({ header, index }) => header || `$${columnLetter(index)}`);
  const remarks = slips.map(({ header, place }): Remark => {
    const key = header.toLowerCase().replace(/^\w+\./, '');
    const suggestion = nearest(key, KEYS);
    return {
      id: suggestion ? 'unknown-key.near' : 'unknown-key',
      key,
      args: { suggestion },
      place: placeOfCell(place + table.headerNumber),
    };
  });
  return names.length > 0 ? [...remarks, { id: 'unused-data.columns', args: { names: names.join(', ') } }] : remarks;
}

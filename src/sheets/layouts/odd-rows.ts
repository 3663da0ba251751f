import { splitDesignator } from '../../base/emission.ts';
import { figuresOf, membersOf } from '../cells/figures.ts';
import type { ColumnReader } from '../column-readers.ts';
import { placeOfRow, type Remark } from '../draft.ts';
import { type Cell, CellCounter, columnIndex, isEmptyRow, type Sheet, textOf } from '../grid.ts';
import type { ItemSource, Mapping } from '../mapping.ts';
import { rowTest } from '../row-tests.ts';
import { splitKey } from '../slots.ts';
import { type Column, columnOf, findColumn, type Row, type Table } from '../table.ts';
import { withUnitSymbols } from '../unit-symbols.ts';

// Rows that are not what their place in the table would make them.

const TOTAL =
  /^(grand |sub[ -]?|sous[ -]|zwischen)?(totals?|totale?s?|totaal|gesamt\p{L}*|summe|sum|suma|somme|razem|celkem|toplam|jumlah|итого|всего|合计|总计|合計|總計|小计|共计|(ال)?(مجموع|[إا]جمالي)( الكلي| العام)?)(?!\p{L})/iu;

const TELLING = ['frequency', 'coordinate'];
/** After a number, a few letters are its unit, and more make it a heading, as two Chinese characters do. */
const WORDY = /\p{L}{6}|\p{L}{3} \p{L}{2}|\p{sc=Arabic}{2} \p{sc=Arabic}{3}|^\S+ \D*\p{sc=Han}{2}\D*$/u;
const startsAsNumber = (cell: Cell) =>
  /^[+−-]?[NSEW]? ?\.?\d/i.test(figuresOf(cell)) && !WORDY.test(withUnitSymbols(textOf(cell)));

const tellingColumns = (readers: readonly ColumnReader[]) => [
  ...new Set(
    readers.flatMap(({ slot, columns: [first] }) =>
      first && !first.part && TELLING.includes(slot.value.kind) ? first.index : [],
    ),
  ),
];

const listed = (rows: readonly { number: number }[]) =>
  rows
    .slice(0, 10)
    .map(({ number }) => number)
    .join(', ') + (rows.length > 10 ? ', …' : '');

/** A line of totals has the word first, and no place. Total is also a company's name, so `Total Sines` must have no frequency. */
export function isTotal(
  { cells }: Row,
  table: Table,
  positions: readonly Column[],
  frequencies: readonly Column[],
): boolean {
  const first = cells.find((cell) => cell !== undefined && cell !== '');
  if (typeof first !== 'string' || first.charCodeAt(0) < 65 || !TOTAL.test(textOf(first))) return false;
  const [label = '', ...rest] = cells.slice(0, table.ownColumns).map(textOf).filter(Boolean);
  const hasName = /\p{L}/u.test(label.replace(TOTAL, '').replace(/g[eé](n[eé])?ral/i, ''));
  return (
    [...positions, ...(hasName ? frequencies : [])].every(({ index }) => ['', label].includes(textOf(cells[index]))) &&
    rest.every((text) => !/\p{L}{4}/u.test(text) && !(/\p{L}/u.test(text) && splitDesignator(text)))
  );
}

/** The rows that the mapping wants, and what there is to say of the others. All that it leaves out are counted as filtered. */
export function wantedRows(table: Table, mapping: Mapping): { rows: Row[]; remarks: Remark[] } {
  const tests = (mapping.filter ?? []).map((test) => rowTest(table, test));
  const columnsFor = (...keys: string[]) =>
    keys.flatMap((key) => {
      const { column, parts }: ItemSource = mapping.items[key] ?? {};
      return findColumn(table, (parts ?? column)?.[0] ?? key) ?? [];
    });
  const positions = columnsFor('t_lat', ...(mapping.items.northing ? ['northing'] : []));
  const frequencies = columnsFor('t_freq_assgn');
  const footers = new Set(table.footers);
  const [rows, totals, hidden]: [Row[], Row[], Row[]] = [[], [], []];
  for (const row of table.rows) {
    const isHidden = table.sheet.hidden?.has(row.number - 1) ?? false;
    if (
      footers.has(row.parts?.[0] ?? row) ||
      !tests.every((holds) => holds(row)) ||
      (isHidden && mapping.hidden === 'skip')
    )
      (row.parts?.[0] ?? row).outcome = 'filtered';
    else if (isTotal(row, table, positions, frequencies))
      totals.push(Object.assign(row.parts?.[0] ?? row, { outcome: 'filtered' as const }));
    else {
      rows.push(row);
      if (isHidden && !mapping.hidden) hidden.push(row);
    }
  }
  const remarks: Remark[] = [];
  if (totals[0])
    remarks.push({ id: 'unused-data.totals', args: { rows: listed(totals) }, place: placeOfRow(table, totals[0]) });
  const [footer] = footers;
  if (footer)
    remarks.push({ id: 'unused-data.notes', args: { rows: listed([...footers]) }, place: placeOfRow(table, footer) });
  if (hidden[0])
    remarks.push({
      id: 'doubtful-row.hidden',
      args: { rows: listed(hidden), count: hidden.length },
      place: placeOfRow(table, hidden[0]),
      severity: 'warning',
    });
  return { rows, remarks };
}

/** A sort that takes the header along leaves stations above it, where a title would be passed over. */
export function rowsAboveHeader(table: Table, readers: readonly ColumnReader[]): Remark[] {
  const telling = tellingColumns(readers);
  const width = table.columns.filter(({ header, part }) => header !== '' && !part).length;
  const above = Array.from(table.sheet.rows.slice(0, Math.max(0, table.headerNumber - 1)), (cells = [], index) => ({
    cells,
    number: index + 1,
  })).filter(({ cells }) => {
    const filled = cells.filter((cell) => textOf(cell) !== '');
    // Forms number their columns 1, 2, 3, or by item: 1a, 4c.
    const isNumber = (cell: Cell) => startsAsNumber(cell) && !/^\(?\d\d?[a-z]{0,2}\)?$/i.test(textOf(cell));
    return telling.some((index) => isNumber(cells[index])) && filled.length > width / 2;
  });
  return above.length > 0
    ? [{ id: 'unmatched-row.above', args: { rows: listed(above), header: String(table.headerNumber) } }]
    : [];
}

/** Where a mapping names its columns by letter: the last row before the numbers begin, or -1 if they begin at once. */
export function headerAboveNumbers(sheet: Sheet, { items }: Mapping): number | undefined {
  const indexes = Object.entries(items).flatMap(([key, { column, parts }]) => {
    const letters = /^\$([A-Z]{1,3})$/.exec((parts ?? column)?.[0] ?? '')?.[1];
    return letters && TELLING.includes(splitKey(key).slot!.value.kind) ? columnIndex(letters) : [];
  });
  const first = sheet.rows.findIndex((cells) => indexes.some((index) => startsAsNumber(cells?.[index])));
  return first < 0 ? undefined : sheet.rows.slice(0, first).findLastIndex((cells) => cells && !isEmptyRow(cells));
}

/** A row counts once for each member of its lists. Lists of different lengths are left, to be refused. */
export function splitRows(table: Table, rows: readonly Row[], { items }: Mapping): readonly Row[] {
  const indexes = Object.values(items).flatMap(({ split, column = [] }) =>
    split ? column.map((name) => columnOf(table, name).index) : [],
  );
  if (indexes.length === 0) return rows;
  const counter = new CellCounter();
  return rows.flatMap((row) => {
    const lists = indexes.map((index) => membersOf(textOf(row.cells[index])));
    const [count, other] = new Set(lists.map(({ length }) => length).filter((length) => length > 1));
    if (!count || other) return row;
    return Array.from({ length: count }, (_, member): Row => {
      counter.add(row.cells.length);
      const cells = [...row.cells];
      for (const [at, list] of lists.entries()) if (list.length > 1) cells[indexes[at]!] = list[member];
      return { ...row, cells, parts: row.parts ?? [row] };
    });
  });
}

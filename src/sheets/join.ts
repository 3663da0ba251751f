import { groupBy } from '../base/lists.ts';
import { Refusal } from '../base/refusal.ts';
import { CellCounter, type Sheet } from './grid.ts';
import type { Join } from './mapping.ts';
import { sameness } from './row-tests.ts';
import { columnOf, findHeader, fold, guessHeader, type Row, sheetNamed, type Table, tableOf } from './table.ts';

export interface Joined {
  readonly table: Table;
  /** The sheets that were joined, each with the main sheet's column that leads to it. */
  readonly others: readonly { table: Table; column: string }[];
}

const stemOf = (file = '') => file.replace(/^.*[\\/]|\.[^.]*$/g, '');

/** A sheet of another file goes by that file's name too, so that findings tell the two apart. */
function sheetOf({ sheet: name, file, sheets: own }: Join, sheets: readonly Sheet[]): Sheet {
  if (file === undefined) return sheetNamed(sheets, name ?? '');
  if (!own) throw new Refusal('refusal.join-file', { file });
  const filled = own.filter(({ rows }) => rows.length > 0);
  if (name === undefined && filled.length > 1)
    throw new Refusal('refusal.several-sheets', { sheets: filled.map((one) => one.name).join(', ') });
  const sheet = name === undefined || own[0]!.name === '' ? (filled[0] ?? own[0]!) : sheetNamed(own, name);
  return { ...sheet, name: `${stemOf(file)} ${name ?? ''}`.trim() };
}

/** Adds other sheets' columns to a table. A row that matches several rows there becomes several rows. */
export function joinSheets(main: Table, joins: readonly Join[], sheets: readonly Sheet[]): Joined {
  let table = main;
  const others = joins.map((join, position) => {
    const sheet = sheetOf(join, sheets);
    const key = join.equals ?? join.column;
    const { index } = findHeader(sheet, (headers) =>
      Number(headers.length > 1 && headers.some((header) => fold(header) === fold(key))),
    );
    const other = tableOf(sheet, index >= 0 ? index : guessHeader(sheet));
    const [from, to] = [columnOf(table, join.column), columnOf(other, key)];
    const byKey = groupBy(other.rows, (row) => sameness(row.cells[to.index]));
    byKey.delete('');
    const width = table.columns.length;
    const counter = new CellCounter();
    const rows = table.rows.flatMap((row) => {
      const own = Array.from({ length: width }, (_, column) => row.cells[column]);
      return (byKey.get(sameness(row.cells[from.index])) ?? [undefined]).map((match): Row => {
        counter.add(width + other.columns.length);
        return { ...row, cells: [...own, ...(match?.cells ?? [])], parts: [...(row.parts ?? [row]), match] };
      });
    });
    const added = other.columns.map((column) => ({
      ...column,
      header: column.header && `${join.as ?? join.sheet ?? stemOf(join.file)}.${column.header}`,
      index: width + column.index,
      part: position + 1,
    }));
    table = {
      ...table,
      rows,
      notes: [...(table.notes ?? []), ...(other.notes ?? [])],
      columns: [...table.columns, ...added],
    };
    return { table: other, column: join.column };
  });
  return { table, others };
}

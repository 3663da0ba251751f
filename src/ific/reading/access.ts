// biome-ignore lint/correctness/noNodejsModules: the page's bundle is given a Buffer
import { Buffer } from 'node:buffer';
import MDBReader from 'mdb-reader';
import { groupBy } from '../../base/lists.ts';
import { Refusal } from '../../base/refusal.ts';
import type { WholeInput } from '../../notice/format/input.ts';
import { codeOf, keyOf } from './cells.ts';
import type { Cell, TableRow, Tables } from './tables.ts';

/** The smallest page of any version. */
const PAGE_BYTES = 2048;
const ROWS_AT_ONCE = 5000;

/** An Access file is in memory, and so is each table once it has been asked for. */
export function openAccess({ name: path, bytes }: WholeInput): Tables {
  function attempt<T>(read: () => T): T {
    try {
      return read();
    } catch (error) {
      const isLocked = /password|encrypt/i.test((error as Error).message);
      throw new Refusal(isLocked ? 'refusal.ific-password' : 'refusal.ific-damaged', { path });
    }
  }
  if (bytes.length % PAGE_BYTES !== 0) throw new Refusal('refusal.ific-damaged', { path });
  const file = attempt(() => new MDBReader(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)));
  if (attempt(() => file.getPassword())) throw new Refusal('refusal.ific-password', { path });
  const spelled = new Map(file.getTableNames().map((name) => [name.toLowerCase(), name]));
  const loaded = new Map<string, TableRow[]>();
  const indexes = new Map<string, Map<number | undefined, TableRow[]>>();
  const tableOf = (name: string) => (spelled.has(name) ? attempt(() => file.getTable(spelled.get(name)!)) : undefined);

  function load(name: string): TableRow[] {
    const table = tableOf(name);
    if (!table) return [];
    const columns = table.getColumnNames().map((column) => [column, column.toLowerCase()] as const);
    const rows: TableRow[] = [];
    for (let rowOffset = 0; rowOffset === rows.length; rowOffset += ROWS_AT_ONCE)
      for (const given of table.getData({ rowOffset, rowLimit: ROWS_AT_ONCE })) {
        const row: Record<string, Cell> = {};
        for (const [column, lower] of columns) if (given[column] != null) row[lower] = given[column] as Cell;
        rows.push(row);
      }
    // A table that has lost its list of pages reads as empty. Access's own count may be a little off, so no more is asked.
    if (rows.length === 0 && table.rowCount > 0) throw new RangeError();
    return rows;
  }

  function rowsOf(name: string): TableRow[] {
    const rows = loaded.get(name) ?? attempt(() => load(name));
    loaded.set(name, rows);
    return rows;
  }

  return {
    container: 'access',
    names: [...spelled.keys()],
    columnsOf: (table) => attempt(() => tableOf(table)?.getColumnNames() ?? []).map((name) => name.toLowerCase()),
    count: (table) => loaded.get(table)?.length ?? tableOf(table)?.rowCount ?? 0,
    scan: (table, { where } = {}) =>
      where ? rowsOf(table).filter((row) => where[1].includes(codeOf(row[where[0]]) ?? '')) : rowsOf(table),
    find(table, column, key) {
      const index = indexes.get(`${table}.${column}`) ?? groupBy(rowsOf(table), (row) => keyOf(row[column]));
      indexes.set(`${table}.${column}`, index);
      return index.get(key) ?? [];
    },
    async close() {
      loaded.clear();
      indexes.clear();
    },
  };
}

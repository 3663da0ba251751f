import type { Input } from '../../notice/format/input.ts';

export type Cell = string | number | bigint | boolean | Date | Uint8Array;

/** By column names in lower case. An empty cell is absent. */
export type TableRow = Readonly<Partial<Record<string, Cell>>>;

export interface Scan {
  /** Without it, all. */
  readonly columns?: readonly string[];
  /** Keeps the rows whose cell, trimmed and in capitals, is one of these texts. */
  readonly where?: readonly [column: string, values: readonly string[]];
}

/** A database, whatever its container. Names are in lower case, and a table that is absent has no rows. */
export interface Tables {
  readonly container: 'access' | 'sqlite';
  readonly names: readonly string[];
  columnsOf(table: string): readonly string[];
  count(table: string): number;
  scan(table: string, scan?: Scan): Iterable<TableRow>;
  /** The rows with this whole number in a column, in the table's order. It does not go through the table each time. */
  find(table: string, column: string, key: number): readonly TableRow[];
  close(): Promise<void>;
}

/** Only Node has one. It reads an input that has a `path` in place. */
export type OpenSqlite = (input: Input) => Promise<Tables>;

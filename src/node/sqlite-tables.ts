import { closeSync, mkdtempSync, openSync, readSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Refusal } from '../base/refusal.ts';
import type { Cell, TableRow, Tables } from '../ific/reading/tables.ts';
import type { Input } from '../notice/format/input.ts';
import { withFile } from './files.ts';
import { type Connection, closeWhole, connectTo } from './sqlite.ts';

// Someone else's SQLite database, read and never written.

const quoted = (name: string) => `"${name.replaceAll('"', '""')}"`;
const sizeOf = (path: string) => statSync(path, { throwIfNoEntry: false })?.size ?? 0;

/** SQLite itself would notice only on reaching a page that is missing. */
function isCutShort(path: string): boolean {
  const header = Buffer.alloc(100);
  const file = openSync(path, 'r');
  try {
    readSync(file, header);
  } finally {
    closeSync(file);
  }
  const pageBytes = header.readUInt16BE(16) === 1 ? 65_536 : header.readUInt16BE(16);
  const pages = header.readUInt32BE(24) === header.readUInt32BE(92) ? header.readUInt32BE(28) : 1;
  return sizeOf(path) < pages * pageBytes || sizeOf(path) % pageBytes !== 0;
}

function tablesOf(connection: Connection, path: string, close: () => Promise<void>): Tables {
  function attempt<T>(work: () => T): T {
    try {
      return work();
    } catch (error) {
      if (error instanceof Refusal) throw error;
      const lacksRoom = /is full|unable to open|I\/O error/.test((error as Error).message);
      throw lacksRoom
        ? new Refusal('refusal.ific-no-room', { path, folder: tmpdir() })
        : new Refusal('refusal.ific-damaged', { path });
    }
  }
  const all = (query: string, ...values: string[]) => attempt(() => connection.prepare(query).all(...values));
  attempt(() => connection.exec('pragma temp_store = file; pragma trusted_schema = off; pragma cache_size = -16384'));
  const names = all("select lower(name) as name from sqlite_master where type in ('table', 'view')").map(({ name }) =>
    String(name),
  );
  const columnsOf = (table: string): string[] =>
    names.includes(table)
      ? all('select lower(name) as name from pragma_table_info(?)', table).map(({ name }) => name)
      : [];

  /** A query for these columns of `t`, to be run any number of times. */
  function select(columns: readonly string[], rest: string): (...values: unknown[]) => Generator<TableRow> {
    const list = columns.map((column) => `t.${quoted(column)}`).join() || 'null';
    const statement = attempt(() => connection.prepare(`select ${list} from ${rest}`));
    statement.setReturnArrays(true);
    statement.setReadBigInts(true);
    return function* (...values) {
      const rows: Iterator<(Cell | null)[]> = attempt(() => statement.iterate(...values));
      const next = () => rows.next();
      try {
        for (let step = attempt(next); !step.done; step = attempt(next)) {
          const row: Record<string, Cell> = {};
          for (let at = 0; at < columns.length; at++) {
            const cell = step.value[at];
            if (cell != null) row[columns[at]!] = typeof cell === 'bigint' ? Number(cell) : cell;
          }
          yield row;
        }
      } finally {
        if (connection.isOpen) rows.return?.();
      }
    };
  }

  /** The file cannot be given an index that it lacks, so one is made in SQLite's own temporary file. */
  function finderOf(table: string, column: string): (key: number) => TableRow[] {
    const columns = columnsOf(table);
    if (!columns.includes(column)) return () => [];
    const [source, key, index] = [`main.${quoted(table)}`, quoted(column), quoted(`${table} ${column}`)];
    const [{ type, wr }] = all(
      "select type, wr from pragma_table_list where schema = 'main' and lower(name) = ?",
      table,
    );
    const hasRowids = type === 'table' && !wr;
    const isNumeric = all('select type from pragma_table_info(?) where lower(name) = ?', table, column).some((one) =>
      /INT|NUM|DEC|REAL|DOUB|FLOA/i.test(one.type),
    );
    const direct = `${source} t where t.${key} = ?${hasRowids ? ' order by t.rowid' : ''}`;
    const plan = all(`explain query plan select * from ${direct}`, '0');
    let rest = direct;
    if (!isNumeric || plan.some(({ detail }) => /^SCAN|AUTOMATIC|ANY\(/.test(detail))) {
      const kept = hasRowids ? 'rowid as "row id"' : '*';
      attempt(() =>
        connection.exec(`create temp table ${index} as select cast(${key} as integer) as "row key", ${kept} from ${source};
          create index temp.${quoted(`${table} ${column} index`)} on ${index} ("row key"${hasRowids ? ', "row id"' : ''})`),
      );
      rest = hasRowids
        ? `temp.${index} i cross join ${source} t on t.rowid = i."row id" where i."row key" = ? order by i."row id"`
        : `temp.${index} t where t."row key" = ?`;
    }
    const query = select(columns, rest);
    return (value) => [...query(value)];
  }

  const finders = new Map<string, ReturnType<typeof finderOf>>();
  return {
    container: 'sqlite',
    names,
    columnsOf,
    count: (table) => (names.includes(table) ? all(`select count(*) as n from main.${quoted(table)}`)[0].n : 0),
    scan(table, { columns, where } = {}) {
      const own = columnsOf(table);
      if (own.length === 0 || (where && !own.includes(where[0]))) return [];
      const wanted = own.filter((column) => columns?.includes(column) ?? true);
      if (!where) return select(wanted, `main.${quoted(table)} t`)();
      const cell = `t.${quoted(where[0])}`;
      const text = `upper(trim(coalesce(iif(typeof(${cell}) = 'real', cast(${cell} as integer), ${cell}), ''), char(32, 9, 10, 13, 160)))`;
      return select(wanted, `main.${quoted(table)} t where ${text} in (${where[1].map(() => '?')})`)(...where[1]);
    },
    find(table, column, key) {
      const finder = finders.get(`${table}.${column}`) ?? finderOf(table, column);
      finders.set(`${table}.${column}`, finder);
      return finder(key);
    },
    close() {
      finders.clear();
      return close();
    },
  };
}

async function copyTo(path: string, input: Input): Promise<void> {
  const file = withFile(path, () => openSync(path, 'wx', 0o600));
  try {
    await input.pump((chunk) => withFile(tmpdir(), () => writeFileSync(file, chunk)));
  } finally {
    closeSync(file);
  }
}

/** Takes no lock and makes no file beside it. An input that is no plain file waits in the temporary folder. */
export async function openSqliteTables(input: Input): Promise<Tables> {
  const folder = input.path ? undefined : withFile(tmpdir(), () => mkdtempSync(join(tmpdir(), 'fxm-')));
  const path = input.path ?? join(folder!, 'issue');
  const removeCopy = () => folder && rmSync(folder, { recursive: true, force: true });
  let connection: Connection | undefined;
  const close = async () => {
    if (connection) await closeWhole(connection);
    removeCopy();
  };
  try {
    if (folder) await copyTo(path, input);
    // Changes that are still in a log would be missed.
    if (sizeOf(`${path}-wal`) + sizeOf(`${path}-journal`) > 0)
      throw new Refusal('refusal.ific-unsettled', { path: input.name });
    if (withFile(path, isCutShort)) throw new Refusal('refusal.ific-damaged', { path: input.name });
    connection = await connectTo(new URL('?immutable=1', pathToFileURL(path)));
    const tables = tablesOf(connection, input.name, close);
    // Without a name, the copy goes when the process does. Windows keeps an open file's name.
    if (process.platform !== 'win32') removeCopy();
    return tables;
  } catch (error) {
    await close();
    throw error;
  }
}

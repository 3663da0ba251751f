import { setTimeout as pause } from 'node:timers/promises';
import {
  CompiledQuery,
  type DatabaseConnection,
  type Driver,
  SqliteDialect,
  SqliteDriver,
  type SqliteStatement,
  sql,
  type TransactionSettings,
} from 'kysely';
import { Refusal } from '../base/refusal.ts';
import { type Connection, closeWhole, connectTo } from '../node/sqlite.ts';
import { type Database, namesIn, type Opening, PATIENCE_MS, WAIT_FOR_LOCK_MS } from './database.ts';
import { causeOf } from './failures.ts';
import type { Db } from './schema.ts';
import { openWithoutWriting, type Snapshot } from './sqlite-file.ts';

const CACHED_STATEMENTS = 50;

/** Tries again while another process has the lock, without holding up this thread. */
async function whenFree<T>(attempt: () => Promise<T> | T, onWait: Opening['onWait']): Promise<T> {
  let isTold = false;
  for (const start = Date.now(); ; await pause(10 + Math.random() * 40)) {
    try {
      return await attempt();
    } catch (error) {
      if (causeOf(error) !== 'busy' || Date.now() - start > WAIT_FOR_LOCK_MS) throw error;
      if (isTold || Date.now() - start < PATIENCE_MS) continue;
      isTold = true;
      onWait?.();
    }
  }
}

const CODES_BY_TEXT = [
  [/malformed|not a database/, 'SQLITE_CORRUPT'],
  [/is locked/, 'SQLITE_BUSY'],
  [/is full/, 'SQLITE_FULL'],
  [/readonly|unable to open/, 'SQLITE_READONLY'],
  [/./, 'SQLITE_ERROR'],
] as const;

/** Where a query for rows fails, the driver gives SQLite's text without its code. */
function withCode<T>(query: () => T): T {
  try {
    return query();
  } catch (error) {
    const sqliteCodeName = CODES_BY_TEXT.find(([text]) => text.test((error as Error).message))?.[1];
    throw 'sqliteCodeName' in (error as Error) ? error : Object.assign(error as Error, { sqliteCodeName });
  }
}

function statementOf(file: Connection, text: string): SqliteStatement {
  const statement = withCode(() => file.prepare(text));
  // The driver's own objects are slow to make and to read, and five times as large as these.
  statement.setReturnArrays(true);
  let names: string[] = [];
  let blank: Record<string, unknown> = {};
  const rowOf = (values: unknown[]) => {
    // A migration gives `select *` more columns.
    if (names.length !== values.length) {
      names = statement.columns().map(({ name }) => name);
      blank = Object.fromEntries(names.map((name) => [name, null]));
    }
    const row = { ...blank };
    for (let column = 0; column < names.length; column++) row[names[column]!] = values[column];
    return row;
  };
  return {
    reader: statement.columns().length > 0,
    all: (values) => withCode(() => statement.all(...values)).map(rowOf),
    run: (values) => statement.run(...values),
    *iterate(values) {
      for (const row of statement.iterate(...values)) yield rowOf(row);
    },
  };
}

function dialectOf(file: Connection, onWait: Opening['onWait']): Database['dialect'] {
  const statements = new Map<string, SqliteStatement>();
  const prepare = (text: string) => {
    if (statements.size > CACHED_STATEMENTS) statements.clear();
    if (!statements.has(text)) statements.set(text, statementOf(file, text));
    return statements.get(text)!;
  };
  const config = { database: { prepare, close: () => statements.clear() } };

  class LockingDriver extends SqliteDriver {
    override async beginTransaction(connection: DatabaseConnection, settings?: TransactionSettings): Promise<void> {
      const begin = CompiledQuery.raw(settings?.accessMode === 'read only' ? 'begin' : 'begin immediate');
      await whenFree(() => connection.executeQuery(begin), onWait);
    }

    override async rollbackTransaction(connection: DatabaseConnection): Promise<void> {
      // On a full disk SQLite has rolled back already, and asking again would hide that error.
      if (file.isTransaction) await super.rollbackTransaction(connection);
    }
  }
  return Object.assign(new SqliteDialect(config), { createDriver: (): Driver => new LockingDriver(config) });
}

/** `obstacle` is why it could only be opened for reading. */
async function openFile(path: string, onWait: Opening['onWait']): Promise<Snapshot & { obstacle?: unknown }> {
  let connection: Connection | undefined;
  try {
    connection = await connectTo(path);
    await whenFree(() => connection!.exec('select 1 from sqlite_master; pragma synchronous = full'), onWait);
    return { connection, isCurrent: () => true, remove() {} };
  } catch (error) {
    connection?.close();
    if (causeOf(error) !== 'denied' && causeOf(error) !== 'full') throw error;
    return { ...(await openWithoutWriting(path)), obstacle: error };
  }
}

const MANY_NOTICES = 10_000;

/** Where a register at least doubles, sorting its indexes afresh is quicker than adding to them. Readers see neither. */
async function loadNotices(db: Db, count: number, insert: () => Promise<void>): Promise<void> {
  const isFew =
    count < MANY_NOTICES ||
    (await db.selectFrom('notices').select('id').where('id', '>', count).limit(1).executeTakeFirst());
  if (isFew) return insert();
  const { rows: indexes } = await sql<{ name: string; sql: string }>`select name, sql from sqlite_master
    where type = 'index' and tbl_name = 'notices' and sql is not null`.execute(db);
  for (const { name } of indexes) await sql`drop index ${sql.id(name)}`.execute(db);
  await insert();
  for (const index of indexes) await sql.raw(index.sql).execute(db);
}

export async function openSqlite(path: string, { onWait, isDraft }: Opening): Promise<Database> {
  const { connection, isCurrent, remove, obstacle } = await openFile(path, onWait);
  connection.exec('pragma cache_size = -65536; pragma threads = 2');
  const listing = (type: string) => (db: Db) =>
    sql<{ name: string }>`select name from sqlite_master where type = ${type}`.execute(db).then(namesIn);
  return {
    isPostgres: false,
    dialect: dialectOf(connection, onWait),
    tablesIn: listing('table'),
    indexesIn: listing('index'),
    async damageIn(db) {
      const found = await sql<{ name: string }>`select integrity_check as name from pragma_integrity_check
        union all select distinct "table" || ' > ' || parent from pragma_foreign_key_check`.execute(db);
      return namesIn(found).filter((line) => line !== 'ok');
    },
    async beforeWriting(db) {
      if (obstacle) throw obstacle;
      await sql`pragma page_size = 16384`.execute(db);
      // A log is known by its file's name, and a draft is about to get another.
      if (isDraft) return;
      // With a log, readers do not wait for a writer, and a program that has the register open can be told.
      await whenFree(() => sql`pragma journal_mode = wal`.execute(db), onWait);
      await sql`select 1 from sqlite_master`.execute(db);
    },
    lock: async () => {},
    loadNotices,
    async afterWriting(db) {
      // Folding the log into the file keeps the register one file to copy. The work is safe even if this fails.
      await sql`pragma wal_checkpoint(truncate)`.execute(db).catch(() => {});
    },
    afterReading() {
      if (!isCurrent()) throw new Refusal('refusal.register-changed', { path });
    },
    async close() {
      await closeWhole(connection);
      remove();
    },
  };
}

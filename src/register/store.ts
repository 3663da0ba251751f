import { CompiledQuery, type Dialect, Kysely, PostgresDialect, sql } from 'kysely';
import { batches } from '../base/lists.ts';
import { Refusal } from '../base/refusal.ts';
import { errorCode } from '../node/files.ts';
import { type Db, migrate, SCHEMA_VERSION, type Schema } from './schema.ts';

export const isPostgresUrl = (location: string): boolean => /^postgres(ql)?:\/\//i.test(location);

/** A register's name for messages and logs, without its password. */
export const displayName = (location: string): string =>
  isPostgresUrl(location) ? location.replace(/\/\/.*@/s, '//').replace(/\?.*/s, '') : location;

async function postgresDialect(connectionString: string): Promise<Dialect> {
  const { Pool, types } = (await import('pg')).default;
  // Every bigint here is a count or a frequency, far within a double.
  const getTypeParser = (oid: number) => (oid === types.builtins.INT8 ? Number : types.getTypeParser(oid));
  const pool = new Pool({ connectionString, max: 4, connectionTimeoutMillis: 20_000, types: { getTypeParser } });
  // A broken connection fails its query. Unheard, the event would end the process too.
  pool.on('error', () => {}).on('connect', (client) => client.on('error', () => {}));
  return new PostgresDialect({ pool });
}

const CAUSES: readonly (readonly [RegExp, string])[] = [
  [/^(SQLITE_FULL|SQLITE_IOERR_(WRITE|SHMSIZE|TRUNCATE)|53100)/, 'full'],
  [/^SQLITE_(NOTADB|CORRUPT)/, 'damaged'],
  [/^SQLITE_(BUSY|LOCKED)/, 'busy'],
  [/^(SQLITE_(READONLY|PERM|CANTOPEN)|28...$|42501)/, 'denied'],
  [/^(E[A-Z_]+|3D000|08...|57P0.)$/, 'unreachable'],
  [/^(SQLITE_|[\dA-Z]{5}$)/, 'other'],
];

function explained(error: unknown, location: string): unknown {
  if (!(error instanceof Error) || error instanceof Refusal) return error;
  const code = errorCode(error) || (/connection|sasl|sqlite/i.test(error.message) ? 'ECONNECTION' : '');
  const cause = CAUSES.find(([pattern]) => pattern.test(code))?.[1];
  return cause
    ? new Refusal('refusal.register', { path: displayName(location), cause, detail: error.message || code })
    : error;
}

/** Any number that no other program is likely to lock. */
const WRITE_LOCK = 118_1999;
const ROWS_PER_INSERT = 100;

/** A register's database. All that differs between SQLite and PostgreSQL is here. */
export class Store {
  private constructor(
    private readonly db: Db,
    readonly location: string,
    readonly isPostgres: boolean,
  ) {}

  static async open(location: string, mayCreate = false): Promise<Store> {
    const isPostgres = isPostgresUrl(location);
    let store: Store | undefined;
    try {
      const dialect = isPostgres
        ? await postgresDialect(location)
        : (await import('./sqlite.ts')).sqliteDialect(location, mayCreate);
      store = new Store(new Kysely<Schema>({ dialect }), location, isPostgres);
      await store.prepare();
      return store;
    } catch (error) {
      await store?.close();
      throw explained(error, location);
    }
  }

  /** One writer at a time, so that what a transaction has read still holds when it writes. */
  write<T>(work: (db: Db) => Promise<T>): Promise<T> {
    return this.guarded(async () => {
      const result = await this.db.transaction().execute(async (db) => {
        if (this.isPostgres) await sql`select pg_advisory_xact_lock(${sql.lit(WRITE_LOCK)})`.execute(db);
        return work(db);
      });
      // Folding the log into the file keeps the register one file to copy. The work is safe even if this fails.
      if (!this.isPostgres) await sql`pragma wal_checkpoint(truncate)`.execute(this.db).catch(() => {});
      return result;
    });
  }

  /** Sees the register as it was at one moment. */
  read<T>(work: (db: Db) => Promise<T>): Promise<T> {
    return this.guarded(() =>
      this.db.transaction().setAccessMode('read only').setIsolationLevel('repeatable read').execute(work),
    );
  }

  /** The same few statements serve any number of rows, which is several times quicker than building each. */
  async insert<Table extends keyof Schema>(db: Db, table: Table, rows: readonly Schema[Table][]): Promise<void> {
    const columns = Object.keys(rows[0] ?? {}) as (keyof Schema[Table] & string)[];
    const statementFor = (count: number) => {
      const mark = (row: number, column: number) => (this.isPostgres ? `$${row * columns.length + column + 1}` : '?');
      const tuples = Array.from({ length: count }, (_, row) => `(${columns.map((_, column) => mark(row, column))})`);
      // The transaction fails whole anyway. Told so, SQLite keeps no journal for each statement, and is twice as quick.
      return `insert ${this.isPostgres ? '' : 'or fail'} into ${table} (${columns}) values ${tuples}`;
    };
    const size = table === 'file_parts' ? 1 : ROWS_PER_INSERT;
    const full = rows.length >= size ? statementFor(size) : '';
    for (const batch of batches(rows, size)) {
      const values: unknown[] = [];
      for (const row of batch) for (const column of columns) values.push(row[column]);
      await db.executeQuery(CompiledQuery.raw(batch.length === size ? full : statementFor(batch.length), values));
    }
  }

  /** For a SQLite register, the quick way to a consistent copy. */
  vacuumInto(path: string): Promise<unknown> {
    return this.guarded(() => sql`vacuum into ${path}`.execute(this.db));
  }

  close(): Promise<void> {
    return this.db.destroy();
  }

  private async guarded<T>(work: () => Promise<T>): Promise<T> {
    try {
      return await work();
    } catch (error) {
      throw explained(error, this.location);
    }
  }

  private async versionIn(db: Db): Promise<number> {
    const listing = this.isPostgres
      ? sql<{
          name: string;
        }>`select table_name as name from information_schema.tables where table_schema = current_schema()`
      : sql<{ name: string }>`select name from sqlite_master where type = 'table'`;
    const names = (await listing.execute(db)).rows.map(({ name }) => name);
    const path = displayName(this.location);
    if (!names.includes('fxm_register')) {
      if (names.length > 0) throw new Refusal('refusal.not-a-register', { path });
      return 0;
    }
    const { version } = await db.selectFrom('fxm_register').select('version').executeTakeFirstOrThrow();
    if (version > SCHEMA_VERSION) throw new Refusal('refusal.later-register', { path, version });
    return version;
  }

  /** Nothing is written before the version has been read. */
  private async prepare(): Promise<void> {
    const patiently = this.isPostgres
      ? <T>(attempt: () => Promise<T>) => attempt()
      : (await import('./sqlite.ts')).whenFree;
    const version = await patiently(() => this.versionIn(this.db));
    if (!this.isPostgres) {
      if (version === 0) await sql`pragma page_size = 16384`.execute(this.db);
      // With a log, readers do not wait for a writer. A register on a read-only disk keeps the mode that it has.
      await patiently(() => sql`pragma journal_mode = wal`.execute(this.db)).catch(() => {});
      for (const setting of ['synchronous = full', 'cache_size = -65536'])
        await sql.raw(`pragma ${setting}`).execute(this.db);
    }
    if (version < SCHEMA_VERSION)
      await this.write(async (db) => migrate(db, await this.versionIn(db), this.isPostgres));
  }
}

export async function withStore<T>(
  location: string,
  mayCreate: boolean,
  work: (store: Store) => Promise<T>,
): Promise<T> {
  const store = await Store.open(location, mayCreate);
  try {
    return await work(store);
  } finally {
    await store.close();
  }
}

export async function nextId(db: Db, table: 'changes' | 'files' | 'notices' | 'events' | 'tokens'): Promise<number> {
  const { last } = await db.selectFrom(table).select(sql<number | null>`max(id)`.as('last')).executeTakeFirstOrThrow();
  return (last ?? 0) + 1;
}

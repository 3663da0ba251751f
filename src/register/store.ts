import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { CompiledQuery, Kysely, sql } from 'kysely';
import { batches } from '../base/lists.ts';
import { Refusal } from '../base/refusal.ts';
import { DraftFile, statusOf } from '../node/draft.ts';
import { type Database, displayName, isPostgresUrl, type Opening } from './database.ts';
import { Damage, explained } from './failures.ts';
import { type Db, migrate, SCHEMA_VERSION, type Schema, type TableName } from './schema.ts';

const ROWS_PER_INSERT = 100;

/** Carries a dry run's result out of its transaction, which is then rolled back. */
class TriedOnly<T> {
  constructor(readonly result: T) {}
}

/** A register's database. Only a write changes it, and the first write migrates one of an earlier release. */
export class Store {
  private readonly db: Db;
  readonly isPostgres: boolean;

  private constructor(
    readonly database: Database,
    readonly location: string,
    private readonly beforeStoring: Opening['beforeStoring'],
  ) {
    this.db = new Kysely<Schema>({ dialect: database.dialect });
    this.isPostgres = database.isPostgres;
  }

  static async open(location: string, opening: Opening = {}): Promise<Store> {
    try {
      if (!isPostgresUrl(location)) await Store.findFile(location, opening);
      return await Store.connect(location, opening);
    } catch (error) {
      throw explained(error, location);
    }
  }

  private static async connect(location: string, opening: Opening): Promise<Store> {
    const database = isPostgresUrl(location)
      ? await (await import('./postgres.ts')).openPostgres(location, opening)
      : await (await import('./sqlite.ts')).openSqlite(location, opening);
    const store = new Store(database, location, opening.beforeStoring);
    try {
      if ((await store.versionIn(store.db)) > 0) return store;
      if (!opening.mayCreate) throw new Refusal('refusal.no-register', { path: displayName(location) });
      await store.write(async () => {});
      return store;
    } catch (error) {
      await store.close();
      throw error;
    }
  }

  /** A new register takes its name only when it is whole, so a file of no bytes is always a damaged one. */
  private static async findFile(path: string, { mayCreate }: Opening): Promise<void> {
    const status = statusOf(path);
    if (status?.isFile() && status.size === 0) throw new Refusal('refusal.register-empty', { path });
    if (status) return;
    if (!mayCreate) throw new Refusal('refusal.no-register', { path });
    if (!existsSync(dirname(resolve(path)))) throw new Refusal('refusal.file', { path, code: 'ENOENT' });
    // Its log may hold the only copy of the last changes, and would be played into the new file.
    if (statusOf(`${path}-wal`)?.size && !statusOf(path)) throw new Refusal('refusal.stray-log', { path });
    let draft: DraftFile | undefined;
    try {
      draft = new DraftFile(path, false);
      await (await Store.connect(draft.path, { mayCreate, isDraft: true })).close();
      draft.publish();
    } catch (error) {
      // Another program has made it meanwhile.
      if (!(error instanceof Refusal && statusOf(path))) throw error;
    } finally {
      draft?.remove();
    }
  }

  /** One transaction, and one writer at a time. A dry run does all the work, and keeps none of it. */
  async write<T>(work: (db: Db) => Promise<T>, isDryRun = false): Promise<T> {
    try {
      await this.database.beforeWriting(this.db);
      const result = await this.db.transaction().execute(async (db) => {
        await this.database.lock(db);
        if (!isDryRun) await this.beforeStoring?.();
        const version = await this.versionIn(db);
        if (version < SCHEMA_VERSION) await migrate(db, version, this.isPostgres);
        const done = await work(db);
        if (isDryRun) throw new TriedOnly(done);
        return done;
      });
      await this.database.afterWriting(this.db);
      return result;
    } catch (error) {
      if (error instanceof TriedOnly) return error.result;
      throw explained(error, this.location);
    }
  }

  /** Sees the register as it was at one moment. */
  read<T>(work: (db: Db) => Promise<T>): Promise<T> {
    return this.reading(() =>
      this.db.transaction().setAccessMode('read only').setIsolationLevel('repeatable read').execute(work),
    );
  }

  /** For a program that stays open: from now on others can tell that the register is in use. */
  async hold(): Promise<void> {
    // A register that cannot be written to can still be read.
    await this.database.beforeWriting(this.db).catch(() => {});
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
    return this.reading(() => sql`vacuum into ${resolve(path)}`.execute(this.db));
  }

  async close(): Promise<void> {
    await this.db.destroy();
    await this.database.close();
  }

  /** 0 for an empty database. */
  async versionIn(db: Db): Promise<number> {
    const names = await this.database.tablesIn(db);
    const path = displayName(this.location);
    if (!names.includes('fxm_register')) {
      if (names.length > 0) throw new Refusal('refusal.not-a-register', { path });
      return 0;
    }
    const { version } = (await db.selectFrom('fxm_register').select('version').executeTakeFirst()) ?? {};
    if (!version) throw new Damage('fxm_register');
    if (version > SCHEMA_VERSION) throw new Refusal('refusal.later-register', { path, version });
    return version;
  }

  private async reading<T>(work: () => Promise<T>): Promise<T> {
    try {
      return await work();
    } catch (error) {
      throw explained(error, this.location);
    } finally {
      this.database.afterReading();
    }
  }
}

export async function withStore<T>(location: string, opening: Opening, work: (store: Store) => Promise<T>): Promise<T> {
  const store = await Store.open(location, opening);
  try {
    return await work(store);
  } finally {
    await store.close();
  }
}

export async function nextId(db: Db, table: Exclude<TableName, 'file_parts'>): Promise<number> {
  const { last } = await db.selectFrom(table).select(sql<number | null>`max(id)`.as('last')).executeTakeFirstOrThrow();
  return (last ?? 0) + 1;
}

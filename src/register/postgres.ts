import { existsSync, readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { PostgresDialect, sql } from 'kysely';
import pg from 'pg';
import { choice } from '../base/choice.ts';
import { Refusal } from '../base/refusal.ts';
import { withFile } from '../node/files.ts';
import { type Database, displayName, namesIn, type Opening, PATIENCE_MS, WAIT_FOR_LOCK_MS } from './database.ts';
import type { Db } from './schema.ts';

/** Any number that no other program is likely to lock. */
const WRITE_LOCK = 118_1999;
const SSL_MODES = ['disable', 'allow', 'prefer', 'require', 'verify-ca', 'verify-full', 'no-verify'] as const;

/** The ways to connect that psql would try for this URL, in its order. The driver reads `sslmode` otherwise. */
function attemptsFor(location: string): pg.PoolConfig[] {
  const [base = '', query = ''] = location.split(/\?(.*)/s);
  const parameters = new URLSearchParams(query);
  if (parameters.has('ssl') && !parameters.has('sslmode')) return [{ connectionString: location }];
  const [given, root, cert, key] = ['sslmode', 'sslrootcert', 'sslcert', 'sslkey'].map((name) => {
    const value = parameters.get(name) ?? process.env[`PG${name.toUpperCase()}`];
    parameters.delete(name);
    return value || undefined;
  });
  parameters.delete('ssl');
  const mode = choice('sslmode', given, SSL_MODES) ?? (root === 'system' ? 'verify-full' : 'prefer');
  const connectionString = parameters.size > 0 ? `${base}?${parameters}` : base;
  const plain = { connectionString, ssl: false };
  if (mode === 'disable') return [plain];

  const content = (path: string | undefined) => path && withFile(path, () => readFileSync(path));
  const usualRoot = join(homedir(), '.postgresql', 'root.crt');
  const ca = root === 'system' ? undefined : content(root ?? (existsSync(usualRoot) ? usualRoot : undefined));
  const ssl = {
    ca,
    cert: content(cert),
    key: content(key),
    rejectUnauthorized: mode.startsWith('verify-') || (Boolean(ca) && mode !== 'no-verify'),
    ...(mode !== 'verify-full' && { checkServerIdentity: () => undefined }),
  };
  const secure = { connectionString, ssl };
  return mode === 'allow' ? [plain, secure] : mode === 'prefer' ? [secure, plain] : [secure];
}

/** Otherwise a few connections that hang would keep the pool full for ever, even when the database is back. */
function dropSilent(pool: pg.Pool, silenceMs: number): void {
  const timers = new WeakMap<pg.PoolClient, NodeJS.Timeout>();
  pool.on('acquire', (client) =>
    timers.set(
      client,
      setTimeout(() => (client as unknown as pg.Client).connection.stream.destroy(), silenceMs).unref(),
    ),
  );
  pool.on('release', (_, client) => clearTimeout(timers.get(client)));
}

async function connect(location: string, silenceMs: number | undefined): Promise<pg.Pool> {
  // Every bigint here is a count or a frequency, far within a double.
  const getTypeParser = (oid: number) => (oid === pg.types.builtins.INT8 ? Number : pg.types.getTypeParser(oid));
  let failure: unknown;
  for (const attempt of attemptsFor(location)) {
    const pool = new pg.Pool({
      ...attempt,
      max: 4,
      connectionTimeoutMillis: silenceMs ?? 20_000,
      keepAlive: true,
      keepAliveInitialDelayMillis: 60_000,
      types: { getTypeParser },
    });
    if (silenceMs) dropSilent(pool, silenceMs);
    // A broken connection fails its query. Unheard, the event would end the process too.
    pool.on('error', () => {}).on('connect', (client) => client.on('error', () => {}));
    try {
      (await pool.connect()).release();
      return pool;
    } catch (error) {
      await pool.end();
      failure = error;
      if (/timeout/.test((error as Error).message)) break;
    }
  }
  throw failure;
}

/** It asks again and again: a backend that blocked on the lock would stay, with its connection, after we had gone. */
async function takeLock(db: Db, onWait: Opening['onWait']): Promise<void> {
  const trying = sql<{ taken: boolean }>`select pg_try_advisory_xact_lock(${sql.lit(WRITE_LOCK)}) as taken`;
  let isTold = false;
  for (const start = Date.now(); Date.now() - start < WAIT_FOR_LOCK_MS; await pause(10 + Math.random() * 40)) {
    if ((await trying.execute(db)).rows[0]!.taken) return;
    if (isTold || Date.now() - start < PATIENCE_MS) continue;
    isTold = true;
    onWait?.();
  }
  // The last try fails with the database's own error.
  await sql`set local lock_timeout = ${sql.lit(PATIENCE_MS)}`.execute(db);
  await sql`select pg_advisory_xact_lock(${sql.lit(WRITE_LOCK)})`.execute(db);
}

export async function openPostgres(location: string, { onWait, silenceMs }: Opening): Promise<Database> {
  const pool = await connect(location, silenceMs);
  return {
    isPostgres: true,
    dialect: new PostgresDialect({ pool }),
    tablesIn: (db) =>
      sql<{ name: string }>`select relname as name from pg_class c
        where relnamespace = (select oid from pg_namespace where nspname = current_schema()) and relkind in ('r', 'p')
        and not exists (select from pg_depend where classid = 'pg_class'::regclass and objid = c.oid and deptype = 'e')`
        .execute(db)
        .then(namesIn),
    indexesIn: (db) =>
      sql<{ name: string }>`select indexname as name from pg_indexes where schemaname = current_schema()`
        .execute(db)
        .then(namesIn),
    damageIn: async () => [],
    async beforeWriting(db) {
      const [encoding] = namesIn(
        await sql<{ name: string }>`select current_setting('server_encoding') as name`.execute(db),
      );
      if (encoding !== 'UTF8')
        throw new Refusal('refusal.register-encoding', { path: displayName(location), encoding });
    },
    async lock(db) {
      // Under a default of repeatable read, a writer would not see what the one that it waited for has stored.
      await sql`set transaction isolation level read committed`.execute(db);
      await takeLock(db, onWait);
    },
    afterWriting: async () => {},
    afterReading() {},
    close: async () => {},
  };
}

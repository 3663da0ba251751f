import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import {
  CompiledQuery,
  type DatabaseConnection,
  type Dialect,
  type Driver,
  SqliteDialect,
  SqliteDriver,
  type TransactionSettings,
} from 'kysely';
import Database from 'libsql';
import { Refusal } from '../base/refusal.ts';
import { errorCode } from '../node/files.ts';

const WAIT_FOR_LOCK_MS = 300_000;
const CACHED_STATEMENTS = 50;

/** libsql aborts the whole process on a value that it cannot bind, so nothing else is let through to it. */
function bindable(value: unknown): unknown {
  if (typeof value === 'string' || typeof value === 'number' || value === null) return value;
  if (value instanceof Uint8Array) return Buffer.from(value.buffer, value.byteOffset, value.length);
  throw new TypeError(`A ${typeof value} cannot be stored`);
}

/** Tries again while another process has the lock, without holding up this thread. */
export async function whenFree<T>(attempt: () => Promise<T>): Promise<T> {
  for (const deadline = Date.now() + WAIT_FOR_LOCK_MS; ; await pause(10 + Math.random() * 40)) {
    try {
      return await attempt();
    } catch (error) {
      if (!errorCode(error)?.startsWith('SQLITE_BUSY') || Date.now() > deadline) throw error;
    }
  }
}

export function sqliteDialect(path: string, mayCreate: boolean): Dialect {
  if (!existsSync(mayCreate ? dirname(resolve(path)) : path))
    throw new Refusal(mayCreate ? 'refusal.file' : 'refusal.no-register', { path, code: 'ENOENT' });
  // A whole path, so that libsql never takes the name for a URL.
  const file = new Database(resolve(path), { timeout: 1000 });
  const statements = new Map<string, Database.Statement>();
  const prepare = (sql: string) => {
    if (statements.size > CACHED_STATEMENTS) statements.clear();
    const statement = statements.get(sql) ?? file.prepare(sql);
    statements.set(sql, statement);
    return {
      reader: statement.reader,
      all: (values: readonly unknown[]) => statement.all(values.map(bindable)),
      run: (values: readonly unknown[]) => statement.run(values.map(bindable)),
      iterate: (values: readonly unknown[]) => statement.iterate(values.map(bindable)),
    };
  };
  const config = { database: { prepare, close: () => void file.close() } };

  class LockingDriver extends SqliteDriver {
    override async beginTransaction(connection: DatabaseConnection, settings?: TransactionSettings): Promise<void> {
      await whenFree(() =>
        connection.executeQuery(CompiledQuery.raw(settings?.accessMode === 'read only' ? 'begin' : 'begin immediate')),
      );
    }

    override async rollbackTransaction(connection: DatabaseConnection): Promise<void> {
      // On a full disk SQLite has rolled back already, and asking again would hide that error.
      if (file.inTransaction) await super.rollbackTransaction(connection);
    }
  }
  return Object.assign(new SqliteDialect(config), { createDriver: (): Driver => new LockingDriver(config) });
}

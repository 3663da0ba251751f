import { resolve } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import type { DatabaseSyncInstance } from '@photostructure/sqlite';
import { Refusal } from '../base/refusal.ts';

export type Connection = DatabaseSyncInstance;

export async function connectTo(location: string | URL, timeout = 1000): Promise<Connection> {
  const { DatabaseSync } = await import('@photostructure/sqlite').catch(() => {
    throw new Refusal('refusal.no-sqlite', { platform: `${process.platform} ${process.arch}` });
  });
  // A whole path, so that SQLite never takes the name for a URL.
  const isPath = typeof location === 'string';
  return new DatabaseSync(isPath ? resolve(location) : location, { timeout, readOnly: !isPath });
}

/**
 * The driver lets go of the file only when its statements have been collected, and offers no other way to end them.
 * Until then the file would count as in use, and on Windows could be neither moved nor deleted.
 */
export async function closeWhole(connection: Connection): Promise<void> {
  if (connection.isOpen) connection.close();
  await nextTurn();
  setFlagsFromString('--expose-gc');
  runInNewContext('gc')();
  await nextTurn();
}

import { copyFileSync, mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Refusal } from '../base/refusal.ts';
import { SIDE_FILES } from '../node/draft.ts';
import { type Connection, connectTo } from '../node/sqlite.ts';
import { causeOf } from './failures.ts';

// A register's file, and the files that SQLite keeps beside it.

const sizeOf = (path: string) => statSync(path, { throwIfNoEntry: false })?.size ?? 0;

/** A log that outlives its database would be played into the next file of that name. */
export function removeSideFiles(path: string): void {
  for (const ending of SIDE_FILES) rmSync(path + ending, { force: true });
}

/** Whether a program, such as the server, has it open. One that is damaged beyond opening is not in use. */
export async function isInUse(path: string): Promise<boolean> {
  let connection: Connection | undefined;
  try {
    connection = await connectTo(path, 0);
    connection.exec('pragma locking_mode = exclusive; begin exclusive; rollback');
    return false;
  } catch (error) {
    if (error instanceof Refusal) throw error;
    return causeOf(error) === 'busy';
  } finally {
    connection?.close();
  }
}

export interface Snapshot {
  readonly connection: Connection;
  /** False once somebody has written to the register since it was opened. */
  isCurrent(): boolean;
  remove(): void;
}

/** Opens a register beside which nothing can be written, as in a read-only folder or on a full disk. */
export async function openWithoutWriting(path: string): Promise<Snapshot> {
  const stamp = () => [statSync(path).mtimeMs, sizeOf(path), sizeOf(`${path}-wal`), sizeOf(`${path}-journal`)].join();
  const first = stamp();
  const isCurrent = () => stamp() === first;
  const logs = ['-wal', '-journal'].filter((ending) => sizeOf(path + ending) > 0);
  if (logs.length === 0)
    return { connection: await connectTo(new URL('?immutable=1', pathToFileURL(path))), isCurrent, remove() {} };
  // The latest changes are still in a log, which can only be played in a copy.
  const folder = mkdtempSync(join(tmpdir(), 'fxm-'));
  const remove = () => rmSync(folder, { recursive: true, force: true });
  try {
    for (const ending of ['', ...logs]) copyFileSync(path + ending, join(folder, `copy${ending}`));
    return { connection: await connectTo(join(folder, 'copy')), isCurrent, remove };
  } catch (error) {
    remove();
    throw error;
  }
}

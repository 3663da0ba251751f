import { closeSync, linkSync, openSync, readSync, realpathSync, renameSync, rmSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { Refusal } from '../base/refusal.ts';
import { errorCode, STANDARD_STREAM, withFile } from './files.ts';

const unfinished = new Set<string>();
const SIGNALS = { SIGHUP: 129, SIGINT: 130, SIGTERM: 143 } as const;

function removeUnfinished(): void {
  for (const path of unfinished) rmSync(path, { force: true });
}

function onSignal(signal: keyof typeof SIGNALS): void {
  process.exit(SIGNALS[signal]);
}

/** A signal handler runs only between turns, so it is there only while there is something to clean up. */
function watch(path: string, isUnfinished: boolean): void {
  if (isUnfinished) unfinished.add(path);
  else unfinished.delete(path);
  for (const signal of Object.keys(SIGNALS)) process.off(signal, onSignal);
  process.off('exit', removeUnfinished);
  if (unfinished.size === 0) return;
  for (const signal of Object.keys(SIGNALS)) process.on(signal, onSignal);
  process.on('exit', removeUnfinished);
}

export const statusOf = (path: string) => withFile(path, () => statSync(path, { throwIfNoEntry: false }));

/** What SQLite keeps beside a database, by the ending of its name. */
export const SIDE_FILES = ['-wal', '-shm', '-journal'];
const SQLITE_HEADER = 'SQLite format 3\0';

function isDatabase(path: string): boolean {
  if (!statusOf(path)?.isFile()) return false;
  try {
    const [file, start] = [openSync(path, 'r'), Buffer.alloc(SQLITE_HEADER.length)];
    readSync(file, start);
    closeSync(file);
    return start.toString('latin1') === SQLITE_HEADER;
  } catch {
    // Whoever cannot read it has no register there.
    return false;
  }
}

interface Replacing {
  /** The caller has made sure that it is not in use. */
  readonly mayReplaceRegister?: boolean;
}

/** Refuses early, before any work is done. */
export function assertWritable(path: string, force: boolean | undefined, { mayReplaceRegister }: Replacing = {}): void {
  if (path === STANDARD_STREAM) return;
  const status = statusOf(path);
  if (status?.isDirectory()) throw new Refusal('refusal.file', { path, code: 'EISDIR' });
  const owner = SIDE_FILES.find((ending) => path.endsWith(ending));
  if ((!mayReplaceRegister && isDatabase(path)) || (owner && isDatabase(path.slice(0, -owner.length))))
    throw new Refusal('refusal.replaces-register', { path });
  if (status?.isFile() && !force) throw new Refusal('refusal.exists', { path });
}

/** Gives a finished file its name, in one step. A link, unlike a rename, fails if that name has appeared meanwhile. */
function publish(draft: string, path: string, force: boolean | undefined): void {
  try {
    if (!force) {
      linkSync(draft, path);
      return;
    }
  } catch (error) {
    // Some file systems have no links.
    if (errorCode(error) === 'EEXIST' || statusOf(path)) throw new Refusal('refusal.exists', { path });
  }
  withFile(path, () => renameSync(draft, path));
}

export const uniqueName = (): string => `${process.pid}-${Math.random().toString(36).slice(2, 8)}`;

/** A hidden file beside `path`, which takes that name only when it is whole, and is removed if the process ends first. */
export class DraftFile {
  readonly path: string;
  private readonly target: string;

  constructor(
    path: string,
    private readonly force: boolean | undefined,
    replacing?: Replacing,
  ) {
    assertWritable(path, force, replacing);
    this.target = statusOf(path) ? realpathSync(path) : path;
    this.path = join(dirname(this.target), `.${basename(this.target).slice(0, 100)}.${uniqueName()}.part`);
    watch(this.path, true);
  }

  publish(): void {
    publish(this.path, this.target, this.force);
    this.remove();
  }

  remove(): void {
    if (!unfinished.has(this.path)) return;
    rmSync(this.path, { force: true });
    watch(this.path, false);
  }
}

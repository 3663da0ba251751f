import {
  closeSync,
  fchmodSync,
  fsyncSync,
  linkSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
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

const statusOf = (path: string) => withFile(path, () => statSync(path, { throwIfNoEntry: false }));

/** Refuses early, before any work is done. */
export function assertWritable(path: string, force: boolean | undefined): void {
  if (path === STANDARD_STREAM) return;
  const status = statusOf(path);
  if (status?.isDirectory()) throw new Refusal('refusal.file', { path, code: 'EISDIR' });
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

/** Lets `make` fill a hidden file beside `path`, which takes that name only if `make` gives true. */
export async function withDraft(
  path: string,
  force: boolean | undefined,
  make: (draft: string) => Promise<boolean>,
): Promise<boolean> {
  assertWritable(path, force);
  const target = statusOf(path) ? realpathSync(path) : path;
  const draft = join(
    dirname(target),
    `.${basename(target).slice(0, 100)}.${process.pid}-${Math.random().toString(36).slice(2, 8)}.part`,
  );
  watch(draft, true);
  try {
    if (!(await make(draft))) return false;
    publish(draft, target, force);
    return true;
  } finally {
    rmSync(draft, { force: true });
    watch(draft, false);
  }
}

type Put = (content: Uint8Array | string) => void;

/** Writes a file that appears whole or not at all. If `fill` gives false, nothing is kept. */
export async function writeOutput(
  path: string,
  force: boolean | undefined,
  fill: (put: Put) => Promise<boolean> | boolean,
): Promise<boolean> {
  const existing = path === STANDARD_STREAM ? undefined : statusOf(path);
  if (path === STANDARD_STREAM || (existing && !existing.isFile() && !existing.isDirectory())) {
    // A pipe or a device cannot take back what it was given, so it gets nothing until all is ready.
    const chunks: (Uint8Array | string)[] = [];
    if (!(await fill((content) => chunks.push(content)))) return false;
    if (existing) withFile(path, () => writeFileSync(path, Buffer.concat(chunks.map((chunk) => Buffer.from(chunk)))));
    else for (const chunk of chunks) process.stdout.write(chunk);
    return true;
  }
  return withDraft(path, force, async (draft) => {
    const file = withFile(path, () => openSync(draft, 'wx'));
    try {
      if (existing) fchmodSync(file, existing.mode);
      const keep = await fill((content) => withFile(path, () => writeFileSync(file, content)));
      withFile(path, () => fsyncSync(file));
      return keep;
    } finally {
      closeSync(file);
    }
  });
}

export async function saveOutput(
  path: string,
  force: boolean | undefined,
  content: Uint8Array | string,
): Promise<void> {
  await writeOutput(path, force, (put) => {
    put(content);
    return true;
  });
}

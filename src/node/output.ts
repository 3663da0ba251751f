import { once } from 'node:events';
import { appendFileSync, closeSync, fchmodSync, fstatSync, fsyncSync, openSync, writeFileSync } from 'node:fs';
import type { Output } from '../base/output.ts';
import { encodeUtf8 } from '../notice/format/encoding.ts';
import { DraftFile, statusOf } from './draft.ts';
import { STANDARD_STREAM, withFile } from './files.ts';
import { spooledOutput } from './spool.ts';

/** False if the reader is behind. Node takes a short write to a file for a whole one, so a file is written here. */
export function writeToStandardOutput(content: Uint8Array | string): boolean {
  if (!fstatSync(process.stdout.fd).isFile()) return process.stdout.write(content);
  withFile(STANDARD_STREAM, () => writeFileSync(process.stdout.fd, content));
  return true;
}

async function toStandardOutput(chunks: Iterable<Uint8Array | string>): Promise<void> {
  for (const chunk of chunks) if (!writeToStandardOutput(chunk)) await once(process.stdout, 'drain');
}

function withOpenFile(path: string, flags: string, work: (file: number) => void): void {
  const file = openSync(path, flags);
  try {
    work(file);
  } finally {
    closeSync(file);
  }
}

/** A file, a device, or `-` for standard output. It holds no file open between chunks: there may be thousands. */
export function fileOutput(path: string, force: boolean | undefined): Output {
  if (path === STANDARD_STREAM) return spooledOutput(path, toStandardOutput);
  const existing = statusOf(path);
  if (existing && !existing.isFile() && !existing.isDirectory())
    return spooledOutput(path, async (chunks) =>
      withFile(path, () =>
        withOpenFile(path, 'w', (file) => {
          for (const chunk of chunks) writeFileSync(file, chunk);
        }),
      ),
    );
  const draft = new DraftFile(path, force);
  // What replaces a private file is private from its first byte.
  const mode = existing && existing.mode | 0o600;
  withFile(path, () => writeFileSync(draft.path, '', { flag: 'wx', mode }));
  return {
    name: path,
    put: (bytes) => withFile(path, () => appendFileSync(draft.path, bytes)),
    keep() {
      withFile(path, () =>
        withOpenFile(draft.path, 'r+', (file) => {
          if (existing) fchmodSync(file, existing.mode);
          fsyncSync(file);
        }),
      );
      draft.publish();
    },
    discard: () => draft.remove(),
  };
}

/** Takes the text in chunks, and waits for a reader that is behind. */
export async function saveText(path: string, force: boolean | undefined, chunks: Iterable<string>): Promise<void> {
  if (path === STANDARD_STREAM) return toStandardOutput(chunks);
  const output = fileOutput(path, force);
  try {
    for (const chunk of chunks) output.put(encodeUtf8(chunk));
    await output.keep();
  } finally {
    output.discard();
  }
}

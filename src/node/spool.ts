import { closeSync, openSync, readSync, unlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Output } from '../base/output.ts';
import type { Spool } from '../base/spool.ts';
import { uniqueName } from './draft.ts';
import { withFile } from './files.ts';

const IN_MEMORY_BYTES = 4 * 2 ** 20;

/** A few bytes wait in memory, and many on disk. */
export function openSpool(): Spool {
  const held: Uint8Array[] = [];
  /** Of the chunks in the file. */
  const lengths: number[] = [];
  let size = 0;
  let file: number | undefined;

  function* chunks(): Generator<Uint8Array> {
    yield* held;
    let at = 0;
    for (const length of lengths) {
      const chunk = new Uint8Array(length);
      for (let done = 0; done < length; )
        done += withFile(tmpdir(), () => readSync(file!, chunk, done, length - done, at + done));
      at += length;
      yield chunk;
    }
  }

  function spill(): void {
    if (file === undefined) {
      const path = join(tmpdir(), `fxm-${uniqueName()}`);
      file = openSync(path, 'wx+', 0o600);
      // Without a name, it goes when the process does.
      unlinkSync(path);
    }
    for (const chunk of held.splice(0)) {
      writeFileSync(file, chunk);
      lengths.push(chunk.length);
    }
  }

  return {
    put(bytes) {
      held.push(bytes);
      size += bytes.length;
      if (size > IN_MEMORY_BYTES) withFile(tmpdir(), spill);
    },
    chunks,
    discard() {
      if (file !== undefined) closeSync(file);
      file = undefined;
      held.length = lengths.length = 0;
    },
  };
}

/** A stream cannot take back what it was given, so its bytes wait until all are ready. */
export function spooledOutput(
  name: string | undefined,
  deliver: (chunks: Iterable<Uint8Array>) => Promise<void>,
): Output {
  const { put, chunks, discard } = openSpool();
  return { name, put, keep: () => deliver(chunks()), discard };
}

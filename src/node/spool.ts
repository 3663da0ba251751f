import { closeSync, openSync, readSync, unlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Output } from '../base/output.ts';
import { CHUNK_BYTES } from '../notice/format/input.ts';
import { uniqueName } from './draft.ts';
import { withFile } from './files.ts';

const IN_MEMORY_BYTES = 4 * 2 ** 20;

/** A stream cannot take back what it was given, so its bytes wait here until all are ready. Many wait on disk. */
export function spooledOutput(
  name: string | undefined,
  deliver: (chunks: Iterable<Uint8Array>) => Promise<void>,
): Output {
  const held: Uint8Array[] = [];
  let size = 0;
  let file: number | undefined;

  function* chunks(): Generator<Uint8Array> {
    yield* held;
    for (let at = 0; file !== undefined && at < size; ) {
      const buffer = new Uint8Array(CHUNK_BYTES);
      const length = readSync(file, buffer, 0, CHUNK_BYTES, at);
      at += length;
      yield buffer.subarray(0, length);
    }
  }

  function spill(): void {
    if (file === undefined) {
      const path = join(tmpdir(), `fxm-${uniqueName()}`);
      file = openSync(path, 'wx+', 0o600);
      // Without a name, it goes when the process does.
      unlinkSync(path);
    }
    for (const chunk of held.splice(0)) writeFileSync(file, chunk);
  }

  return {
    name,
    put(bytes) {
      held.push(bytes);
      size += bytes.length;
      if (size > IN_MEMORY_BYTES) withFile(tmpdir(), spill);
    },
    keep: () => deliver(chunks()),
    discard() {
      if (file !== undefined) closeSync(file);
      file = undefined;
    },
  };
}

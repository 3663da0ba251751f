import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { Refusal } from '../base/refusal.ts';
import { CHUNK_BYTES, type Input } from '../notice/format/input.ts';

export const STANDARD_STREAM = '-';

export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error ? String(error.code) : undefined;
}

/** Runs a file operation, and turns the system's error into one that names the file and the cause. */
export function withFile<T>(path: string, operation: (path: string) => T): T {
  try {
    return operation(path);
  } catch (error) {
    const code = errorCode(error);
    throw code ? new Refusal('refusal.file', { path, code }) : error;
  }
}

/** How many chunks are read before signals and timers get their turn. */
const CHUNKS_PER_TURN = 32;

/** Reads synchronously into one buffer, which is several times quicker than a stream. */
export function fileInput(path: string, progress?: (part: number) => void): Input {
  if (path === STANDARD_STREAM) {
    return {
      name: path,
      async pump(take) {
        for await (const chunk of process.stdin) take(chunk);
      },
    };
  }
  return {
    name: path,
    async pump(take) {
      const file = withFile(path, () => openSync(path, 'r'));
      try {
        const { size } = fstatSync(file);
        const buffer = new Uint8Array(CHUNK_BYTES);
        for (let [chunks, done] = [1, 0]; ; chunks++) {
          const length = withFile(path, () => readSync(file, buffer));
          if (length === 0) break;
          take(buffer.subarray(0, length));
          done += length;
          if (chunks % CHUNKS_PER_TURN > 0) continue;
          if (size > 0) progress?.(done / size);
          await nextTurn();
        }
      } finally {
        closeSync(file);
      }
    },
  };
}

import { closeSync, openSync, readSync, statSync } from 'node:fs';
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

function sizeOf(path: string): number | undefined {
  try {
    return statSync(path).size || undefined;
  } catch {
    // Reading the file will say what is wrong with it.
    return undefined;
  }
}

/** Reads synchronously into one buffer, which is several times quicker than a stream. */
export function fileInput(path: string): Input {
  if (path === STANDARD_STREAM) return streamInput(path, process.stdin);
  const size = sizeOf(path);
  return {
    name: path,
    size,
    // A pipe has no size.
    path: size ? path : undefined,
    async pump(take) {
      const file = withFile(path, () => openSync(path, 'r'));
      try {
        const buffer = new Uint8Array(CHUNK_BYTES);
        const next = () => withFile(path, () => readSync(file, buffer));
        for (let length = next(); length > 0; length = next()) await take(buffer.subarray(0, length));
      } finally {
        closeSync(file);
      }
    },
  };
}

export function streamInput(name: string, stream: AsyncIterable<Uint8Array>): Input {
  return {
    name,
    async pump(take) {
      for await (const chunk of stream) await take(chunk);
    },
  };
}

export function isSameFile(one: string, other: string): boolean {
  const [a, b] = [one, other].map((path) => statSync(path, { throwIfNoEntry: false, bigint: true }));
  return a !== undefined && a.ino === b?.ino && a.dev === b.dev;
}

import { LIMITS, type Limit } from '../../base/limits.ts';
import { overLimit } from '../../base/refusal.ts';
import { concatBytes } from './encoding.ts';

/** A named stream of bytes. A chunk is only valid during the call that delivers it. */
export interface Input {
  readonly name: string;
  /** It was text already, so the encoding of these bytes says nothing about the user's file. */
  readonly isDecoded?: boolean;
  pump(take: (chunk: Uint8Array) => void): Promise<void> | void;
}

export const CHUNK_BYTES = 64 * 1024;

export function inputOf(name: string, bytes: Uint8Array): Input {
  return {
    name,
    pump(take) {
      for (let offset = 0; offset < bytes.length; offset += CHUNK_BYTES)
        take(bytes.subarray(offset, offset + CHUNK_BYTES));
    },
  };
}

/** Gathers chunks for a reader that needs its whole input at once. */
export class Gatherer {
  private readonly chunks: Uint8Array[] = [];
  private size = 0;

  constructor(
    private readonly limit: Extract<Limit, 'jsonBytes' | 'zipBytes' | 'sheetBytes' | 'editedBytes' | 'mappingBytes'>,
  ) {}

  push(chunk: Uint8Array): void {
    this.size += chunk.length;
    if (this.size > LIMITS[this.limit]) throw overLimit(this.limit);
    this.chunks.push(new Uint8Array(chunk));
  }

  take(): Uint8Array<ArrayBuffer> {
    return concatBytes(this.chunks.splice(0));
  }
}

export async function wholeOf(
  input: Input,
  limit: ConstructorParameters<typeof Gatherer>[0],
): Promise<Uint8Array<ArrayBuffer>> {
  const gatherer = new Gatherer(limit);
  await input.pump((chunk) => gatherer.push(chunk));
  return gatherer.take();
}

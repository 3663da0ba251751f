import { LIMITS, type Limit } from '../../base/limits.ts';
import { overLimit } from '../../base/refusal.ts';
import { concatBytes, encodeUtf8 } from './encoding.ts';

/** Whoever delivers chunks waits for this before the next. */
export type Take = (chunk: Uint8Array) => unknown;

/** A named stream of bytes. A chunk is only valid during the call that delivers it. */
export interface Input {
  readonly name: string;
  /** In bytes, where it is known beforehand. */
  readonly size?: number;
  /** Set for a plain file on this machine, which can be read in place. */
  readonly path?: string;
  /** It was text already, so the encoding of these bytes says nothing about the user's file. */
  readonly isDecoded?: boolean;
  /** Long work on its content calls this now and then. It lets other work run, and throws if the job is cancelled. */
  readonly pause?: () => Promise<void> | undefined;
  pump(take: Take): Promise<void>;
}

/** One that is in memory, and can be read any number of times. */
export interface WholeInput extends Input {
  readonly bytes: Uint8Array;
}

export const CHUNK_BYTES = 64 * 1024;

export function* chunksOf(bytes: Uint8Array): Generator<Uint8Array> {
  for (let offset = 0; offset < bytes.length; offset += CHUNK_BYTES) yield bytes.subarray(offset, offset + CHUNK_BYTES);
}

export function inputOf(
  name: string,
  bytes: Uint8Array,
  { isDecoded, pause }: Pick<Input, 'isDecoded' | 'pause'> = {},
): WholeInput {
  return {
    name,
    bytes,
    size: bytes.length,
    isDecoded,
    pause,
    async pump(take) {
      for (const chunk of chunksOf(bytes)) {
        await take(chunk);
        await pause?.();
      }
    },
  };
}

export const textInput = (name: string, text: string): WholeInput =>
  inputOf(name, encodeUtf8(text), { isDecoded: true });

/** Gathers chunks for a reader that needs its whole input at once. */
export class Gatherer {
  private readonly chunks: Uint8Array[] = [];
  private size = 0;
  /** Where the size is known, the chunks go straight to their places in one buffer. */
  private readonly room: Uint8Array<ArrayBuffer>;

  constructor(
    private readonly limit: Extract<
      Limit,
      'jsonBytes' | 'borderBytes' | 'accessBytes' | 'zipBytes' | 'sheetBytes' | 'editedBytes' | 'mappingBytes'
    >,
    expectedSize = 0,
  ) {
    this.room = new Uint8Array(expectedSize <= LIMITS[limit] ? expectedSize : 0);
  }

  push(chunk: Uint8Array): void {
    this.size += chunk.length;
    if (this.size > LIMITS[this.limit]) throw overLimit(this.limit);
    const start = this.size - chunk.length;
    const fits = this.size <= this.room.length;
    if (fits) this.room.set(chunk, start);
    this.chunks.push(fits ? this.room.subarray(start, this.size) : new Uint8Array(chunk));
  }

  take(): Uint8Array<ArrayBuffer> {
    const chunks = this.chunks.splice(0);
    return this.size === this.room.length ? this.room : concatBytes(chunks);
  }
}

export async function wholeOf(input: Input, limit: ConstructorParameters<typeof Gatherer>[0]): Promise<WholeInput> {
  const gatherer = new Gatherer(limit, input.size);
  await input.pump((chunk) => gatherer.push(chunk));
  return inputOf(input.name, gatherer.take(), input);
}

import { concatBytes } from './encoding.ts';
import type { Input, Take } from './input.ts';
import { SNIFF_BYTES } from './sniff.ts';

export interface Peeked {
  readonly start: Uint8Array;
  /** The same input, from its first byte. */
  readonly input: Input;
  /** Lets go of the source, unless it has been read. */
  abandon(): Promise<void>;
}

/** Looks at an input's first bytes. A stream can be read only once, so its reading waits here and then goes on. */
export async function peek(source: Input): Promise<Peeked> {
  let start: Uint8Array = new Uint8Array(0);
  let take: Take | undefined;
  let isResumed = false;
  let resume: (taker: Take | undefined) => void;
  let tell: () => void;
  const taker = new Promise<Take | undefined>((resolve) => (resume = resolve));
  const isEnough = new Promise<void>((resolve) => (tell = resolve));

  async function hold(chunk: Uint8Array): Promise<void> {
    start = concatBytes([start, chunk]);
    if (start.length < SNIFF_BYTES) return;
    tell();
    take = await taker;
    if (!take) throw new Error('abandoned');
    await take(start);
  }

  const reading = source.pump((chunk) => (take ?? hold)(chunk));
  await Promise.race([isEnough, reading]);

  async function pump(next: Take): Promise<void> {
    if (isResumed) return source.pump(next);
    isResumed = true;
    resume(next);
    await reading;
    if (!take && start.length > 0) await next(start);
  }

  async function abandon(): Promise<void> {
    isResumed = true;
    resume(undefined);
    await reading.catch(() => {});
  }

  return { start, input: { ...source, pump }, abandon };
}

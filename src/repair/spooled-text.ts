import { LIMITS } from '../base/limits.ts';
import { overLimit } from '../base/refusal.ts';
import type { Spool } from '../base/spool.ts';
import { encodeUtf8 } from '../notice/format/encoding.ts';
import { CHUNK_BYTES } from '../notice/format/input.ts';

/** A CR at the very end may yet be followed by an LF. */
const LINE_END = /\r?\n|\r(?=[^\n])/g;
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

export const decodePiece = (bytes: Uint8Array): string => decoder.decode(bytes);

/** A text of any length, which waits in a spool in pieces of whole lines. */
export class SpooledText {
  private rest = '';
  private length = 0;

  constructor(private readonly spool: Spool) {}

  add(text: string): this {
    this.length += text.length;
    this.rest += text;
    while (this.rest.length > CHUNK_BYTES) {
      LINE_END.lastIndex = CHUNK_BYTES;
      const hasEnd = LINE_END.test(this.rest);
      // A line that is too long is cut, and left for the reader to refuse.
      if (!hasEnd && this.rest.length <= CHUNK_BYTES + LIMITS.lineBytes + 1) break;
      const end = hasEnd ? LINE_END.lastIndex : this.rest.length;
      this.spool.put(encodeUtf8(this.rest.slice(0, end)));
      this.rest = this.rest.slice(end);
    }
    return this;
  }

  /** The pieces, in UTF-8. */
  *chunks(): Generator<Uint8Array> {
    yield* this.spool.chunks();
    yield encodeUtf8(this.rest);
  }

  *pieces(): Generator<string> {
    for (const chunk of this.chunks()) yield decodePiece(chunk);
  }

  /** For work that needs it all in memory. */
  whole(): string {
    if (this.length > LIMITS.editedBytes) throw overLimit('editedBytes');
    return [...this.pieces()].join('');
  }

  discard(): void {
    this.spool.discard();
  }
}

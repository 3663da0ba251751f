import type { Put } from './output.ts';

const BUFFER_BYTES = 256 * 1024;
/** From this length, the runtime's encoder is worth the call. */
const LONG_TEXT = 48;
const ZERO = 48;

const encoder = new TextEncoder();

/** Writes UTF-8 in chunks. Where a file is millions of small pieces, it spares a string for each. */
export class ByteWriter {
  private readonly buffer = new Uint8Array(BUFFER_BYTES);
  private length = 0;

  constructor(private readonly put: Put) {}

  text(text: string): this {
    const { buffer } = this;
    if (!this.hasRoom(3 * text.length)) {
      this.put(encoder.encode(text));
      return this;
    }
    let [at, done] = [this.length, 0];
    if (text.length < LONG_TEXT)
      for (; done < text.length && text.charCodeAt(done) < 0x80; done++) buffer[at++] = text.charCodeAt(done);
    if (done < text.length) at += encoder.encodeInto(text.slice(done), buffer.subarray(at)).written;
    this.length = at;
    return this;
  }

  /** A whole number from 0 to 2³¹ − 1, with zeros before it up to `width`. */
  digits(number: number, width = 1): this {
    this.hasRoom(10 + width);
    const { buffer, length: start } = this;
    let count = 1;
    for (let power = 10; power <= number; power *= 10) count++;
    this.length += Math.max(count, width);
    for (let at = this.length - 1, rest = number | 0; at >= start; at--, rest = (rest / 10) | 0)
      buffer[at] = ZERO + (rest % 10);
    return this;
  }

  flush(): void {
    if (this.length > 0) this.put(this.buffer.slice(0, this.length));
    this.length = 0;
  }

  /** Makes room, if it can. */
  private hasRoom(bytes: number): boolean {
    if (this.length + bytes > BUFFER_BYTES) this.flush();
    return bytes <= BUFFER_BYTES;
  }
}

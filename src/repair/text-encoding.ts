import { LIMITS } from '../base/limits.ts';
import {
  concatBytes,
  decodeBytewise,
  decodeIfUtf8,
  decodeWindows1252,
  encodeLatin1,
  encodeUtf8,
  encodeWindows1252,
  type Marking,
  survivesLatin1,
} from '../notice/format/encoding.ts';
import type { SpooledText } from './spooled-text.ts';

const [LF, CR] = [10, 13];
const BEYOND_ASCII = /[\x80-\uffff]/;
const LINE_BEYOND_ASCII = /((?<![^\r\n])[^\r\n\x80-\uffff]*[\x80-\uffff][^\r\n]*)/g;

/** ISO-8859-1, except that a line which does not fit keeps the encoding that it came in, and loses nothing. */
export function encodeKeepingAll(text: string, cameAsUnicode: boolean): Uint8Array<ArrayBuffer> {
  if (!BEYOND_ASCII.test(text)) return encodeLatin1(text);
  if (!cameAsUnicode) return encodeWindows1252(text);
  const pieces = text.split(LINE_BEYOND_ASCII);
  return concatBytes(pieces.map((piece) => (survivesLatin1(piece) ? encodeLatin1(piece) : encodeUtf8(piece))));
}

/** Does what `decodeDocument` does, a chunk at a time, and notes how the file was saved. */
export class ChunkDecoder {
  cameAsUnicode: boolean;
  private wouldChangeAsUnicode: boolean;
  private readonly wide: InstanceType<typeof TextDecoder> | undefined;
  private markLeft: number;
  private rest: Uint8Array = new Uint8Array(0);

  constructor(
    marking: Marking | undefined,
    private readonly text: SpooledText,
  ) {
    this.cameAsUnicode = this.wouldChangeAsUnicode = marking !== undefined;
    this.wide = marking && marking.encoding !== 'utf-8' ? new TextDecoder(marking.encoding) : undefined;
    this.markLeft = this.wide ? 0 : (marking?.markLength ?? 0);
  }

  /** Whether writing it back changes its bytes, even with no other fix. */
  get isRespelled(): boolean {
    return this.cameAsUnicode && this.wouldChangeAsUnicode;
  }

  push(chunk: Uint8Array): void {
    const fresh = this.wide ? encodeUtf8(this.wide.decode(chunk, { stream: true })) : chunk.subarray(this.markLeft);
    this.markLeft = Math.max(0, this.markLeft - chunk.length);
    const bytes = concatBytes([this.rest, fresh]);
    let end = bytes.findLastIndex((byte) => byte === LF || byte === CR) + 1;
    // Such a line will be refused, so it need not be kept whole.
    if (bytes.length - end > 4 * LIMITS.lineBytes) end = bytes.length;
    this.addLines(bytes.subarray(0, end));
    this.rest = bytes.subarray(end);
  }

  end(): void {
    this.addLines(concatBytes([this.rest, encodeUtf8(this.wide?.decode() ?? '')]));
  }

  private addLines(bytes: Uint8Array): void {
    const raw = decodeBytewise(bytes);
    const decodeLine = (line: string, _: string, offset: number) =>
      this.decodeLine(bytes.subarray(offset, offset + line.length));
    this.text.add(BEYOND_ASCII.test(raw) ? raw.replace(LINE_BEYOND_ASCII, decodeLine) : raw);
  }

  private decodeLine(bytes: Uint8Array): string {
    const unicode = decodeIfUtf8(bytes);
    const text = unicode ?? decodeWindows1252(bytes);
    this.cameAsUnicode ||= unicode !== undefined;
    this.wouldChangeAsUnicode ||= decodeBytewise(encodeKeepingAll(text, true)) !== decodeBytewise(bytes);
    return text;
  }
}

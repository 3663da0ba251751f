import { LIMITS } from '../../base/limits.ts';
import { overLimit } from '../../base/refusal.ts';
import { KEYS, UNKNOWN_KEY } from '../keys.ts';
import { SECTION_KINDS } from '../sections.ts';
import { concatBytes, decodeBytewise, decodeIfUtf8, decodeWindows1252 } from './encoding.ts';
import { FIRST_END_TAG, FIRST_START_TAG, LONGEST_WORD, WORD_LENGTHS, wordAt } from './line-starts.ts';
import { TagMatcher } from './tag-matcher.ts';
import { Entry, entryOf, placeAt, type Reader, Section, type Sink, sectionOf } from './tree.ts';

const LF = 10;
const CR = 13;
const SPACE = 32;
const NOTHING = new Uint8Array(0);

export const TAG = /^<(\/?)\s*([\p{L}_][\p{L}\p{N}_. -]*)>$/u;

/** Reads the text form from bytes, a chunk at a time. */
export class TextReader implements Reader {
  readonly tags: TagMatcher;
  private rest: Uint8Array = NOTHING;
  /** How many lines have been read. */
  line = 0;
  private afterCarriageReturn = false;
  private reportedIndentation = false;

  constructor(
    private readonly sink: Sink,
    /** True when the file's encoding needs no remark, or has had one. */
    private reportedEncoding = false,
  ) {
    this.tags = new TagMatcher(sink);
  }

  push(chunk: Uint8Array): void {
    if (chunk.length === 0) return;
    const fresh = this.afterCarriageReturn && chunk[0] === LF ? chunk.subarray(1) : chunk;
    const bytes = this.rest.length === 0 ? fresh : concatBytes([this.rest, fresh]);
    let end = bytes.length;
    while (end > 0 && bytes[end - 1] !== LF && bytes[end - 1] !== CR) end--;
    this.afterCarriageReturn = end === bytes.length && bytes[end - 1] === CR;
    this.readLines(bytes.subarray(0, end));
    if (bytes.length - end > LIMITS.lineBytes) throw overLimit('lineBytes', this.line + 1);
    // A copy, because the caller may reuse its buffer.
    this.rest = new Uint8Array(bytes.subarray(end));
  }

  end(): void {
    if (this.rest.length > 0) this.readLines(concatBytes([this.rest, Uint8Array.of(LF)]));
    this.tags.finish(this.line);
  }

  /** `bytes` holds whole lines. The usual line is taken here; any other goes to `readUnusualLine`. */
  private readLines(bytes: Uint8Array): void {
    const text = decodeBytewise(bytes);
    const { tags } = this;
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    const lastStart = bytes.length - LONGEST_WORD;
    for (let i = 0; i < bytes.length; ) {
      const start = i;
      const line = ++this.line;
      const word = i < lastStart ? wordAt(view, i) : -1;
      if (word >= 0) i += WORD_LENGTHS[word]!;
      const valueStart = i;
      let byte = bytes[i]!;
      while (byte >= SPACE && byte < 127) byte = bytes[++i]!;
      const ascii = byte === CR || byte === LF;
      while (byte !== CR && byte !== LF) byte = bytes[++i]!;
      const end = i++;
      if (byte === CR && i < bytes.length && bytes[i] === LF) i++;
      if (end - start > LIMITS.lineBytes) throw overLimit('lineBytes', line);

      if (!ascii) this.readUnusualLine(this.decodeLine(bytes.subarray(start, end)));
      else if (
        word >= 0 &&
        word < FIRST_START_TAG &&
        end > valueStart &&
        bytes[valueStart] !== SPACE &&
        bytes[end - 1] !== SPACE
      ) {
        const entry = new Entry(word, KEYS[word]!, text.slice(valueStart, end), line);
        entry.plain = true;
        tags.add(entry);
      } else if (word >= FIRST_START_TAG && word < FIRST_END_TAG && end === valueStart) {
        const kind = SECTION_KINDS[word - FIRST_START_TAG]!;
        tags.startTag(new Section(kind, kind, line));
      } else if (word >= FIRST_END_TAG && end === valueStart && tags.isInside(SECTION_KINDS[word - FIRST_END_TAG]!)) {
        tags.leave(line);
      } else if (end > start) this.readUnusualLine(text.slice(start, end));
    }
  }

  private decodeLine(bytes: Uint8Array): string {
    const text = decodeIfUtf8(bytes);
    if (text === undefined) return decodeWindows1252(bytes);
    if (!this.reportedEncoding) {
      this.sink.problem({ id: 'file-encoding', place: placeAt(this.line, text), args: { encoding: 'UTF-8' } });
    }
    this.reportedEncoding = true;
    return text;
  }

  private readUnusualLine(source: string): void {
    const text = source.trim();
    if (text === '') return;
    const column = source.indexOf(text) + 1;
    if (column > 1 && !this.reportedIndentation) {
      this.reportedIndentation = true;
      this.sink.problem({ id: 'indentation', place: placeAt(this.line, source) });
    }
    const tag = TAG.exec(text);
    if (tag) {
      const section = Object.assign(sectionOf(tag[2]!.trim(), this.line), { source, column });
      if (tag[1]) this.tags.endTag(section);
      else this.tags.startTag(section);
      return;
    }
    const equals = text.indexOf('=');
    const entry =
      equals > 0 && !text.startsWith('<')
        ? entryOf(text.slice(0, equals).trimEnd(), text.slice(equals + 1).trimStart(), this.line)
        : new Entry(UNKNOWN_KEY, '', text, this.line);
    entry.source = source;
    entry.column = column;
    this.tags.add(entry);
  }
}

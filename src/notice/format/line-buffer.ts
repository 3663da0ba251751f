import { LIMITS } from '../../base/limits.ts';
import type { Put } from '../../base/output.ts';
import { KEYS } from '../keys.ts';
import { bySection } from '../lookup.ts';
import { encodeLatin1 } from './encoding.ts';
import { CHUNK_BYTES } from './input.ts';
import { fitsLine, lineOf } from './text-writer.ts';
import type { Section } from './tree.ts';

/** Each `key=` as words of four bytes, the last filled with zeros. */
const KEY_WORDS = KEYS.map((key) => {
  const bytes = new DataView(encodeLatin1(`${key}=\0\0\0`).buffer);
  return Array.from({ length: Math.floor(key.length / 4) + 1 }, (_, word) => bytes.getInt32(4 * word, true));
});
const START_TAGS = bySection((kind) => `<${kind}>`);
const END_TAGS = bySection((kind) => `</${kind}>`);
const CR_LF = 0x0d0a;

/** A notice of no more bytes than this is within every limit on size. */
const USUAL_BYTES = Math.min(CHUNK_BYTES, LIMITS.lineBytes, LIMITS.noticeLines);
const FULL_BYTES = 2 * CHUNK_BYTES;
/** A key is written before its line is known to fit. */
const SPARE_BYTES = 64;
const UNUSUAL = -1;

/** Gathers the text form into chunks. The usual notice goes in straight as bytes, with no string made for it. */
export class LineBuffer {
  private readonly bytes = new Uint8Array(FULL_BYTES + USUAL_BYTES + SPARE_BYTES);
  private readonly view = new DataView(this.bytes.buffer);
  private length = 0;

  constructor(private readonly put: Put) {}

  add(text: string): void {
    if (text.length > USUAL_BYTES) {
      this.flush();
      this.put(encodeLatin1(text));
    } else this.endAt(this.characters(text, this.length));
  }

  /** False, with nothing added, if the notice has anything that could be refused. */
  addUsual(notice: Section): boolean {
    const end = this.section(notice, this.length, 1);
    if (end !== UNUSUAL) this.endAt(end);
    return end !== UNUSUAL;
  }

  flush(): void {
    this.put(this.bytes.slice(0, this.length));
    this.length = 0;
  }

  private endAt(end: number): void {
    this.length = end;
    if (end >= FULL_BYTES) this.flush();
  }

  private section({ kind, name, entries, children }: Section, start: number, depth: number): number {
    if (kind !== name || depth > LIMITS.depth) return UNUSUAL;
    let at = this.line(START_TAGS[kind], start);
    for (const entry of entries) {
      if (at === UNUSUAL) return at;
      if (entry.plain) at = this.line(entry.value, this.key(entry.id, at));
      else at = fitsLine(entry) ? this.line(lineOf(entry), at) : UNUSUAL;
    }
    for (const child of children) if (at !== UNUSUAL) at = this.section(child, at, depth + 1);
    return at === UNUSUAL ? at : this.line(END_TAGS[kind], at);
  }

  private key(id: number, at: number): number {
    const words = KEY_WORDS[id]!;
    for (let word = 0; word < words.length; word++) this.view.setInt32(at + 4 * word, words[word]!, true);
    return at + KEYS[id]!.length + 1;
  }

  private line(text: string, at: number): number {
    if (at + text.length + 2 > this.length + USUAL_BYTES) return UNUSUAL;
    const end = this.characters(text, at);
    this.view.setUint16(end, CR_LF);
    return end + 2;
  }

  private characters(text: string, at: number): number {
    const { bytes } = this;
    const { length } = text;
    for (let i = 0; i < length; i++) bytes[at + i] = text.charCodeAt(i);
    return at + length;
  }
}

import { LIMITS } from '../../base/limits.ts';
import { Refusal } from '../../base/refusal.ts';
import { encodeUtf8, survivesLatin1 } from './encoding.ts';
import { TAG } from './text-reader.ts';
import type { Entry, Section } from './tree.ts';
import type { Dialect } from './write.ts';

export const lineOf = ({ key, value }: Entry): string => (key === '' ? value : `${key}=${value}`);

/** Whether the line would be read back as this same entry, and as nothing more. */
function readsBack(entry: Entry): boolean {
  const { key, value } = entry;
  if (entry.plain) return true;
  if (/[\r\n]/.test(key + value)) return false;
  return key === '' ? value !== '' && !TAG.test(value) && !/^[^<=][^=]*=/.test(value) : !/^[<\s]|=|\s$/.test(key);
}

export const fitsLine = (entry: Entry): boolean => readsBack(entry) && survivesLatin1(lineOf(entry));

/** A section's lines. They are safe to join, since no value can start a line or a section of its own. */
export function linesOf(section: Section, lines: string[] = []): string[] {
  const { name } = section;
  if (name !== '') {
    if (!section.kind && !TAG.test(`<${name}>`))
      throw new Refusal('refusal.not-a-line', { key: name, line: section.line });
    lines.push(`<${name}>`);
  }
  for (const entry of section.entries) {
    if (!readsBack(entry)) throw new Refusal('refusal.not-a-line', { key: entry.key, line: entry.line });
    lines.push(lineOf(entry));
  }
  for (const child of section.children) linesOf(child, lines);
  if (name !== '') lines.push(`</${name}>`);
  return lines;
}

function textOf(section: Section): string {
  const lines = linesOf(section);
  const unfit = lines.find((line) => !survivesLatin1(line));
  if (unfit !== undefined) throw new Refusal('refusal.not-latin1', { text: unfit });
  return lines.length > 0 ? `${lines.join('\r\n')}\r\n` : '';
}

const bytewise = (bytes: Uint8Array) => Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');

export const TEXT: Dialect = {
  isTooLong(entry) {
    const line = lineOf(entry);
    return (survivesLatin1(line) ? line : encodeUtf8(line)).length > LIMITS.lineBytes;
  },
  start: (head) => (head ? textOf(head) : ''),
  notice: textOf,
  // The reader tells each line's encoding by itself.
  salvage: (notice) =>
    linesOf(notice)
      .map((line) => `${survivesLatin1(line) ? line : bytewise(encodeUtf8(line))}\r\n`)
      .join(''),
  end: (other, tail) => textOf(other) + (tail ? textOf(tail) : ''),
};

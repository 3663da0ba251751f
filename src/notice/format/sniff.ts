import { decodeBytewise, markingOf } from './encoding.ts';

export type NoticeForm = 'text' | 'xml' | 'json';

/** Kinds of file that people send by mistake, each with a message that names it. */
export type WrongKind =
  'empty' | 'pdf' | 'word' | 'image' | 'archive' | 'html' | 'utf32' | 'binary' | 'spreadsheet' | 'access' | 'sqlite';

/** Enough of a file's start to tell what it is. */
export const SNIFF_BYTES = 4096;

// biome-ignore-start lint/suspicious/noControlCharactersInRegex: file signatures hold control bytes
const SIGNATURES: readonly (readonly [RegExp, 'zip' | 'office' | WrongKind])[] = [
  [/^PK(\x03\x04|\x05\x06)/, 'zip'],
  [/^\xd0\xcf\x11\xe0/, 'office'],
  [/^.{4}Standard (Jet|ACE) DB/s, 'access'],
  [/^SQLite format 3\0/, 'sqlite'],
  [/^%PDF-/, 'pdf'],
  [/^\{\\rtf/, 'word'],
  [/^(.PNG\r\n|\xff\xd8\xff|GIF8[79]a|II\*\0|MM\0\*)/s, 'image'],
  [/^(\x1f.\x08|7z\xbc\xaf|Rar!\x1a|BZh\d1AY|\xfd7zXZ)/s, 'archive'],
  [/^(\xff\xfe\0\0|\0\0\xfe\xff)/, 'utf32'],
];
const CONTROL_CHARACTERS = /[\0-\x08\x0e-\x19\x1b-\x1f]/g;
// biome-ignore-end lint/suspicious/noControlCharactersInRegex: file signatures hold control bytes

/** For the members of a zip, which would have to be unpacked to tell. Thumbs.db never comes here. */
export const isDatabaseName = (name: string): boolean => /\.(mdb|accdb|db3?|sqlite3?)$/i.test(name);

/** Tells a file's kind from its first bytes. Its name is not asked, since files get renamed. */
export function sniff(start: Uint8Array): NoticeForm | 'zip' | 'office' | 'table' | WrongKind {
  const bytes = start.subarray(0, SNIFF_BYTES);
  const raw = decodeBytewise(bytes);
  const signed = SIGNATURES.find(([signature]) => signature.test(raw));
  if (signed) return signed[1];

  const marking = markingOf(bytes);
  const text = (marking ? new TextDecoder(marking.encoding).decode(bytes) : raw).trimStart();
  if (text === '') return start.length < SNIFF_BYTES ? 'empty' : 'text';
  const hasTags = /^[ \t]*<\/?(HEAD|NOTICE|TAIL)>[ \t]*$/im.test(text);
  if (!hasTags && (text.match(CONTROL_CHARACTERS)?.length ?? 0) > text.length / 50) return 'binary';
  if (/^(<!--.*?-->\s*)?<(!doctype html|html[\s>])/is.test(text)) return 'html';
  if (/^(<!--.*?-->\s*)*<(\?xml|!DOCTYPE|(\w+:)?ENOTICE[\s>/])/is.test(text.slice(0, 1000))) return 'xml';
  if (/^(\{\s*["}/]|\[\s*[{["\]])/.test(text)) return 'json';
  return !hasTags && /(^|[,;\t|])\s*"?(\w+\.)?t_\w+\s*"?\s*[,;\t|]/im.test(text) ? 'table' : 'text';
}

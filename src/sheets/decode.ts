import { optionNamed } from '../base/choice.ts';
import { Refusal } from '../base/refusal.ts';
import { encodingNamed, likelyCodePage } from '../notice/format/code-pages.ts';
import { decodeBytewise, decodeDocument, decodeIfUtf8, encodeLatin1, markingOf } from '../notice/format/encoding.ts';

export interface Decoding {
  readonly encoding?: string;
  /** It tells which code page is likely. */
  readonly administration?: string;
}

const DECLARED = /<\?xml[^>]*encoding=["']([\w-]+)|<meta[^>]*charset=["']?([\w-]+)/i;
const SAMPLED_BYTES = 2 ** 22;

/** A table's text. `guessed` is its code page, where neither the user nor the file has named one. */
export function decodeTable(
  bytes: Uint8Array,
  { encoding, administration }: Decoding,
): { text: string; guessed?: string } {
  const named = encoding && encodingNamed(encoding);
  if (encoding && !named)
    throw new Refusal('refusal.option', {
      option: optionNamed('encoding'),
      value: encoding,
      allowed: 'utf-8, windows-1252, windows-1250, windows-1251, windows-1256, iso-8859-2, koi8-r, gbk, shift_jis, …',
    });
  if (named) return { text: decodeDocument(bytes, named) };
  if (markingOf(bytes)) return { text: decodeDocument(bytes) };
  const start = decodeBytewise(bytes.subarray(0, SAMPLED_BYTES));
  const [, ofXml, ofHtml] = DECLARED.exec(start.slice(0, 2000)) ?? [];
  const declared = encodingNamed(ofXml ?? ofHtml ?? '');
  if (declared && declared !== 'utf-8') return { text: decodeDocument(bytes, declared) };
  // Lines in UTF-8 need no guess.
  const others = /[\x80-\xff]/.test(start)
    ? start.split('\n').filter((line) => /[\x80-\xff]/.test(line) && decodeIfUtf8(encodeLatin1(line)) === undefined)
    : [];
  const guessed = likelyCodePage(
    others.slice(0, bytes.length > SAMPLED_BYTES ? -1 : undefined).join('\n'),
    administration,
  );
  return { text: decodeDocument(bytes, guessed), guessed };
}

import { Refusal } from '../base/refusal.ts';
import type { FileReport } from '../check/file-report.ts';
import type { CheckSettings } from '../check/settings.ts';
import { type NoticeDocument, sectionsOf } from '../notice/format/document.ts';
import {
  concatBytes,
  decodeDocument,
  decodeWindows1252,
  encodeLatin1,
  encodeUtf8,
  encodeWindows1252,
  survivesLatin1,
} from '../notice/format/encoding.ts';
import { inputOf, type WholeInput } from '../notice/format/input.ts';
import { type NoticeForm, sniff } from '../notice/format/sniff.ts';
import { linesOf } from '../notice/format/text-writer.ts';
import { descendants, Entry } from '../notice/format/tree.ts';
import { writeDocument } from '../notice/format/write.ts';
import { checkInput, loadInput, onlyFile } from '../sheets/notice-input.ts';
import { type Repair, repairText } from './repair-text.ts';

export interface RepairedFile extends Repair {
  /** The text that the fixes were made to, for a diff. */
  readonly before: string;
  readonly form: NoticeForm;
  bytesAs(form: NoticeForm): Promise<Uint8Array>;
}

/** ISO-8859-1, except that a line which does not fit keeps the encoding that it came in, and loses nothing. */
export function encodeKeepingAll(text: string, cameAsUnicode: boolean): Uint8Array<ArrayBuffer> {
  if (!/[\x80-\uffff]/.test(text)) return encodeLatin1(text);
  if (!cameAsUnicode) return encodeWindows1252(text);
  const pieces = text.split(/((?<![^\r\n])[^\r\n\x80-\uffff]*[\x80-\uffff][^\r\n]*)/);
  return concatBytes(pieces.map((piece) => (survivesLatin1(piece) ? encodeLatin1(piece) : encodeUtf8(piece))));
}

/** Stands for a line break inside a value from XML or JSON, while that value is a line of text. */
const NEXT_LINE = '\x85';

function replaceInValues(document: NoticeDocument, pattern: RegExp, replacement: string): void {
  for (const top of sectionsOf(document)) {
    for (const { entries } of descendants(top)) {
      for (const [index, { id, key, value, line }] of entries.entries()) {
        if (value.search(pattern) >= 0) entries[index] = new Entry(id, key, value.replace(pattern, replacement), line);
      }
    }
  }
}

/** A document as text that can be edited: nothing is respelled, and nothing is refused for its characters. */
export function editableText(document: NoticeDocument): string {
  replaceInValues(document, /\r\n?|\n/g, NEXT_LINE);
  return [...sectionsOf(document)].map((section) => `${linesOf(section).join('\r\n')}\r\n`).join('');
}

/** Repairs a file in any form. Gives the report instead, if there is no text to repair. `finish` may change more. */
export async function repairFile(
  input: WholeInput,
  options: CheckSettings,
  unsafe: boolean,
  finish?: (repair: Repair) => Promise<void>,
): Promise<RepairedFile | FileReport> {
  const { name, bytes } = input;
  const kind = sniff(bytes);
  let before: string;
  if (kind === 'text') {
    const report = onlyFile(await checkInput(input, options), input);
    if (report.countOf('unreadable-file') > 0) return report;
    before = decodeDocument(bytes);
  } else {
    const { document, report } = onlyFile(await loadInput(input, options), input);
    if (!report.sound) return report;
    before = editableText(document);
  }

  const repair = repairText(before, options, unsafe);
  await finish?.(repair);
  const cameAsUnicode = kind !== 'text' || before !== decodeWindows1252(bytes);
  if (kind === 'text' && cameAsUnicode && !input.isDecoded && differ(encodeKeepingAll(before, true), bytes))
    repair.made.set('encoding', 1);
  const bytesAs = async (form: NoticeForm) => {
    const text = encodeKeepingAll(repair.text, cameAsUnicode);
    const [loaded] = form === 'text' ? [] : await loadInput(inputOf(name, text), options);
    if (!loaded) return text;
    if (!loaded.report.sound) throw new Refusal('refusal.unsound');
    replaceInValues(loaded.document, new RegExp(NEXT_LINE, 'g'), '\n');
    return writeDocument(loaded.document, form);
  };
  return { ...repair, before, form: kind === 'xml' || kind === 'json' ? kind : 'text', bytesAs };
}

const differ = (a: Uint8Array, b: Uint8Array) => a.length !== b.length || a.some((byte, index) => byte !== b[index]);

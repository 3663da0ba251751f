import { Refusal } from '../../../base/refusal.ts';
import { canonical } from '../../../notice/format/canonical.ts';
import { type NoticeDocument, sectionsOf } from '../../../notice/format/document.ts';
import { decodeDocument } from '../../../notice/format/encoding.ts';
import { inputOf, wholeOf } from '../../../notice/format/input.ts';
import { sniff } from '../../../notice/format/sniff.ts';
import { linesOf } from '../../../notice/format/text-writer.ts';
import { officeKind, zipMembers } from '../../../notice/format/zip.ts';
import { readDocument } from '../../../operations/read.ts';
import { editableText } from '../../../repair/repair-file.ts';
import { encodeKeepingAll } from '../../../repair/text-encoding.ts';
import type { Workspace } from './workspace.ts';

export const textOfDocument = (document: NoticeDocument): string =>
  [...sectionsOf(document)].flatMap((section) => `${linesOf(canonical(section)).join('\n')}\n`).join('');

export type Opened =
  | { kind: 'text'; name: string; text: string }
  | { kind: 'sheet'; name: string; bytes: Uint8Array }
  | { kind: 'members'; names: string[] };

/** Tells what a dropped file is. Of an archive with several files, the user must choose one. */
export async function openFile(w: Workspace, name: string, bytes: Uint8Array, member?: string): Promise<Opened> {
  const kind = sniff(bytes);
  const members = kind === 'zip' && member !== '' ? await zipMembers(bytes).catch(() => []) : [];
  if (members.length > 0 && !officeKind(members)) {
    const chosen = members.length === 1 ? members[0] : members.find((one) => one.name === member);
    return chosen
      ? openFile(w, chosen.name, (await wholeOf(chosen, 'editedBytes')).bytes, '')
      : { kind: 'members', names: members.map((one) => one.name) };
  }
  const text = kind === 'text' ? decodeDocument(bytes) : '';
  if (/^[ \t]*<(HEAD|NOTICE)>[ \t]*$/im.test(text)) return { kind: 'text', name, text };
  if (kind !== 'json' && (kind !== 'xml' || !/ENOTICE/i.test(decodeDocument(bytes.subarray(0, 2000)))))
    return { kind: 'sheet', name, bytes };
  const { document, damage } = await readDocument(inputOf(name, bytes), w.options);
  if (damage) throw new Refusal('refusal.because', { reason: damage });
  return { kind: 'text', name, text: editableText(document) };
}

/** The document as a file: in ISO-8859-1 and CRLF, and otherwise line for line as the text view shows it. */
export const bytesOf = (w: Workspace): Uint8Array => encodeKeepingAll(w.text.replaceAll('\n', '\r\n'), true);

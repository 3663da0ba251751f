import { LIMITS } from '../base/limits.ts';
import { sum } from '../base/lists.ts';
import { overLimit, Refusal } from '../base/refusal.ts';
import { phrase } from '../messages/phrase.ts';
import { decodeBytewise, decodeDocument } from '../notice/format/encoding.ts';
import { wholeOf } from '../notice/format/input.ts';
import { isOldWordFile } from '../notice/format/read.ts';
import { sniff, type WrongKind } from '../notice/format/sniff.ts';
import { Unreadable } from '../notice/format/unreadable.ts';
import type { Member } from '../notice/format/zip.ts';
import type { Sheet } from './grid.ts';
import { readDelimited } from './read-delimited.ts';

const notASheet = (kind: WrongKind | 'notices') => new Refusal('refusal.not-a-sheet', { kind: phrase(`kind.${kind}`) });

const contentOf = async (member: Member) => (await wholeOf(member, 'sheetBytes')).bytes;

/** An ods file can repeat one filled cell a billion times in a few bytes. */
function countOdsCells(xml: string): number {
  let [cells, rowRepeats] = [0, 1];
  for (const [tag, name] of xml.matchAll(/<table:table-(row|cell)\b[^<>]*>/g)) {
    const repeats = Number(/number-(?:rows|columns)-repeated="(\d+)"/.exec(tag)?.[1] ?? 1);
    if (name === 'row') rowRepeats = repeats;
    else if (!tag.endsWith('/>') || tag.includes('office:value')) cells += repeats * rowRepeats;
  }
  return cells;
}

/** The reader of workbooks believes whatever a zip says of itself, so each member is unpacked under guard first. */
async function readZipped(bytes: Uint8Array, inArchive: boolean): Promise<Sheet[] | undefined> {
  const { zipMembers, officeKind } = await import('../notice/format/zip.ts');
  const members = await zipMembers(bytes);
  const kind = officeKind(members);
  if (kind === 'word') throw notASheet('word');
  if (!kind && (members.length !== 1 || inArchive)) throw notASheet('archive');
  if (!kind) return readSheets(await contentOf(members[0]!), true);
  if (sum(members, ({ size }) => size) > LIMITS.workbookExpandedBytes) throw overLimit('workbookExpandedBytes');
  for (const member of members) {
    if (member.name !== 'content.xml') await member.pump(() => {});
    else if (countOdsCells(decodeBytewise(await contentOf(member))) > LIMITS.odsCells) throw overLimit('odsCells');
  }
  return undefined;
}

/** The sheets of a spreadsheet file. Its kind is told from its bytes. */
export async function readSheets(bytes: Uint8Array, inArchive = false): Promise<Sheet[]> {
  const kind = sniff(bytes);
  const workbook = async (content: Uint8Array | string) => (await import('./read-workbook.ts')).readWorkbook(content);
  if (kind === 'zip') {
    try {
      return (await readZipped(bytes, inArchive)) ?? (await workbook(bytes));
    } catch (error) {
      throw error instanceof Unreadable ? new Refusal('refusal.sheet-damaged') : error;
    }
  }
  if (kind === 'office' && isOldWordFile(bytes)) throw notASheet('word');
  if (kind === 'office') return workbook(bytes);
  if (!['text', 'table', 'json', 'xml', 'html'].includes(kind)) throw notASheet(kind as WrongKind);
  const text = decodeDocument(bytes);
  if (/^\s*<(\w+:)?(HEAD|E?NOTICE)>\s*$|"fxmkit-notices"/im.test(text.slice(0, 2000)) && kind !== 'html')
    throw notASheet('notices');
  const isMarkup = kind === 'xml' || kind === 'html' || /^\s*<table\b/i.test(text.slice(0, 100));
  if (isMarkup && bytes.length > LIMITS.workbookExpandedBytes) throw overLimit('workbookExpandedBytes');
  return isMarkup ? workbook(text) : [readDelimited(text)];
}

import { LIMITS } from '../base/limits.ts';
import { sum } from '../base/lists.ts';
import { overLimit, Refusal } from '../base/refusal.ts';
import { phrase } from '../messages/phrase.ts';
import { decodeBytewise } from '../notice/format/encoding.ts';
import { wholeOf } from '../notice/format/input.ts';
import { escapeMarkup } from '../notice/format/markup.ts';
import { isOldWordFile } from '../notice/format/read.ts';
import { sniff, type WrongKind } from '../notice/format/sniff.ts';
import { Unreadable } from '../notice/format/unreadable.ts';
import type { Member } from '../notice/format/zip.ts';
import { type Decoding, decodeTable } from './decode.ts';
import type { Sheet } from './grid.ts';
import type { Mapping } from './mapping.ts';
import { readDelimited } from './read-delimited.ts';
import type { Hints } from './read-workbook.ts';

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

function hiddenOdsRows(xml: string): Set<number>[] {
  const sheets: Set<number>[] = [];
  let index = 0;
  for (const [tag, isRow] of xml.matchAll(/<table:table(-row)?(?=[\s>])[^<>]*>/g)) {
    const repeats = Number(/number-rows-repeated="(\d+)"/.exec(tag)?.[1] ?? 1);
    if (!isRow) sheets.push(new Set());
    else if (/visibility="(collapse|filter)"/.test(tag))
      for (let row = index; row < Math.min(index + repeats, LIMITS.odsCells); row++) sheets.at(-1)?.add(row);
    index = isRow ? index + repeats : 0;
  }
  return sheets;
}

const workbookOf = async (content: Uint8Array | string, hints: Hints) =>
  (await import('./read-workbook.ts')).readWorkbook(content, hints);

/** The reader of workbooks believes whatever a zip says of itself, so each member is unpacked under guard first. */
async function readZipped(bytes: Uint8Array, decoding: Decoding, inArchive: boolean): Promise<Sheet[]> {
  const { zipMembers, officeKind } = await import('../notice/format/zip.ts');
  const members = await zipMembers(bytes);
  const kind = officeKind(members);
  if (kind === 'word') throw notASheet('word');
  if (!kind && (members.length !== 1 || inArchive)) throw notASheet('archive');
  if (!kind) return readSheets(await contentOf(members[0]!), decoding, true);
  if (sum(members, ({ size }) => size) > LIMITS.workbookExpandedBytes) throw overLimit('workbookExpandedBytes');
  let hiddenInOds: Set<number>[] | undefined;
  let mayHideRows = members.some(({ name }) => name.endsWith('workbook.bin'));
  for (const member of members) {
    if (member.name === 'content.xml') {
      const xml = decodeBytewise(await contentOf(member));
      if (countOdsCells(xml) > LIMITS.odsCells) throw overLimit('odsCells');
      hiddenInOds = hiddenOdsRows(xml);
      continue;
    }
    let last = '';
    await member.pump((chunk) => {
      const text = last.slice(-20) + decodeBytewise(chunk);
      mayHideRows ||= member.name.includes('worksheets/') && / hidden="(1|true)/.test(text);
      last = text;
    });
  }
  return workbookOf(bytes, { hiddenInOds, mayHideRows });
}

/** The reader of HTML knows only the entities that markup itself needs. */
async function withoutEntities(html: string): Promise<string> {
  const { decodeHTMLStrict } = await import('entities/decode');
  return html.replace(/&#?\w{2,32};/g, (entity) => decodeHTMLStrict(entity).replace(/^[<>&"]$/, escapeMarkup));
}

/** The sheets of a spreadsheet file. Its kind is told from its bytes. */
export async function readSheets(bytes: Uint8Array, decoding: Decoding = {}, inArchive = false): Promise<Sheet[]> {
  const kind = sniff(bytes);
  if (kind === 'zip')
    return readZipped(bytes, decoding, inArchive).catch((error) =>
      Promise.reject(error instanceof Unreadable ? new Refusal('refusal.sheet-damaged') : error),
    );
  if (kind === 'office' && isOldWordFile(bytes)) throw notASheet('word');
  if (kind === 'office') return workbookOf(bytes, { mayHideRows: true });
  if (!['text', 'table', 'json', 'xml', 'html'].includes(kind)) throw notASheet(kind as WrongKind);
  const { text, guessed } = decodeTable(bytes, decoding);
  if (/^\s*<(\w+:)?(HEAD|E?NOTICE)>\s*$|"fxmkit-notices"/im.test(text.slice(0, 2000)) && kind !== 'html')
    throw notASheet('notices');
  const isHtml = kind === 'html' || /^\s*<table\b/i.test(text.slice(0, 100));
  if ((isHtml || kind === 'xml') && bytes.length > LIMITS.workbookExpandedBytes)
    throw overLimit('workbookExpandedBytes');
  const sheets =
    isHtml || kind === 'xml'
      ? await workbookOf(isHtml ? await withoutEntities(text) : text, { mayHideRows: !isHtml })
      : [readDelimited(text)];
  return sheets.map((sheet) => ({ ...sheet, guessedEncoding: guessed }));
}

export const decodingOf = ({ encoding, items }: Mapping): Decoding => ({
  encoding,
  administration: items.t_adm?.value?.toUpperCase(),
});

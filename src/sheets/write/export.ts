import type { Translate } from '../../messages/translate.ts';
import { BYTE_ORDER_MARK, csvLine, quotedLine } from '../../notice/format/csv.ts';
import type { NoticeDocument } from '../../notice/format/document.ts';
import { encodeUtf8 } from '../../notice/format/encoding.ts';
import type { Edition } from '../../notice/vocabulary.ts';
import { noticeRows } from './notice-rows.ts';
import { summaryRows } from './summary.ts';
import type { OutSheet } from './xlsx.ts';

export type SheetForm = 'csv' | 'xlsx';
export type Rows = readonly (readonly (string | number | undefined)[])[];

/** Tables, each led by its header. A CSV file holds the first. */
export async function writeTables(
  tables: readonly (readonly [name: string, rows: Rows])[],
  form: SheetForm,
  line = csvLine,
): Promise<Uint8Array> {
  if (form === 'csv') return encodeUtf8(BYTE_ORDER_MARK + tables[0]![1].map((cells) => line(cells)).join(''));
  const { HEADING, writeWorkbook } = await import('./xlsx.ts');
  return writeWorkbook(
    tables.map(
      ([name, [header = [], ...rows]]): OutSheet => ({
        name,
        rows: [header.map((value) => ({ ...HEADING, value })), ...rows],
      }),
    ),
  );
}

export function writeSheet(
  document: NoticeDocument,
  form: SheetForm,
  t: Translate,
  edition?: Edition,
): Promise<Uint8Array> {
  const summary = form === 'xlsx' ? [[t('sheet.summary'), summaryRows(document.notices, t)] as const] : [];
  // These rows guard their own cells against being run as formulas.
  return writeTables([[t('sheet.notices'), noticeRows(document, form, edition)], ...summary], form, quotedLine);
}

export function writeSummary({ notices }: NoticeDocument, form: SheetForm, t: Translate): Promise<Uint8Array> {
  return writeTables([[t('sheet.summary'), summaryRows(notices, t)]], form);
}

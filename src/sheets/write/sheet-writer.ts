import type { Put } from '../../base/output.ts';
import { type TableCell, withoutDates } from '../../base/table-cell.ts';
import { readAsWritten } from '../../check/read-notice.ts';
import type { CheckSettings } from '../../check/settings.ts';
import type { Translate } from '../../messages/translate.ts';
import { BYTE_ORDER_MARK, csvLine, quotedLine } from '../../notice/format/csv.ts';
import { addSection, emptyDocument } from '../../notice/format/document.ts';
import { encodeUtf8 } from '../../notice/format/encoding.ts';
import { type SectionWriter, TextBuffer } from '../../notice/format/section-writer.ts';
import { type Line, linesOfNotice, noticeRows } from './notice-rows.ts';
import { type Leg, legsOf, summaryRows } from './summary.ts';
import type { OutSheet } from './xlsx.ts';

export type SheetForm = 'csv' | 'xlsx';
export type Rows = Iterable<readonly TableCell[]>;

/** Where the notices are not all one administration's, each row names its own. */
export interface Mixed {
  /** That of the notice which is being written. */
  administration(): string;
  /** Further sheets for a workbook. */
  readonly tables: readonly (readonly [name: string, rows: Rows])[];
}

/** Tables, each led by its header. A CSV file holds the first. */
export async function writeTables(
  tables: readonly (readonly [name: string, rows: Rows])[],
  form: SheetForm,
  put: Put,
  line = csvLine,
): Promise<void> {
  if (form === 'csv') {
    const text = new TextBuffer(put, encodeUtf8);
    text.add(BYTE_ORDER_MARK);
    for (const cells of tables[0]![1]) text.add(line(withoutDates(cells)));
    return text.flush();
  }
  const { HEADING, writeWorkbook } = await import('./xlsx.ts');
  const sheets = tables.map(
    ([name, [header = [], ...rows]]): OutSheet => ({
      name,
      rows: [withoutDates(header).map((value) => ({ ...HEADING, value })), ...rows],
    }),
  );
  put(await writeWorkbook(sheets));
}

/** The header depends on every notice, so their rows are kept until the end. The notices themselves are not. */
export function sheetWriter(
  form: SheetForm,
  put: Put,
  settings: CheckSettings,
  t: Translate,
  mixed?: Mixed,
): SectionWriter {
  const envelope = emptyDocument();
  const lines: Line[] = [];
  const legs: Leg[] = [];
  let notices = 0;
  return {
    section(section) {
      if (section.kind !== 'NOTICE') return addSection(envelope, section);
      for (const line of linesOfNotice(section, ++notices, form, settings.edition, mixed?.administration()))
        lines.push(line);
      if (form === 'xlsx')
        for (const leg of legsOf(readAsWritten(section, settings), mixed?.administration())) legs.push(leg);
    },
    async end() {
      const summary =
        form === 'xlsx' ? [[t('sheet.summary'), summaryRows(legs, t)] as const, ...(mixed?.tables ?? [])] : [];
      // These rows guard their own cells against being run as formulas.
      await writeTables([[t('sheet.notices'), noticeRows(lines, envelope, form)], ...summary], form, put, quotedLine);
      return [];
    },
  };
}

export function summaryWriter(
  form: SheetForm,
  put: Put,
  settings: CheckSettings,
  t: Translate,
  mixed?: Mixed,
): SectionWriter {
  const legs: Leg[] = [];
  return {
    section(section) {
      if (section.kind === 'NOTICE')
        for (const leg of legsOf(readAsWritten(section, settings), mixed?.administration())) legs.push(leg);
    },
    async end() {
      await writeTables([[t('sheet.summary'), summaryRows(legs, t)]], form, put);
      return [];
    },
  };
}

import type { Put } from '../../base/output.ts';
import { assertReadable, within } from '../../base/read-back.ts';
import type { Spool } from '../../base/spool.ts';
import { type TableCell, withoutDates } from '../../base/table-cell.ts';
import { readAsWritten } from '../../check/read-notice.ts';
import type { CheckSettings } from '../../check/settings.ts';
import { phrase } from '../../messages/phrase.ts';
import type { Translate } from '../../messages/translate.ts';
import { BYTE_ORDER_MARK, csvLine, quotedLine } from '../../notice/format/csv.ts';
import { addSection, emptyDocument } from '../../notice/format/document.ts';
import { type SectionWriter, TextBuffer } from '../../notice/format/section-writer.ts';
import { NoticeRows } from './notice-rows.ts';
import { type Leg, legsOf, summaryRows } from './summary.ts';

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
): Promise<void> {
  if (form === 'csv') return writeCsv(tables[0]![1], put, (cells) => csvLine(withoutDates(cells)));
  const { HEADING, streamWorkbook } = await import('./xlsx.ts');
  function* withHeading(rows: Rows) {
    let count = 0;
    for (const cells of rows) yield count++ > 0 ? cells : withoutDates(cells).map((value) => ({ ...HEADING, value }));
  }
  streamWorkbook(
    tables.map(([name, rows]) => ({ name, rows: withHeading(rows) })),
    put,
  );
}

function writeCsv<Row>(rows: Iterable<Row>, put: Put, lineOf: (row: Row) => string): void {
  const text = new TextBuffer(put);
  text.add(BYTE_ORDER_MARK);
  for (const row of rows) text.add(lineOf(row));
  text.flush();
}

const [LINE_FEED, COMMA] = [10, 44];

/** Counts rows and cells as the reader of CSV does, which takes no notice of quotes. */
function withinCsvLimits(put: Put): Put {
  let [rows, cells] = [0, 1];
  return within('sheetBytes', (bytes) => {
    for (let at = 0; at < bytes.length; at++) {
      if (bytes[at] === LINE_FEED) rows++;
      else if (bytes[at] === COMMA) cells++;
    }
    assertReadable(rows, 'sheetRows');
    assertReadable(rows + cells, 'sheetCells');
    put(bytes);
  });
}

/** These rows guard their own cells against being run as formulas. */
function noticeLine(cells: readonly (string | number | undefined)[]): string {
  for (const cell of cells) if (typeof cell === 'string') assertReadable(cell.length, 'cellLength');
  return quotedLine(cells);
}

/** No filled cell of a workbook is shorter. */
const SHORTEST_CELL_BYTES = '<c><v>1</v></c>'.length;

export function sheetWriter(
  form: SheetForm,
  put: Put,
  spool: Spool,
  settings: CheckSettings,
  t: Translate,
  mixed?: Mixed,
): SectionWriter {
  const envelope = emptyDocument();
  const notices = new NoticeRows(form, spool, settings.edition);
  const legs: Leg[] = [];
  return {
    section(section) {
      if (section.kind !== 'NOTICE') return addSection(envelope, section);
      notices.add(section, mixed?.administration());
      if (form === 'csv') return assertReadable(notices.cells, 'sheetCells');
      // The end would find this too, but the legs must not pile up until then.
      assertReadable(notices.cells * SHORTEST_CELL_BYTES, 'workbookExpandedBytes');
      for (const leg of legsOf(readAsWritten(section, settings), mixed?.administration())) legs.push(leg);
    },
    async end() {
      const rows = notices.rows(envelope);
      if (form === 'csv') writeCsv(rows, withinCsvLimits(put), noticeLine);
      else
        await writeTables(
          [[t('sheet.notices'), rows], [t('sheet.summary'), summaryRows(legs, t)], ...(mixed?.tables ?? [])],
          form,
          put,
        );
      // A build counts afresh, so the sign that notices are missing would be gone.
      const stated = envelope.tail?.value('t_num_notices');
      return stated === undefined || Number(stated) === notices.count
        ? []
        : [phrase('export.count', { stated, found: notices.count })];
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

import type { Finding } from '../../check/finding.ts';
import { messageOf } from '../../check/wording.ts';
import type { Translate } from '../../messages/translate.ts';
import { columnIndex, EPOCHS, type Sheet } from '../grid.ts';
import { SURPLUS_HEADER } from '../review-columns.ts';
import type { Row, Table } from '../table.ts';
import { HEADING, type OutSheet, writeWorkbook } from './xlsx.ts';
import { LONGEST_CELL, type OutCell } from './xlsx-cells.ts';

const COLOURS = { error: '#F8C9C4', warning: '#FFE8A8', info: undefined };

function columnAtFault({ place }: Finding, sheet: Sheet): number {
  const [, name = '', letters] = /^(?:(.*)!)?([A-Z]+)\d+$/s.exec(place?.cell ?? '') ?? [];
  return letters && name === sheet.name ? columnIndex(letters) : -1;
}

function reviewed(row: Row, table: Table, width: number, t: Translate): OutCell[] {
  const findings = row.findings ?? [];
  const valueAt = (column: number) => (column >= table.width && row.cells[column] === '' ? '?' : row.cells[column]);
  const cells = Array.from({ length: width }, (_, column): OutCell => {
    const here = findings.filter((finding) => columnAtFault(finding, row.sheet) === column);
    const severity = here.find((finding) => finding.severity === 'error')?.severity ?? here[0]?.severity;
    return severity ? { value: valueAt(column), backgroundColor: COLOURS[severity] } : valueAt(column);
  });
  const messages = findings.map((finding) => [finding.place?.cell, messageOf(finding, t)].filter(Boolean).join(': '));
  const outcome = row.outcome ?? 'refused';
  return [
    ...cells,
    { value: t(`outcome.${outcome}`), backgroundColor: outcome === 'refused' ? COLOURS.error : undefined },
    messages.join(' | ').slice(0, LONGEST_CELL),
  ];
}

/** The user's own rows where they were, so that the workbook can be corrected and built again. */
export async function writeReview(tables: readonly Table[], t: Translate): Promise<Uint8Array> {
  const sheets = tables.map((table): OutSheet => {
    const { sheet, rows, headerNumber } = table;
    const width = sheet.rows.reduce((most, cells) => Math.max(most, cells?.length ?? 0), 0);
    const all = Array.from(sheet.rows, (cells): readonly OutCell[] => cells ?? []);
    const header = Array.from({ length: width }, (_, column) =>
      column < table.width ? sheet.rows[headerNumber - 1]?.[column] : SURPLUS_HEADER,
    );
    all[Math.max(0, headerNumber - 1)] = [...header, t('review.outcome'), t('review.messages')].map((value) => ({
      ...HEADING,
      value,
    }));
    for (const row of rows) all[row.number - 1] = reviewed(row, table, width, t);
    return {
      name: sheet.name || t('sheet.review'),
      rows: all,
      hidden: sheet.hidden,
      headerRows: Math.max(1, headerNumber),
      widths: Object.assign([], { [width + 1]: 120 }),
    };
  });
  // A bare serial number must mean the same day in the copy.
  return writeWorkbook(sheets, tables[0]?.sheet.epoch === EPOCHS[1904]);
}

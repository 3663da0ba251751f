import writeXlsxFile, { type CellObject, type Feature } from 'write-excel-file/universal';
import { Refusal } from '../../base/refusal.ts';
import { escapeMarkup, NOT_IN_XML } from '../../notice/format/markup.ts';
import { columnLetter } from '../grid.ts';

export type Style = Omit<CellObject, 'value' | 'type'>;
export type OutCell = string | number | Date | undefined | (Style & { readonly value: string | number | undefined });

/** Help, and perhaps a drop-down list, for the cells of one column. */
export interface Guide {
  readonly column: number;
  readonly title: string;
  readonly help: string;
  readonly choices: readonly string[];
}

export interface OutSheet {
  readonly name: string;
  readonly rows: readonly (readonly OutCell[])[];
  /** How many rows stay in view as the rest scroll. */
  readonly headerRows?: number;
  readonly widths?: readonly number[];
  readonly guides?: readonly Guide[];
  /** The indexes of rows. */
  readonly hidden?: ReadonlySet<number>;
}

export const HEADING: Style = { fontWeight: 'bold', backgroundColor: '#DDE5EE', alignVertical: 'top' };

/** Excel's own limits. */
const MOST_ROWS = 1_048_576;
export const LONGEST_CELL = 32_767;

/** The format's own escape, for what XML cannot hold and for text that looks like that escape. */
function escapeCell(text: string): string {
  // The library files texts in a plain object, where a word such as “constructor” is found already.
  if (text in Object.prototype) return `_x00${text.charCodeAt(0).toString(16).toUpperCase()}_${text.slice(1)}`;
  if (!text.includes('_x') && !NOT_IN_XML.test(text) && !text.includes('\r')) return text;
  const unfit = new RegExp(`_(?=x[\\da-fA-F]{4}_)|\\r|${NOT_IN_XML.source}`, 'gu');
  return text.replace(unfit, (char) => `_x${char.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`);
}

/** Text is stored and formatted as text, so that nothing runs as a formula or turns into a number when edited. */
function cellOf(given: OutCell): CellObject | undefined {
  if (given === undefined) return undefined;
  if (given instanceof Date) return { value: given, type: Date, format: 'yyyy-mm-dd' };
  const { value, ...style } = typeof given === 'object' ? given : { value: given };
  if (typeof value === 'number') return { ...style, value, type: Number };
  if (value && value.length > LONGEST_CELL) throw new Refusal('refusal.xlsx-size');
  return { format: '@', ...style, value: value ? escapeCell(value) : undefined, type: String };
}

function validationsOf({ guides = [], headerRows = 1 }: OutSheet): string {
  const attribute = (text: string, most: number) =>
    escapeMarkup(text.length > most ? `${text.slice(0, most - 1)}…` : text);
  const each = guides.map(({ column, title, help, choices }) => {
    const cells = `${columnLetter(column)}${headerRows + 1}:${columnLetter(column)}${MOST_ROWS}`;
    const list = choices.length > 0 ? `<formula1>"${escapeMarkup(choices.join())}"</formula1>` : '';
    const prompt = `showInputMessage="1" promptTitle="${attribute(title, 32)}" prompt="${attribute(help, 255)}"`;
    return `<dataValidation${list && ' type="list" errorStyle="warning" showErrorMessage="1"'} allowBlank="1" ${prompt} sqref="${cells}">${list}</dataValidation>`;
  });
  return each.length > 0 ? `<dataValidations count="${each.length}">${each.join('')}</dataValidations>` : '';
}

function withHiddenRows(xml: string, { hidden }: OutSheet): string {
  return hidden?.size
    ? xml.replace(/<row r="(\d+)"/g, (tag, number) => (hidden.has(number - 1) ? `${tag} hidden="1"` : tag))
    : xml;
}

function widthsOf({ rows, widths = [], headerRows = 1 }: OutSheet): { width: number }[] {
  const sample = rows.slice(headerRows - 1, headerRows + 200);
  const length = (cell: OutCell) =>
    cell instanceof Date ? 10 : String((typeof cell === 'object' ? cell.value : cell) ?? '').length;
  return Array.from({ length: Math.max(0, ...sample.map((row) => row.length)) }, (_, column) => ({
    width: widths[column] ?? Math.min(45, Math.max(6, ...sample.map((row) => length(row[column]))) + 3),
  }));
}

export async function writeWorkbook(
  sheets: readonly OutSheet[],
  countsFrom1904 = false,
): Promise<Uint8Array<ArrayBuffer>> {
  if (sheets.some(({ rows }) => rows.length > MOST_ROWS)) throw new Refusal('refusal.xlsx-size');
  const guides: Feature<Blob> = {
    files: {
      transform: {
        'xl/worksheets/sheet{id}.xml': {
          transform: (xml, _, { sheetIndex }) =>
            withHiddenRows(xml, sheets[sheetIndex]!).replace(
              '</sheetData>',
              (end) => end + validationsOf(sheets[sheetIndex]!),
            ),
        },
        'xl/workbook.xml': {
          transform: (xml) => (countsFrom1904 ? xml.replace('<workbookPr', '$& date1904="1"') : xml),
        },
      },
    },
  };
  const contents = sheets.map((sheet, index) => ({
    sheet: sheet.name.replace(/[\\/?*[\]:\p{Cc}]|^'|'$/gu, '_').slice(0, 31) || `Sheet${index + 1}`,
    data: Array.from(sheet.rows, (row) => Array.from(row ?? [], cellOf)),
    columns: widthsOf(sheet),
    stickyRowsCount: sheet.headerRows ?? 1,
  }));
  const blob = await writeXlsxFile(contents, { features: [guides], fontFamily: 'Calibri', fontSize: 11 }).toBlob();
  return new Uint8Array(await blob.arrayBuffer());
}

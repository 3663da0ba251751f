import { ByteWriter } from '../../base/byte-writer.ts';
import type { Put } from '../../base/output.ts';
import { ZipWriter } from '../../base/zip-writer.ts';
import { concatBytes } from '../../notice/format/encoding.ts';
import { escapeMarkup } from '../../notice/format/markup.ts';
import { columnLetter } from '../grid.ts';
import { CellWriter, MOST_ROWS, type OutCell } from './xlsx-cells.ts';
import type { Style } from './xlsx-styles.ts';

type Row = readonly OutCell[];

/** Help, and perhaps a drop-down list, for the cells of one column. */
export interface Guide {
  readonly column: number;
  readonly title: string;
  readonly help: string;
  readonly choices: readonly string[];
}

export interface OutSheet {
  readonly name: string;
  /** They are gone through once. */
  readonly rows: Iterable<Row | undefined>;
  /** How many rows stay in view as the rest scroll. */
  readonly headerRows?: number;
  readonly widths?: readonly number[];
  readonly guides?: readonly Guide[];
  /** The indexes of rows. */
  readonly hidden?: ReadonlySet<number>;
}

export const HEADING: Style = { fontWeight: 'bold', backgroundColor: '#DDE5EE', alignVertical: 'top' };

/** A column is as wide as its cells in so many rows below the header. */
const SAMPLED_ROWS = 200;
/** Higher levels take twice as long on a sheet's XML. */
const PACKING_LEVEL = 3;

const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
const SCHEMAS = 'http://schemas.openxmlformats.org';
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;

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

function columnsOf({ widths = [] }: OutSheet, sample: readonly Row[]): string {
  const length = (cell: OutCell) =>
    cell instanceof Date ? 10 : String((typeof cell === 'object' ? cell.value : cell) ?? '').length;
  const each = Array.from({ length: Math.max(0, ...sample.map((row) => row.length)) }, (_, column) => {
    const width = widths[column] ?? Math.min(45, Math.max(6, ...sample.map((row) => length(row[column]))) + 3);
    return `<col min="${column + 1}" max="${column + 1}" width="${width}" customWidth="1"/>`;
  });
  return each.length > 0 ? `<cols>${each.join('')}</cols>` : '';
}

function writeSheet(sheet: OutSheet, isFirst: boolean, out: ByteWriter, cells: CellWriter): void {
  const { headerRows = 1, hidden } = sheet;
  const rows = sheet.rows[Symbol.iterator]();
  const opening: Row[] = [];
  let next = rows.next();
  for (; !next.done && opening.length < headerRows + SAMPLED_ROWS; next = rows.next()) opening.push(next.value ?? []);

  const pane = `<pane ySplit="${headerRows}" topLeftCell="A${headerRows + 1}" activePane="bottomLeft" state="frozen"/>`;
  const view = `<sheetView tabSelected="${Number(isFirst)}" workbookViewId="0">${pane}</sheetView>`;
  out.text(`<worksheet ${MAIN}><sheetViews>${view}</sheetViews>`);
  out.text(`${columnsOf(sheet, opening.slice(headerRows - 1))}<sheetData>`);
  let index = 0;
  const write = (row: Row) => cells.row(++index, row, hidden?.has(index - 1));
  for (const row of opening) write(row);
  for (; !next.done; next = rows.next()) write(next.value ?? []);
  out.text(`</sheetData>${validationsOf(sheet)}</worksheet>`);
}

/** A file in the workbook's `xl` folder. */
type Part = readonly [kind: string, path: string];

function relationsTo(parts: readonly Part[]): string {
  const each = parts.map(
    ([kind, path], index) => `<Relationship Id="rId${index + 1}" Type="${RELATIONS}/${kind}" Target="${path}"/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${each.join('')}</Relationships>`;
}

function typesOf(parts: readonly Part[]): string {
  const type = 'application/vnd.openxmlformats';
  return [
    `<Types xmlns="${SCHEMAS}/package/2006/content-types">`,
    '<Default Extension="xml" ContentType="application/xml"/>',
    `<Default Extension="rels" ContentType="${type}-package.relationships+xml"/>`,
    ...parts.map(
      ([kind, path]) =>
        `<Override PartName="/xl/${path}" ContentType="${type}-officedocument.spreadsheetml.${kind}+xml"/>`,
    ),
    '</Types>',
  ].join('');
}

function bookOf(sheets: readonly OutSheet[], countsFrom1904: boolean): string {
  const each = sheets.map(({ name }, index) => {
    const fit = name.replace(/[\\/?*[\]:\p{Cc}]|^'|'$/gu, '_').slice(0, 31) || `Sheet${index + 1}`;
    return `<sheet name="${escapeMarkup(fit)}" sheetId="${index + 1}" r:id="rId${index + 1}"/>`;
  });
  const settings = `<workbookPr${countsFrom1904 ? ' date1904="1"' : ''}/><bookViews><workbookView/></bookViews>`;
  return `<workbook ${MAIN} xmlns:r="${RELATIONS}">${settings}<sheets>${each.join('')}</sheets></workbook>`;
}

/** Writes each row as it comes. A workbook that fxmkit would not read is refused. */
export function streamWorkbook(sheets: readonly OutSheet[], put: Put, countsFrom1904 = false): void {
  const zip = new ZipWriter(put, 'workbookExpandedBytes', PACKING_LEVEL);
  const out = new ByteWriter(zip.put);
  const cells = new CellWriter(out);
  const open = (path: string) => {
    out.flush();
    zip.open(path);
    return out.text(DECLARATION);
  };
  const parts: Part[] = [
    ...sheets.map((_, index): Part => ['worksheet', `worksheets/sheet${index + 1}.xml`]),
    ['sharedStrings', 'sharedStrings.xml'],
    ['styles', 'styles.xml'],
  ];
  open('[Content_Types].xml').text(typesOf([['sheet.main', 'workbook.xml'], ...parts]));
  open('_rels/.rels').text(relationsTo([['officeDocument', 'xl/workbook.xml']]));
  open('xl/_rels/workbook.xml.rels').text(relationsTo(parts));
  open('xl/workbook.xml').text(bookOf(sheets, countsFrom1904));
  for (const [index, sheet] of sheets.entries()) writeSheet(sheet, index === 0, open(`xl/${parts[index]![1]}`), cells);
  open('xl/sharedStrings.xml').text(`<sst ${MAIN}>`).flush();
  cells.putTexts(zip.put);
  out.text('</sst>');
  open('xl/styles.xml').text(`<styleSheet ${MAIN}>${cells.styles}</styleSheet>`).flush();
  zip.end();
}

export function writeWorkbook(sheets: readonly OutSheet[], countsFrom1904 = false): Uint8Array<ArrayBuffer> {
  const chunks: Uint8Array[] = [];
  streamWorkbook(sheets, (bytes) => chunks.push(bytes), countsFrom1904);
  return concatBytes(chunks);
}

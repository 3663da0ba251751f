import { groupBy } from '../base/lists.ts';
import { Refusal } from '../base/refusal.ts';
import { nearest } from '../base/text.ts';
import type { Finding } from '../check/finding.ts';
import { type Cell, columnIndex, columnLetter, columnPlace, isEmptyRow, type Sheet, textOf } from './grid.ts';
import { clausesOfFooters, footersAmong, titlesAbove, unitsIn } from './header-lines.ts';
import { SURPLUS_HEADER, widthBeforeReview } from './review-columns.ts';
import { inPlainScript } from './scripts.ts';

export const OUTCOMES = ['written', 'merged', 'duplicate', 'filtered', 'refused'] as const;
export type Outcome = (typeof OUTCOMES)[number];

/** A row of data, and what became of it. */
export interface Row {
  readonly sheet: Sheet;
  /** As the spreadsheet numbers it. */
  readonly number: number;
  readonly cells: readonly Cell[];
  outcome: Outcome | undefined;
  findings: Finding[] | undefined;
  /** For a row made by a join: the rows that it was made from, the main sheet's first. */
  readonly parts?: readonly (Row | undefined)[];
}

export interface Column {
  readonly header: string;
  /** What a second line of the header says of it: its unit. */
  readonly subheader?: string;
  /** What the lines above the header say, clause by clause. */
  readonly titles?: readonly string[];
  /** Those of them that name only its group of columns. */
  readonly group?: string;
  /** Where it is in a row's cells. */
  readonly index: number;
  /** `NOTICE!E` */
  readonly place: string;
  /** Which of a joined row's parts it comes from, if not from the main sheet. */
  readonly part?: number;
}

export const fullHeader = ({ header, subheader }: Column): string => (subheader ? `${header} (${subheader})` : header);

export interface Table {
  readonly sheet: Sheet;
  readonly headerNumber: number;
  readonly columns: readonly Column[];
  readonly rows: readonly Row[];
  /** Its last rows, where they are notes. */
  readonly footers?: readonly Row[];
  /** What those say, clause by clause. */
  readonly notes?: readonly string[];
  /** In a CSV file, a row with more cells than this has a stray separator. */
  readonly width: number;
  /** In a review workbook, how many of the columns are the user's own. */
  readonly ownColumns?: number;
  /** In one that has them, the columns for the cells by which rows were too long. */
  readonly surplus?: readonly Column[];
}

/** Headers match whatever their case, accents, spaces and line breaks, or a mark for "mandatory". */
export function fold(header: string): string {
  return inPlainScript(header)
    .normalize('NFKD')
    .replace(/[\p{M}\s_*:]/gu, '')
    .toLowerCase();
}

/** How far down a header is looked for. */
const HEADER_WITHIN = 100;

/** The first of the rows that score highest, if any scores. */
export function findHeader(sheet: Sheet, scoreOf: (headers: string[]) => number): { index: number; score: number } {
  let best = { index: -1, score: 0 };
  sheet.rows.slice(0, HEADER_WITHIN).forEach((cells = [], index) => {
    const score = scoreOf(cells.map(textOf).filter(Boolean));
    if (score > best.score) best = { index, score };
  });
  return best;
}

/** Without known names to look for, the header is the first row that is nearly as full as any, and of words. */
export function guessHeader(sheet: Sheet): number {
  const widest = findHeader(sheet, (cells) => cells.length).score;
  const names = (cells: string[]) => new Set(cells.filter((cell) => /^[^\p{Nd}+-]/u.test(cell))).size;
  const { index } = findHeader(sheet, (cells) => Number(names(cells) >= widest * 0.6));
  return index >= 0 ? index : findHeader(sheet, names).index;
}

function commonestWidth(rows: readonly Row[]): { width: number; alike: Row[] } {
  const byWidth = groupBy(rows.slice(0, 1000), ({ cells }) => cells.length);
  const [width = 0, alike = []] = [...byWidth].sort((a, b) => b[1].length - a[1].length)[0] ?? [];
  return { width, alike };
}

function usualWidth(rows: readonly Row[]): number {
  const { width, alike } = commonestWidth(rows);
  // Rows that all end in a separator are wider than their header, and none the worse.
  return alike.every(({ cells }) => textOf(cells[width - 1]) === '') ? width : 0;
}

/** With a `headerIndex` of -1 it has no header, and its columns go by their letters. */
export function tableOf(sheet: Sheet, headerIndex: number): Table {
  const widest = () => sheet.rows.reduce((most, cells) => Math.max(most, cells?.length ?? 0), 0);
  const headers = Array.from(sheet.rows[headerIndex] ?? { length: widest() }, (cell: Cell) =>
    textOf(cell).replace(/\s+/g, ' '),
  );
  const units = headerIndex < 0 ? undefined : unitsIn(sheet, headerIndex + 1);
  const titlesOf = titlesAbove(sheet, headerIndex);
  const ownColumns = widthBeforeReview(headers);
  const columns = headers.map((header, index) => ({
    header,
    subheader: units?.[index],
    ...titlesOf(index),
    index,
    place: columnPlace(sheet, index),
  }));
  const named = columns.filter(({ header }) => header !== '');
  const first = named[0]?.index ?? 0;
  const headerCells = sheet.rows[headerIndex] ?? [];
  // Exports that were printed, or pasted together, repeat their header.
  const repeatsHeader = (cells: readonly Cell[]) =>
    named.length > 0 &&
    cells[first] === headerCells[first] &&
    named.every(({ index }) => cells[index] === headerCells[index]);
  const rows: Row[] = [];
  sheet.rows.forEach((cells, index) => {
    if (index <= headerIndex + Number(Boolean(units)) || !cells || isEmptyRow(cells) || repeatsHeader(cells)) return;
    rows.push({ sheet, number: index + 1, cells, outcome: undefined, findings: undefined });
  });
  const width =
    sheet.epoch === undefined
      ? Math.max(headerIndex < 0 ? commonestWidth(rows).width : headers.length, usualWidth(rows))
      : Number.POSITIVE_INFINITY;
  const last = footersAmong(rows, ownColumns);
  // In a narrow table such a line may be a row, but what it says is questioned all the same.
  const [footers, notes] = [columns.length < 4 ? [] : last, clausesOfFooters(last)];
  const surplus = headers.includes(SURPLUS_HEADER)
    ? columns.filter(({ header }) => header === SURPLUS_HEADER)
    : undefined;
  return { sheet, headerNumber: headerIndex + 1, columns, rows, footers, notes, width, ownColumns, surplus };
}

export function findColumn({ columns }: Table, name: string): Column | undefined {
  const exact = columns.filter(({ header }) => header === name);
  const found = exact.length > 0 ? exact : columns.filter(({ header }) => header !== '' && fold(header) === fold(name));
  if (found.length > 1) {
    const letters = found.map(({ index }) => `$${columnLetter(index)}`).join(', ');
    throw new Refusal('refusal.column-twice', { name, letters });
  }
  return found[0] ?? (/^\$[A-Z]{1,3}$/.test(name) ? columns[columnIndex(name.slice(1))] : undefined);
}

/** A column by its header, or by its letter as `$C`. */
export function columnOf(table: Table, name: string): Column {
  const column = findColumn(table, name);
  if (column) return column;
  const headers = table.columns.map(({ header }) => header).filter(Boolean);
  throw new Refusal('refusal.no-column', {
    name,
    suggestion: nearest(name, headers) ?? 'none',
    headers: headers.join(', '),
  });
}

export function cellName(column: Column, row: Row): string {
  return column.place + (row.parts?.[column.part ?? 0] ?? row).number;
}

export function rowName({ sheet, number }: Row): string {
  return sheet.name === '' ? String(number) : `${sheet.name}!${number}`;
}

export function sheetNamed(sheets: readonly Sheet[], name: string): Sheet {
  const sheet = sheets.find((one) => one.name === name) ?? sheets.find((one) => fold(one.name) === fold(name));
  if (sheet) return sheet;
  throw new Refusal('refusal.no-sheet', { name, sheets: sheets.map((one) => one.name).join(', ') || '-' });
}

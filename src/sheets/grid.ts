import { LIMITS } from '../base/limits.ts';
import { overLimit } from '../base/refusal.ts';
import { isPlain } from '../base/text.ts';
import { decodeIfUtf8, decodeWindows1252, encodeWindows1252 } from '../notice/format/encoding.ts';

/** A number is a cell stored as one, so it has no decimal mark to doubt. Date and time cells come as ISO text. */
export type Cell = string | number | undefined;

export interface Sheet {
  /** Empty for a CSV file. */
  readonly name: string;
  /** From the sheet's first row, with holes where it has none. */
  readonly rows: readonly (readonly Cell[] | undefined)[];
  /** The serial number of 1970-01-01, in a workbook. A CSV file does not say which day it counts from. */
  readonly epoch?: number;
  /** The indexes of the rows that a workbook hides. */
  readonly hidden?: ReadonlySet<number>;
  /** The code page that it was taken to be in, where that is a guess. */
  readonly guessedEncoding?: string;
}

/** Stands for a formula that was saved without its result. */
export const UNCALCULATED = '#UNCALCULATED!';

/** Ends the text of a number that its format dresses, as `6.034 GHz`: its full stop is surely a decimal one. It is invisible. */
export const STORED_AS_NUMBER = '\u2060';

export function columnLetter(index: number): string {
  return (index >= 26 ? columnLetter(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26));
}

export function columnIndex(letters: string): number {
  return [...letters].reduce((index, letter) => index * 26 + letter.charCodeAt(0) - 64, 0) - 1;
}

/** `NOTICE!E`, to which a row's number is added. */
export function columnPlace(sheet: Sheet, index: number): string {
  return (sheet.name === '' ? '' : `${sheet.name}!`) + columnLetter(index);
}

/** A spreadsheet keeps 15 digits, and whatever follows them is float noise. */
export function numberText(value: number): string {
  const text = String(Number(value.toPrecision(15)));
  return text.includes('e') ? value.toLocaleString('en', { useGrouping: false, maximumSignificantDigits: 15 }) : text;
}

/** Undoes the reading of UTF-8 as Windows-1252, by which a spreadsheet turns `ú` into `Ãº`. */
export function ungarbled(text: string): string {
  if (!/[ÂÃÄÅâï][^ -~]/.test(text)) return text;
  const bytes = encodeWindows1252(text);
  return (decodeWindows1252(bytes) === text && decodeIfUtf8(bytes)) || text;
}

/** A cell as it reads: without the space round it, or the wrappers that keep a spreadsheet from changing it. */
export function textOf(cell: Cell): string {
  if (typeof cell !== 'string') return cell === undefined ? '' : numberText(cell);
  if (isPlain(cell) && cell.charAt(0) !== '=' && cell.charAt(0) !== "'") return cell;
  const text = ungarbled(cell)
    .replace(/[\u061c\u200b-\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]/g, '')
    .trim();
  return text.replace(/^="(.*)"$/s, '$1').replace(/^'(?=['=+\-@\d])/, '');
}

export const isEmptyRow = (cells: readonly Cell[]): boolean => cells.every((cell) => textOf(cell) === '');

/** Counts cells as a file is read, and refuses at the limits. */
export class CellCounter {
  private cells = 0;

  add(rowLength: number): void {
    this.cells += Math.max(rowLength, 1);
    if (rowLength > LIMITS.sheetColumns) throw overLimit('sheetColumns');
    if (this.cells > LIMITS.sheetCells) throw overLimit('sheetCells');
  }
}

/** The serial number of 1970-01-01, by the year that a workbook counts from. */
export const EPOCHS = { 1900: 25_569, 1904: 24_107 };

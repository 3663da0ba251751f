import { isBlank } from '../cells/convert.ts';
import { isSheetError } from '../cells/figures.ts';
import { columnLetter, textOf } from '../grid.ts';
import { inPlainScript } from '../scripts.ts';
import { type Column, fold, fullHeader, type Row, type Table } from '../table.ts';
import { withUnitSymbols } from '../unit-symbols.ts';
import { type Concept, type Meaning, meaningOf } from './lexicon.ts';

/** What a column's header says, and what a sample of its cells holds. */
export interface Profile extends Meaning, Column {
  /** How a mapping names it. */
  readonly name: string;
  /** One for each sampled row, with plain digits and units, and empty where that is blank. */
  readonly texts: readonly string[];
  /** One for each sampled row, and NaN where that is no number. */
  readonly numbers: readonly number[];
  /** Its different values, as they are written. */
  readonly values: readonly string[];
  /** Its numbers in rising order; none unless most values are numbers. */
  readonly sorted: readonly number[];
}

const SAMPLED_ROWS = 1000;

/** A column's header, or its letter where the header would not single it out. */
export function nameOfColumn({ columns }: Table, { header, index }: Column): string {
  const folded = fold(header);
  return header !== '' && columns.filter((other) => fold(other.header) === folded).length === 1
    ? header
    : `$${columnLetter(index)}`;
}

/** Spread over the table, which is often sorted, and at uneven steps, since its rows may alternate. */
export function sampleOf(rows: readonly Row[], size = SAMPLED_ROWS): readonly Row[] {
  if (rows.length <= size) return rows;
  const step = rows.length / size;
  return Array.from({ length: size }, (_, at) => rows[Math.floor((at + ((at * 0.618) % 1)) * step)]!);
}

/** Good enough to judge a column by: a lone comma is decimal, and a unit may follow. */
export function numberIn(text: string): number {
  const [, digits] =
    /^([+−-]?[\d.,][\d., ]{0,30})(?:[°度мم]|град\.?|درجة|[kMG]?Hz|[mk]?W|dB[mWid]?|k?m|[fm]t)?$/i.exec(text) ?? [];
  if (digits === undefined || /^\S+ \d\d?\b/.test(digits)) return Number.NaN;
  const plain = digits.replace('−', '-').replaceAll(' ', '');
  if (/^[+-]?\d{1,3}([.,]\d{3}){2,}$/.test(plain) && !(plain.includes('.') && plain.includes(',')))
    return Number(plain.replace(/[.,]/g, ''));
  return Number(plain.replace(/\.(?=.*,)|,(?=.*\.)/g, '').replace(',', '.'));
}

const plainText = (text: string) => (/^\p{Nd}/u.test(text) ? withUnitSymbols(text) : inPlainScript(text));

/** Of the columns that hold something. */
export function profilesOf(table: Table, sample: readonly Row[]): Profile[] {
  return table.columns.flatMap((column) => {
    const written = sample.map(({ cells }) => textOf(cells[column.index])).map((text) => (isBlank(text) ? '' : text));
    const texts = written.map(plainText);
    const filled = written.filter(Boolean);
    if (filled.length === 0) return [];
    const numbers = texts.map(numberIn);
    const found = numbers.filter((number) => !Number.isNaN(number));
    // One slip in a short table, or any number of spreadsheet errors, does not make it a column of something else.
    const others = filled.filter((text) => !isSheetError(text)).length - found.length;
    const sorted = others <= Math.max(1, filled.length * 0.4) ? found.sort((a, b) => a - b) : [];
    const name = nameOfColumn(table, column);
    return { ...column, ...meaningOf(fullHeader(column)), name, texts, numbers, values: [...new Set(filled)], sorted };
  });
}

export const says = ({ concepts }: Meaning, ...any: Concept[]): boolean => any.some((one) => concepts.has(one));

export function mostly({ texts }: Profile, holds: (text: string) => unknown): boolean {
  const filled = texts.filter(Boolean);
  const tried = filled.filter((_, at) => at % Math.ceil(filled.length / 100) === 0);
  return tried.filter(holds).length >= tried.length * 0.75;
}

/** NaN, which fails every comparison, for a column that is not of numbers. */
export const quantile = ({ sorted }: Profile, share: number): number =>
  sorted[Math.round((sorted.length - 1) * share)] ?? Number.NaN;
export const median = (column: Profile): number => quantile(column, 0.5);

/** A few stray values do not count. */
export const within = (column: Profile, lowest: number, highest: number): boolean =>
  quantile(column, 0.05) >= lowest && quantile(column, 0.95) <= highest;

export const isWhole = ({ sorted }: Profile): boolean => sorted.length > 0 && sorted.every(Number.isInteger);

/** Whether nearly all the differences that could be worked out lie in a range. */
export function nearlyAll(differences: readonly number[], lowest: number, highest: number): boolean {
  const known = differences.filter((difference) => !Number.isNaN(difference));
  return known.length > 0 && known.filter((one) => one >= lowest && one <= highest).length >= known.length * 0.9;
}

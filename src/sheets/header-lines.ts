import { type Cell, type Sheet, textOf } from './grid.ts';
import { withUnitSymbols } from './unit-symbols.ts';
import { matchUnit, UNITS } from './units.ts';

// The lines round a header that say more of its columns: units below it, titles above, and notes under the table.

const UNIT_CELL =
  /^(dB\S{0,8}|[°º] ?[NSEWO]?|deg\w*( [NSEW])?|min|sec|[dgmsy°'"./:-]+|UTC|град\p{L}*\.?|мин\.?|сек\.?|درجة|دقيقة|ثانية|[度分秒]+)$/iu;
const isDash = (text: string) => /^[-–—]*$/.test(text);
const hasDigit = (cell: Cell) => /\p{Nd}/u.test(textOf(cell));

/** A line of units, if that is what these cells are: it has no numbers, and most of it is units that stand over some. */
export function unitsIn({ rows }: Sheet, index: number): string[] | undefined {
  const texts = Array.from(rows[index] ?? [], (cell) => textOf(cell).replace(/^[([（【](.*)[)\]）】]$/, '$1'));
  const filled = texts.filter((text) => !isDash(text));
  const isUnit = (text: string) => !isDash(text) && (UNIT_CELL.test(withUnitSymbols(text)) || matchUnit(text, UNITS));
  if (filled.some((text) => hasDigit(text) && !isUnit(text)) || 2 * filled.filter(isUnit).length <= filled.length)
    return undefined;
  const below = rows.slice(index + 1, index + 20);
  const isOverNumbers = texts.some((text, at) => isUnit(text) && below.some((cells) => hasDigit(cells?.[at])));
  return isOverNumbers || filled.some((text) => /Hz|dB/i.test(withUnitSymbols(text)))
    ? texts.map((text) => (isDash(text) ? '' : text))
    : undefined;
}

const MOST_CLAUSES = 40;

/** Brackets that hold a few words are a clause of their own, and `Height (ft)` is one. */
const clausesIn = (text: string) =>
  text
    .slice(0, 500)
    .split(/[;\n؛،；，。]|[,.] |\((?=[^\s)]+ )/)
    .map((part) => part.trim().replace(/^([^(]*)\)$/, '$1'));

/** For each column, the clauses above the header that may speak of it. A group's name speaks only of its group. */
export function titlesAbove({ rows }: Sheet, headerIndex: number): (column: number) => string[] {
  const clauses = rows
    .slice(0, Math.max(0, headerIndex))
    .flatMap((cells = []) => {
      const filled = Array.from(cells, (cell, index) => ({ text: textOf(cell), index })).filter(({ text }) => text);
      return filled.flatMap(({ text, index }, at) => {
        const isSentence = filled.length === 1 || text.split(' ', 4).length > 3;
        const [from, to] = isSentence ? [0, undefined] : [index, filled[at + 1]?.index];
        return clausesIn(text).map((clause) => ({ text: clause, from, to }));
      });
    })
    .filter(({ text }) => /\p{L}/u.test(text))
    .slice(0, MOST_CLAUSES);
  return (column) =>
    clauses.flatMap(({ text, from, to }) => (column >= from && column < (to ?? column + 1) ? text : []));
}

/** `(3 rows affected)`, `Source: …`, `* provisional`, or a sentence. */
const NOTE =
  /^\(?\d+ \p{L}[\p{L}() ]+\.?\)?$|^[\p{L} ]{3,30}: |^[*©]|^(注|备注|说明|制表人?|填表人|数据来源)[:：]|^(\S+ ){5}/u;

/** The notes below a table: lines of text with no other cells, unless a comma in them has made one. */
export function footersAmong<Row extends { cells: readonly Cell[] }>(
  rows: readonly Row[],
  width: number | undefined,
): Row[] {
  const isNote = ({ cells }: Row) => {
    const [first = '', ...rest] = Array.from(cells.slice(0, width), textOf);
    return NOTE.test(first) && rest.slice(first.includes(': ') ? 1 : 0).every((text) => text === '');
  };
  const last = rows.findLastIndex((row) => !isNote(row));
  return last < 0 ? [] : rows.slice(last + 1);
}

export const clausesOfFooters = (footers: readonly { cells: readonly Cell[] }[]): string[] =>
  footers.slice(0, MOST_CLAUSES).flatMap(({ cells }) => clausesIn(cells.slice(0, 2).map(textOf).join(' ')));

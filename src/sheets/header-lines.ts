import { type Cell, type Sheet, textOf } from './grid.ts';
import { withUnitSymbols } from './unit-symbols.ts';
import { matchUnit, UNITS } from './units.ts';

// The lines round a header that say more of its columns: units below it, titles above, and notes under the table.

const UNIT_CELL =
  /^(dB\S{0,8}|[°º] ?[NSEWO]?|deg\w*( [NSEW])?|min|sec|[dgmsy°'"./:-]+|UTC|град\p{L}*\.?|мин\.?|сек\.?|درجة|دقيقة|ثانية|[度分秒]+)$/iu;
/** What also stands in a line of units: a datum, a time zone, or a unit with what it is measured from. */
const QUALIFIER = /^((WGS|ED|ETRS|NAD) ?-?\d\d|(UTC|GMT) ?[+−-] ?[\d:]+|(m|ft) ?\(?(AGL|AMSL|ASL)\)?)$/i;
const isDash = (text: string) => /^[-–—]*$/.test(text);
const hasDigit = (cell: Cell) => /\p{Nd}/u.test(textOf(cell));

/** A line of units, if that is what these cells are: it has no numbers, and most of it is units that stand over some. */
export function unitsIn({ rows }: Sheet, index: number): string[] | undefined {
  const texts = Array.from(rows[index] ?? [], (cell) => textOf(cell).replace(/^[([（【](.*)[)\]）】]$/, '$1'));
  const filled = texts.filter((text) => !isDash(text));
  const isUnit = (text: string) =>
    !isDash(text) && (UNIT_CELL.test(withUnitSymbols(text)) || QUALIFIER.test(text) || matchUnit(text, UNITS));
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
export function titlesAbove(
  { rows }: Sheet,
  headerIndex: number,
): (column: number) => { titles: string[]; group: string } {
  const clauses = rows
    .slice(0, Math.max(0, headerIndex))
    .flatMap((cells = []) => {
      const filled = Array.from(cells, (cell, index) => ({ text: textOf(cell), index })).filter(({ text }) => text);
      return filled.flatMap(({ text, index }, at) => {
        const isSentence = filled.length === 1 || text.split(' ', 4).length > 3;
        const [from, to] = isSentence ? [0, undefined] : [index, filled[at + 1]?.index];
        return clausesIn(text).map((clause) => ({ text: clause, from, to, isSentence }));
      });
    })
    .filter(({ text }) => /\p{L}/u.test(text))
    .slice(0, MOST_CLAUSES);
  return (column) => {
    const own = clauses.filter(({ from, to }) => column >= from && column < (to ?? column + 1));
    return {
      titles: own.map(({ text }) => text),
      group: own.flatMap(({ text, isSentence }) => (isSentence ? [] : text)).join(' '),
    };
  };
}

/** `(3 rows affected)`, `Source: …`, `* provisional`, or a sentence. */
const NOTE =
  /^\(?\d+ \p{L}[\p{L}() ]+\.?\)?$|^[\p{L} ]{3,30}: |^[*©]|^(注|备注|说明|制表人?|填表人|数据来源)[:：]|^(\S+ ){5}/u;

/**
 * The notes below a table: lines of text with no other cells, unless a comma in them has made one. Below an empty line
 * or a sure note, a few words are enough.
 */
export function footersAmong<Row extends { number: number; cells: readonly Cell[] }>(
  rows: readonly Row[],
  width: number | undefined,
): Row[] {
  const textsOf = ({ cells }: Row) => Array.from(cells.slice(0, width), textOf);
  const isNote = (row: Row) => {
    const [first = '', ...rest] = textsOf(row);
    return NOTE.test(first) && rest.slice(first.includes(': ') ? 1 : 0).every((text) => text === '');
  };
  const isWords = (row: Row) => {
    const [text = '', ...more] = textsOf(row).filter(Boolean);
    return more.length === 0 && /\p{L}\.? \p{L}|\p{L}:/u.test(text);
  };
  const last = rows.findLastIndex((row) => !isNote(row) && !isWords(row));
  const first = rows.findIndex(
    (row, at) => last >= 0 && at > last && (isNote(row) || row.number > rows[at - 1]!.number + 1),
  );
  return first < 0 ? [] : rows.slice(first);
}

export const clausesOfFooters = (footers: readonly { cells: readonly Cell[] }[]): string[] =>
  footers
    .slice(0, MOST_CLAUSES)
    .flatMap(({ cells }) => clausesIn(cells.map(textOf).filter(Boolean).slice(0, 2).join(' ')));

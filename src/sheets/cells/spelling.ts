import type { Axis } from '../../base/coordinate.ts';
import { type DateOrder, parseDate, readDate } from '../../base/date.ts';
import { readWithDecimalMark } from '../../base/number.ts';
import { type Cell, STORED_AS_NUMBER } from '../grid.ts';
import type { ItemSource } from '../mapping.ts';
import { degreeWidth, maxDegrees } from './coordinates.ts';
import { figuresOf } from './figures.ts';
import { dateText } from './moments.ts';
import { splitQuantity } from './quantities.ts';
import type { Spelling } from './reading.ts';

// One cell may have two readings where its column, taken whole, has only one.

export function once<T>(work: () => T): () => T {
  let result: { value: T } | undefined;
  return () => {
    result ??= { value: work() };
    return result.value;
  };
}

type Marks = Record<'.' | ',', { decimal: boolean; grouping: boolean }>;

/** What the numbers that have one reading show each mark to be. */
export function marksIn(cells: Iterable<Cell>): Marks {
  const marks = { '.': { decimal: false, grouping: false }, ',': { decimal: false, grouping: false } };
  for (const cell of cells) {
    if (typeof cell !== 'string' || !/[.,٫،．，]/.test(cell) || cell.endsWith(STORED_AS_NUMBER)) continue;
    const [digits] = splitQuantity(figuresOf(cell));
    const [byPoint, byComma] = [readWithDecimalMark(digits, '.'), readWithDecimalMark(digits, ',')];
    if ((byPoint === undefined) === (byComma === undefined)) continue;
    const [decimal, other] = byPoint === undefined ? ([',', '.'] as const) : (['.', ','] as const);
    marks[decimal].decimal ||= digits.includes(decimal);
    marks[other].grouping ||= digits.includes(other);
  }
  return marks;
}

function markIsDecimal(mark: '.' | ',', inColumn: Marks, inTable: () => Marks): boolean | undefined {
  const other = mark === '.' ? ',' : '.';
  const { decimal, grouping } = inColumn[mark];
  if (decimal || grouping) return decimal === grouping ? undefined : decimal;
  if (inColumn[other].decimal) return undefined;
  if (inTable()[mark].grouping && !inTable()[mark].decimal) return false;
  if (inTable()[mark].decimal !== inTable()[other].decimal) return inTable()[mark].decimal || undefined;
  // Notices use a full stop, so it needs no proof.
  return mark === '.' || undefined;
}

function orderOf(cells: Iterable<Cell>): DateOrder | undefined {
  const shown = new Set<DateOrder>();
  for (const cell of cells) {
    const { dmy, mdy } = readDate(dateText(cell));
    if (Number.isNaN(dmy) !== Number.isNaN(mdy)) shown.add(Number.isNaN(dmy) ? 'mdy' : 'dmy');
  }
  return shown.size === 1 ? [...shown][0] : undefined;
}

/** A spreadsheet that expects the month first turns 02/03 into a date, and leaves 16/03 as text. */
function isHalfConverted(cells: Iterable<Cell>): boolean {
  let [converted, left] = [false, false];
  for (const cell of cells) {
    const text = dateText(cell);
    const day = parseDate(text.slice(0, 10));
    const { dmy, mdy } = readDate(text);
    if (day % 100 > 12 || (Number.isNaN(day) && dmy !== mdy && !Number.isNaN(dmy + mdy))) return false;
    converted ||= day > 0;
    left ||= Number.isNaN(dmy) !== Number.isNaN(mdy);
  }
  return converted && left;
}

export interface Packing {
  /** Some are too large for degrees. */
  packed: boolean;
  /** Some have the + or leading zero that a number would have lost. */
  intact: boolean;
  /** Some are numbers, or lack what a notice's coordinate has. */
  damaged: boolean;
  withSeconds: boolean;
}

/** What the whole numbers in columns of coordinates show. */
export function packingIn(columns: readonly (readonly [Axis, Iterable<Cell>])[]): Packing {
  const found = { packed: false, intact: false, damaged: false, withSeconds: false };
  for (const [axis, cells] of columns) {
    for (const cell of cells) {
      const [, sign, digits] = /^([+-]?)(\d{1,7})$/.exec(figuresOf(cell)) ?? [];
      if (digits === undefined || Number(digits) <= maxDegrees(axis)) continue;
      const isIntact = sign === '+' || digits.startsWith('0');
      const hasWidth = digits.length === degreeWidth(axis) + 4 || digits.length === degreeWidth(axis) + 2;
      found.packed = true;
      found.intact ||= isIntact;
      found.damaged ||= !isIntact && (typeof cell === 'number' || sign === '' || !hasWidth);
      found.withSeconds ||= Number(digits) > maxDegrees(axis) * 100;
    }
  }
  return found;
}

/** What all of a table's columns of one kind show. */
export interface TableEvidence {
  marks(): Marks;
  packing(): Packing;
}

export function spellingOf(
  source: ItemSource,
  cells: () => Iterable<Cell>,
  table: TableEvidence,
  setting: Pick<Spelling, 'epoch' | 'wantsSigns'> & { axis: Axis | undefined },
): Spelling {
  const marks = once(() => marksIn(cells()));
  return {
    ...source,
    ...setting,
    isDecimalMark: (mark) =>
      source.decimal ? (source.decimal === 'point') === (mark === '.') : markIsDecimal(mark, marks(), table.marks),
    dateOrder: once(() => orderOf(cells())),
    isHalfConverted: once(() => isHalfConverted(cells())),
    inWholeHours: once(() => [...cells()].every((cell) => !/^\d{3,4}$/.test(figuresOf(cell)))),
    lostZeros: once(() => {
      if (source.digits) return source.digits;
      const { packed, intact, damaged } = packingIn([[setting.axis ?? 'latitude', cells()]]);
      const hasDegrees = [...cells()].some((cell) => /^[+-]?\d{1,3}[.,]\d+$/.test(figuresOf(cell)));
      if (!packed || hasDegrees || (!damaged && (intact || !table.packing().damaged))) return 'none';
      return table.packing().withSeconds ? 'dms' : 'unknown';
    }),
  };
}

/** For a value that stands in no column: a constant, or something typed into a form. */
export function spellingAlone(source: ItemSource, wantsSigns: boolean): Spelling {
  const nothing = { marks: () => marksIn([]), packing: () => packingIn([]) };
  return spellingOf(source, () => [], nothing, { axis: undefined, epoch: undefined, wantsSigns });
}

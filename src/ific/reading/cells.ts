import { type Day, dateReadings, dayOf, parseDate } from '../../base/date.ts';
import { formatDecimal, parseDecimal } from '../../base/number.ts';
import type { Cell } from './tables.ts';

// Each reader gives undefined for an empty cell, and NaN for one that it cannot read.

const DAY_MS = 86_400_000;

/** The number that was meant: `6034.150000000001`, and `6034.14990234375` from 32 bits, are both 6034.15. */
function spellNumber(value: number): string {
  if (!Number.isFinite(value) || Number.isInteger(value)) return String(value);
  const plain = formatDecimal(Number(value.toPrecision(14)), 9);
  const single = Math.fround(value);
  // With few decimals it is meant as it stands, though 32 bits may happen to hold it: 6034.15625.
  if (!/\.\d{7}/.test(plain) || Math.abs(single - value) > Math.abs(value) * 1e-14) return plain;
  let digits = 1;
  while (Math.fround(Number(single.toPrecision(digits))) !== single) digits++;
  return formatDecimal(Number(single.toPrecision(digits)), 9);
}

export function textOf(cell: Cell | undefined): string | undefined {
  if (cell === undefined) return undefined;
  if (typeof cell === 'string') return cell.replaceAll('\0', '').trim() || undefined;
  if (typeof cell === 'number') return spellNumber(cell);
  if (typeof cell === 'boolean') return cell ? 'TRUE' : 'FALSE';
  if (cell instanceof Uint8Array) return textOf(new TextDecoder().decode(cell));
  if (cell instanceof Date && !Number.isNaN(cell.getTime()))
    return cell.toISOString().replace(/T00:00:00.000Z|\.000Z/, '');
  return String(cell);
}

export const codeOf = (cell: Cell | undefined): string | undefined => textOf(cell)?.toUpperCase();

export function numberOf(cell: Cell | undefined): number | undefined {
  if (typeof cell === 'number') return Number.isFinite(cell) ? cell : Number.NaN;
  const text = textOf(cell);
  return text === undefined ? undefined : parseDecimal(text);
}

/** Undefined unless it is a whole number. */
export function keyOf(cell: Cell | undefined): number | undefined {
  const number = numberOf(cell);
  return Number.isSafeInteger(number) ? number : undefined;
}

/** Undefined also for a cell that is neither true nor false. */
export function truthOf(cell: Cell | undefined): boolean | undefined {
  const code = codeOf(cell);
  if (code === 'TRUE' || code === '1' || code === '-1') return true;
  return code === 'FALSE' || code === '0' ? false : undefined;
}

function utcDay(milliseconds: number): Day {
  const date = new Date(Math.round(milliseconds));
  return dayOf(date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate());
}

/** SQLite has no type for dates. The ways to store one as a number lie far apart for the years in question. */
function dayOfNumber(number: number): Day {
  const size = Math.abs(number);
  if (number >= 10_000 && number < 80_000) return utcDay((number - 25_569) * DAY_MS); // Access's days
  if (number >= 2_415_020 && number < 2_490_000) return utcDay((number - 2_440_587.5) * DAY_MS); // Julian days
  if (number >= 19_000_101 && number <= 21_001_231)
    return dayOf(Math.floor(number / 10_000), Math.floor(number / 100) % 100, Math.floor(number % 100));
  if (size >= 3e7 && size < 1e10) return utcDay(number * 1000); // Unix seconds
  if (size >= 3e10 && size < 1e13) return utcDay(number); // Unix milliseconds
  return number > 5e17 ? utcDay(number / 10_000 - 62_135_596_800_000) : Number.NaN; // .NET's ticks
}

function anyDayOf(cell: Cell, text: string): Day {
  if (cell instanceof Date) return utcDay(cell.getTime());
  if (/^\d{4}-\d\d-\d\d($|[T ])/.test(text)) return parseDate(text.slice(0, 10));
  const number = numberOf(cell)!;
  if (!Number.isNaN(number)) return dayOfNumber(number);
  const readings = dateReadings(text);
  return readings.length === 1 ? parseDate(readings[0]!) : Number.NaN;
}

export function dayIn(cell: Cell | undefined): Day | undefined {
  const text = textOf(cell);
  if (cell === undefined || text === undefined) return undefined;
  const day = anyDayOf(cell, text);
  // Programs write 1899-12-30 or 0001-01-01 for no date.
  return day >= 19_000_101 ? day : Number.NaN;
}

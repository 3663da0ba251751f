import { digitsAt, pad } from './number.ts';

/** A calendar day as the number YYYYMMDD, which compares in date order and knows no time zone. */
export type Day = number;

export type DateOrder = 'dmy' | 'mdy';

function daysInMonth(year: number, month: number): number {
  if (month === 2) return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
  return month === 4 || month === 6 || month === 9 || month === 11 ? 30 : 31;
}

export function dayOf(year: number, month: number, day: number): Day {
  const real = year >= 1 && year <= 9999 && month >= 1 && month <= 12 && day >= 1 && day <= daysInMonth(year, month);
  return real ? year * 10000 + month * 100 + day : Number.NaN;
}

/** `YYYY-MM-DD`, or NaN. */
export function parseDate(text: string): Day {
  if (text.length !== 10 || text.charCodeAt(4) !== 45 || text.charCodeAt(7) !== 45) return Number.NaN;
  return dayOf(digitsAt(text, 0, 4), digitsAt(text, 5, 7), digitsAt(text, 8, 10));
}

const split = (day: Day) => [Math.floor(day / 10000), Math.floor(day / 100) % 100, day % 100] as const;

export function formatDate(day: Day): string {
  const [year, month, date] = split(day);
  return `${pad(year, 4)}-${pad(month, 2)}-${pad(date, 2)}`;
}

export function today(): Day {
  return parseDate(new Date().toISOString().slice(0, 10));
}

/** Calendar months: three months after 30 November is the last day of February. */
export function addMonths(day: Day, months: number): Day {
  const [year, month, date] = split(day);
  const index = year * 12 + month - 1 + months;
  const [newYear, newMonth] = [Math.floor(index / 12), (index % 12) + 1];
  return newYear * 10000 + newMonth * 100 + Math.min(date, daysInMonth(newYear, newMonth));
}

/** Its first moment, in UTC. */
export const dateOf = (day: Day): Date => new Date(`${formatDate(day)}T00:00:00Z`);

export const daysBetween = (from: Day, to: Day): number => (dateOf(to).getTime() - dateOf(from).getTime()) / 86_400_000;

export function addDays(day: Day, days: number): Day {
  const moved = dateOf(day);
  moved.setUTCDate(moved.getUTCDate() + days);
  return dayOf(moved.getUTCFullYear(), moved.getUTCMonth() + 1, moved.getUTCDate());
}

// English, Spanish, French and Portuguese, by their first letters.
const MONTHS = 'jan|ene feb|fev mar apr|abr|avr may|mai jun|juin jul|juil aug|ago|aou sep|set oct|out nov dec|dic|dez'
  .split(' ')
  .map((names) => new RegExp(`^(${names})`));

const TIME_OF_DAY = /[T\s]\s*\d{1,2}:\d{2}(:\d{2}(\.\d+)?)?\s*([AP]M|Z|UTC|[+-]\d{2}:?\d{2})?$/i;

function withMonthName(text: string): Day {
  const plain = text.toLowerCase().normalize('NFD').replace(/\p{M}/gu, '');
  const words = (plain.match(/[a-z]{3,}/g) ?? []).filter((word) => word !== 'del');
  const numbers = plain.match(/\d+/g) ?? [];
  const year = numbers.find((digits) => digits.length === 4);
  const day = numbers.find((digits) => digits.length <= 2);
  const rest = plain.replace(/[a-z]{3,}|\d+(st|nd|rd|th|er|º)?|\b(de|of)\b|[ .,/-]/g, '');
  if (words.length !== 1 || numbers.length !== 2 || rest !== '') return Number.NaN;
  return dayOf(Number(year), MONTHS.findIndex((month) => month.test(words[0]!)) + 1, Number(day));
}

/**
 * What a date in any common spelling means when the day comes first, and when the month does; NaN where it
 * means nothing. A year of two digits has no reading, since its century would be a guess.
 */
export function readDate(written: string): Record<DateOrder, Day> {
  if (written.length > 60) return { dmy: Number.NaN, mdy: Number.NaN };
  const text = written.replace(TIME_OF_DAY, '').trim();
  const either = (day: Day) => ({ dmy: day, mdy: day });
  const yearFirst =
    /^(\d{4})[-/. ](\d{1,2})[-/. ](\d{1,2})\.?$/.exec(text) ?? /^(19\d\d|20\d\d)(0\d|1[0-2])(\d\d)$/.exec(text);
  if (yearFirst) return either(dayOf(Number(yearFirst[1]), Number(yearFirst[2]), Number(yearFirst[3])));
  const yearLast =
    /^(\d{1,2})[-/. ] ?(\d{1,2})[-/. ] ?(\d{4})\.?$/.exec(text) ?? /^(\d\d)(\d\d)(19\d\d|20\d\d)$/.exec(text);
  if (!yearLast) return either(withMonthName(text));
  const [first, second, year] = [Number(yearLast[1]), Number(yearLast[2]), Number(yearLast[3])];
  return { dmy: dayOf(year, second, first), mdy: dayOf(year, first, second) };
}

/** Every day that a date can mean: `25/01/2026` has one reading, `03/04/2026` has two. */
export function dateReadings(text: string): string[] {
  const { dmy, mdy } = readDate(text);
  return [...new Set([dmy, mdy].filter((day) => !Number.isNaN(day)))].map(formatDate);
}

import { addDays, formatDate, parseDate, readDate as readDateText } from '../../base/date.ts';
import { END_OF_DAY, formatTime, parseTime, respellTime } from '../../base/time.ts';
import type { Cell } from '../grid.ts';
import { hasOtherScript } from '../scripts.ts';
import { figuresOf } from './figures.ts';
import { monthNamed } from './month-names.ts';
import { failure, type Reading, type Spelling } from './reading.ts';

const CHINESE_DIGITS = '〇一二三四五六七八九';

/** 二〇二六年三月二十日, as official papers write it. */
const withChineseNumerals = (text: string) =>
  text
    .replace(/[零○]/g, '〇')
    .replace(/([二三])?十([一二三四五六七八九])?/g, (_, tens = '一', units = '〇') => tens + units)
    .replace(/[〇一二三四五六七八九]/g, (digit) => String(CHINESE_DIGITS.indexOf(digit)));

/** A date without the words and signs that other languages put in it. */
export function dateText(cell: Cell): string {
  const text = figuresOf(cell);
  // A spreadsheet takes 02032026 for a number, and drops its zero.
  if (/^([\d/-]*|\d\d?\.\d\d?\.\d{4})$/.test(text) || text.length > 60) return text.replace(/^\d{7}$/, '0$&');
  const plain = (text.includes('年') ? withChineseNumerals(text) : text)
    .replace(/(?<=\d{4}) ?(г|года?|р|року|r|roku|god)\.?(?=$|,? \d\d?:)/i, '')
    .replace(/(?<=\d{4}.*)(?<=\d) ?(م|ميلادي[ةه]?|[гГ])\.?$/, '')
    .replace(/^[«"](\d\d?)[»"] ?/, '$1 ')
    .replace(/^(\d{4}) ?[.年년] ?(\d\d?) ?[.月월] ?(\d\d?) ?[.日号일]?(?=$| \d\d?:)/, '$1/$2/$3')
    .replace(/(?<=\d) ?\/ ?(?=\d)/g, '/');
  const [, day, word, year] = /^(\d\d?)(?:\.? |[.-])(\p{L}[\p{L} /]*?)(?:\.?,? |[.-])(\d{4})\.?$/u.exec(plain) ?? [];
  const month = word && monthNamed(word);
  return month ? `${year}/${month}/${day}` : plain;
}

/** No station dates from the years 1300 to 1499, unless they are counted from the Hijra. */
const HIJRI_YEAR =
  /^1[34]\d\d[-/. ]+\d\d?[-/. ]+\d|^\d\d?[-/. ].*[-/. ]1[34]\d\d(?![\d:])|^1[34]\d\d[01]\d[0-3]\d$(?<!(19|20)\d\d)/;
const HIJRI_WORD =
  /\d ?(ه|هجري[ةه]?|A\.? ?H\.?)(?!\p{L})|(?<!\p{L})(محرم|صفر|ربيع|جمادي|رجب|شعبان|رمضان|شوال|ذ[وي] ال(قعد|حج)[ةه]) .*\d/u;

export const isHijri = (text: string): boolean => text.length <= 60 && (HIJRI_YEAR.test(text) || HIJRI_WORD.test(text));

/** Serial numbers from 1927 to 2119. A smaller number is more likely a year, or a slip. */
const isSerial = (number: number) => number >= 10_000 && number < 80_000;

export function readDate(cell: Cell, spelling: Spelling): Reading {
  const text = dateText(cell);
  const iso = parseDate(text.slice(0, 10));
  if (!(iso > 1500_00_00 && text.length === 10) && isHijri(text)) return failure('unreadable-cell.hijri');
  if (iso % 100 <= 12 && iso % 100 !== Math.floor(iso / 100) % 100 && spelling.isHalfConverted())
    return failure('ambiguous-cell.half-converted', {
      other: `${text.slice(0, 5)}${text.slice(8, 10)}${text.slice(4, 7)}`,
    });
  if (iso > 0 && text.length === 10) return { value: text };
  if (isSerial(Number(text))) {
    if (spelling.epoch === undefined || typeof cell !== 'number') return failure('ambiguous-cell.serial');
    return { value: formatDate(addDays(1970_01_01, Math.floor(Number(text)) - spelling.epoch)) };
  }
  const days = readDateText(text);
  const { dmy, mdy } = days;
  const isTwofold = dmy !== mdy && !Number.isNaN(dmy + mdy);
  const order = spelling.dates ?? (isTwofold ? spelling.dateOrder() : Number.isNaN(dmy) ? 'mdy' : 'dmy');
  if (!order) return failure('ambiguous-cell.date', { first: formatDate(dmy), second: formatDate(mdy) });
  if (!Number.isNaN(days[order])) return { value: formatDate(days[order]) };
  if (/^\d\d?[-/. ]\w{1,9}[-/. ]\d\d(\s|$)/.test(text)) return failure('ambiguous-cell.century');
  return failure('unreadable-cell.date', { order: spelling.dates ?? 'any' });
}

/** `8 ч 30 мин`, `下午8点30分` and `8:30 م` as English writes them. */
function withoutTimeWords(text: string): string {
  if (!hasOtherScript(text)) return text;
  return text
    .replace(
      /(\d\d?) ?(?:ч(?:ас(?:а|ов)?)?\.?|[时時点]) ?(?:(\d\d?) ?(?:м(?:ин)?\.?|分)?)?$/,
      (_, hours, minutes = '0') => `${hours}:${minutes.padStart(2, '0')}`,
    )
    .replace(/^上午 ?(?!12)(.+)|(.+?) ?(?:ص|صباحا)$/, '$1$2 AM')
    .replace(/^下午 ?(.+)|(.+?) ?(?:م|مساء)$/, '$1$2 PM');
}

function minutesOf(cell: Cell, spelling: Spelling): number {
  const text = withoutTimeWords(figuresOf(cell)).replace(/ ?(UTC|Z|hrs?)$/i, '');
  // Beside 830, a bare 8 could be 08:00 or 00:08.
  if (/^\d\d?$/.test(text)) return Number(text) === 0 || spelling.inWholeHours() ? Number(text) * 60 : Number.NaN;
  if (/^\d\d? ?h$/i.test(text)) return Number.parseInt(text, 10) * 60;
  // A time cell that lost its format is a part of a day.
  const ofDay = /^0\.\d+$/.test(text) && typeof cell === 'number' ? cell * END_OF_DAY : Number.NaN;
  if (Math.abs(ofDay - Math.round(ofDay)) < 1e-6) return Math.round(ofDay);
  return parseTime(respellTime(/^\d{1,3}$/.test(text) ? text.padStart(4, '0') : text) ?? '');
}

export function readTime(cell: Cell, edge: 'start' | 'end', spelling: Spelling): Reading {
  const minutes = minutesOf(cell, spelling);
  if (!(minutes <= END_OF_DAY)) return failure('unreadable-cell.time');
  // Spreadsheets show 24:00 as 00:00, and save it so.
  if (edge === 'end' && minutes === 0) return { value: '24:00', note: { id: 'changed-value.midnight' } };
  return { value: formatTime(minutes) };
}

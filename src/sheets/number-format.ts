import { numberReadings } from '../base/number.ts';
import { type Cell, numberText, STORED_AS_NUMBER } from './grid.ts';
import { matchUnit, UNITS } from './units.ts';

// A number's format can say what it is: `0" ft"`, `"W "0.0000`, `00"°"00"'"00"N"`. The cell then means what it shows,
// but with all the digits that it holds.

const TOKEN = /"([^"]*)"|\\(.)|[_*].|\[[^\]]*\]|General|E[+-]0+| [#0?]+\/[\d#?]+|./gis;
const MEANINGFUL = /[\p{L}°º'"′″%]/u;

interface Token {
  readonly text: string;
  readonly isLiteral: boolean;
}

function tokensOf(section: string): Token[] {
  return [...section.matchAll(TOKEN)].flatMap(([all, quoted, escaped]): Token[] => {
    if ((quoted ?? escaped) !== undefined) return [{ text: quoted ?? escaped!, isLiteral: true }];
    if (/^general$/i.test(all)) return [{ text: '0', isLiteral: false }];
    // A unit may be typed in as a currency. With a country's code, as in `[$Ft-40E]`, it is one.
    if (all.startsWith('[$') && matchUnit(all.slice(2, -1).trim(), UNITS))
      return [{ text: all.slice(2, -1), isLiteral: true }];
    if (all.length > 1) return [];
    return [{ text: all === '?' ? '#' : all, isLiteral: !'0#?.,%@'.includes(all) }];
  });
}

const HOLDS: Record<string, (difference: number) => boolean> = {
  '<': (by) => by < 0,
  '<=': (by) => by <= 0,
  '>': (by) => by > 0,
  '>=': (by) => by >= 0,
  '=': (by) => by === 0,
  '<>': (by) => by !== 0,
};

/** The part of a format that shows this value, and whether that part stands for its minus sign. */
function sectionFor(value: number, format: string): { section: string; showsSign: boolean } {
  const sections = format.match(/(?:"[^"]*"|\\.|[^;])+|(?<=;)(?=;)/gs) ?? [''];
  const conditions = sections.map((section) => /\[(<>|[<>]=?|=)(-?[\d.]+)\]/.exec(section));
  if (!conditions.some(Boolean)) {
    const own = value < 0 ? sections[1] : value === 0 ? sections[2] : undefined;
    return { section: own ?? sections[0]!, showsSign: own !== undefined };
  }
  const index = conditions.findIndex((one) => !one || HOLDS[one[1]!]!(value - Number(one[2])));
  const isForNegatives = /^(<0|>=0)$/.test(
    conditions
      .slice(0, index + 1)
      .findLast(Boolean)
      ?.slice(1)
      .join('') ?? '',
  );
  return { section: sections[index] ?? '0', showsSign: isForNegatives };
}

const isDigit = ({ text, isLiteral }: Token) => !isLiteral && (text === '0' || text === '#');

/** Puts digits in the places of a format. The outermost place takes whatever is left. */
function filled(tokens: readonly Token[], digits: string): string {
  const [whole = '', fraction = ''] = digits.split('.');
  const point = tokens.findIndex(({ text, isLiteral }) => text === '.' && !isLiteral);
  const places = tokens.flatMap((token, index) => (isDigit(token) ? index : []));
  const [before, after] = [
    places.filter((index) => point < 0 || index < point),
    places.filter((index) => point >= 0 && index > point),
  ];
  const texts = tokens.map(({ text, isLiteral }) => (isLiteral || text === '%' ? text : ''));
  const padded = whole.padStart(before.filter((index) => tokens[index]!.text === '0').length, '0');
  for (const [rank, index] of before.toReversed().entries())
    texts[index] =
      index === before[0]
        ? padded.slice(0, Math.max(0, padded.length - rank))
        : padded.charAt(padded.length - 1 - rank);
  const isCut = after.length > 0 && after.at(-1)! - point > after.length;
  const shown = isCut ? fraction.padEnd(after.length, '0') : fraction;
  for (const [rank, index] of after.entries())
    texts[index] = index === after.at(-1) ? shown.slice(rank) : shown.charAt(rank);
  const at = point >= 0 ? point : before.at(-1)!;
  texts[at] += (before.length === 0 ? whole : '') + (shown === '' ? '' : after.length > 0 ? '.' : `.${shown}`);
  return texts.join('');
}

/** A number as its format shows it. It stays a number if the format only rounds, groups or colours it. */
export function asFormatted(value: number, format: string): Cell {
  const { section, showsSign } = sectionFor(value, format);
  const tokens = tokensOf(section);
  const literals = tokens.flatMap(({ text, isLiteral }) => (isLiteral ? text : [])).join('');
  const [first, last] = [tokens.findIndex(isDigit), tokens.findLastIndex(isDigit)];
  if (first < 0) return /\p{L}/u.test(literals) ? literals.trim() : value;
  const count = (sign: string, from: number) =>
    tokens.slice(from).filter(({ text, isLiteral }) => !isLiteral && text === sign).length;
  const scaled = (value * 100 ** count('%', 0)) / 1000 ** count(',', last);
  const isCut = tokens.slice(first, last).some(({ text, isLiteral }) => isLiteral && text.trim() !== '');
  // A format such as +0000000 is how a sheet keeps a code's sign and leading zeros.
  const isCode = Number.isInteger(value) && /^[\\"+]*00+(;[\\"-]*0+)*$/.test(format);
  const addsMinus = value > 0 && literals.includes('-');
  if (!(MEANINGFUL.test(literals) || count('%', 0) > 0 || isCut || isCode || addsMinus)) return scaled;
  const keepsMinus = value < 0 && !(showsSign && /[-−]|\b[SWO]\b/.test(literals));
  const text =
    (keepsMinus ? '-' : '') +
    filled(tokens, numberText(Math.abs(scaled)))
      .replace(/^\((.*)\)/, '$1')
      .trim();
  return isCut || isCode ? text : text + STORED_AS_NUMBER;
}

/** The same from the text that a file keeps of a cell, where its format is not to be had. */
export function asShown(value: number, shown: string): Cell {
  if (!MEANINGFUL.test(shown.replace(/(?<=\d)E[+-]\d+/i, ''))) return value;
  const [, prefix = '', digits = '', suffix = ''] = /^(\D*?)(\d[\d.,\s]*\d|\d)(\D*)$/.exec(shown.slice(0, 100)) ?? [];
  for (const reading of numberReadings(digits))
    for (const scale of [1, 1e3, 1e6]) {
      const size = Math.abs(value) / scale;
      const isRounded = Math.abs(size - Number(reading)) <= 0.5001 / 10 ** (reading.split('.')[1]?.length ?? 0);
      if (isRounded) return prefix + (size === Number(digits) ? digits : numberText(size)) + suffix + STORED_AS_NUMBER;
    }
  return shown;
}

/** Degrees are often kept as hours, under a format such as `[h]"°"mm"'"ss"N"`. Undefined for a real time or date. */
export function asAngle(days: number, format: string): string | undefined {
  const { section, showsSign } = sectionFor(days, format);
  const literals = tokensOf(section.replace(/"[^"]*"|\\.|(AM\/PM|[hms])/gi, (all, code) => (code ? '' : all)))
    .flatMap(({ text, isLiteral }) => (isLiteral ? text : []))
    .join('');
  const letter = /(?<!\p{L})[NSEWO](?!\p{L})/u.exec(literals)?.[0] ?? '';
  if (!/\[h+\]|h.*m/i.test(section) || (!letter && !/[°º]/.test(literals))) return undefined;
  const thousandths = Math.round(Math.abs(days) * 86_400_000);
  const sign = days < 0 && !(showsSign && letter) ? '-' : '';
  return `${sign}${Math.floor(thousandths / 3_600_000)}°${Math.floor(thousandths / 60_000) % 60}'${(thousandths % 60_000) / 1000}"${letter}`;
}

import type { Note } from '../cells/reading.ts';
import { columnLetter } from '../grid.ts';
import type { ItemSource } from '../mapping.ts';
import { type Concept, meaningOf } from '../propose/lexicon.ts';
import { inPlainScript } from '../scripts.ts';
import { type Column, fullHeader } from '../table.ts';
import { wordsOf } from '../words-of.ts';
import type { Surroundings } from './stated.ts';
import { speaksOf } from './subjects.ts';

// How a coordinate's digits are to be taken, by its header, its values and the column after it.

/** `sexagesimal` says that there are minutes, but not where they begin. */
type Notation = ItemSource['digits'] | 'sexagesimal' | undefined;

/** With the words and signs for degrees, minutes and seconds as d, m and s. */
const withInitials = (header: string) =>
  inPlainScript(header)
    .toLowerCase()
    .replace(/(?<![纬经緯經])度|(ال)?درج(ة|ه|ات)/g, 'dd')
    .replace(/分|(و ?)?(ال)?(دقيق[ةه]|دقائق)/g, 'mm')
    .replace(/秒|(و ?)?(ال)?(ثاني[ةه]|ثواني?)/g, 'ss')
    .replace(/(?<!\p{L})(deg(r[eé]+s?)?|gra(d(os?|i)?|us?)|град(ус\p{L}?)?)|[°º]/gu, 'dd')
    .replace(/''|["″”]|se[cgk](onde?s?|und[eo]?[ns]?)?|сек(унд\p{L}?)?/gu, 'ss')
    .replace(/['′’]|min(ut[eoi]?[ns]?)?|мин(ут\p{L}?)?/gu, 'mm')
    .replace(/г+(?=[.,]?м)/g, 'dd')
    .replace(/м+/g, 'mm')
    .replace(/(?<=m)с+/g, 'ss');

export function notationIn(header: string): Notation {
  const text = withInitials(header);
  if (/(?<![a-z])[dg]+[.,]m+s+(?!\p{L})|[dg]{2}[.,]mmss/u.test(text)) return 'dd.mmss';
  if (/(?<![a-z])[dg]{2,4}[.,]m{2,}(?![a-z.,])/.test(text)) return 'dd.mm';
  const letters = header.toLowerCase().replace(/[гмс]/g, (letter) => 'dms'['гмс'.indexOf(letter)]!);
  if (/[dg]{2}mmss/.test(letters)) return 'dms';
  if (/[dg]{2}mm(?![a-z])|nmea/.test(letters)) return 'dm';
  const hasMinutes = /(?<![a-z])dd+[ ,/:-]*mm+(?![a-rt-z])/.test(text) && !/yy|aa/.test(text);
  return hasMinutes || /(?<!\p{L})(dms|gms|гмс|sexag)/u.test(wordsOf(header)) ? 'sexagesimal' : undefined;
}

/** What the header says, or else a title. A title may speak of the form of its dates, too. */
export function notationOf(column: Column): { notation: Notation; by: string } {
  const titles = (column.titles ?? []).filter(
    (title) => /[.,]m+s+/i.test(title) || speaksOf(meaningOf(title), ['coordinate', 'latitude', 'longitude']),
  );
  const header = fullHeader(column);
  const by = /d[eé]cimal|dezimal|десятичн|عشري|十进制|小数/i.test(header)
    ? header
    : ([header, ...titles].find(notationIn) ?? header);
  return { notation: notationIn(by), by };
}

/** Decimal degrees have their minutes or seconds at 60 or more in two cells of three. */
const ENOUGH_TO_TELL = 12;

function looksSexagesimal(texts: readonly string[]): boolean {
  const fractions = texts.map((text) => /^-?\d{1,3}[.,](\d{1,4})$/.exec(text)?.[1]?.padEnd(4, '0'));
  return (
    new Set(fractions).size >= ENOUGH_TO_TELL &&
    fractions.every((digits) => digits && /^[0-5]\d[0-5]/.test(digits)) &&
    fractions.some((digits) => !digits!.endsWith('00'))
  );
}

// biome-ignore format: a list
const OF_PARTS: readonly Concept[] = ['latitude', 'longitude', 'width', 'length', 'coordinate', 'plain', 'transmit', 'receive', 'near', 'far'];
const isWhole = (text: string) => /^[+-]?\d{1,3} ?[°º'′]?$/.test(text);
const isSixtieths = (text: string) => /^[0-5]?\d([.,]\d+)? ?['′"″]?$/.test(text);

/** The unread column that holds the minutes after whole degrees, or the seconds after whole minutes. */
function furtherPart(source: ItemSource, columns: readonly Column[], { neighbours }: Surroundings): Column | undefined {
  const last = columns.findLast((one) => one.index <= columns[0]!.index + 1)!;
  const next = neighbours.at(last.index + 1);
  if (!next || columns.length > 3 || !neighbours.sampleOf(last).every(isWhole)) return undefined;
  const isSecond = source.parts !== undefined && last !== columns[0];
  const meaning = meaningOf(fullHeader(next));
  if (speaksOf(meaning, [isSecond ? 'second' : 'minute']) && !speaksOf(meaning, ['height', 'altitude', 'elevation']))
    return next;
  const values = neighbours.sampleOf(next);
  const isNothingElse = [...meaning.concepts].every((one) => OF_PARTS.includes(one));
  // Whole minutes are an ordinary end to a coordinate, as whole degrees are not.
  return values.length > 0 && values.every(isSixtieths) && isNothingElse && !(isSecond && meaning.strange > 0)
    ? next
    : undefined;
}

export function doubtOnNotation(
  source: ItemSource,
  columns: readonly Column[],
  texts: readonly string[],
  around: Surroundings,
): Note | undefined {
  const [column] = columns as [Column];
  const part = furtherPart(source, columns, around);
  if (part) return { id: 'ambiguous-cell.part', args: { header: fullHeader(part) || `$${columnLetter(part.index)}` } };
  if (source.parts || (source.digits ?? around.mapping.digits)) return undefined;
  const { notation, by } = notationOf(column);
  if (notation === 'sexagesimal' && texts.some((text) => /^\D?\d{1,3}[.,]\d+ ?\D?$/.test(text)))
    return { id: 'ambiguous-cell.notation', args: { header: by } };
  if (!notation && looksSexagesimal(texts))
    around.warn(column, { id: 'doubtful-column.sexagesimal', args: { header: column.header } });
  return undefined;
}

import type { Axis } from '../../base/coordinate.ts';
import { type Letters, SIGNS, withHemisphereLetters, withLatinInitials, withLocalLetters } from '../cells/angle.ts';
import { truthOf } from '../cells/code-words.ts';
import { isBlank } from '../cells/convert.ts';
import { meaningOf } from '../propose/lexicon.ts';
import type { Column } from '../table.ts';
import { wordsOf } from '../words-of.ts';
import type { Neighbours } from './neighbours.ts';
import { speaksOf } from './subjects.ts';

// Columns that give a coordinate's hemisphere: by a letter, a word, a sign, a quadrant, or a yes under `South`.

const SURELY = /hem|halbkugel|полушар|半球|نصف الكر|[qc]uadra/;
const OF_SIGNS = /(?<!call ?)(?<!\p{L})(sign[oe]?|sinal|segno|vorzeichen|знак|(ال)?اشار[ةه]|符号|正负号?)(?!\p{L})/u;
const PERHAPS =
  /^$|dir|sign|orient|card|sens|ref|lat|lon|шир|долг|направл|عرض|طول|اتجاه|[纬经]|方向|南北|东西|(?<!\p{L})(n ?s|s ?n|[ew] ?[ewo]|[ow] ?[el]|l ?[ow])(?!\p{L})/u;
const MARKS: Partial<Record<string, number>> = { '+': 1, '1': 1, '+1': 1, '-': -1, '−': -1, '-1': -1 };

/** 1 or -1 for a letter or a word of this axis. */
export const signOfHemisphere = (text: string, axis: Axis, letters: Letters = {}): number | undefined =>
  SIGNS[axis][withLocalLetters(withLatinInitials(withHemisphereLetters(text), axis).toUpperCase(), letters)];

export interface HemisphereColumn {
  readonly column: Column;
  /** Whether its header, and not only its values, says what it is. */
  readonly isNamed: boolean;
  /** Whether it marks only some rows, and leaves the others to their own sign. */
  readonly isSparse?: boolean;
  signOf(text: string): number | undefined;
}

function asHemispheres(
  column: Column,
  all: readonly string[],
  axis: Axis,
  letters: Letters,
): HemisphereColumn | undefined {
  const text = wordsOf(column.header);
  const values = all.filter((value) => !isBlank(value));
  const ofFlag =
    (text.length > 2 || /[纬经]/.test(text)) &&
    signOfHemisphere(text.replace(/^is | hemisphere$| полушарие$|^是否/g, ''), axis);
  if (ofFlag && values.length > 0 && values.every((value) => truthOf(value) !== undefined)) {
    const signOf = (value: string) => (truthOf(value) === undefined ? undefined : truthOf(value) ? ofFlag : -ofFlag);
    return { column, isNamed: true, isSparse: true, signOf };
  }
  const isSurely = SURELY.test(text);
  if (all.every((value) => MARKS[value])) {
    const isNamed = isSurely || OF_SIGNS.test(text) || /^\+ ?\/? ?-$|^±$/.test(column.header);
    const isOfOtherAxis = speaksOf(meaningOf(column.header), [axis === 'latitude' ? 'longitude' : 'latitude']);
    const isShown = isNamed || (all.includes('+') && all.includes('-') && meaningOf(text).concepts.size === 0);
    return isShown && !isOfOtherAxis ? { column, isNamed, isSparse: true, signOf: (value) => MARKS[value] } : undefined;
  }
  // Under any other header, NW is where an antenna points.
  const half = (value: string) =>
    (isSurely && /^([NS])\W{0,3}([EWO])$/i.exec(value)?.[axis === 'latitude' ? 1 : 2]) || value;
  const signOf = (value: string) => signOfHemisphere(half(value), axis, letters);
  if (2 * values.filter(signOf).length <= values.length) return undefined;
  const namesBoth = text.includes(' ') && text.split(' ').every((word) => signOfHemisphere(word, axis));
  return { column, isNamed: isSurely || namesBoth || PERHAPS.test(text), signOf };
}

/** The column of hemispheres for a coordinate. Without `isSure`, it may be about something else. */
export function hemisphereColumnOf(
  neighbours: Neighbours,
  columns: readonly Column[],
  { axis, letters, isAlone }: { axis: Axis; letters: Letters; isAlone: boolean },
): (HemisphereColumn & { isSure: boolean }) | undefined {
  const indexes = columns.map(({ index }) => index);
  const found = neighbours.free.flatMap((column) => {
    const texts = neighbours.textsOf(column);
    return (texts && asHemispheres(column, texts, axis, letters)) ?? [];
  });
  const named = found.filter(({ isNamed }) => isNamed);
  const at = (some: HemisphereColumn[], index: number) => some.find(({ column }) => column.index === index);
  const [before, after] = [Math.min(...indexes) - 1, Math.max(...indexes) + 1];
  // A bare `Sign` between a latitude and a longitude could be either's.
  const isEithers = ({ column, signOf }: HemisphereColumn) =>
    signOf('+') !== undefined && !speaksOf(meaningOf(column.header), [axis]);
  const telling = named.filter((one) => !isEithers(one));
  const sure = at(telling, after) ?? at(telling, before) ?? (isAlone && telling.length === 1 ? telling[0] : undefined);
  const best = sure ?? at(found, after) ?? at(found, before) ?? named[0];
  return best && { ...best, isSure: sure !== undefined };
}

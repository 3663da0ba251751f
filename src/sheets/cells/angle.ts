import type { Axis, CoordinateFault } from '../../base/coordinate.ts';
import type { Hemisphere } from '../mapping.ts';
import { hasOtherScript, inPlainScript } from '../scripts.ts';

// The grammar of an angle. Each character must be a number, a mark, a sign or a hemisphere, in a place where it can be.

/** O is Oeste or Ouest, and L is Leste. */
export const SIGNS: Record<Axis, Partial<Record<string, number>>> = {
  latitude: { N: 1, S: -1 },
  longitude: { E: 1, L: 1, W: -1, O: -1 },
};

// biome-ignore format: one line for each hemisphere
const HEMISPHERE_WORDS: readonly (readonly [Hemisphere, string])[] = [
  ['N', 'north|norte|nord|noord|northern|n[oö]rdl\\p{L}*|noorder\\p{L}*|nb(?!:)|s\\. ?š\\.?|kuzey|utara|lu|[сc]\\.? ?ш\\.?|север\\p{L}*|сев\\.?|(?:ال|لل)?شمال\\p{L}*'],
  ['S', 'south|sur|s[uü]d|sul|zuid|southern|s(?:ü|ue?)dl\\p{L}*|zuider\\p{L}*|zb|j\\. ?š\\.?|güney|selatan|ls|ю\\.? ?ш\\.?|южн\\p{L}*|юг[аеу]?|юж\\.?|(?:ال|لل)?جنوب\\p{L}*'],
  ['E', 'east|este?|leste|oo?st|eastern|(?:ö|oe?)stl\\p{L}*|ooster\\p{L}*|ol|v\\. ?d\\.?|doğu|timur|bt|[вb]\\.? ?д\\.?|восто[чк]\\p{L}*|вост\\.?|(?:ال|لل)?شرق\\p{L}*'],
  ['W', 'west|oeste|ouest|ovest|western|westl\\p{L}*|westerlengte|occidental\\p{L}*|wl|z\\. ?d\\.?|batı|barat|bb|з\\.? ?д\\.?|запад\\p{L}*|зап\\.?|(?:ال|لل)?غرب\\p{L}*'],
];
const WORD_PATTERNS = HEMISPHERE_WORDS.map(
  ([letter, list]) => [letter, new RegExp(`(?<!\\p{L})(?:${list})(?!\\p{L})`, 'giu')] as const,
);

const CHINESE_POINTS: Record<string, Hemisphere> = { 北: 'N', 南: 'S', 东: 'E', 東: 'E', 西: 'W' };
/** Before the word for an axis or a sign, or apart from other words: the 南 of 南京 is no hemisphere. */
const CHINESE_HEMISPHERE =
  /([北南东東西]{1,2})(?:[纬緯经經]度?|半球)|([北南东東西])(?=[为為]?[正负負])|(?<![^\P{sc=Han}度分秒])([北南东東西]{1,2})(?!\p{sc=Han})/gu;

export function withHemisphereLetters(text: string): string {
  if (!/\p{L}\.? ?\p{L}|[^\0-\xff’′″”]/u.test(text)) return text;
  const spaced = inPlainScript(text).replace(CHINESE_HEMISPHERE, (_, ...groups: string[]) => {
    const letters = [...groups.find(Boolean)!].map((point) => CHINESE_POINTS[point]);
    return ` ${letters.join('/')} `;
  });
  return WORD_PATTERNS.reduce((done, [letter, pattern]) => done.replace(pattern, letter), spaced).trim();
}

// biome-ignore format: Russian, with the Е that looks Latin; then Arabic
const INITIALS: Partial<Record<string, Hemisphere>> = { С: 'N', Ю: 'S', В: 'E', З: 'W', Е: 'E', ج: 'S', ق: 'E', غ: 'W' };

/** A Russian or Arabic initial at either end of a cell. ش begins both north and east. */
export function withLatinInitials(text: string, axis: Axis): string {
  if (!hasOtherScript(text)) return text;
  return text.replace(/^[СЮВЗЕشجقغ](?!\p{L})\.?|(?<!\p{L})[СЮВЗЕشجقغ]\.?$/giu, (written, at: number) => {
    const [letter, before] = [written.charAt(0), text.slice(0, at)];
    // Straight after a number, с may stand for seconds, and ق for minutes.
    const isPart = letter === 'с' || (letter === 'ق' && before.match(/[\d.,]+/g)?.length === 2);
    if (isPart && /\d ?$/.test(before)) return written;
    return INITIALS[letter.toUpperCase()] ?? (axis === 'latitude' ? 'N' : 'E');
  });
}

/** Russian and Arabic words for degrees, minutes and seconds as their marks, and without the name of the axis. */
const withMarksForWords = (text: string) =>
  text
    .replace(/(\d) ?г\.? ?(\d+) ?м\.? ?([\d.,]+) ?с(?!\.? ?ш)\.?/i, `$1°$2'$3"`)
    .replace(/(\d) ?د ?(\d+) ?[قد] ?([\d.,]+) ?ث(?!\p{L})/u, `$1°$2'$3"`)
    .replace(/гр(ад(ус(а|ов)?)?)?\.?|درج(ة|ه|ات)/gi, '°')
    .replace(/мин(ут[аы]?)?\.?|دقيق[ةه]|دقائق/gi, "'")
    .replace(/сек(унд[аы]?)?\.?|ثاني[ةه]|ثواني?/gi, '"')
    .replace(/ و ?(?=\d)/g, ' ')
    .replace(/(?<=\p{L}{2}\.?) ?(шир(от[аы])?|долг(от[аы])?|(?<=[. ])[шд])\.?(?!\p{L})/iu, '');

/** A language's own letters for the hemispheres. */
export type Letters = Partial<Record<string, Hemisphere>>;

/** The letters of a header's language: under `Länge`, O is Ost. */
export function localLetters(header: string): Letters {
  if (/l(ä|ae?|æ)ng[ed]|leng[td]e|breedte/i.test(header)) return { O: 'E', Ö: 'E', Ø: 'E', V: 'W', Z: 'S' };
  return /enlem|boylam/i.test(header) ? { K: 'N', G: 'S', D: 'E', B: 'W' } : {};
}

/** A D between digits stays a mark for degrees. */
export const withLocalLetters = (text: string, letters: Letters): string =>
  text.replace(/(?<!\p{L})(?!(?<=\d ?)D ?\d)\p{Lu}(?!\p{L})/gu, (letter) => letters[letter] ?? letter);

export interface Angle {
  readonly numbers: string[];
  /** 0 if it has neither sign nor letter. */
  readonly sign: number;
  readonly hasLetter: boolean;
}

const NUMBER = String.raw`(\d+(?:[.,]\d*)?|[.,]\d+)`;
/** What follows a number, up to the next. */
const GAP = String.raw`([°'":\sA-Z-]*?)`;
const ANGLE = new RegExp(
  `^([A-Z]?) ?([+-]?) ?([A-Z]?) ?${NUMBER}${GAP}(?:(?<!\\d)${NUMBER}${GAP})?(?:(?<!\\d)${NUMBER}${GAP})?$`,
);

function withPlainMarks(written: string, axis: Axis): string {
  return (
    withLatinInitials(withHemisphereLetters(hasOtherScript(written) ? withMarksForWords(written) : written), axis)
      .replace(/[−–—‐‑]/g, '-')
      .replace(/[^\S\r\n]+/g, ' ')
      .replace(/deg\.?|[º˚ᵒ度]|(?<=\d ?)d(?= ?\d)/gi, '°')
      .replace(/sec\.?|[”“″¨秒]|['’‘′´`]{2}/gi, '"')
      .replace(/min\.?|[’‘′´`分]|(?<=° ?[\d.,]+ ?)m/gi, "'")
      // In 48d51m24s the s is for seconds, and in 48D51M24S only if another letter gives the hemisphere.
      .replace(/(?<=\d)s|(?<=\d)S(?= ?[NSEWO]$)/, (letter, _, text: string) =>
        /\d ?m/i.test(written) || /[NSEWO]$/.test(text.replace(/\dS$/, '')) ? '"' : letter,
      )
      .replace(/^(\D{0,3}\d{1,3})\.(\d\d)\.(\d\d(?:[.,]\d+)?)(?!\d)/, '$1 $2 $3')
      .toUpperCase()
  );
}

export function parseAngle(written: string, axis: Axis): Angle | CoordinateFault {
  const [isAngle, before = '', lead = '', after = '', ...rest] = ANGLE.exec(withPlainMarks(written, axis)) ?? [];
  if (!isAngle || /[\r\n]/.test(written) || /\dM ?[\d.,]+ ?S$/.test(written)) return 'form';
  const numbers = [rest[0], rest[2], rest[4]].filter((one) => one !== undefined).map((one) => one.replace(',', '.'));
  const gaps = [rest[1], rest[3], rest[5]].slice(0, numbers.length) as string[];
  if (numbers.slice(0, -1).some((number) => number.includes('.'))) return 'form';
  // With a part left out, the marks must say that it is the last.
  const isPacked = /^\d{4}/.test(numbers.at(-1)!);
  if (numbers.length < 3 && !isPacked && (/['"]/.test(gaps[0]!) || gaps[1]?.includes('"'))) return 'form';
  if (numbers.length === 2 && isPacked && !/[A-Z°]/.test(gaps[0]!)) return 'form';

  const [letter, other] = new Set((before + after + gaps.join('')).match(/[A-Z]/g));
  const byLetter = letter ? SIGNS[axis][letter] : 0;
  if (other) return 'form';
  if (byLetter === undefined) return /[NSEWOL]/.test(letter!) ? 'letter' : 'form';
  // A dash between numbers parts them, unless it leans on the second, as in `0 -25 30`.
  const negative = gaps.findIndex((gap, index) => index < numbers.length - 1 && /[ °']-$/.test(gap));
  const trails = gaps.at(-1)!.endsWith('-');
  if (negative >= 0 && lead !== '-' && numbers.slice(0, negative + 1).some((number) => Number(number) !== 0))
    return 'form';
  if (trails && lead !== '') return 'form';
  const mark = negative >= 0 || trails ? '-' : lead;
  if ((mark === '-' && byLetter > 0) || (mark === '+' && byLetter < 0)) return 'form';
  return { numbers, sign: byLetter || (mark === '' ? 0 : Number(`${mark}1`)), hasLetter: byLetter !== 0 };
}

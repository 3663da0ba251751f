import type { Axis } from '../../base/coordinate.ts';
import { localLetters, SIGNS, withHemisphereLetters, withLatinInitials, withLocalLetters } from '../cells/angle.ts';
import type { Hemisphere } from '../mapping.ts';
import { inPlainScript } from '../scripts.ts';
import { wordsOf } from '../words-of.ts';

// A header either names the hemisphere of all its cells, or explains what their signs mean.

const AXIS_WORD = /lat|lon|lng|breite|lange|широт|долгот|lintang|bujur|عرض|طول/;
/** Words that name the axis with its hemisphere, and so speak of the cells wherever they stand. */
const WITH_AXIS = /(?<!\p{L})(?:[сю]\.? ?ш|[вз]\.? ?д)(?!\p{L})|[北南][纬緯]|[东東西][经經]/iu;
/** In `south site` the south is a name. Arabic puts it last. */
const PLACE_AFTER = /^(site|end|station|tower|side)$|^(станц|пункт|кон[ец]|площадк|мачт|башн|сторон)/;
const PLACE_BEFORE = /^(ال|لل)?(محط[ةه]|موقع|طرف|برج)$/;
const LINKING = 'is|are|if|for|use|means|as|when|sign|si|para|pour|für|se|es|для';
const MINUS = new RegExp(
  [
    String.raw`(?<!\p{L})(?:n[eé]g\p{L}*|minus|moins|menos|минус|отриц\p{L}*|минусом|(?:بال|ال)?سالب\p{L}*|-ve)(?!\p{L})|[负負]`,
    String.raw`(?<=(?:[([=:,;/"'“]|(?<!\p{L})(?:${LINKING})) ?)-(?! ?\d)`,
    String.raw`-(?= ?(?:[)\]=,;/"'”]|$|(?:${LINKING})(?!\p{L})))`,
    String.raw`(?<= )-(?=\p{L}(?!\p{L}))`,
  ].join('|'),
  'giu',
);
const PLUS = /(?<!\p{L})(?:posit\p{L}*|plus|плюс|полож\p{L}*|(?:بال|ال)?موجب\p{L}*)|正|\+(?:ve)?(?! ?\d)/giu;
const DENIAL =
  /(?<!\p{L})(no|not|non|without|omit\p{L}*|sin|sans|sem|ohne|без|не|بدون|دون|لا|غير)(?!\p{L})|[不无無]|省略/iu;

export interface HeaderSigns {
  /** That of a cell with no sign. */
  readonly hemisphere?: Hemisphere;
  /** As in `west positive`: a minus sign is the other hemisphere. */
  readonly isTurned?: boolean;
  /** It speaks of signs, and what it says is understood. */
  readonly isExplained?: boolean;
  /** It speaks of a hemisphere, in a way that has two readings. */
  readonly isUnclear?: boolean;
}

export const hemisphereOf = (sign: number, axis: Axis) => (axis === 'latitude' ? 'S N' : 'W E')[sign + 1] as Hemisphere;

/** `(- for South)`, `(W+, E-)`: the first hemisphere goes with the first sign. */
function explained(marked: string, signsIn: (text: string) => number[], axis: Axis): HeaderSigns {
  const isPaired = (text: string) => {
    const marks = new Set(text.match(/[⊕⊖]/g));
    return marks.size > 0 && marks.size === new Set(signsIn(text)).size;
  };
  const clause = [...marked.split(/[,;/()[\]]/), marked].find(isPaired);
  if (!clause || DENIAL.test(clause)) return { isUnclear: true };
  const isPlus = /[⊕⊖]/.exec(clause)![0] === '⊕';
  const positive = signsIn(clause)[0]! * (isPlus ? 1 : -1);
  const hemisphere = isPlus || positive < 0 ? hemisphereOf(positive, axis) : undefined;
  return { hemisphere, isTurned: positive < 0, isExplained: true };
}

/** `Latitud Sur`, `Lon (W)`, `Longitude (E negative)`. */
export function signsInHeader(header: string, axis: Axis, isPart: boolean): HeaderSigns {
  const spaced = inPlainScript(header)
    .replaceAll('º', '°')
    .replace(/[−–]/g, '-')
    .replace(/(\p{Ll})(\p{Lu})|_/gu, '$1 $2');
  const spelled = withHemisphereLetters(spaced)
    // Alone, С is also for seconds, and В names a link's end.
    .replace(/(?<!\p{L})(?:[СЮВЗ] ?\/ ?[СЮВЗ]|[ЮЗ]|[شجقغ] ?\/ ?[شجقغ]|(?<=\()[شجغ](?=\)))(?!\p{L})/gu, (initials) =>
      initials.replace(/\p{L}/gu, (initial) => withLatinInitials(initial, axis)),
    );
  // Beside degrees and minutes, a bare S is for seconds.
  if (isPart && spelled === spaced) return {};
  const plain = withLocalLetters(spelled, { O: localLetters(header).O })
    .replace(/(?<!\p{L})[dg]+\W*m+\W*s+|\+ ?\/? ?-|- ?\/ ?\+/giu, '')
    // O and L are also words, and a small o is a sign for degrees.
    .replace(/(?<![\p{L}\d])(?:[ol]|[OL](?=['’]| \p{Lu}{2}))(?![\p{L}\d])/gu, ' ');
  const signOf = (word: string) => SIGNS[axis][word.toUpperCase()];
  const signsIn = (text: string) =>
    wordsOf(text)
      .split(' ')
      .flatMap((word) => signOf(word) ?? []);
  const [sign, other] = new Set(signsIn(plain));
  const marked = plain.replace(MINUS, ' ⊖ ').replace(PLUS, ' ⊕ ');
  if (!sign) return { isExplained: marked !== plain };
  if (marked !== plain) return explained(marked, signsIn, axis);
  const all = wordsOf(plain).split(' ');
  const at = all.findIndex(signOf);
  const isWithAxis = WITH_AXIS.test(spaced);
  if (other || (!isWithAxis && PLACE_AFTER.test(all[at + 1] ?? ''))) return {};
  if (PLACE_BEFORE.test(all[at - 1] ?? '') && /(?<!\p{L})ال(شمال|جنوب|شرق|غرب)ي/u.test(spaced))
    return { isUnclear: sign < 0 };
  // In brackets, a dash may part two remarks or be a minus sign.
  if (/[([][^)\]]* - /.test(plain)) return { isUnclear: true };
  const isOfCells =
    isWithAxis || at === all.length - 1 || AXIS_WORD.test(`${all[at - 1]} ${all[at + 1]}`) || /[([]/.test(header);
  return isOfCells ? { hemisphere: hemisphereOf(sign, axis) } : {};
}

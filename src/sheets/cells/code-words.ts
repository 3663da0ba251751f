import { inPlainScript } from '../scripts.ts';

// Words that stand for one code: a yes or a no, and a polarization.

const YES = /^(y|yes|true|x|s[ií]|sim|oui|ja?|vrai|wahr|verdadero|да|истина|tak|نعم|صحيح|صواب|是|真|1)$/i;
const NO = /^(n|no|false|n[aã]o|non|nein|faux|falsch|falso|нет|ложь|nie|لا|كلا|خطا|否|不是|假|0)$/i;

/** Undefined for a text that is neither yes nor no. */
export function truthOf(written: string): boolean | undefined {
  const text = inPlainScript(written);
  return YES.test(text) ? true : NO.test(text) ? false : undefined;
}

/** A circular or slant polarization has no code unless its sense is given. */
// biome-ignore format: one line for each code
const POLARIZATIONS: readonly (readonly [code: string, pattern: RegExp])[] = [
  ['H', /^(h|hori[sz]\p{L}*|г|гп|гор|гориз|горизонт\p{L}*|افقي[ةه]?|水平)$/iu],
  ['V', /^(v|verti[ck]\p{L}*|в|вп|верт|вертик\p{L}*|(راسي|عمودي|شاقولي)[ةه]?|垂直)$/iu],
  ['CR', /^(круговая прав\p{L}+|прав\p{L}+ круговая|دائري (ايمن|يميني|ميامن)|右旋圆?)$/iu],
  ['CL', /^(круговая лев\p{L}+|лев\p{L}+ круговая|دائري (ايسر|يساري|مياسر)|左旋圆?)$/iu],
  ['D', /^(двойная|مزدوج|双)$/i],
  ['M', /^(смешанная|مختلط|混合)$/i],
];

export function polarizationOf(written: string): string | undefined {
  const text = inPlainScript(written)
    .replace(/线?(极化|極化)$|استقطاب|линейная|поляризация|[.,()]/gi, '')
    .trim();
  return POLARIZATIONS.find(([, pattern]) => pattern.test(text))?.[0];
}

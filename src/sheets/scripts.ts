// Arabic, Chinese and Cyrillic text has several spellings of one thing. Here each is brought to one.

export const hasOtherScript = (text: string): boolean => /[\u0400-\u1cff\u3000-\uffff]/.test(text);

const DIGIT = /\p{Nd}/u;

/** Each script's ten digits stand in a row, from zero. */
function valueOfDigit(digit: string): string {
  let steps = 0;
  for (let code = digit.codePointAt(0)! - 1; DIGIT.test(String.fromCodePoint(code)); code--) steps++;
  return String(steps % 10);
}

// biome-ignore format: signs, then the Arabic letters that typists and keyboards exchange
const PLAIN: Record<string, string> = {
  '٫': '.', '٬': ' ', '،': ',', '؛': ';', '٪': '%', '。': '.', '、': ';', '【': '[', '】': ']', '〔': '[', '〕': ']', '〞': '"', '〜': '~',
  أ: 'ا', إ: 'ا', آ: 'ا', ى: 'ي', ی: 'ي', ک: 'ك',
};
const UNPLAIN = new RegExp(`[${Object.keys(PLAIN).join('')}]`, 'g');
/** Full-width forms, squared units such as ㎒, and Arabic letters in their joined shapes. */
const SHAPED = /[\u3000\u3300-\u33ff\ufb50-\ufdff\ufe30-\uffef]+/g;
/** Arabic vowel marks, and the stroke that lengthens a word. */
const ORNAMENTS = /[\u0640\u064b-\u0652\u0670]/g;

/** With the digits 0 to 9, ASCII signs, and Arabic letters in one form. */
export function inPlainScript(text: string): string {
  if (!hasOtherScript(text)) return text;
  return text
    .replace(SHAPED, (shaped) => shaped.normalize('NFKC'))
    .replace(/(?![0-9])\p{Nd}/gu, valueOfDigit)
    .replace(ORNAMENTS, '')
    .replace(/[\xa0\u2009\u202f]/g, ' ')
    .replace(UNPLAIN, (sign) => PLAIN[sign]!);
}

const CYRILLIC = 'АВЕКМНОРСТУХІЈЅ';
const LATIN = 'ABEKMHOPCTYXIJS';

/** A code in capitals, with Latin letters for the Cyrillic ones that look the same. Any other text stays as it is. */
export function withLatinLookAlikes(text: string): string {
  if (!/[\u0400-\u04ff]/.test(text)) return text;
  const latin = text.toUpperCase().replace(/[\u0400-\u04ff]/g, (letter) => LATIN[CYRILLIC.indexOf(letter)] ?? letter);
  return /[\u0400-\u04ff]/.test(latin) ? text : latin;
}

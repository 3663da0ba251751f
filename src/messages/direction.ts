// Arabic runs from right to left, and keys, dates and signed figures within it must not.

export type Direction = 'ltr' | 'rtl';

export const directionOf = (language: string): Direction => (language === 'ar' ? 'rtl' : 'ltr');

export const arrowOf = (direction: Direction): string => (direction === 'rtl' ? '←' : '→');

const [LEFT_TO_RIGHT, RIGHT_TO_LEFT] = ['\u200e', '\u200f'];
const ARABIC = /[\u0600-\u06ff]/;
/** It ends in no mark of punctuation, which belongs to the sentence round it. */
const WORD = '[^\\s\\u0600-\\u06ff()«»“”]*[^\\s\\u0600-\\u06ff()«»“”.,:!?…—]';
const STRETCH = new RegExp(`${WORD}(?:,?[ \\u00a0]${WORD})*`, 'g');

/**
 * Marks each stretch of other scripts in an Arabic text. Unmarked, 2026-03-02 would show as 02-03-2026, and −10 as 10−.
 * Marks do this in any place that takes plain text, and a text that has them already stays as it is.
 */
export function withDirections(text: string): string {
  if (!ARABIC.test(text)) return text;
  const marked = (stretch: string) =>
    /[\p{L}\p{N}]/u.test(stretch) ? LEFT_TO_RIGHT + stretch + LEFT_TO_RIGHT + RIGHT_TO_LEFT : stretch;
  return RIGHT_TO_LEFT + text.replace(/[\u200e\u200f]/g, '').replace(STRETCH, marked);
}

import { eastAsianWidth } from 'get-east-asian-width';

/** The columns that a text takes in a terminal: two for a Chinese character, none for an accent or a vowel mark. */
export function widthOf(text: string): number {
  if (/^[ -\xac]*$/.test(text)) return text.length;
  let width = 0;
  for (const char of text.replace(/[\p{Mn}\p{Me}\p{Cf}]/gu, '')) width += eastAsianWidth(char.codePointAt(0)!);
  return width;
}

export const padded = (text: string, width: number): string => text + ' '.repeat(Math.max(0, width - widthOf(text)));

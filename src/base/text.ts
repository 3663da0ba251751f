import { distance } from 'fastest-levenshtein';

const NOT_LATIN1 = /[^\t\x20-\x7e\xa0-\xff]/u;

/** The first character that a notice file cannot hold: a control character, or one beyond ISO-8859-1. */
export function firstForeignCharacter(text: string): string | undefined {
  return NOT_LATIN1.exec(text)?.[0];
}

export function codePointName(character: string): string {
  return `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;
}

/** The candidate that `word` is most likely a slip for, if any is close enough. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  if (word.length > 40) return undefined;
  let best: string | undefined;
  let bestDistance = word.length > 9 ? 4 : word.length > 4 ? 3 : 2;
  for (const candidate of candidates) {
    const edits = distance(word, candidate);
    if (edits < bestDistance) [best, bestDistance] = [candidate, edits];
  }
  return best;
}

export function shorten(text: string, length: number): string {
  return text.slice(0, length).replace(/[\s,;:(/-]+$/, '');
}

/** Splits a list of symbols written with spaces between them. */
export function words(list: string): string[] {
  return list.split(' ').filter(Boolean);
}

const PLAIN = /^[!-~](?:[ -~]*[!-~])?$/;

/** Printable ASCII, with no space at either end. */
export const isPlain = (text: string): boolean => PLAIN.test(text);

/** A name as it is searched for: without case, accents or punctuation. */
export function searchable(name: string): string {
  return name
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim()
    .toLowerCase();
}

/** A copy to keep: a part of a long text would keep the whole of it in memory. */
export const detached = <Text extends string | undefined>(text: Text): Text =>
  (text && text.length > 12 ? ` ${text}`.slice(1) : text) as Text;

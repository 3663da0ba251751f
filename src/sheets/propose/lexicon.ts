import { wordsOf } from '../words-of.ts';
import { PLACE_WORDS } from './words/place.ts';
import { RECORD_WORDS } from './words/record.ts';
import { SIGNAL_WORDS } from './words/signal.ts';

// The lists part their terms by commas. A term may be several words, without the articles between them, and a `*`
// lets a word have any ending. A term may stand under several concepts.

const WORDS = { ...SIGNAL_WORDS, ...PLACE_WORDS, ...RECORD_WORDS };
export type Concept = keyof typeof WORDS;

/** What a header says, in any language. */
export interface Meaning {
  readonly concepts: ReadonlySet<Concept>;
  /** Its words, with compounds taken apart. */
  readonly words: readonly string[];
  /** How many of them mean nothing known. */
  readonly strange: number;
}

/** Letters and digits that tell the ends of a link apart. */
export const END_MARK = /^[abz012]$/;

const ARTICLES = new Set(
  'of the de del da do du des la le l el di della dell der van in en au al em в во на от по для عن في من فوق'.split(
    ' ',
  ),
);
const PLAIN_LETTERS: Record<string, string> = { ł: 'l', ø: 'o', đ: 'd', ð: 'd', ı: 'i', ß: 'ss', æ: 'ae', ة: 'ه' };
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}ー]+/gu;
const LONGEST_HEADER = 200;
const LONGEST_COMPOUND = 40;
const LONGEST_ENDING = 5;
/** Almost anything can be spelled from terms of two letters, so only these may be part of a compound. */
const SHORT_PIECE = /^(tx|rx|id|ht|bw|az|nr|ft|kw|km|hz|dd)$/;

function tokensOf(text: string): string[] {
  const parted = text
    .slice(0, LONGEST_HEADER)
    .normalize('NFKC')
    // The letters that name a link's ends. Before a word, В is a preposition.
    .replace(
      /(?<![\p{sc=Cyrillic}\p{sc=Arabic}.])[АБВأب](?![\p{sc=Cyrillic}\p{sc=Arabic}.])(?<!В(?= \p{Lu}{2}| \p{Ll}))/gu,
      (letter) => ('Аأ'.includes(letter) ? 'A' : 'B'),
    )
    .replace(/(?<!\p{L})(?:[сю]\.? ?ш|([вз])\.? ?д)(?!\p{L})/giu, (_, isEastOrWest) =>
      isEastOrWest ? 'долгота' : 'широта',
    )
    .replace(/^N ?°(?= ?\p{L})/iu, 'no ')
    .replace(/([A-Z])(?=[A-Z][a-z]{2})/g, '$1 ');
  return wordsOf(parted)
    .replace(/[łøđðıßæة]/g, (letter) => PLAIN_LETTERS[letter]!)
    .replace(/(^| )(?:[وب]?ال|لل)(?=\S{2})/g, '$1')
    .replace(UNSPACED, ' $& ')
    .replace(/\d+/g, ' $& ')
    .split(' ')
    .filter(Boolean);
}

interface Term {
  readonly words: readonly { readonly text: string; readonly isStem: boolean }[];
  /** Its words run together. */
  readonly text: string;
  readonly isStem: boolean;
  readonly concepts: Concept[];
}

function readTerms(): Term[] {
  const terms = new Map<string, Term>();
  for (const [concept, list] of Object.entries(WORDS))
    for (const written of list.split(/,\s*/)) {
      const words = written.split(' ').map((word) => ({ text: tokensOf(word).join(''), isStem: word.endsWith('*') }));
      const text = words.map((word) => word.text).join('');
      const term = terms.get(written) ?? { words, text, isStem: written.endsWith('*'), concepts: [] };
      term.concepts.push(concept as Concept);
      terms.set(written, term);
    }
  return [...terms.values()].sort((a, b) => b.text.length - a.text.length);
}

let known: Term[] | undefined;
/** The longest first. */
const allTerms = () => (known ??= readTerms());

interface Piece {
  readonly text: string;
  readonly concepts: readonly Concept[];
}

/** The cheapest way to spell a word wholly from terms: `txfreq`, `antennenhohe`, `latb`. */
function compound(word: string, terms: readonly Term[]): Piece[] | undefined {
  const best: ({ cost: number; pieces: Piece[] } | undefined)[] = [{ cost: 0, pieces: [] }];
  for (let at = 0; at < word.length; at++) {
    const before = best[at];
    if (!before) continue;
    const reach = (end: number, cost: number, ...pieces: Piece[]) => {
      if (end <= word.length && before.cost + cost < (best[end]?.cost ?? Number.POSITIVE_INFINITY))
        best[end] = { cost: before.cost + cost, pieces: [...before.pieces, ...pieces] };
    };
    const isLast = at === word.length - 1 && at >= 3;
    if (isLast && /[abzhv]/.test(word[at]!)) reach(at + 1, 1.5, { text: word[at]!, concepts: [] });
    // The joint of a Germanic compound, or a plural.
    if (at >= 4 && /[sne]/.test(word[at]!)) reach(at + 1, 0.4);
    // After a free ending a short term is found by chance, as the `mum` of `maximum` is.
    const followsEnding = before.pieces.length > 0 && !word.slice(0, at).endsWith(before.pieces.at(-1)!.text);
    for (const term of terms) {
      if (followsEnding && term.text.length === 3 && !/hz|db|max|min|ant|lat|lon/.test(term.text)) continue;
      const isScrap = term.text.length <= 2 && !SHORT_PIECE.test(term.text) && !(isLast && /^[wm]$/.test(term.text));
      if (isScrap || !word.startsWith(term.text, at)) continue;
      for (let ending = 0; ending <= (term.isStem ? LONGEST_ENDING : 0); ending++)
        reach(at + term.text.length + ending, 0.5 + ending * 0.35, term);
    }
  }
  return best[word.length]?.pieces;
}

/** The terms that a word holds beside letters that are not understood. */
function fragments(word: string, terms: readonly Term[]): Piece[] {
  const isUnspaced = word.search(UNSPACED) >= 0;
  let rest = word;
  const found = terms.filter(({ text, isStem }) => {
    const holds = isUnspaced || text.length >= 5 ? rest.includes(text) : isStem && rest.startsWith(text);
    if (holds) rest = rest.replace(text, ' ');
    return holds;
  });
  return found.length > 0 && rest.trim().length <= 4 ? found : [...found, { text: word, concepts: [] }];
}

function piecesOf(word: string): readonly Piece[] {
  const inside = allTerms().filter(({ text }) => word.includes(text));
  const exact = inside.filter(({ text }) => text === word);
  if (exact.length > 0) return [{ text: word, concepts: exact.flatMap(({ concepts }) => concepts) }];
  const isSpelled = word.length <= LONGEST_COMPOUND && word.search(UNSPACED) < 0;
  return (isSpelled ? compound(word, inside) : undefined) ?? fragments(word, inside);
}

/** Where a term of several words ends, if it starts here. */
function endOfPhrase({ words }: Term, tokens: readonly string[], start: number): number | undefined {
  let at = start;
  for (const { text, isStem } of words) {
    const fits = (token = '') => (isStem ? token.startsWith(text) : token === text);
    while (at > start && !fits(tokens[at]) && (ARTICLES.has(tokens[at] ?? '') || tokens[at] === 'to')) at++;
    if (!fits(tokens[at++])) return undefined;
  }
  return at;
}

export function meaningOf(header: string): Meaning {
  const all = tokensOf(header);
  // The `end` of `A end` or `far end` is not that of a band or a licence.
  const tokens = all.some((token) => /^([abz12]|near|far|[tr]x)$/.test(token))
    ? all.filter((token) => token !== 'end')
    : all;
  const phrases = allTerms().filter(({ words }) => words.length > 1);
  const pieces: Piece[] = [];
  for (let at = 0; at < tokens.length; ) {
    const phrase = phrases.find((term) => endOfPhrase(term, tokens, at));
    const token = tokens[at]!;
    if (phrase) pieces.push(phrase);
    else if (!ARTICLES.has(token) || at === tokens.length - 1) pieces.push(...piecesOf(token));
    at = phrase ? endOfPhrase(phrase, tokens, at)! : at + 1;
  }
  return {
    concepts: new Set(pieces.flatMap(({ concepts }) => concepts)),
    words: pieces.map(({ text }) => text),
    strange: pieces.filter(({ text, concepts }) => concepts.length === 0 && !/^(.|\d+)$/.test(text)).length,
  };
}

import { KEYS } from '../spec/keys.ts';
import { SECTION_KINDS } from '../spec/sections.ts';

// Nearly every line starts with a known `key=` or is a known tag. A table-driven trie recognises those from
// their bytes in one pass, without making a string.

export const FIRST_START_TAG = KEYS.length;
export const FIRST_END_TAG = FIRST_START_TAG + SECTION_KINDS.length;

const WORDS = [
  ...KEYS.map((key) => `${key}=`),
  ...SECTION_KINDS.map((kind) => `<${kind}>`),
  ...SECTION_KINDS.map((kind) => `</${kind}>`),
];

/** `TRIE[state << 8 | byte]` is the next state if positive, 0 for no word, and `~word` at a word's end. */
export const TRIE = new Int16Array(WORDS.join('').length << 8);

let states = 1;
for (const [index, word] of WORDS.entries()) {
  let state = 0;
  for (let i = 0; i < word.length; i++) {
    const slot = (state << 8) | word.charCodeAt(i);
    TRIE[slot] ||= i === word.length - 1 ? ~index : states++;
    state = TRIE[slot]!;
  }
}

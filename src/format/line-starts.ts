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
const LETTERS = [...new Set(WORDS.join(''))];
const ROW = LETTERS.length + 1;

/** Each byte's column in the trie; 0 for one that no word has. Short rows keep the trie in the processor's cache. */
export const COLUMN_OF = Uint8Array.from({ length: 256 }, (_, byte) => LETTERS.indexOf(String.fromCharCode(byte)) + 1);

/** `TRIE[row + column]` is the start of the next row if positive, 0 for no word, and `~word` at a word's end. */
export const TRIE = new Int32Array(WORDS.join('').length * ROW);

let rows = 1;
for (const [index, word] of WORDS.entries()) {
  let row = 0;
  for (let i = 0; i < word.length; i++) {
    const slot = row + COLUMN_OF[word.charCodeAt(i)]!;
    TRIE[slot] ||= i === word.length - 1 ? ~index : rows++ * ROW;
    row = TRIE[slot]!;
  }
}

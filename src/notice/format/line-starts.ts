import { KEYS } from '../keys.ts';
import { SECTION_KINDS } from '../sections.ts';

// Nearly every line starts with a known `key=` or is a known tag. These are recognised from their bytes, four at
// a time and without making a string.

export const FIRST_START_TAG = KEYS.length;
export const FIRST_END_TAG = FIRST_START_TAG + SECTION_KINDS.length;

const WORDS = [
  ...KEYS.map((key) => `${key}=`),
  ...SECTION_KINDS.map((kind) => `<${kind}>`),
  ...SECTION_KINDS.map((kind) => `</${kind}>`),
];
export const WORD_LENGTHS = Uint8Array.from(WORDS, (word) => word.length);
export const LONGEST_WORD = Math.max(...WORD_LENGTHS);

const fourAt = (word: string, at: number) =>
  [0, 1, 2, 3].reduce((bits, byte) => bits | (word.charCodeAt(at + byte) << (8 * byte)), 0);
const QUADS = Math.ceil(LONGEST_WORD / 4);
/** Each word's bytes in fours. The last four come first, since they tell most words apart. */
const BYTES = Int32Array.from(
  WORDS.flatMap((word) =>
    Array.from({ length: QUADS }, (_, quad) => fourAt(word, quad === 0 ? word.length - 4 : 4 * (quad - 1))),
  ),
);

/** Words are filed by their third to sixth bytes, which the shortest still has. */
const bucketOf = (bits: number) => Math.imul(bits, 0x9e3779b1) >>> 22;
const FIRST_IN_BUCKET = new Int16Array(1024).fill(-1);
const NEXT_IN_BUCKET = new Int16Array(WORDS.length);
for (const [index, word] of [...WORDS.entries()].reverse()) {
  NEXT_IN_BUCKET[index] = FIRST_IN_BUCKET[bucketOf(fourAt(word, 2))]!;
  FIRST_IN_BUCKET[bucketOf(fourAt(word, 2))] = index;
}

/** The word that starts here, or -1. At least LONGEST_WORD bytes must follow. */
export function wordAt(view: DataView, at: number): number {
  for (let word = FIRST_IN_BUCKET[bucketOf(view.getInt32(at + 2, true))]!; word >= 0; word = NEXT_IN_BUCKET[word]!) {
    const last = WORD_LENGTHS[word]! - 4;
    let quad = word * QUADS;
    if (view.getInt32(at + last, true) !== BYTES[quad]) continue;
    let offset = 0;
    while (offset < last && view.getInt32(at + offset, true) === BYTES[++quad]) offset += 4;
    if (offset >= last) return word;
  }
  return -1;
}

import { Refusal } from '../base/refusal.ts';

const HASH_LENGTH = 8;

/** Two 32-bit multiplicative hashes, as base 36. References that are on file depend on it, so it never changes. */
export function shortHash(text: string, length = HASH_LENGTH): string {
  let [high, low] = [0x811c9dc5, 0x2545f491];
  for (let i = 0; i < text.length; i++) {
    high = Math.imul(high ^ text.charCodeAt(i), 0x9e3779b1);
    high ^= high >>> 15;
    low = Math.imul(low ^ high, 0x85ebca6b);
    low ^= low >>> 13;
  }
  high = Math.imul(high ^ low, 0xc2b2ae35);
  const digits = (word: number) => ((word >>> 0) % 36 ** 6).toString(36).padStart(6, '0');
  return (digits(low) + digits(high >>> 1)).slice(0, length).toUpperCase();
}

/**
 * Compiles `LNK-{Licence}-{hash}`. The result is blank if any of its columns is, since half a reference would
 * be taken for a whole one.
 */
export function compileTemplate<Input>(
  template: string,
  hashed: readonly string[] | undefined,
  reader: (name: string, forHash: boolean) => (input: Input) => string,
): (input: Input) => string {
  const pieces = template.split(/\{([^{}]+)\}/).map((piece, index): ((input: Input) => string | undefined) => {
    if (index % 2 === 0) return () => piece;
    const [isHash, length] = /^hash(?::([4-9]|1[0-2]))?$/.exec(piece) ?? [];
    if (!isHash) {
      const read = reader(piece, false);
      return (input) => read(input) || undefined;
    }
    if (!hashed?.length) throw new Refusal('refusal.needs', { option: 'hash: [COLUMN, …]' });
    const readers = hashed.map((name) => reader(name, true));
    return (input) => shortHash(readers.map((read) => read(input)).join('\n'), length ? Number(length) : undefined);
  });
  return (input) => {
    let text = '';
    for (const piece of pieces) {
      const part = piece(input);
      if (part === undefined) return '';
      text += part;
    }
    return text;
  };
}

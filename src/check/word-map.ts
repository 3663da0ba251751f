const PAGE_BITS = 18;
const PAGE_WORDS = 1 << PAGE_BITS;
const HEADER_WORDS = 2;

export interface Words {
  readonly slots: Int32Array;
  readonly pages: readonly Int32Array[];
}

/**
 * A map from short runs of 32-bit words to numbers. Keys are kept whole, so a hit is certain, but in typed
 * arrays: millions of them take a fraction of the memory of strings, and give the collector nothing to do.
 */
export class WordMap {
  /** Pairs of a key's hash and its address; address 0 is a free slot. */
  private slots = new Int32Array(2 * 256);
  private readonly pages: Int32Array[] = [];
  private used = PAGE_WORDS;
  size = 0;
  private readonly key: number[] = [];
  private length = 0;

  /** Adds a word to the key being built. */
  word(word: number): this {
    this.key[this.length++] = word | 0;
    return this;
  }

  /** Adds a text in ISO-8859-1, which is all that a valid value holds. */
  text(text: string): this {
    let word = 0;
    for (let i = 0; i < text.length; i++) {
      word = (word << 8) | text.charCodeAt(i);
      if ((i & 3) < 3) continue;
      this.word(word);
      word = 0;
    }
    return this.word(word);
  }

  /** Ends the key. Gives the value that it already has, or else stores `value`, if any, and gives undefined. */
  claim(value: number | undefined): number | undefined {
    const { key, length, slots } = this;
    this.length = 0;
    let hash = length;
    for (let i = 0; i < length; i++) {
      hash = Math.imul(hash ^ key[i]!, 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    const mask = slots.length - 2;
    let slot = (hash << 1) & mask;
    for (; slots[slot + 1] !== 0; slot = (slot + 2) & mask) {
      const found = slots[slot] === hash ? this.valueIfSame(slots[slot + 1]! - 1, length) : undefined;
      if (found !== undefined) return found;
    }
    if (value === undefined) return undefined;
    slots[slot] = hash;
    slots[slot + 1] = this.store(length, value) + 1;
    if (++this.size * 3 > slots.length) this.grow();
    return undefined;
  }

  contents(): Words {
    return { slots: this.slots, pages: this.pages };
  }

  /** Whether another map, perhaps from another thread, has any key of this one. */
  sharesAny({ slots: theirs, pages }: Words): boolean {
    const { slots, key } = this;
    const mask = slots.length - 2;
    for (let i = 0; i < theirs.length; i += 2) {
      const [hash, address] = [theirs[i]!, theirs[i + 1]! - 1];
      for (let slot = (hash << 1) & mask; address >= 0 && slots[slot + 1] !== 0; slot = (slot + 2) & mask) {
        if (slots[slot] !== hash) continue;
        const [page, start] = [pages[address >> PAGE_BITS]!, address & (PAGE_WORDS - 1)];
        for (let word = 0; word < page[start]!; word++) key[word] = page[start + HEADER_WORDS + word]!;
        if (this.valueIfSame(slots[slot + 1]! - 1, page[start]!) !== undefined) return true;
      }
    }
    return false;
  }

  private valueIfSame(address: number, length: number): number | undefined {
    const page = this.pages[address >> PAGE_BITS]!;
    const start = address & (PAGE_WORDS - 1);
    if (page[start] !== length) return undefined;
    for (let i = 0; i < length; i++) if (page[start + HEADER_WORDS + i] !== this.key[i]) return undefined;
    return page[start + 1];
  }

  private store(length: number, value: number): number {
    if (this.used + HEADER_WORDS + length > PAGE_WORDS) {
      this.pages.push(new Int32Array(PAGE_WORDS));
      this.used = 0;
    }
    const last = this.pages.length - 1;
    const [page, start] = [this.pages[last]!, this.used];
    page[start] = length;
    page[start + 1] = value;
    for (let i = 0; i < length; i++) page[start + HEADER_WORDS + i] = this.key[i]!;
    this.used += HEADER_WORDS + length;
    return (last << PAGE_BITS) | start;
  }

  private grow(): void {
    const old = this.slots;
    const slots = new Int32Array(old.length * (old.length < 2 ** 19 ? 4 : 2));
    const mask = slots.length - 2;
    for (let i = 0; i < old.length; i += 2) {
      if (old[i + 1] === 0) continue;
      let slot = (old[i]! << 1) & mask;
      while (slots[slot + 1] !== 0) slot = (slot + 2) & mask;
      slots[slot] = old[i]!;
      slots[slot + 1] = old[i + 1]!;
    }
    this.slots = slots;
  }
}

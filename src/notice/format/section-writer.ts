import type { Put } from '../../base/output.ts';
import type { Phrase } from '../../messages/phrase.ts';
import { encodeUtf8 } from './encoding.ts';
import { CHUNK_BYTES } from './input.ts';
import type { Section } from './tree.ts';

/** Takes a file's top-level sections in order, and writes them in one form. */
export interface SectionWriter {
  section(section: Section): void;
  /** Gives what the form could not hold. */
  end(): Phrase[] | Promise<Phrase[]>;
}

/** Gathers small texts into chunks of UTF-8. */
export class TextBuffer {
  private text = '';

  constructor(private readonly put: Put) {}

  add(text: string): void {
    this.text += text;
    if (this.text.length >= CHUNK_BYTES) this.flush();
  }

  flush(): void {
    this.put(encodeUtf8(this.text));
    this.text = '';
  }
}

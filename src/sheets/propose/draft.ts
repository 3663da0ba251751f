import { type Phrase, phrase } from '../../messages/phrase.ts';
import type { ItemSource, Mapping } from '../mapping.ts';
import { OPEN_QUESTION } from '../questions.ts';
import type { Profile } from './profile.ts';

export const listed = (names: readonly string[]): string => names.map((name) => `“${name}”`).join(', ');

/** A mapping as it is being proposed. */
export class DraftMapping {
  readonly items: Record<string, ItemSource> = {};
  readonly settings: Omit<Mapping, 'items'> = {};
  /** What is doubtful about each key, or each setting. */
  readonly guesses = new Map<string, Phrase[]>();
  /** The column that feeds each key, where one does. */
  readonly columns = new Map<string, Profile>();
  /** The columns that have a job. */
  readonly taken = new Set<Profile>();

  note(name: string, doubt: Phrase): void {
    this.guesses.set(name, [...(this.guesses.get(name) ?? []), doubt]);
  }

  guess(key: string, doubt: Phrase, source: ItemSource = {}): void {
    this.items[key] = { ...this.items[key], ...source };
    this.note(key, doubt);
  }

  feed(key: string, column: Profile, doubt?: Phrase): void {
    this.items[key] = { column: [column.name] };
    this.columns.set(key, column);
    this.taken.add(column);
    if (doubt) this.note(key, doubt);
  }

  ask(key: string, names: readonly string[]): void {
    const doubt = phrase('guess.which', { count: names.length, columns: listed(names) });
    this.guess(key, doubt, { column: [OPEN_QUESTION] });
  }

  drop(key: string): void {
    delete this.items[key];
    this.columns.delete(key);
    this.guesses.delete(key);
  }
}

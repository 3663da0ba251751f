import type { MessageId } from '../messages/catalogue.ts';
import type { Key } from './keys.ts';
import type { SectionKind } from './sections.ts';
import type { Action, Edition, NoticeType } from './vocabulary.ts';

/** What decides which items a notice takes, before any other value is read. */
export interface Profile {
  readonly edition: Edition;
  readonly type: NoticeType;
  readonly action: Action;
}

/** An item that was given. A malformed one has no `text` and its `number` is NaN, so that no rule leans on it. */
export interface Value {
  readonly text: string | undefined;
  readonly number: number;
}

/** One section's items, by key. */
export type Given = { readonly [key in Key]?: Value } & {
  readonly parts: readonly (Given & { readonly kind: SectionKind })[];
};

/** How a band comes to be shared with space services. */
export const NOT_SHARED = 0;
export const SHARED_BY_FOOTNOTE = 1;
export const SHARED_BY_TABLE = 2;

/** What conditions know about the whole notice. Unknown numbers are NaN. */
export interface Facts {
  readonly notice: Given;
  readonly frequency: number;
  readonly stationClass: string | undefined;
  /** The provision's id, which is the same in both editions. */
  readonly provision: string | undefined;
  readonly uplinkSharing: number;
  readonly sharing: number;
}

export type Objection = 'error' | 'warning' | false;

/** A reason why an item must be given, or must not. `section` is the one that would hold the item. */
export interface Condition {
  readonly why: Extract<MessageId, `when.${string}`>;
  /** Holds whatever the notice says, so forms and tables can show it as settled. */
  readonly fixed?: Objection;
  test(section: Given, facts: Facts): Objection;
}

export type Conditions = (profile: Profile) => readonly (Condition | false)[];

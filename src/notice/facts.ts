import type { Position } from '../base/coordinate.ts';
import type { MessageId } from '../messages/catalogue.ts';
import type { NoticeType } from './families.ts';
import type { Section } from './format/tree.ts';
import type { Key } from './keys.ts';
import type { SectionKind } from './sections.ts';
import type { Action, Edition } from './vocabulary.ts';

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
  readonly kind: SectionKind;
  /** As it was written. */
  readonly section: Section;
  readonly parts: readonly Given[];
};

/** NaN for an item that is absent or faulty, so that every comparison with it is false. */
export function numberOf(field: Value | undefined): number {
  return field === undefined ? Number.NaN : field.number;
}

export function positionOf(part: { readonly t_long?: Value; readonly t_lat?: Value }): Position | undefined {
  const [lon, lat] = [numberOf(part.t_long), numberOf(part.t_lat)];
  return Number.isNaN(lon + lat) ? undefined : { lon: lon / 3600, lat: lat / 3600 };
}

/** How a band comes to be shared with space services. */
export const NOT_SHARED = 0;
export const SHARED_BY_FOOTNOTE = 1;
export const SHARED_BY_TABLE = 2;

/** What conditions know about the whole notice. Unknown numbers are NaN. */
export interface Facts {
  readonly type: NoticeType | undefined;
  readonly edition: Edition;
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

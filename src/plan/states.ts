import type { Day } from '../base/date.ts';
import { readNotice } from '../check/read-notice.ts';
import type { CheckSettings } from '../check/settings.ts';
import { isForeignNotice } from '../notice/format/canonical.ts';
import { PackedSection } from '../notice/format/packed.ts';
import type { Section } from '../notice/format/tree.ts';
import { type Action, isRemoval } from '../notice/vocabulary.ts';
import { type Names, namesOf } from './assignment.ts';
import { hasSameSubstance } from './compare.ts';

export interface Assignment extends Names {
  readonly fragment: string;
  /** The name of its type's family. */
  readonly family: string;
  readonly notice: PackedSection;
  /** For one that is wanted: its place in its file, from 1. */
  readonly ordinal?: number;
}

/** One assignment as it stands: on record, on its way there, or both. */
export interface EntryState {
  readonly recorded?: Assignment;
  /** An ADD or MODIFY in process. */
  readonly pending?: Assignment;
  readonly isBeingSuppressed?: boolean;
}

/** A notice that came back after examination, and has not been sent again. */
export interface ReturnedNotice extends Assignment {
  readonly action: Action;
  readonly day: Day;
  readonly provision: string | null;
  /** Its provision and its date leave room for a resubmission. */
  readonly allowsResubmission: boolean;
}

/** All that a plan starts from. */
export interface OnRecord {
  readonly states: readonly EntryState[];
  readonly returned: readonly ReturnedNotice[];
}

/** What an assignment will be if all that is in process is recorded. */
export const comingOf = ({ recorded, pending, isBeingSuppressed }: EntryState): Assignment | undefined =>
  isBeingSuppressed ? undefined : (pending ?? recorded);

export const isSameAssignment = (one: Assignment, other: Assignment): boolean =>
  hasSameSubstance(one.notice.open(), other.notice.open());

/** Undefined for a notice that describes no assignment. */
export function assignmentOf(notice: Section, settings: CheckSettings, ordinal?: number): Assignment | undefined {
  const c = isForeignNotice(notice) ? undefined : readNotice(notice, settings);
  const fragment = c?.notice.t_fragment?.text;
  if (!c || !fragment || isRemoval(c.action)) return undefined;
  const { reference, identity, operation } = namesOf(c);
  return { reference, identity, operation, fragment, family: c.family.name, notice: PackedSection.of(notice), ordinal };
}

export function labelOf({ reference, notice: packed }: Assignment): string {
  const notice = packed.open();
  const signal = notice.value('t_freq_assgn')
    ? `${notice.value('t_freq_assgn')} MHz`
    : (notice.value('t_chan_pref') ?? notice.value('t_band_pref'));
  return [reference, notice.value('t_site_name') ?? notice.value('t_zone_id'), signal].filter(Boolean).join(', ');
}

export const administrationOf = (head: Section | undefined): string => head?.value('t_adm')?.toUpperCase() ?? '';

import type { Day } from '../base/date.ts';
import { Refusal } from '../base/refusal.ts';
import { readNotice } from '../check/read-notice.ts';
import type { CheckSettings } from '../check/settings.ts';
import { isForeignNotice } from '../notice/format/canonical.ts';
import type { NoticeDocument } from '../notice/format/document.ts';
import type { Section } from '../notice/format/tree.ts';
import { type Action, isRemoval } from '../notice/vocabulary.ts';
import type { Loaded } from '../sheets/notice-input.ts';
import { type Names, namesOf } from './assignment.ts';

export interface Assignment extends Names {
  readonly fragment: string;
  readonly notice: Section;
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

export function assignmentOf(notice: Section, settings: CheckSettings, ordinal?: number): Assignment | undefined {
  const c = isForeignNotice(notice) ? undefined : readNotice(notice, settings);
  const fragment = c?.notice.t_fragment?.text;
  return c && fragment && !isRemoval(c.action) ? { ...namesOf(c), fragment, notice, ordinal } : undefined;
}

export function labelOf({ reference, notice }: Pick<Assignment, 'reference' | 'notice'>): string {
  const signal = notice.value('t_freq_assgn')
    ? `${notice.value('t_freq_assgn')} MHz`
    : (notice.value('t_chan_pref') ?? notice.value('t_band_pref'));
  return [reference, notice.value('t_site_name') ?? notice.value('t_zone_id'), signal].filter(Boolean).join(', ');
}

export const administrationOf = ({ head }: NoticeDocument): string => head?.value('t_adm')?.toUpperCase() ?? '';

/** A file taken as what is on record. Its faults are no concern: old entries are often incomplete. */
export function onRecordIn({ document, report }: Loaded, administration: string, settings: CheckSettings): OnRecord {
  if (!report.sound || !document.tail || (report.countOf('notice-count') > 0 && document.notices.length > 0)) {
    const isOnlyEmpty = report.whole && document.notices.length === 0 && document.head;
    if (!isOnlyEmpty) throw new Refusal('refusal.plan-damaged', { path: report.path });
  }
  const theirs = administrationOf(document);
  if (administration !== theirs)
    throw new Refusal('refusal.plan-administration', { ours: administration, theirs: theirs || '-' });
  const states = document.notices.flatMap((notice, index) => {
    const recorded = assignmentOf(notice, { ...settings, edition: undefined });
    if (!recorded && !isForeignNotice(notice))
      throw new Refusal('refusal.plan-not-a-state', { path: report.path, notice: String(index + 1) });
    return recorded ? { recorded } : [];
  });
  return { states, returned: [] };
}

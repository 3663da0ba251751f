import type { Position } from '../../base/coordinate.ts';
import type { Day } from '../../base/date.ts';
import type { Phrase } from '../../messages/phrase.ts';
import type { Section } from '../../notice/format/tree.ts';
import type { Action } from '../../notice/vocabulary.ts';
import type { Difference } from '../../plan/difference.ts';
import type { Outcome } from '../reading/publications.ts';
import type { Named } from './naming.ts';
import type { DigestNotice, IssueGap, Match, NamingNotice, ReadIssue, UnseenNotice } from './shapes.ts';

// What a digest asks of a register, and what it is told.

/** One of our entries or notices in process. In hertz, and kilometres from its site. */
export interface OwnStation {
  readonly id: string;
  readonly reference: string | null;
  readonly frequency: number;
  readonly width: number;
  readonly position: Position | undefined;
  readonly reach: number;
}

/** A row in our name. */
export interface OwnRow {
  readonly notice: DigestNotice;
  /** `entry` is a row that ITU has already turned into an entry. Undefined for an intent that we do not know. */
  readonly action: Action | 'entry' | undefined;
  readonly outcome: Outcome | undefined;
  /** It is published in an addendum or a corrigendum. */
  readonly isSupplement: boolean;
  readonly received: Day | undefined;
  readonly identity: string | null;
  readonly frequency: number;
  readonly assignment: Section;
}

export interface IssueToSettle {
  readonly path: string;
  readonly number: number | undefined;
  readonly date: Day | undefined;
  readonly ours: readonly OwnRow[];
  readonly naming: readonly NamingNotice[];
}

export interface SettleRequest {
  readonly adm: string;
  readonly day: Day;
  /** Oldest first. To be applied, each needs its number and date. */
  readonly issues: readonly IssueToSettle[];
  readonly applies: boolean;
}

export interface RowMatch {
  readonly match: Match;
  readonly id?: string;
  readonly reason?: Phrase;
  readonly differences: readonly Difference[];
}

export interface Settled {
  readonly matches: ReadonlyMap<OwnRow, RowMatch>;
  readonly unseen: UnseenNotice[];
  readonly readBefore: readonly ReadIssue[];
  /** The requests that a remembered issue shows as completed, if it is later than one of these. */
  readonly completed: readonly Named[];
  readonly gaps: IssueGap[];
  readonly warnings: readonly Phrase[];
  /** The change that was made, if any. */
  readonly change: string | undefined;
}

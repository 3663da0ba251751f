import type { Day } from '../../base/date.ts';
import type { Phrase } from '../../messages/phrase.ts';
import type { Section } from '../../notice/format/tree.ts';
import type { Action } from '../../notice/vocabulary.ts';

// What an issue of the BR IFIC holds. Codes are as ITU wrote them, and a text that is absent is empty.

/**
 * Where a row stands, by its publications and those of the notices that target it.
 * - `recorded`: an entry, or an ADD or MODIFY in Part II or B.
 * - `pending`: a notice in Part I or A.
 * - `returned`: a notice in Part III.
 * - `applied`: a SUPPRESS in Part II or B.
 * - `superseded`: the target of a MODIFY or SUPPRESS in Part II or B.
 * - `unknown`: its codes, or the lack of them, do not say.
 */
export type RowState = 'recorded' | 'pending' | 'returned' | 'applied' | 'superseded' | 'unknown';

export interface Publication {
  /** `NTFD_RR`, or a special section such as `GE06L`. */
  readonly prefix: string;
  /** `1`, `2`, `3`, `A`, `B`, or a code that we do not know. */
  readonly part: string;
  /** Special sections count by themselves, so it need not be an issue's. */
  readonly number: number | undefined;
  /** The issue that it was in, where the file says. */
  readonly issue: number | undefined;
  readonly isInThisIssue: boolean;
  readonly addendum: string;
  readonly corrigendum: string;
}

export interface BureauFinding {
  /** `REX` and `PEX` have been seen. */
  readonly type: string;
  readonly status: string;
  /** Undefined if `favourable`, the cell as written, is neither. */
  readonly isFavourable: boolean | undefined;
  readonly favourable: string;
  readonly date: Day | undefined;
  readonly source: string;
}

export interface Remark {
  readonly type: string;
  readonly code: string;
  readonly text: string;
}

export interface CoordinationRow {
  readonly adm: string;
  readonly provision: string;
  readonly status: string;
  /** Undefined for a status that we do not know. */
  readonly meaning: 'required' | 'completed' | undefined;
  readonly date: Day | undefined;
  readonly source: string;
  readonly declaredAffected: string;
}

/** What is known of a row before its other tables are read. */
export interface RowHead {
  /** `terrakey`. It means nothing in another issue. */
  readonly key: number | undefined;
  readonly adm: string;
  readonly reference: string;
  readonly type: string;
  readonly fragment: string;
  /** As written: ADD, MODIFY, SUPPRESS, RECORDED, or another code. */
  readonly intent: string;
  /** Undefined for an entry, and for an intent that we do not know. */
  readonly action: Action | undefined;
  /** A RECORDED row, and no notice. */
  readonly isEntry: boolean;
  readonly ituId: string | undefined;
  readonly state: RowState;
  /** It is the target of a MODIFY that has not been returned. */
  readonly isBeingModified: boolean;
  /** Whether it is news of this issue. The entries that its notices target are not. */
  readonly isPublished: boolean;
  /** Oldest first. */
  readonly publications: readonly Publication[];
  /** Its latest in this issue. Even a published row may have none, where the file lacks the tables. */
  readonly publication: Publication | undefined;
}

export interface Target {
  readonly key: number | undefined;
  /** MODIFY, SUPPRESS, CONFORM, or another code. */
  readonly action: string;
  /** The state before the change. Undefined if the file lacks the row. Its own targets are not read. */
  readonly row: IssueRow | undefined;
}

export interface IssueRow extends RowHead {
  readonly received: Day | undefined;
  /** As it would be sent: a MODIFY names its target, a SUPPRESS does nothing else, and an entry is an ADD. */
  readonly notice: Section;
  /** All the row's values as an ADD, whatever its intent. Its `t_remarks` include the Bureau's. */
  readonly assignment: Section;
  readonly targets: readonly Target[];
  readonly findings: readonly BureauFinding[];
  /** `fdg_observ` */
  readonly observations: string;
  readonly remarks: readonly Remark[];
  readonly coordination: readonly CoordinationRow[];
  /** Values that cannot be read or that contradict others, and absent rows. They do not name the row. */
  readonly problems: readonly Phrase[];
}

export interface RowFilter {
  readonly adm?: string;
  /** `published` in this issue, or in the state `recorded`. Without it, every row. */
  readonly only?: 'published' | 'recorded';
  /** Asked first, with the row's frequency and bandwidth in hertz. What it lacks is NaN or 0. */
  readonly tuned?: (hertz: number, width: number) => boolean;
  /** Asked last, and before the row's sections are rebuilt, which is most of the work. */
  readonly where?: (head: RowHead) => boolean;
}

export interface PartCount {
  readonly prefix: string;
  readonly part: string;
  readonly count: number;
}

export interface Issue {
  readonly name: string;
  /** Undefined, with a warning, where the file does not say. */
  readonly number: number | undefined;
  readonly date: Day | undefined;
  readonly container: 'access' | 'sqlite';
  /** `old` is that from before issue 3042. */
  readonly structure: 'old' | 'new';
  /** ITU's whole database, or only what one issue publishes. */
  readonly extent: 'whole' | 'issue';
  /** How many rows are news of this issue, and how many in each part. */
  readonly published: number;
  readonly parts: readonly PartCount[];
  /** Whether the file has totals, and `parts` agree with them. */
  readonly totals: 'agree' | 'differ' | 'absent';
  /** These are not read. `published` is undefined where the file does not say. */
  readonly broadcasting: { readonly rows: number; readonly published: number | undefined };
  readonly warnings: readonly Phrase[];
  /** The administrations that have rows, in alphabetical order. */
  administrations(): string[];
  /** Holds one row at a time, and can be asked any number of times. */
  rows(filter?: RowFilter): AsyncIterable<IssueRow>;
  close(): Promise<void>;
}

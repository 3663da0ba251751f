import type { ReportedFinding } from '../check/reported-finding.ts';
import type { IssueGap, NamingNotice, ReadIssue } from '../ific/digest/shapes.ts';
import type { Notice } from '../notice/format/json-shape.ts';
import type { Difference } from '../plan/difference.ts';
import type { Status } from './vocabulary.ts';

// The JSON that the register gives. It imports nothing heavy, since the library publishes it.

/** One line of a listing. Values are as the notice spells them, and dates are YYYY-MM-DD. */
export interface Listed {
  readonly id: string;
  /** The id of the first notice in this assignment's life. */
  readonly entry: string;
  readonly status: Status;
  readonly t_adm: string;
  readonly t_fragment: string;
  readonly t_notice_type: string;
  readonly t_action: string;
  readonly t_adm_ref_id: string | null;
  readonly t_freq_assgn: string | null;
  readonly t_bdwdth_cde: string | null;
  readonly t_emi_cls: string | null;
  readonly t_stn_cls: string | null;
  readonly t_site_name: string | null;
  readonly t_long: string | null;
  readonly t_lat: string | null;
  readonly t_d_inuse: string | null;
  readonly received: string;
  readonly changed: string;
  /** The last day to confirm it, or to resubmit it. */
  readonly deadline: string | null;
  /** The provision that it was returned under. */
  readonly provision: string | null;
  readonly isResubmission: boolean;
  readonly ituId: string | null;
  /** From the point that a search was round. */
  readonly km?: number;
}

/** Enough of an entry to tell what can be done with it. */
export interface Match extends Pick<Listed, 'id' | 'status' | 't_adm' | 't_action' | 't_adm_ref_id'> {
  /** Its deadline has passed. */
  readonly isOverdue: boolean;
}

export interface SearchedEntry extends Listed, Match {
  /** The MODIFY or SUPPRESS that is in process on it. */
  readonly pending: { readonly id: string; readonly action: string } | null;
}

export interface SearchReport {
  /** How many match, on all pages. */
  readonly total: number;
  readonly entries: SearchedEntry[];
  readonly matches?: Match[];
  readonly warnings: string[];
}

export interface ShownEntry extends Listed {
  /** The id of the file that brought it. */
  readonly file: string;
  /** Why it was returned as incomplete. */
  readonly findings: ReportedFinding[];
  /** How many more errors it had, which the register does not keep. */
  readonly moreFindings: number;
  readonly notice: Notice;
}

export interface Happening {
  readonly date: string;
  readonly clock: string;
  readonly by: string;
  readonly id: string;
  readonly action: string;
  readonly status: Status;
  /** The change that it was part of, and the undo that took it back. */
  readonly change: string;
  readonly undoneBy?: string;
  /** For an undo: the change that it takes back. Its `note` is the reason. */
  readonly undoes?: string;
  readonly ituId?: string;
  /** Where the BR IFIC published it, and ITU's date of receipt. */
  readonly published?: { readonly issue: number; readonly part: string; readonly received: string | null };
  /** For the receipt of a notice: its file, and what it changes. */
  readonly file?: string;
  readonly fileName?: string;
  readonly differences?: readonly Difference[];
  readonly cause?: string;
  readonly provision?: string;
  readonly note?: string;
}

export interface FileReceipt {
  readonly path: string;
  /** The id of the kept file. For a duplicate, that of the first copy. */
  readonly file: string;
  readonly sha256: string;
  readonly outcome: 'received' | 'duplicate' | 'refused';
  readonly date: string;
  readonly accepted: number;
  readonly returned: number;
  /** Notices that the register has had before, and passed over. */
  readonly unchanged: number;
  /** Broadcasting and other notices that are no business of this register. */
  readonly foreign: number;
  readonly notices: readonly { notice: number; id: string; reference: string | null; status: string }[];
  /** For a duplicate, the notices of the first copy as they stand now, in case its receipt was lost. */
  readonly earlier?: FileReceipt['notices'];
}

/** What came of one outcome: the notice's new status, or the problem. */
export interface ReportedDecision {
  /** In a sheet of outcomes, where it stands. */
  readonly cell?: string;
  readonly given: string;
  readonly id?: string;
  readonly reference?: string | null;
  readonly action?: string;
  readonly status?: Status;
  readonly warning?: string;
  readonly problem?: string;
  /** The problem is only that this row had been entered before. */
  readonly isRepeat?: boolean;
}

export interface ExportReport {
  readonly path: string;
  readonly notices: number;
  /** What the form could not hold. */
  readonly losses: string[];
  readonly returned: (Listed & { t_is_resub: boolean })[];
  readonly warnings: string[];
}

/** One of the two places between which a distance was measured. */
export interface MeasuredEnd {
  /** The station's own site, a station at the far end, or the edge of an area round this position. */
  readonly role: 'site' | 'far-end' | 'area';
  readonly name: string | null;
  readonly t_long: string;
  readonly t_lat: string;
  readonly radiusKm: number;
}

export interface Overlap extends Omit<Listed, 'km'> {
  readonly km: number | null;
  readonly sharedKHz: number;
  /** The screened notice's end, and the entry's. */
  readonly between: { readonly notice: MeasuredEnd; readonly entry: MeasuredEnd } | null;
}

export interface Screened {
  readonly notice: number;
  /** For a notice from an issue of the BR IFIC. */
  readonly t_adm?: string;
  readonly t_adm_ref_id: string | null;
  readonly t_site_name: string | null;
  readonly t_freq_assgn: string | null;
  /** What the notice lacks. Without a frequency or a position it is not screened; without a bandwidth, as a single line. */
  readonly lacks: 'frequency' | 'position' | 'bandwidth' | null;
  /** Nearest first. An entry that has only a zone has no distance, and comes last. */
  readonly overlaps: Overlap[];
  /** All its overlaps, listed or not. */
  readonly overlapCount: number;
  /** Doubts about its places or its emission. With any, having no overlap proves nothing. */
  readonly warnings: ReportedFinding[];
  /** Entries in its spectrum that lie outside their own area, and would be near it with a sign flipped. */
  readonly doubtfulEntries: string[];
  /** All of those, listed or not. */
  readonly doubtfulEntryCount: number;
}

export interface OverlapReport {
  readonly withinKm: number;
  readonly notices: Screened[];
  /** Says how many overlaps are not listed, and how to see them. Null if all are. */
  readonly leftOut: string | null;
  /** Faults of the file as a whole, or of the entries, that may hide an overlap. */
  readonly warnings: string[];
  readonly note: string;
}

export interface LoggedChange {
  readonly id: string;
  readonly kind: 'submit' | 'import' | 'outcome' | 'expire' | 'undo';
  /** The day that it was entered for, and the moment at which it was entered. */
  readonly date: string;
  readonly clock: string;
  readonly by: string;
  readonly files: readonly { id: string; name: string }[];
  /** The issues of the BR IFIC that it applied, or that it took back. */
  readonly issues?: readonly { number: number; isRemembered: boolean }[];
  /** How many notices it touched, how many it gave each status, and the first few. */
  readonly notices: number;
  readonly statuses: Partial<Record<Status, number>>;
  readonly first: readonly { id: string; reference: string | null }[];
  /** For an undo. */
  readonly undoes?: string;
  readonly reason?: string;
  /** The undos that took it back, and for how many of its notices. */
  readonly undoneBy: readonly string[];
  readonly undone: number;
}

export interface UndoReport {
  readonly change: string;
  readonly undoes: string;
  readonly kind: LoggedChange['kind'];
  readonly isDryRun: boolean;
  /** The issues of the BR IFIC that no longer count as read. */
  readonly issues?: readonly number[];
  readonly notices: readonly { id: string; reference: string | null; action: string; from: Status; status: Status }[];
}

export interface VerifyReport {
  readonly ok: boolean;
  /** Absent if the register cannot be opened at all. */
  readonly version?: number;
  readonly counts?: Record<'changes' | 'files' | 'notices' | 'events', number>;
  readonly problems: readonly string[];
}

export interface CopyReport {
  readonly path: string;
  /** The file that holds what was there before. */
  readonly previous: string | null;
}

/** Entries on record, and ADD notices in process. */
export interface Stock {
  readonly onRecord: number;
  readonly inProcess: number;
}

export interface DueNotice extends Listed {
  /** Until its deadline, and below 0 after it. */
  readonly daysLeft: number | null;
  /** Since it got its status. */
  readonly daysWaiting: number;
}

/** A neighbour's notice in the BR IFIC that asks for the agreement of the administration `asked`. */
export interface DueAnswer
  extends Pick<
    NamingNotice,
    'adm' | 'reference' | 'ituId' | 'action' | 'site' | 'frequencyMHz' | 'lastDay' | 'timeLimit'
  > {
  readonly asked: string;
  readonly issue: number;
  readonly daysLeft: number | null;
}

export interface StatusReport {
  readonly asOf: string;
  /** The one administration that was asked for. */
  readonly adm: string | null;
  readonly byStatus: Partial<Record<Status, number>>;
  readonly byType: Record<string, Stock>;
  /** By the symbols of No. 2.1, such as `VHF`; `none` holds those without a frequency. */
  readonly byBand: Record<string, Stock>;
  /** By YYYY-MM. Imports are not counted. */
  readonly byMonth: Record<string, Record<'submitted' | 'recorded' | 'returned', number>>;
  readonly returns: {
    /** Notices with an outcome, and those of them that were returned. The rate is null without any. */
    readonly decided: number;
    readonly returned: number;
    readonly rate: number | null;
    readonly byProvision: Record<string, number>;
    /** Returned at once by the register's own checks. They are not in the rate. */
    readonly incomplete: number;
  };
  readonly daysToOutcome: { readonly median: number; readonly longest: number } | null;
  /** Each list has the most urgent first. */
  readonly due: Record<'resubmissions' | 'confirmations' | 'unanswered', DueNotice[]>;
  readonly answersDue: DueAnswer[];
  /** The issues of the BR IFIC that were applied, oldest first, and those between them that were not. */
  readonly issues: ReadIssue[];
  readonly gaps: (IssueGap & { readonly adm: string })[];
  readonly warnings: string[];
}

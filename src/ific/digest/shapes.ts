import type { Difference } from '../../plan/difference.ts';
import type { Verdict } from '../../studies/verdict.ts';

// The JSON of a digest. It imports nothing heavy, since the library publishes it. Codes are ITU's, as it wrote them.

export interface DigestedIssue {
  /** Null where the file does not say. */
  readonly number: number | null;
  readonly date: string | null;
  readonly path: string;
  /** Of all administrations, in all and in each part. */
  readonly notices: number;
  readonly parts: readonly { readonly prefix: string; readonly part: string; readonly count: number }[];
  /** Whether those counts agree with the issue's own totals. */
  readonly totals: 'agree' | 'differ' | 'absent';
  /** They are counted, and not read. `published` is null where the file does not say. */
  readonly broadcasting: { readonly rows: number; readonly published: number | null };
  /** When and by whom it was applied to the register before. */
  readonly readBefore?: ReadIssue;
}

/** An issue that the register remembers. */
export interface ReadIssue {
  readonly number: number;
  readonly date: string;
  readonly adm: string;
  readonly clock: string;
  readonly by: string;
  readonly change: string;
}

export interface DigestNotice {
  readonly adm: string;
  readonly reference: string | null;
  readonly type: string;
  readonly action: string;
  readonly ituId: string | null;
  /** `1`, `2`, `3`, `A`, `B` or another code, of the publication that `prefix` names. */
  readonly part: string | null;
  readonly prefix: string | null;
  readonly issue: number | null;
  readonly fragment: string;
  /** ITU's date of receipt. */
  readonly received: string | null;
  readonly site: string | null;
  readonly stationClass: string | null;
  readonly frequencyMHz: number | null;
  readonly bandwidth: string | null;
  readonly lon: number | null;
  readonly lat: number | null;
  readonly findings: readonly { readonly type: string; readonly status: string; readonly favourable: string }[];
  readonly observations: string | null;
  readonly remarks: readonly string[];
  /** For a MODIFY. Null if the file lacks the entry as it was. */
  readonly changes?: readonly Difference[] | null;
  /** What could not be read in its row. */
  readonly problems: readonly string[];
}

/**
 * - `due`: applying the issue would enter it.
 * - `applied`: it has just been entered.
 * - `known`: the register had it already.
 * - `doubtful`: it is never entered.
 * - `lacking`: the register has no such notice.
 */
export const MATCHES = ['doubtful', 'lacking', 'due', 'applied', 'known'] as const;
export type Match = (typeof MATCHES)[number];

export interface OwnNotice extends DigestNotice {
  /** What its part means. Null for a code that we do not know. */
  readonly outcome: 'pending' | 'accepted' | 'returned' | null;
  /** For a return: the last day to resubmit it (No. 11.46), counted from the issue's date. */
  readonly lastDay: string | null;
  /** Null without a register. */
  readonly match: Match | null;
  /** The register's notice, and why the match is doubtful or needs a look. */
  readonly id: string | null;
  readonly reason: string | null;
  /** `from` is what we sent, and `to` what ITU holds. */
  readonly differences: readonly Difference[];
}

export interface NamingNotice extends DigestNotice {
  /** `unknown` if its only status for us is a code that we do not know. */
  readonly coordination: 'required' | 'completed' | 'unknown';
  readonly statuses: readonly { readonly provision: string; readonly status: string; readonly date: string | null }[];
  /** Not completed, here or in a later issue that this digest or the register has read. */
  readonly isOutstanding: boolean;
  /** Null where no time limit is known. */
  readonly lastDay: string | null;
  readonly timeLimit: { readonly provision: string; readonly isVerified: boolean } | null;
}

export interface NearbyNotice extends DigestNotice {
  /** From its nearest site, receiver or area to our land. Null beyond the distance that was searched. */
  readonly borderKm: number | null;
  /** How many of our stations share its spectrum, and the one whose site is nearest. Null without a register. */
  readonly sharing: number | null;
  readonly station: { readonly id: string; readonly reference: string | null; readonly km: number | null } | null;
  /** For mobiles: the reference of the base station that they follow in the list. */
  readonly base: string | null;
  readonly verdict: Verdict;
  /** The gravest pair with one of our stations that is not clear. */
  readonly pair: {
    readonly id: string;
    readonly reference: string | null;
    readonly victim: 'ours' | 'theirs';
    readonly distanceKm: number | null;
    readonly iOverNDb: number | null;
    readonly criterionDb: number | null;
  } | null;
  /** Why it, or a part of it, was not assessed. */
  readonly reason: string | null;
}

/** One of ours that is in process, and is in none of the issues read. */
export interface UnseenNotice {
  readonly id: string;
  readonly reference: string | null;
  readonly type: string;
  readonly action: string;
  readonly sent: string;
  /** Whether every issue since then was read. If not, it may be in one of the others. */
  readonly isSilent: boolean;
}

/** Issues that were not read, both ends included. */
export interface IssueGap {
  readonly from: number;
  readonly to: number;
}

export interface DigestReport {
  readonly adm: string;
  readonly withinKm: number;
  readonly hasRegister: boolean;
  /** In the order of their dates. */
  readonly issues: readonly DigestedIssue[];
  readonly gaps: readonly IssueGap[];
  readonly ours: readonly OwnNotice[];
  readonly unseen: readonly UnseenNotice[];
  /** The most urgent first. */
  readonly naming: readonly NamingNotice[];
  /** The gravest first. */
  readonly nearby: readonly NearbyNotice[];
  /** Neighbours' notices with no position, of which it cannot be told whether they are near. */
  readonly unplaced: readonly DigestNotice[];
  /** How many near our border are left out, since they share no spectrum with our stations. */
  readonly notSharing: number;
  /** Null unless the issues were applied. `change` is null if there was nothing new to enter. */
  readonly applied: { readonly change: string | null } | null;
  readonly missingTiles: readonly string[];
  readonly assumptions: readonly string[];
  readonly warnings: readonly string[];
}

import { addDays, type Day, formatDate } from '../../base/date.ts';
import { roughPathBetween } from '../../base/geodesy.ts';
import { groupBy } from '../../base/lists.ts';
import { heldDifferently } from '../../ific/digest/held-values.ts';
import type { IssueToSettle, OwnRow, RowMatch } from '../../ific/digest/register-side.ts';
import { type Phrase, phrase } from '../../messages/phrase.ts';
import type { Difference } from '../../plan/difference.ts';
import { isInProcess } from '../affected-entries.ts';
import { labelOf } from '../nearest.ts';
import { idText } from '../vocabulary.ts';
import type { Candidate, Candidates } from './candidates.ts';

// A reference names an assignment, which may have had many notices. A row settles one only if nothing points to another.

/** More than the rounding of a position to whole minutes. */
const SAME_SITE_KM = 2;
/** A notice may be entered in the register this long after ITU received it, if its values show it to be the same. */
const LATE_ENTRY_DAYS = 31;

export interface Matched extends RowMatch {
  /** Set if the match is sure. */
  readonly notice?: Candidate;
  /** What the register lacks of it: its outcome, or only that it was published. */
  readonly enters?: 'outcome' | 'publication';
}

const NEVER = Number.POSITIVE_INFINITY;

const isDecision = ({ outcome }: OwnRow) => outcome === 'accepted' || outcome === 'returned';

const listed = (notices: readonly Candidate[]) =>
  notices
    .slice(-5)
    .map((one) => `${labelOf(one)} ${one.action}`)
    .join(', ');

class RowMatcher {
  private readonly compared = new Map<Candidate, Difference[]>();
  private readonly date: Day;

  constructor(
    private readonly row: OwnRow,
    private readonly issue: IssueToSettle,
    private readonly candidates: Candidates,
  ) {
    this.date = issue.date ?? NEVER;
  }

  match(): Matched {
    const named = this.candidates.named(this.row);
    const relatives = named.length > 0 ? named : this.candidates.identified(this.row);
    if (relatives.length === 0) return { match: 'lacking', differences: [] };
    const fitting = relatives.filter((one) => this.hasItsAction(one));
    const inTime = fitting.filter((one) => one.isImported || one.received <= this.date);
    if (inTime.length === 0) {
      const late = fitting[0];
      if (late) return this.doubt(late, phrase('match.sent-later', { day: formatDate(late.received) }));
      return this.withoutNotice(relatives);
    }
    const left = this.narrowed(inTime);
    const notice = left.at(-1)!;
    if (left.length > 1 && left.some(isInProcess))
      return this.doubt(notice, phrase('match.several', { notices: listed(left) }));
    if (this.isLaterThan(notice)) return this.withoutNotice(relatives);
    const isRenamed = named.length === 0 && notice.reference !== null && this.row.notice.reference !== null;
    const reason = isRenamed
      ? phrase('match.other-reference', { notice: labelOf(notice) })
      : (this.doubtOnNotice(notice, relatives) ?? this.doubtOnOutcome(notice));
    if (reason) return this.doubt(notice, reason);

    const isNew = isInProcess(notice) && !notice.decided;
    const addsNothing = this.isNoted(notice) || this.isOvertaken(notice);
    const enters = isNew && isDecision(this.row) ? 'outcome' : addsNothing ? undefined : 'publication';
    const match = isNew && enters ? 'due' : 'known';
    return { match, id: idText(notice.id), notice, enters, differences: this.differencesFrom(notice) };
  }

  private differencesFrom(notice: Candidate): Difference[] {
    const isRemoval = notice.action === 'SUPPRESS' || this.row.action === 'SUPPRESS';
    const found = this.compared.get(notice) ?? (isRemoval ? [] : heldDifferently(notice.sent, this.row.assignment));
    this.compared.set(notice, found);
    return found;
  }

  private doubt(notice: Candidate, reason: Phrase): Matched {
    return { match: 'doubtful', id: idText(notice.id), reason, differences: this.differencesFrom(notice) };
  }

  /** The register knows the assignment, but not this notice of it. */
  private withoutNotice(relatives: readonly Candidate[]): Matched {
    const reason = phrase('match.other-notices', { notices: listed(relatives) });
    return { match: relatives.some(isInProcess) ? 'doubtful' : 'lacking', reason, differences: [] };
  }

  private hasItsAction({ action, isImported, sent }: Candidate): boolean {
    const wanted = this.row.action;
    if (wanted === 'entry' || (isImported && wanted === 'MODIFY')) return action === 'ADD' || action === 'MODIFY';
    // A MODIFY that amends an ADD in process is stored as an ADD.
    return action === wanted || (wanted !== undefined && sent.value('t_action')?.toUpperCase() === wanted);
  }

  private isNoted({ publications }: Candidate): boolean {
    return publications.some(({ issue, part }) => issue === this.issue.number && part === this.row.notice.part);
  }

  /** A later issue has settled it. A note of this one would follow the outcome in its history, and block that undo. */
  private isOvertaken({ decided, publications, itu_id }: Candidate): boolean {
    const bringsId = itu_id === null && this.row.notice.ituId !== null;
    return !!decided && !bringsId && publications.some(({ issue }) => issue > (this.issue.number ?? NEVER));
  }

  private wasDecidedBeforeReceipt({ decided }: Candidate): boolean {
    return (decided?.day ?? NEVER) < (this.row.received ?? 0);
  }

  /** A resubmission keeps the date of receipt of the notice that came back. */
  private wasSentAfterReceipt({ received, isResubmission }: Candidate, slack = 0): boolean {
    return !isResubmission && this.row.received !== undefined && received > addDays(this.row.received, slack);
  }

  /** Each test rules notices out only while it leaves one. */
  private narrowed(notices: readonly Candidate[]): readonly Candidate[] {
    const { row, date } = this;
    const wasDecidedInIssue = ({ publications, decided }: Candidate) =>
      decided !== undefined && decided.day < date && publications.some(({ part }) => !/^[1A]$/i.test(part));
    const tests: ((one: Candidate) => boolean)[] = [
      (one) => this.isNoted(one),
      (one) => one.first_status !== 'returned',
      (one) => !this.wasDecidedBeforeReceipt(one),
      (one) => !wasDecidedInIssue(one),
      (one) => one.publications.every(({ received }) => !received || !row.received || received === row.received),
      (one) => this.differencesFrom(one).length === 0,
      (one) => one.isImported || !this.wasSentAfterReceipt(one),
      ({ decided }) => !decided || (isDecision(row) ? decided.outcome === row.outcome : decided.day >= date),
      ({ status }) => status !== 'amended' && status !== 'withdrawn',
    ];
    return tests.reduce((left, test) => (left.length > 1 && left.some(test) ? left.filter(test) : left), notices);
  }

  /** Whether the row is about a notice that came after this one was done with. */
  private isLaterThan(notice: Candidate): boolean {
    if (this.isNoted(notice)) return false;
    if (!notice.isImported) return this.wasDecidedBeforeReceipt(notice);
    return this.row.action === 'MODIFY' && this.differencesFrom(notice).length > 0;
  }

  private doubtOnNotice(notice: Candidate, relatives: readonly Candidate[]): Phrase | undefined {
    const { frequency, received, notice: published } = this.row;
    const { lon, lat, ituId } = published;
    const isPlaced = lon !== null && lat !== null && notice.lon !== null;
    const km = isPlaced ? roughPathBetween({ lon, lat }, { lon: notice.lon! / 3600, lat: notice.lat! / 3600 }).km : 0;
    if (km > SAME_SITE_KM || (frequency > 0 && notice.frequency !== null && frequency !== notice.frequency))
      return phrase('match.other-station');
    if (published.type && published.type !== notice.type) return phrase('match.other-type', { type: notice.type });
    if (ituId && notice.itu_id && notice.itu_id !== ituId) return phrase('match.other-id', { ituId: notice.itu_id });
    const holder = this.candidates.holdersOf(ituId).find(({ entry }) => entry !== notice.entry);
    if (holder && notice.itu_id !== ituId) return phrase('match.id-taken', { notice: labelOf(holder) });
    if (!isInProcess(notice) || this.isNoted(notice)) return undefined;

    const earlier = notice.publications.find((one) => one.received && received && one.received !== received);
    if (earlier) return phrase('match.other-receipt', { day: formatDate(earlier.received!) });
    // ITU may keep the date of a notice that came back for its correction, also one that is not marked as such.
    const isOfReturned = (one: Candidate) =>
      one.status === 'resubmitted' && !this.wasSentAfterReceipt(one, LATE_ENTRY_DAYS);
    if (this.wasSentAfterReceipt(notice, LATE_ENTRY_DAYS) && !relatives.some(isOfReturned))
      return phrase('match.received-earlier', { day: formatDate(received!) });
    const { length } = this.differencesFrom(notice);
    if (length === 0 || (received !== undefined && received >= notice.received)) return undefined;
    const isCloser = (one: Candidate) =>
      (one.action === 'ADD' || one.action === 'MODIFY') && this.differencesFrom(one).length < length;
    return this.wasSentAfterReceipt(notice) || relatives.some(isCloser) ? phrase('match.earlier-notice') : undefined;
  }

  private doubtOnOutcome(notice: Candidate): Phrase | undefined {
    const { row, issue } = this;
    if (row.outcome === undefined) return phrase('match.unknown-part');
    if (this.isNoted(notice)) return undefined;
    const { decided, publications, status, first_status } = notice;
    const isAtOdds = decided ? decided.outcome !== row.outcome : !isInProcess(notice);
    if (first_status === 'returned' || (isDecision(row) && isAtOdds)) {
      const now = decided && isInProcess(notice) ? (decided.outcome === 'returned' ? 'returned' : 'recorded') : status;
      return phrase('match.other-status', { status: phrase(`status.${now}`) });
    }
    // Received again after its return, by a notice that the register has not had.
    if (decided?.outcome === 'returned' && !isDecision(row) && decided.day < this.date)
      return phrase('match.other-status', { status: phrase('status.returned') });
    if (decided || !isDecision(row)) return undefined;
    if (row.isSupplement) return phrase('match.supplement');
    const later = publications.find((one) => one.issue > (issue.number ?? NEVER));
    return later && phrase('match.later-issue', { number: String(later.issue) });
  }
}

/** Matches one issue's rows, and brings the candidates up to date for the next. */
export function matchIssue(issue: IssueToSettle, candidates: Candidates): Map<OwnRow, Matched> {
  const matches = new Map(issue.ours.map((row) => [row, new RowMatcher(row, issue, candidates).match()]));
  const sure = () => [...matches].filter(([, { notice }]) => notice);
  const rivals = [
    ...[...groupBy(sure(), ([, { id }]) => id).values()].filter(
      (same) =>
        new Set(same.map(([row]) => isDecision(row))).size < same.length ||
        new Set(same.flatMap(([row]) => row.notice.ituId ?? [])).size > 1,
    ),
    ...[...groupBy(sure(), ([row]) => row.notice.ituId ?? row).values()].filter(
      (same) => new Set(same.map(([, { notice }]) => notice!.entry)).size > 1,
    ),
  ];
  for (const [row, { id, differences }] of rivals.flat())
    matches.set(row, { match: 'doubtful', id, differences, reason: phrase('match.rival-rows') });
  for (const [row, { notice, enters }] of sure()) {
    const { ituId, part } = row.notice;
    if (ituId && notice!.itu_id === null) candidates.giveId(notice!, ituId);
    if (enters === 'outcome') notice!.decided = { outcome: row.outcome!, day: issue.date ?? NEVER };
    if (enters && issue.number) notice!.publications.push({ issue: issue.number, part: part!, received: row.received });
  }
  return matches;
}

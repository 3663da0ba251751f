import { groupBy } from '../base/lists.ts';
import { Refusal } from '../base/refusal.ts';
import type { FileReport } from '../check/file-report.ts';
import { readNotice } from '../check/read-notice.ts';
import type { CheckSettings } from '../check/settings.ts';
import { isForeignNotice } from '../notice/format/canonical.ts';
import { documentOf, type NoticeDocument } from '../notice/format/document.ts';
import { rebuilt, type Section } from '../notice/format/tree.ts';
import { isRemoval } from '../notice/vocabulary.ts';
import { namesOf } from './assignment.ts';
import { type Assignment, type EntryState, type Plan, plan } from './plan.ts';

/** A file's notices, and which of them have errors. */
export interface Wanted {
  readonly document: NoticeDocument;
  readonly report: FileReport;
  readonly faulty: ReadonlySet<Section>;
}

export interface Planned extends Plan {
  readonly document: NoticeDocument;
  /** Removals were asked for, but the wanted file has errors. */
  readonly heldBack: boolean;
}

function assignmentOf(notice: Section, ordinal: number, options: CheckSettings): Assignment | undefined {
  const c = isForeignNotice(notice) ? undefined : readNotice(notice, options);
  const fragment = c?.notice.t_fragment?.text;
  return c && fragment && !isRemoval(c.action) ? { ...namesOf(c), fragment, notice, ordinal } : undefined;
}

export const administrationOf = ({ head }: NoticeDocument): string => head?.value('t_adm')?.toUpperCase() ?? '';

/** A file taken as what is on record. Its faults are no concern: old entries are often incomplete. */
export function statesIn(
  against: Pick<Wanted, 'document' | 'report'>,
  wanted: Wanted,
  options: CheckSettings,
): EntryState[] {
  const { document, report } = against;
  if (!report.sound || !document.tail || (report.countOf('notice-count') > 0 && document.notices.length > 0)) {
    const isOnlyEmpty = report.whole && document.notices.length === 0 && document.head;
    if (!isOnlyEmpty) throw new Refusal('refusal.plan-damaged', { path: report.path });
  }
  const [ours, theirs] = [administrationOf(wanted.document), administrationOf(document)];
  if (ours !== theirs && ours !== '') throw new Refusal('refusal.plan-administration', { ours, theirs: theirs || '-' });
  return document.notices.flatMap((notice, index) => {
    const recorded = assignmentOf(notice, index + 1, { ...options, edition: undefined });
    if (!recorded && !isForeignNotice(notice))
      throw new Refusal('refusal.plan-not-a-state', { path: report.path, notice: String(index + 1) });
    return recorded ? { recorded } : [];
  });
}

export function labelOf({ reference, notice }: Assignment): string {
  const signal = notice.value('t_freq_assgn')
    ? `${notice.value('t_freq_assgn')} MHz`
    : (notice.value('t_chan_pref') ?? notice.value('t_band_pref'));
  return [reference, notice.value('t_site_name') ?? notice.value('t_zone_id'), signal].filter(Boolean).join(', ');
}

/** Plans for the valid notices of a wanted file, and adds its doubts to that file's report. */
export function planFor(
  wanted: Wanted,
  states: readonly EntryState[],
  suppressMissing: boolean,
  options: CheckSettings,
): Planned {
  const { document, report, faulty } = wanted;
  const about = (ordinal: number | undefined, reference: string | null | undefined) =>
    Object.assign(report, { notice: ordinal, reference: reference ?? undefined });
  const placeOf = (notice: Section) =>
    notice.cell ? { ...notice, cell: notice.cell.replace(/\d*$/, String(notice.line)) } : notice;
  const assignments = document.notices.flatMap((notice, index) => {
    const assignment = faulty.has(notice) ? undefined : assignmentOf(notice, index + 1, options);
    if (!assignment && !faulty.has(notice) && !isForeignNotice(notice))
      about(index + 1, undefined).add({
        id: 'plan-blocked.action',
        place: placeOf(notice),
        details: { key: 't_action' },
      });
    return assignment ?? [];
  });
  // A typing mistake must not cancel a live assignment.
  const references = new Set(states.flatMap(({ recorded, pending }) => [recorded?.reference, pending?.reference]));
  // T21 may be a slip for T11.
  const mayBeOurs = (notice: Section) =>
    isForeignNotice(notice) && references.has(notice.value('t_adm_ref_id') ?? null);
  const isPartial = report.totals.error > 0 || !report.sound || document.notices.some(mayBeOurs);
  const heldBack = suppressMissing && isPartial;
  const mayRemove = new Set(suppressMissing && !heldBack ? assignments.map(({ fragment }) => fragment) : []);
  const made = plan(report.whole && administrationOf(document) ? assignments : [], states, mayRemove, isPartial);
  const own = new Set(assignments.map(({ ordinal }) => ordinal));
  for (const { id, subject, other } of made.doubts) {
    const isWanted = subject !== other && own.has(subject.ordinal);
    about(isWanted ? subject.ordinal : undefined, subject.reference).add({
      id,
      place: isWanted ? placeOf(subject.notice) : undefined,
      args: { subject: labelOf(subject), other: labelOf(other) },
      details: { key: 't_adm_ref_id' },
    });
  }
  about(undefined, undefined);
  const head =
    document.head &&
    rebuilt(
      document.head,
      document.head.entries.filter(({ key }) => key.toLowerCase() !== 't_d_sent'),
      document.head.children,
    );
  return {
    ...made,
    heldBack,
    document: documentOf(
      head,
      made.changes.map(({ notice }) => notice),
    ),
  };
}

export function planSummary({ changes, unchanged, kept, heldBack }: Planned) {
  const byAction = groupBy(changes, ({ action }) => action);
  const count = (action: Parameters<typeof byAction.get>[0]) => byAction.get(action)?.length ?? 0;
  return {
    totals: {
      add: count('ADD'),
      modify: count('MODIFY'),
      suppress: count('SUPPRESS'),
      withdraw: count('WITHDRAW'),
      unchanged,
      kept,
    },
    heldBack,
    changes: changes.map(({ action, subject, differences }) => ({
      action,
      reference: subject.reference,
      label: labelOf(subject),
      differences,
    })),
  };
}

import type { Day } from '../../base/date.ts';
import { groupBy } from '../../base/lists.ts';
import { lastDayOf, type TimedProvision, type TimeLimits } from '../../reference/time-limits.ts';
import type { CoordinationRow, IssueRow } from '../reading/shapes.ts';
import { dateOrNull } from './describe.ts';
import type { DigestNotice, NamingNotice } from './shapes.ts';

const ARTICLE_11 = 'NTFD_RR';
const NO_9_21 = /(?<![\d.])9\.?21(?!\d)/;
const PERIODS_OF_PART_A = new Map<string, TimedProvision>([
  ['GE06L', 'GE06 4.2'],
  ['GE85M', 'GE85-MM-R1 4'],
]);

/** The period to answer that this publication opens. One under Article 11 opens none, and nor does a repeat. */
function periodOpenedBy(row: IssueRow, ours: readonly CoordinationRow[]): TimedProvision | undefined {
  const special = row.publications.filter(({ prefix }) => prefix.toUpperCase() !== ARTICLE_11);
  for (const { prefix, part, isInThisIssue } of special) {
    const same = special.filter((one) => one.prefix === prefix);
    if (!isInThisIssue) continue;
    const ofPlan = PERIODS_OF_PART_A.get(prefix.toUpperCase());
    const isFirst = (among: typeof same) => among.every((one) => one.isInThisIssue);
    if (ofPlan && part.toUpperCase() === 'A' && isFirst(same.filter((one) => one.part === part))) return ofPlan;
    const names = [prefix, ...ours.map(({ provision }) => provision)];
    if (!ofPlan && isFirst(same) && names.some((name) => NO_9_21.test(name))) return '9.52';
  }
  return undefined;
}

/** `ours` are the row's coordination rows that name us. */
export function namingNotice(
  notice: DigestNotice,
  row: IssueRow,
  ours: readonly CoordinationRow[],
  date: Day | undefined,
  limits: TimeLimits,
): NamingNotice {
  const has = (meaning: string) => ours.some((one) => one.meaning === meaning);
  const coordination = has('completed') ? 'completed' : has('required') ? 'required' : 'unknown';
  const period = coordination === 'completed' ? undefined : periodOpenedBy(row, ours);
  const limit = period && limits[period];
  return {
    ...notice,
    coordination,
    statuses: ours.map(({ provision, status, date: day }) => ({ provision, status, date: dateOrNull(day) })),
    isOutstanding: coordination !== 'completed',
    lastDay: dateOrNull(limit && date && lastDayOf(limit, date)),
    timeLimit: limit ? { provision: limit.provision, isVerified: !limit.recalled } : null,
  };
}

export type Named = Pick<
  NamingNotice,
  'adm' | 'fragment' | 'action' | 'reference' | 'ituId' | 'issue' | 'coordination'
>;

/** Those whose coordination the same or a later issue shows as completed. */
export function completedAmong<Notice extends Named>(notices: readonly Notice[]): Set<Notice> {
  const named = notices.filter(({ reference, ituId }) => ituId ?? reference);
  const groups = groupBy(named, ({ adm, fragment, action, reference, ituId }) =>
    [adm, fragment, action, ituId ?? reference].join('\n'),
  );
  const isCompletedBy = (one: Notice, other: Notice) =>
    other.coordination === 'completed' && (other === one || (other.issue ?? 0) > (one.issue ?? Number.MAX_VALUE));
  return new Set(
    [...groups.values()].flatMap((same) => same.filter((one) => same.some((other) => isCompletedBy(one, other)))),
  );
}

/** What is outstanding comes first, by its last day. `remembered` are from the issues that were read before. */
export function byUrgency(notices: readonly NamingNotice[], remembered: readonly Named[] = []): NamingNotice[] {
  const completed = completedAmong([...notices, ...remembered]);
  return notices
    .map((one) => (completed.has(one) ? { ...one, isOutstanding: false, lastDay: null, timeLimit: null } : one))
    .sort(
      (a, b) => Number(b.isOutstanding) - Number(a.isOutstanding) || (a.lastDay ?? 'z').localeCompare(b.lastDay ?? 'z'),
    );
}

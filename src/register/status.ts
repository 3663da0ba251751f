import { type Day, daysBetween, formatDate } from '../base/date.ts';
import { batches, groupBy } from '../base/lists.ts';
import { gapsAmong } from '../ific/digest/gaps.ts';
import { isOnRecord } from './affected-entries.ts';
import { eventsOf, outcomesIn } from './events.ts';
import { answersDue, readIssueOf, rememberedIssues } from './issues/memory.ts';
import { deadlineOf, listed } from './listing.ts';
import { type Filter, type Found, search } from './query.ts';
import type { Db } from './schema.ts';
import type { DueNotice, StatusReport } from './shapes.ts';
import { BAND_SYMBOLS, ON_RECORD, STATUSES, type Status } from './vocabulary.ts';

function bandOf(hertz: number | null): string {
  if (hertz === null) return 'none';
  return BAND_SYMBOLS.find((_, index) => hertz <= 3 * 10 ** (index + 4)) ?? 'above';
}

const DUE: Partial<Record<Status, keyof StatusReport['due']>> = {
  returned: 'resubmissions',
  provisional: 'confirmations',
  'in-process': 'unanswered',
};

/** Counts by a name, and by a kind under each name. */
class Counter<Kind extends string> extends Map<string, Record<Kind, number>> {
  constructor(private readonly kinds: readonly Kind[]) {
    super();
  }

  at(name: string): Record<Kind, number> {
    if (!this.has(name))
      this.set(name, Object.fromEntries(this.kinds.map((kind) => [kind, 0])) as Record<Kind, number>);
    return this.get(name)!;
  }

  inOrder(order: readonly string[] = [...this.keys()].sort()): Record<string, Record<Kind, number>> {
    return Object.fromEntries(order.flatMap((name) => (this.has(name) ? [[name, this.get(name)!]] : [])));
  }
}

const monthOf = (day: Day) => formatDate(day).slice(0, 7);

function dueNotice(row: Found, day: Day): DueNotice {
  const deadline = deadlineOf(row);
  return {
    ...listed(row),
    daysLeft: deadline ? daysBetween(day, deadline) : null,
    daysWaiting: daysBetween(row.changed, day),
  };
}

const mostUrgentFirst = (a: DueNotice, b: DueNotice) =>
  (a.daysLeft ?? Number.MAX_VALUE) - (b.daysLeft ?? Number.MAX_VALUE) || b.daysWaiting - a.daysWaiting;

function spreadOf(days: readonly number[]): StatusReport['daysToOutcome'] {
  const sorted = Float64Array.from(days).sort();
  const middle = (sorted.length - 1) / 2;
  return days.length === 0
    ? null
    : { median: (sorted[Math.floor(middle)]! + sorted[Math.ceil(middle)]!) / 2, longest: sorted.at(-1)! };
}

/** The register in figures, and the work that is due, as of the filter's day. */
export async function statusOfRegister(db: Db, filter: Filter): Promise<Omit<StatusReport, 'warnings'>> {
  const { day } = filter;
  const [byStatus, byProvision] = [new Counter(['count']), new Counter(['count'])];
  const [byType, byBand] = [new Counter(['onRecord', 'inProcess']), new Counter(['onRecord', 'inProcess'])];
  const byMonth = new Counter(['submitted', 'recorded', 'returned']);
  const due: StatusReport['due'] = { resubmissions: [], confirmations: [], unanswered: [] };
  const examined = new Map<number, Day>();
  let incomplete = 0;
  for await (const row of search(db, filter)) {
    const { status, first_status } = row;
    byStatus.at(status).count++;
    const stock = isOnRecord(row)
      ? 'onRecord'
      : status === 'in-process' && row.action === 'ADD'
        ? 'inProcess'
        : undefined;
    if (stock) for (const counts of [byType.at(row.type), byBand.at(bandOf(row.frequency))]) counts[stock]++;
    if (!ON_RECORD.includes(first_status)) byMonth.at(monthOf(row.received)).submitted++;
    if (first_status === 'returned') incomplete++;
    if (first_status === 'in-process' && status !== 'in-process') examined.set(row.id, row.received);
    if (DUE[status]) due[DUE[status]].push(dueNotice(row, day));
  }

  const days: number[] = [];
  let returned = 0;
  for (const ids of batches([...examined.keys()], 5000))
    for (const [id, events] of await eventsOf(db, ids)) {
      const [outcome] = outcomesIn('in-process', events);
      if (!outcome || outcome.event.day > day) continue;
      const { ruling, event } = outcome;
      days.push(daysBetween(examined.get(id)!, event.day));
      byMonth.at(monthOf(event.day))[ruling === 'return' ? 'returned' : 'recorded']++;
      if (ruling !== 'return') continue;
      returned++;
      byProvision.at(event.provision ?? '-').count++;
    }
  for (const list of Object.values(due)) list.sort(mostUrgentFirst);
  const issues = (await rememberedIssues(db, filter.adm)).filter((issue) => issue.day <= day);
  const totals = (counts: Record<string, { count: number }>) =>
    Object.fromEntries(Object.entries(counts).map(([name, { count }]) => [name, count]));
  return {
    asOf: formatDate(day),
    adm: filter.adm || null,
    byStatus: totals(byStatus.inOrder(STATUSES)),
    byType: byType.inOrder(),
    byBand: byBand.inOrder([...BAND_SYMBOLS, 'above', 'none']),
    byMonth: byMonth.inOrder(),
    returns: {
      decided: days.length,
      returned,
      rate: days.length > 0 ? returned / days.length : null,
      byProvision: totals(byProvision.inOrder()),
      incomplete,
    },
    daysToOutcome: spreadOf(days),
    due,
    answersDue: await answersDue(db, issues, day),
    issues: issues.map(readIssueOf),
    gaps: [...groupBy(issues, ({ adm }) => adm)].flatMap(([adm, own]) =>
      gapsAmong(own.map(({ number }) => number)).map((gap) => ({ adm, ...gap })),
    ),
  };
}

import { addMonths, type Day, daysBetween, formatDate } from '../../base/date.ts';
import { batches } from '../../base/lists.ts';
import { completedAmong } from '../../ific/digest/naming.ts';
import type { IssueToSettle } from '../../ific/digest/register-side.ts';
import type { NamingNotice, ReadIssue } from '../../ific/digest/shapes.ts';
import type { TimedProvision } from '../../reference/time-limits.ts';
import { VALUES_PER_QUERY } from '../affected-entries.ts';
import { builtInLimit, lastDayUnder } from '../deadlines.ts';
import { type Journal, storable } from '../journal.ts';
import type { Db, Schema } from '../schema.ts';
import type { DueAnswer } from '../shapes.ts';
import { nextId, type Store } from '../store.ts';
import { changeIdText } from '../vocabulary.ts';

// The issues that a register has read, and the notices in them that name the administration.

/** The register is not told of an answer, so a request stays listed only so long after its last day, or its issue. */
const [DAYS_AFTER_LIMIT, MONTHS_WITHOUT_LIMIT] = [30, 4];

export type RememberedIssue = Schema['issues'] & Pick<Schema['changes'], 'actor' | 'clock'>;

/** Reading never migrates a register, and one of release 1 has no such table. */
const hasIssues = async (db: Db) =>
  (await db.selectFrom('fxm_register').select('version').executeTakeFirstOrThrow()).version > 1;

/** Oldest first, and without those that were undone. */
export async function rememberedIssues(db: Db, adm?: string): Promise<RememberedIssue[]> {
  if (!(await hasIssues(db))) return [];
  const query = db
    .selectFrom('issues')
    .innerJoin('changes', 'changes.id', 'change_id')
    .selectAll('issues')
    .select(['actor', 'clock'])
    .where('undone_by', 'is', null)
    .orderBy('number')
    .orderBy('issues.id');
  return (adm ? query.where('adm', '=', adm) : query).execute();
}

/** Each change's issues, and the undo that took them back. */
export async function issuesOfChanges(db: Db): Promise<Pick<Schema['issues'], 'change_id' | 'number' | 'undone_by'>[]> {
  if (!(await hasIssues(db))) return [];
  return db.selectFrom('issues').select(['change_id', 'number', 'undone_by']).orderBy('id').execute();
}

export const readIssueOf = ({ number, day, adm, clock, actor, change_id }: RememberedIssue): ReadIssue => ({
  number,
  date: formatDate(day),
  adm,
  clock,
  by: actor,
  change: changeIdText(change_id),
});

/** `unmatched` are the references of our rows that settled nothing. */
export async function remember(
  store: Store,
  db: Db,
  journal: Journal,
  adm: string,
  { number, date, path, naming }: IssueToSettle,
  unmatched: readonly string[],
): Promise<void> {
  await journal.note();
  const [id, first] = [await nextId(db, 'issues'), await nextId(db, 'requests')];
  const issue = { id, change_id: journal.changeId, adm, number: number!, day: date!, name: storable(path) };
  await store.insert(db, 'issues', [{ ...issue, unmatched: JSON.stringify(unmatched), undone_by: null }]);
  const text = (given: string | null | undefined) => (given ? storable(given) : null);
  const requestOf = (notice: NamingNotice, at: number): Schema['requests'] => ({
    id: first + at,
    issue_id: id,
    adm: storable(notice.adm),
    fragment: storable(notice.fragment),
    action: storable(notice.action),
    reference: text(notice.reference),
    itu_id: text(notice.ituId),
    site: text(notice.site),
    frequency: notice.frequencyMHz && Math.round(notice.frequencyMHz * 1e6),
    coordination: notice.coordination,
    period: text(notice.timeLimit?.provision),
  });
  await store.insert(db, 'requests', naming.map(requestOf));
}

/** The notices of some remembered issues that name the administration, as they were entered. */
export async function requestsIn(db: Db, issues: readonly RememberedIssue[]) {
  const numbers = new Map(issues.map(({ id, number }) => [id, number]));
  const rows: Schema['requests'][] = [];
  for (const batch of batches([...numbers.keys()], VALUES_PER_QUERY))
    for (const row of await db.selectFrom('requests').selectAll().where('issue_id', 'in', batch).execute())
      rows.push(row);
  return rows
    .sort((a, b) => a.id - b.id)
    .map((row) => ({ ...row, ituId: row.itu_id, issue: numbers.get(row.issue_id)! }));
}

/** The requests for our agreement that no later issue shows as completed, most urgent first. */
export async function answersDue(db: Db, issues: readonly RememberedIssue[], day: Day): Promise<DueAnswer[]> {
  const due: DueAnswer[] = [];
  for (const adm of new Set(issues.map((issue) => issue.adm))) {
    const own = new Map(issues.flatMap((issue) => (issue.adm === adm ? [[issue.id, issue] as const] : [])));
    const requests = await requestsIn(db, [...own.values()]);
    const completed = completedAmong(requests);
    for (const request of requests) {
      if (request.coordination === 'completed' || completed.has(request)) continue;
      const { reference, ituId, action, site, frequency, issue } = request;
      const period = request.period as TimedProvision | null;
      const published = own.get(request.issue_id)!.day;
      const lastDay = period && lastDayUnder(period, published);
      const daysLeft = lastDay && daysBetween(day, lastDay);
      if (daysLeft === null ? day > addMonths(published, MONTHS_WITHOUT_LIMIT) : daysLeft < -DAYS_AFTER_LIMIT) continue;
      due.push({
        ...{ adm: request.adm, asked: adm, reference, ituId, action, site, issue },
        frequencyMHz: frequency && frequency / 1e6,
        lastDay: lastDay === null ? null : formatDate(lastDay),
        daysLeft,
        timeLimit: period && { provision: period, isVerified: !builtInLimit(period).recalled },
      });
    }
  }
  return due.sort((a, b) => (a.daysLeft ?? Number.MAX_VALUE) - (b.daysLeft ?? Number.MAX_VALUE));
}

import { formatDate } from '../../base/date.ts';
import { batches } from '../../base/lists.ts';
import { coveredFrom } from '../../ific/digest/gaps.ts';
import type { SettleRequest } from '../../ific/digest/register-side.ts';
import type { UnseenNotice } from '../../ific/digest/shapes.ts';
import { selectSummaries, VALUES_PER_QUERY } from '../affected-entries.ts';
import { lastDayUnder } from '../deadlines.ts';
import { eventsOf } from '../events.ts';
import type { Db } from '../schema.ts';
import { idText } from '../vocabulary.ts';
import type { RememberedIssue } from './memory.ts';

/**
 * No. 11.28: the notices in process that should have been published by the latest of the issues, and are in none that
 * was read. `mentioned` are the ids and references of those that a row of these issues is, or may be, about.
 */
export async function unseenNotices(
  db: Db,
  { adm, issues }: SettleRequest,
  remembered: readonly RememberedIssue[],
  mentioned: ReadonlySet<string | undefined>,
): Promise<UnseenNotice[]> {
  const dated = issues.flatMap(({ number, date }) => (number && date ? { number, day: date } : []));
  const last = dated.at(-1);
  if (!last) return [];
  const from = coveredFrom(new Map([...remembered, ...dated].map(({ number, day }) => [number, day])), last.number);
  const lastUnmatched = new Map(
    remembered.flatMap(({ unmatched, day }) => (JSON.parse(unmatched) as string[]).map((name) => [name, day] as const)),
  );
  const waiting = await selectSummaries(db)
    .where('status', '=', 'in-process')
    .where('adm', '=', adm)
    .orderBy('id')
    .execute();
  const overdue = waiting.filter(
    ({ id, received, reference, itu_id }) =>
      lastDayUnder('11.28', received) < last.day &&
      itu_id === null &&
      !mentioned.has(idText(id)) &&
      !(reference && mentioned.has(reference.toUpperCase())) &&
      (lastUnmatched.get(reference?.toUpperCase() ?? '') ?? 0) < received,
  );
  const unseen: UnseenNotice[] = [];
  for (const batch of batches(overdue, VALUES_PER_QUERY)) {
    const events = await eventsOf(
      db,
      batch.map(({ id }) => id),
    );
    // One whose publication was undone by itself was seen all the same.
    for (const { id, reference, type, action, received } of batch)
      if (!events.get(id)?.some(({ issue }) => remembered.some(({ number }) => number === issue)))
        unseen.push({
          id: idText(id),
          reference,
          type,
          action,
          sent: formatDate(received),
          isSilent: received >= from,
        });
  }
  return unseen;
}

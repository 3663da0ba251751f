import { batches, groupBy } from '../base/lists.ts';
import { VALUES_PER_QUERY } from './affected-entries.ts';
import type { Ruling } from './decide.ts';
import type { Db, Schema } from './schema.ts';
import type { Status } from './vocabulary.ts';

/** Something that happened to a notice after its receipt, with the change that it was part of. */
export type NoticeEvent = Schema['events'] & {
  readonly change: Schema['changes'];
  /** The undo that took it back. */
  undoneBy?: number;
};

export async function changesById(db: Db, ids: Iterable<number>): Promise<Map<number, Schema['changes']>> {
  const changes = new Map<number, Schema['changes']>();
  for (const batch of batches([...new Set(ids)], VALUES_PER_QUERY))
    for (const change of await db.selectFrom('changes').selectAll().where('id', 'in', batch).execute())
      changes.set(change.id, change);
  return changes;
}

/** Each notice's events, in the order in which they were entered. */
export async function eventsOf(db: Db, ids: readonly number[]): Promise<Map<number, NoticeEvent[]>> {
  const rows: Schema['events'][] = [];
  for (const batch of batches(ids, VALUES_PER_QUERY))
    rows.push(...(await db.selectFrom('events').selectAll().where('notice_id', 'in', batch).execute()));
  const changes = await changesById(
    db,
    rows.map(({ change_id }) => change_id),
  );
  const events = rows
    .sort((a, b) => a.id - b.id)
    .map((row): NoticeEvent => ({ ...row, change: changes.get(row.change_id)! }));
  const byNotice = groupBy(events, ({ notice_id }) => notice_id);
  for (const own of byNotice.values())
    for (const event of own) event.undoneBy = own.find(({ change }) => change.undoes === event.change_id)?.change_id;
  return byNotice;
}

/** Those that still count: neither an undo, nor undone. */
export const inForce = (events: readonly NoticeEvent[] = []): NoticeEvent[] =>
  events.filter(({ change, undoneBy }) => change.kind !== 'undo' && undoneBy === undefined);

/** What the Bureau answered on a notice, or the confirmation of its use. */
export interface EnteredOutcome {
  readonly ruling: Ruling;
  readonly event: NoticeEvent;
}

export function outcomesIn(firstStatus: Status, events: readonly NoticeEvent[] | undefined): EnteredOutcome[] {
  let before = firstStatus;
  return inForce(events).flatMap((event) => {
    const [from, to] = [before, event.status];
    before = to;
    if (event.change.kind !== 'decide' || event.cause_id !== null || from === to) return [];
    return { ruling: from === 'provisional' ? 'confirm' : to === 'returned' ? 'return' : 'record', event };
  });
}

import { sql } from 'kysely';
import { type Day, formatDate, today } from '../base/date.ts';
import { groupBy } from '../base/lists.ts';
import type { Stated } from '../messages/phrase.ts';
import { issuesOfChanges } from './issues/memory.ts';
import type { Db, NoticeRow, Schema } from './schema.ts';
import type { LoggedChange } from './shapes.ts';
import { changeIdText, idText, STATUSES, type Status } from './vocabulary.ts';

const NAMED_NOTICES = 5;

export const kindOfChange = ({ kind }: Schema['changes']): LoggedChange['kind'] =>
  kind === 'decide' ? 'outcome' : kind;

/** The notices that each change received or moved, with the status that it gave them. */
const TOUCHES = sql`(
  select change_id, notices.id as notice_id, first_status as status from files join notices on file_id = files.id
  union all select change_id, notice_id, status from events)`;

async function detailsOf(db: Db, change: number) {
  const counted = await sql<{ status: Status; count: number }>`
    select status, count(distinct notice_id) as count from ${TOUCHES} t where change_id = ${change} group by status`.execute(
    db,
  );
  const total = await sql<{
    count: number;
  }>`select count(distinct notice_id) as count from ${TOUCHES} t where change_id = ${change}`.execute(db);
  const first = await sql<Pick<NoticeRow, 'id' | 'reference'>>`select id, reference from notices where id in
    (select distinct notice_id from ${TOUCHES} t where change_id = ${change} order by 1 limit ${NAMED_NOTICES}) order by id`.execute(
    db,
  );
  const statuses = counted.rows.sort((a, b) => STATUSES.indexOf(a.status) - STATUSES.indexOf(b.status));
  return {
    notices: total.rows[0]!.count,
    statuses: Object.fromEntries(statuses.map(({ status, count }) => [status, count])),
    first: first.rows.map(({ id, reference }) => ({ id: idText(id), reference })),
  };
}

/** The changes made, newest first, whatever their dates. */
export async function logOf(
  db: Db,
  limit = Number.POSITIVE_INFINITY,
  isWanted = (_: Schema['changes']) => true,
): Promise<LoggedChange[]> {
  const changes = await db.selectFrom('changes').selectAll().orderBy('id', 'desc').execute();
  const undos = groupBy(changes, ({ undoes }) => undoes);
  const read = await issuesOfChanges(db);
  const log: LoggedChange[] = [];
  for (const change of changes.filter(isWanted)) {
    if (log.length >= limit) break;
    const { id, actor, clock, day, undoes, reason } = change;
    const details = await detailsOf(db, id);
    const files = await db
      .selectFrom('files')
      .select(['id', 'name'])
      .where('change_id', '=', id)
      .orderBy('id')
      .execute();
    const issues = read.filter(({ change_id, undone_by }) => change_id === id || undone_by === id);
    // Release 1 noted a command even when it changed nothing.
    if (details.notices + files.length + issues.length === 0) continue;
    const undoneBy = (undos.get(id) ?? []).toReversed();
    let undone = 0;
    for (const one of undoneBy) undone += (await detailsOf(db, one.id)).notices;
    log.push({
      id: changeIdText(id),
      kind: kindOfChange(change),
      date: formatDate(day),
      clock,
      by: actor,
      files: files.map((file) => ({ id: `f${file.id}`, name: file.name })),
      ...(issues.length > 0 && {
        issues: issues.map(({ number, undone_by }) => ({ number, isRemembered: undone_by === null })),
      }),
      ...details,
      ...(undoes && { undoes: changeIdText(undoes), reason: reason ?? '' }),
      undoneBy: undoneBy.map((one) => changeIdText(one.id)),
      undone,
    });
  }
  return log;
}

export type FutureChange = Stated<'future-date.left-out'>;

/** Changes that are dated after today, and so are in no list yet. */
export async function futureChanges(db: Db, day: Day): Promise<FutureChange[]> {
  const after = Math.max(day, today());
  if (!(await db.selectFrom('changes').select('id').where('day', '>', after).limit(1).executeTakeFirst())) return [];
  const later = await logOf(db, undefined, (change) => change.day > after && change.kind !== 'undo');
  return later.flatMap(({ id, date, notices, undone }) =>
    notices > undone ? { id: 'future-date.left-out' as const, args: { change: id, date } } : [],
  );
}

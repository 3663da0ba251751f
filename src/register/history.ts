import { sql } from 'kysely';
import { type Day, formatDate } from '../base/date.ts';
import { Refusal } from '../base/refusal.ts';
import type { Translate } from '../messages/translate.ts';
import { canonical } from '../notice/format/canonical.ts';
import { toObject } from '../notice/format/json-form.ts';
import { asAddition } from '../plan/assignment.ts';
import { differences } from '../plan/compare.ts';
import { fromBody } from './body.ts';
import { isIn, type Scope } from './decide.ts';
import { eventsOf } from './events.ts';
import { storable } from './journal.ts';
import { Lineages } from './lineages.ts';
import { listed } from './listing.ts';
import { type Found, search } from './query.ts';
import type { Db } from './schema.ts';
import type { Happening, ShownEntry } from './shapes.ts';
import { fromStored } from './stored-findings.ts';
import { changeIdText, idNumber, idText, LIVE, ON_RECORD, STATUSES } from './vocabulary.ts';

/** The notice that an id, a reference or ITU's id means on a day: the one on record, else in process, else the latest. */
export async function lookUp(db: Db, given: string, scope: Scope, day: Day): Promise<Found> {
  const named = (await Lineages.load(db, [given], false)).named(given);
  // Where there is nothing else, the history of a notice that was undone can still be read.
  const byName = db
    .selectFrom('notices')
    .select('id')
    .where(idNumber(given) ? 'id' : 'reference', '=', idNumber(given) ?? storable(given));
  const ids = (named.length > 0 ? named : await byName.execute()).slice(-10_000);
  const found: Found[] = [];
  if (ids.length > 0)
    for await (const row of search(db, { statuses: STATUSES, day }, { also: ids.map((one) => one.id) }))
      if (isIn(row, scope)) found.push(row);
  const rank = ({ status }: Found) =>
    ON_RECORD.includes(status) ? 0 : LIVE.includes(status) ? 1 : status === 'applied' ? 3 : 2;
  const [best] = found.sort((a, b) => rank(a) - rank(b) || b.id - a.id);
  if (!best) throw new Refusal('refusal.no-entry', { id: given });
  const scopes = new Set(
    found.filter((row) => rank(row) < 2 === rank(best) < 2).map(({ adm, fragment }) => `${adm} ${fragment}`),
  );
  if (scopes.size > 1) throw new Refusal('refusal.several-entries', { id: given, scopes: [...scopes].join(', ') });
  return best;
}

export function shown(row: Found, t: Translate): ShownEntry {
  const notice = ON_RECORD.includes(row.status) ? asAddition(fromBody(row.body), ['t_d_adm_ntc']) : fromBody(row.body);
  return {
    ...listed(row),
    file: `f${row.file_id}`,
    ...fromStored(row.findings, t),
    notice: toObject(canonical(notice)),
  };
}

/** An assignment's life up to a day: each of its notices, and all that happened to them. */
export async function historyOf(db: Db, { entry }: Found, day: Day, t: Translate): Promise<Happening[]> {
  const notices = await db
    .selectFrom('notices')
    .innerJoin('files', 'files.id', 'file_id')
    .innerJoin('changes', 'changes.id', 'files.change_id')
    .select([
      'notices.id',
      'action',
      'first_status',
      'status',
      'received',
      'target_id',
      'body',
      'findings',
      'file_id',
      'name',
      'actor',
      'clock',
      'change_id',
    ])
    .where(
      'notices.id',
      'in',
      sql<number>`(select id from notices where id = ${entry} union all select id from notices where entry = ${entry} and entry <> id)`,
    )
    .orderBy('notices.id')
    .execute();
  const events = await eventsOf(
    db,
    notices.map(({ id }) => id),
  );
  const undoneBy = (change: number | undefined) => (change === undefined ? {} : { undoneBy: changeIdText(change) });
  const byId = new Map(notices.map((notice) => [notice.id, notice]));
  const receipts = notices.map((notice, index) => {
    const { id, action, first_status: status, received, actor: by, clock, change_id } = notice;
    const describes = (one: typeof notice) =>
      (one.action === 'ADD' || one.action === 'MODIFY') && (one === notice || one.status !== 'undone');
    const before = describes(notice)
      ? (byId.get(notice.target_id ?? 0) ?? notices.slice(0, index).findLast(describes))
      : undefined;
    const { findings, moreFindings: count } = fromStored(notice.findings, t);
    const reasons = [
      ...findings.map(({ message }) => message),
      ...(count > 0 ? [t('report.and-more', { count })] : []),
    ];
    const happening: Happening = {
      date: formatDate(received),
      clock,
      by,
      id: idText(id),
      action,
      status,
      change: changeIdText(change_id),
      ...undoneBy(events.get(id)?.find(({ change }) => change.undoes === change_id)?.change_id),
      file: `f${notice.file_id}`,
      fileName: notice.name,
      differences: before && differences(fromBody(before.body), fromBody(notice.body)),
      ...(reasons.length > 0 && { provision: '11.27', note: reasons.join(' ') }),
    };
    return { change_id, day: received, happening };
  });
  const later = [...events.values()]
    .flat()
    .sort((a, b) => a.id - b.id)
    .map((event) => {
      const {
        notice_id,
        day,
        status,
        cause_id,
        provision,
        note,
        itu_id,
        issue,
        part,
        itu_received,
        change_id,
        change,
      } = event;
      const happening: Happening = {
        date: formatDate(change.undoes ? change.day : day),
        clock: change.clock,
        by: change.actor,
        id: idText(notice_id),
        action: byId.get(notice_id)!.action,
        status,
        change: changeIdText(change_id),
        ...undoneBy(event.undoneBy),
        undoes: change.undoes ? changeIdText(change.undoes) : undefined,
        cause: cause_id === null ? undefined : idText(cause_id),
        provision: provision ?? undefined,
        ituId: itu_id ?? undefined,
        ...(issue && {
          published: { issue, part: part ?? '', received: itu_received ? formatDate(itu_received) : null },
        }),
        note: change.reason ?? note ?? undefined,
      };
      return { change_id, day, happening };
    });
  return [...receipts, ...later]
    .filter((one) => one.day <= day)
    .sort((a, b) => a.change_id - b.change_id)
    .map(({ happening }) => happening);
}

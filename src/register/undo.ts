import type { Day } from '../base/date.ts';
import { groupBy } from '../base/lists.ts';
import { Refusal } from '../base/refusal.ts';
import { type NoticeSummary, summariesById } from './affected-entries.ts';
import { eventsOf, inForce, type NoticeEvent } from './events.ts';
import { rememberedIssues } from './issues/memory.ts';
import { type Author, Journal } from './journal.ts';
import { Lineages } from './lineages.ts';
import { kindOfChange } from './log.ts';
import type { Db, Schema } from './schema.ts';
import type { UndoReport } from './shapes.ts';
import type { Store } from './store.ts';
import { claimsAfterUndo } from './undo-obstacles.ts';
import { changeIdNumber, changeIdText, idText, type Status } from './vocabulary.ts';

export interface UndoRequest {
  /** A change's id; without it, the newest that has not been undone. */
  readonly change: string | undefined;
  /** Ids, references or ids of ITU's. Empty for the whole change. */
  readonly only: readonly string[];
  readonly reason: string;
}

/** One notice that a change touched, and the state that it had before. */
export interface Reversal {
  readonly notice: NoticeSummary;
  readonly events: readonly NoticeEvent[];
  readonly status: Status;
  readonly changed: Day;
  readonly ituId: string | null;
}

function reversalOf(notice: NoticeSummary, events: NoticeEvent[], change: number, isReceived: boolean): Reversal {
  const valid = inForce(events);
  const before = valid.filter(({ change_id }) => change_id < change);
  const { status, day } = before.at(-1) ?? {
    status: isReceived ? 'undone' : notice.first_status,
    day: notice.received,
  };
  // Release 1 did not note which event brought ITU's id, so it stays while any outcome does.
  const isOfRelease1 = valid.every(({ itu_id }) => !itu_id) && before.some((one) => one.change.kind === 'decide');
  const ituId = before.findLast(({ itu_id }) => itu_id)?.itu_id ?? (isOfRelease1 ? notice.itu_id : null);
  return { notice, events: valid, status, changed: day, ituId };
}

/** What is left to undo of a change. */
async function reversalsOf(db: Db, change: number): Promise<Reversal[]> {
  const received = await db
    .selectFrom('files')
    .innerJoin('notices', 'file_id', 'files.id')
    .select('notices.id')
    .where('change_id', '=', change)
    .execute();
  const moved = await db.selectFrom('events').select('notice_id as id').where('change_id', '=', change).execute();
  const receivedIds = new Set(received.map(({ id }) => id));
  const ids = [...new Set([...receivedIds, ...moved.map(({ id }) => id)])].sort((a, b) => a - b);
  const events = await eventsOf(db, ids);
  const open = ids.filter((id) => !events.get(id)?.some((event) => event.change.undoes === change));
  const notices = await summariesById(db, open);
  return notices.map((notice) => reversalOf(notice, events.get(notice.id) ?? [], change, receivedIds.has(notice.id)));
}

/** The issues of the BR IFIC that a change read, and that are still remembered. */
const issuesOf = async (db: Db, change: number): Promise<number[]> =>
  (await rememberedIssues(db)).flatMap(({ change_id, number }) => (change_id === change ? number : []));

async function chosenChange(
  db: Db,
  given: string | undefined,
): Promise<{ change: Schema['changes']; reversals: Reversal[] }> {
  if (given !== undefined) {
    const change = await db
      .selectFrom('changes')
      .selectAll()
      .where('id', '=', changeIdNumber(given) ?? 0)
      .executeTakeFirst();
    if (!change) throw new Refusal('refusal.no-change', { id: given });
    if (change.kind === 'undo') throw new Refusal('refusal.undo-of-undo', { change: changeIdText(change.id) });
    return { change, reversals: await reversalsOf(db, change.id) };
  }
  for (const change of await db
    .selectFrom('changes')
    .selectAll()
    .where('kind', '!=', 'undo')
    .orderBy('id', 'desc')
    .execute()) {
    const reversals = await reversalsOf(db, change.id);
    if (reversals.length > 0 || (await issuesOf(db, change.id)).length > 0) return { change, reversals };
    // A file that brought no notice is still the last thing that was done, and is not passed over for an earlier one.
    const isUndone = await db.selectFrom('changes').select('id').where('undoes', '=', change.id).executeTakeFirst();
    if (!isUndone && (change.kind === 'submit' || change.kind === 'import')) return { change, reversals };
  }
  throw new Refusal('refusal.nothing-to-undo', { change: 'none' });
}

/** The notices that are named, with those whose status changed because of them, or caused theirs to. */
async function narrowed(
  db: Db,
  all: readonly Reversal[],
  names: readonly string[],
  change: number,
): Promise<Reversal[]> {
  const lineages = await Lineages.load(db, names, false);
  const inChange = new Set(all.map(({ notice }) => notice.id));
  const chosen = new Set<number>();
  for (const name of names) {
    const ids = lineages.named(name).flatMap(({ id }) => (inChange.has(id) ? id : []));
    if (ids.length === 0) throw new Refusal('refusal.not-in-change', { id: name, change: changeIdText(change) });
    for (const id of ids) chosen.add(id);
  }
  const links = all.flatMap(({ notice: { id }, events }) =>
    events.flatMap(({ change_id, cause_id }) =>
      change_id === change && cause_id
        ? [
            [id, cause_id],
            [cause_id, id],
          ]
        : [],
    ),
  );
  const linked = groupBy(links, ([from]) => from);
  // A Set's loop also reaches what is added to it meanwhile.
  for (const id of chosen) for (const [, other] of linked.get(id) ?? []) chosen.add(other!);
  return all.filter(({ notice }) => chosen.has(notice.id));
}

/** Takes a change back, as a new change. It is refused whole if a later one rests on any part of it. */
export function undo(
  store: Store,
  { change: given, only, reason }: UndoRequest,
  author: Author,
  isDryRun = false,
): Promise<UndoReport> {
  return store.write(async (db) => {
    const { change, reversals: all } = await chosenChange(db, given);
    const issues = only.length > 0 ? [] : await issuesOf(db, change.id);
    if (all.length + issues.length === 0)
      throw new Refusal('refusal.nothing-to-undo', { change: changeIdText(change.id) });
    const reversals = only.length > 0 ? await narrowed(db, all, only, change.id) : all;
    const claims = await claimsAfterUndo(db, reversals, change.id);
    const journal = await Journal.open(store, db, 'undo', author, { undoes: change.id, reason });
    await journal.revert(reversals, claims);
    if (issues.length > 0) {
      await journal.note();
      await db.updateTable('issues').set({ undone_by: journal.changeId }).where('change_id', '=', change.id).execute();
    }
    return {
      change: changeIdText(journal.changeId),
      undoes: changeIdText(change.id),
      kind: kindOfChange(change),
      isDryRun,
      ...(issues.length > 0 && { issues }),
      notices: reversals.map(({ notice, status }) => ({
        id: idText(notice.id),
        reference: notice.reference,
        action: notice.action,
        from: notice.status,
        status,
      })),
    };
  }, isDryRun);
}

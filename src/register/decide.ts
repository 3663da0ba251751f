import { addDays, type Day, formatDate, today } from '../base/date.ts';
import { groupBy } from '../base/lists.ts';
import { type Phrase, phrase } from '../messages/phrase.ts';
import { AffectedEntries, isInProcess, isOnRecord, type NoticeSummary, selectSummaries } from './affected-entries.ts';
import { clashes } from './claims.ts';
import { type Author, Journal, storable } from './journal.ts';
import { labelOf } from './nearest.ts';
import type { Db } from './schema.ts';
import type { Store } from './store.ts';
import { DAYS_TO_CONFIRM, idNumber, idText, type Status } from './vocabulary.ts';

export type Ruling = 'record' | 'return' | 'confirm';

/** An outcome to enter for one notice. */
export interface Decision {
  /** The register's id, or the user's own reference. */
  readonly id: string;
  readonly ruling: Ruling;
  readonly day?: Day;
  readonly provision?: string;
  readonly note?: string;
  readonly ituId?: string;
}

export interface Decided {
  readonly given: string;
  readonly id?: string;
  readonly reference?: string | null;
  readonly status?: Status;
  readonly problem?: Phrase;
  /** The problem is only that this outcome had been entered before. */
  readonly isRepeat?: boolean;
}

/** Limits the notices that an id or a reference can mean. */
export interface Scope {
  readonly adm?: string | null;
  readonly fragment?: string;
}

export const isIn = (notice: NoticeSummary, { adm, fragment }: Scope): boolean =>
  (!adm || notice.adm === adm) && (!fragment || notice.fragment === fragment);

function subjectOf(
  { id, ruling }: Decision,
  affected: AffectedEntries,
  byReference: Map<string | null, NoticeSummary[]>,
  scope: Scope,
): NoticeSummary | Pick<Decided, 'problem' | 'isRepeat'> {
  const byId = affected.byId.get(idNumber(id) ?? 0);
  const named = (byId ? [byId] : (byReference.get(id) ?? [])).filter((notice) => isIn(notice, scope));
  // An entry's name also stands for the change that is in process on it.
  const fitting =
    ruling === 'confirm'
      ? named.filter(({ status }) => status === 'provisional')
      : [...new Set(named.flatMap((notice) => (isInProcess(notice) ? notice : (affected.pendingOn(notice) ?? []))))];
  if (fitting.length > 1)
    return {
      problem: phrase('decision.several', {
        ids: fitting.map((one) => `${idText(one.id)} (${one.adm} ${one.fragment} ${one.action})`).join(', '),
      }),
    };
  if (fitting[0]) return fitting[0];
  const latest = named.sort((a, b) => b.id - a.id)[0];
  if (!latest) return { problem: phrase('decision.unknown') };
  const isRepeat = ruling === 'return' ? latest.status === 'returned' : isOnRecord(latest);
  return {
    problem: phrase('decision.status', { status: phrase(`status.${latest.status}`), verdict: ruling }),
    isRepeat,
  };
}

function objectionTo(
  notice: NoticeSummary,
  ruling: Ruling,
  day: Day,
  commandDay: Day,
  affected: AffectedEntries,
): Phrase | undefined {
  const last = Math.max(notice.changed, (ruling === 'record' && affected.targetOf(notice)?.changed) || 0);
  if (day < last) return phrase('decision.early', { day: formatDate(last) });
  if (day > Math.max(today(), commandDay)) return phrase('decision.future', { day: formatDate(day) });
  const deadline = ruling === 'confirm' ? addDays(notice.in_use!, DAYS_TO_CONFIRM) : day;
  return day > deadline ? phrase('decision.late', { day: formatDate(deadline) }) : undefined;
}

/** The decisions of one day. Those that record are judged together, so that two entries can swap. */
async function decideOn(
  db: Db,
  journal: Journal,
  decisions: readonly Decision[],
  day: Day,
  scope: Scope,
): Promise<Map<Decision, Decided>> {
  const affected = new AffectedEntries(db);
  await affected.load(
    'id',
    decisions.map(({ id }) => idNumber(id) ?? null),
  );
  await affected.load(
    'reference',
    decisions.map(({ id }) => (idNumber(id) === undefined ? storable(id) : null)),
  );
  await affected.loadPartners();
  await affected.loadNamed([...affected.byId.values()].filter(isInProcess));
  const byReference = groupBy(affected.byId.values(), ({ reference }) => reference);
  const results = new Map<Decision, Decided>();
  const chosen = new Map<NoticeSummary, Decision>();
  const tell = (decision: Decision, notice: NoticeSummary, outcome: Partial<Decided>) =>
    results.set(decision, { given: decision.id, id: idText(notice.id), reference: notice.reference, ...outcome });
  for (const decision of decisions) {
    const notice = subjectOf(decision, affected, byReference, scope);
    const problem =
      'id' in notice &&
      (chosen.has(notice)
        ? phrase('decision.twice')
        : objectionTo(notice, decision.ruling, day, journal.day, affected));
    if (!('id' in notice)) results.set(decision, { given: decision.id, ...notice });
    else if (problem) tell(decision, notice, { problem });
    else chosen.set(notice, decision);
  }
  const moves = [...chosen].flatMap(([notice, decision]) =>
    decision.ruling === 'record'
      ? { notice, takes: notice.action === 'SUPPRESS' ? undefined : notice, frees: affected.targetOf(notice) }
      : [],
  );
  for (const [{ notice }, rival] of clashes(moves, [...affected.byId.values()].filter(isOnRecord))) {
    tell(chosen.get(notice)!, notice, { problem: phrase('decision.clash', { entry: labelOf(rival) }) });
    chosen.delete(notice);
  }
  // An entry that is confirmed and changed on one day is confirmed first.
  for (const [notice, decision] of [...chosen].sort(([a], [b]) => a.id - b.id)) {
    const { ruling, provision, note, ituId } = decision;
    const target = ruling === 'confirm' ? undefined : affected.targetOf(notice);
    const isAhead = ruling === 'record' && (notice.in_use ?? 0) > day;
    const status =
      ruling === 'return'
        ? 'returned'
        : notice.action === 'SUPPRESS'
          ? 'applied'
          : isAhead
            ? 'provisional'
            : 'recorded';
    if (target && chosen.has(target)) await journal.flush();
    journal.move(notice, status, { day, provision, note });
    if (target && ruling === 'return') journal.restoreNames(target);
    else if (target)
      journal.move(target, notice.action === 'SUPPRESS' ? 'suppressed' : 'modified', { day, cause_id: notice.id });
    if (ituId)
      await db
        .updateTable('notices')
        .set({ itu_id: storable(ituId) })
        .where('id', '=', notice.id)
        .execute();
    tell(decision, notice, { status });
  }
  await journal.flush();
  return results;
}

/** Enters outcomes, as one transaction. Those that cannot be entered are told, and do not stop the others. */
export function decide(
  store: Store,
  asked: readonly Decision[] | Omit<Decision, 'id'>,
  scope: Scope,
  author: Author,
): Promise<Decided[]> {
  return store.write(async (db) => {
    const all = async (decision: Omit<Decision, 'id'>) => {
      const waiting = await selectSummaries(db)
        .where('status', '=', decision.ruling === 'confirm' ? 'provisional' : 'in-process')
        .where('received', '<=', author.day)
        .orderBy('id')
        .execute();
      return waiting.filter((notice) => isIn(notice, scope)).map(({ id }) => ({ ...decision, id: idText(id) }));
    };
    const decisions: readonly Decision[] = 'ruling' in asked ? await all(asked) : asked;
    const journal = await Journal.open(store, db, 'decide', author);
    const results = new Map<Decision, Decided>();
    // A confirmation may follow its entry's recording on the same day.
    const rounds = groupBy(decisions, ({ day = author.day, ruling }) => day + (ruling === 'confirm' ? 0.5 : 0));
    for (const [round, own] of [...rounds].sort(([a], [b]) => a - b))
      for (const [decision, result] of await decideOn(db, journal, own, Math.floor(round), scope))
        results.set(decision, result);
    return decisions.map((decision) => results.get(decision)!);
  });
}

/** No. 11.47: cancels the provisional entries whose use was not confirmed in time. */
export function expire(store: Store, scope: Scope, author: Author): Promise<Decided[]> {
  return store.write(async (db) => {
    const overdue = await selectSummaries(db)
      .where('status', '=', 'provisional')
      .where('in_use', '<', addDays(author.day, -DAYS_TO_CONFIRM))
      .orderBy('id')
      .execute();
    const affected = new AffectedEntries(db);
    await affected.load(
      'target_id',
      overdue.map(({ id }) => id),
    );
    const journal = await Journal.open(store, db, 'expire', author);
    const results: Decided[] = [];
    const end = (notice: NoticeSummary, status: Status, cause_id?: number) => {
      journal.move(notice, status, { provision: '11.47', cause_id });
      results.push({ given: idText(notice.id), id: idText(notice.id), reference: notice.reference, status });
    };
    for (const entry of overdue) {
      const pending = affected.pendingOn(entry);
      if (!isIn(entry, scope) || (pending?.changed ?? 0) > author.day) continue;
      end(entry, 'cancelled');
      // It has lost its target.
      if (pending) end(pending, 'returned', entry.id);
    }
    await journal.flush();
    return results;
  });
}

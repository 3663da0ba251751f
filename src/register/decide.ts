import { type Phrase, phrase } from '../messages/phrase.ts';
import { addDays, type Day, formatDate, today } from '../values/date.ts';
import { groupBy } from '../values/lists.ts';
import { clashes } from './claims.ts';
import { type Author, Journal, storable } from './journal.ts';
import { labelOf } from './nearest.ts';
import { type Brief, isInProcess, isOnRecord, Scene, selectBriefs } from './scene.ts';
import type { Db } from './schema.ts';
import type { Store } from './store.ts';
import { DAYS_TO_CONFIRM, idNumber, idText, type Status } from './vocabulary.ts';

export type Verdict = 'record' | 'return' | 'confirm';

/** An outcome to enter for one notice. */
export interface Decision {
  /** The register's id, or the user's own reference. */
  readonly id: string;
  readonly verdict: Verdict;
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

export const isIn = (notice: Brief, { adm, fragment }: Scope): boolean =>
  (!adm || notice.adm === adm) && (!fragment || notice.fragment === fragment);

function subjectOf(
  { id, verdict }: Decision,
  scene: Scene,
  byReference: Map<string | null, Brief[]>,
  scope: Scope,
): Brief | Pick<Decided, 'problem' | 'isRepeat'> {
  const byId = scene.byId.get(idNumber(id) ?? 0);
  const named = (byId ? [byId] : (byReference.get(id) ?? [])).filter((notice) => isIn(notice, scope));
  // An entry's name also stands for the change that is in process on it.
  const fitting =
    verdict === 'confirm'
      ? named.filter(({ status }) => status === 'provisional')
      : [...new Set(named.flatMap((notice) => (isInProcess(notice) ? notice : (scene.pendingOn(notice) ?? []))))];
  if (fitting.length > 1)
    return {
      problem: phrase('decision.several', {
        ids: fitting.map((one) => `${idText(one.id)} (${one.adm} ${one.fragment} ${one.action})`).join(', '),
      }),
    };
  if (fitting[0]) return fitting[0];
  const latest = named.sort((a, b) => b.id - a.id)[0];
  if (!latest) return { problem: phrase('decision.unknown') };
  const isRepeat = verdict === 'return' ? latest.status === 'returned' : isOnRecord(latest);
  return { problem: phrase('decision.status', { status: phrase(`status.${latest.status}`), verdict }), isRepeat };
}

function objectionTo(notice: Brief, verdict: Verdict, day: Day, commandDay: Day, scene: Scene): Phrase | undefined {
  const last = Math.max(notice.changed, (verdict === 'record' && scene.targetOf(notice)?.changed) || 0);
  if (day < last) return phrase('decision.early', { day: formatDate(last) });
  if (day > Math.max(today(), commandDay)) return phrase('decision.future', { day: formatDate(day) });
  const deadline = verdict === 'confirm' ? addDays(notice.in_use!, DAYS_TO_CONFIRM) : day;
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
  const scene = new Scene(db);
  await scene.load(
    'id',
    decisions.map(({ id }) => idNumber(id) ?? null),
  );
  await scene.load(
    'reference',
    decisions.map(({ id }) => (idNumber(id) === undefined ? storable(id) : null)),
  );
  await scene.loadPartners();
  await scene.loadNamed([...scene.byId.values()].filter(isInProcess));
  const byReference = groupBy(scene.byId.values(), ({ reference }) => reference);
  const results = new Map<Decision, Decided>();
  const chosen = new Map<Brief, Decision>();
  const tell = (decision: Decision, notice: Brief, outcome: Partial<Decided>) =>
    results.set(decision, { given: decision.id, id: idText(notice.id), reference: notice.reference, ...outcome });
  for (const decision of decisions) {
    const notice = subjectOf(decision, scene, byReference, scope);
    const problem =
      'id' in notice &&
      (chosen.has(notice) ? phrase('decision.twice') : objectionTo(notice, decision.verdict, day, journal.day, scene));
    if (!('id' in notice)) results.set(decision, { given: decision.id, ...notice });
    else if (problem) tell(decision, notice, { problem });
    else chosen.set(notice, decision);
  }
  const moves = [...chosen].flatMap(([notice, decision]) =>
    decision.verdict === 'record'
      ? { notice, takes: notice.action === 'SUPPRESS' ? undefined : notice, frees: scene.targetOf(notice) }
      : [],
  );
  for (const [{ notice }, rival] of clashes(moves, [...scene.byId.values()].filter(isOnRecord))) {
    tell(chosen.get(notice)!, notice, { problem: phrase('decision.clash', { entry: labelOf(rival) }) });
    chosen.delete(notice);
  }
  // An entry that is confirmed and changed on one day is confirmed first.
  for (const [notice, decision] of [...chosen].sort(([a], [b]) => a.id - b.id)) {
    const { verdict, provision, note, ituId } = decision;
    const target = verdict === 'confirm' ? undefined : scene.targetOf(notice);
    const isAhead = verdict === 'record' && (notice.in_use ?? 0) > day;
    const status =
      verdict === 'return'
        ? 'returned'
        : notice.action === 'SUPPRESS'
          ? 'applied'
          : isAhead
            ? 'provisional'
            : 'recorded';
    if (target && chosen.has(target)) await journal.flush();
    journal.move(notice, status, { day, provision, note });
    if (target && verdict === 'return') journal.restoreNames(target);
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
      const waiting = await selectBriefs(db)
        .where('status', '=', decision.verdict === 'confirm' ? 'provisional' : 'in-process')
        .where('received', '<=', author.day)
        .orderBy('id')
        .execute();
      return waiting.filter((notice) => isIn(notice, scope)).map(({ id }) => ({ ...decision, id: idText(id) }));
    };
    const decisions: readonly Decision[] = 'verdict' in asked ? await all(asked) : asked;
    const journal = await Journal.open(store, db, 'decide', author);
    const results = new Map<Decision, Decided>();
    // A confirmation may follow its entry's recording on the same day.
    const rounds = groupBy(decisions, ({ day = author.day, verdict }) => day + (verdict === 'confirm' ? 0.5 : 0));
    for (const [round, own] of [...rounds].sort(([a], [b]) => a - b))
      for (const [decision, result] of await decideOn(db, journal, own, Math.floor(round), scope))
        results.set(decision, result);
    return decisions.map((decision) => results.get(decision)!);
  });
}

/** No. 11.47: cancels the provisional entries whose use was not confirmed in time. */
export function expire(store: Store, scope: Scope, author: Author): Promise<Decided[]> {
  return store.write(async (db) => {
    const overdue = await selectBriefs(db)
      .where('status', '=', 'provisional')
      .where('in_use', '<', addDays(author.day, -DAYS_TO_CONFIRM))
      .orderBy('id')
      .execute();
    const scene = new Scene(db);
    await scene.load(
      'target_id',
      overdue.map(({ id }) => id),
    );
    const journal = await Journal.open(store, db, 'expire', author);
    const results: Decided[] = [];
    const end = (notice: Brief, status: Status, cause_id?: number) => {
      journal.move(notice, status, { provision: '11.47', cause_id });
      results.push({ given: idText(notice.id), id: idText(notice.id), reference: notice.reference, status });
    };
    for (const entry of overdue) {
      const pending = scene.pendingOn(entry);
      if (!isIn(entry, scope) || (pending?.changed ?? 0) > author.day) continue;
      end(entry, 'cancelled');
      // It has lost its target.
      if (pending) end(pending, 'returned', entry.id);
    }
    await journal.flush();
    return results;
  });
}

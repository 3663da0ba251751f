import { type Day, formatDate, today } from '../base/date.ts';
import { groupBy } from '../base/lists.ts';
import { Refusal } from '../base/refusal.ts';
import { type Phrase, phrase } from '../messages/phrase.ts';
import { mayBeProvisional } from '../notice/types.ts';
import { AffectedEntries, isInProcess, isOnRecord, type NoticeSummary, selectSummaries } from './affected-entries.ts';
import { clashes } from './claims.ts';
import { lastDayToConfirm } from './deadlines.ts';
import { asEarlierOutcome, type Earlier } from './earlier-outcomes.ts';
import { type Author, Journal, type Published } from './journal.ts';
import { Lineages } from './lineages.ts';
import { labelOf } from './nearest.ts';
import { isProvision } from './provision.ts';
import type { Db } from './schema.ts';
import type { Store } from './store.ts';
import { idNumber, idText, type Status } from './vocabulary.ts';

export type Ruling = 'record' | 'return' | 'confirm';

/** An outcome to enter for one notice. */
export interface Decision {
  /** The register's id, the user's own reference, or ITU's id. */
  readonly id: string;
  readonly ruling: Ruling;
  readonly day?: Day;
  readonly provision?: string;
  readonly note?: string;
  readonly ituId?: string;
  readonly published?: Published;
  /** It is a row of a sheet, which may have been entered before. */
  readonly isRow?: boolean;
  /** The status in which the user saw the very notice that `id` names. */
  readonly expected?: Status;
}

export interface Decided {
  readonly given: string;
  readonly id?: string;
  readonly reference?: string | null;
  readonly action?: string;
  readonly status?: Status;
  readonly problem?: Phrase;
  readonly warning?: Phrase;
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

const waitingStatus = (ruling: Ruling): Status => (ruling === 'confirm' ? 'provisional' : 'in-process');

/** The decisions of one day. Those that record are judged together, so that two entries can swap. */
class Round {
  readonly results = new Map<Decision, Decided>();
  private readonly chosen = new Map<NoticeSummary, Decision>();
  private readonly givenItuIds = new Map<string, NoticeSummary>();

  constructor(
    private readonly journal: Journal,
    private readonly lineages: Lineages,
    private readonly affected: AffectedEntries,
    private readonly day: Day,
  ) {}

  consider(decision: Decision, scope: Scope): void {
    const { id, ruling, isRow, expected, provision } = decision;
    const anywhere = this.lineages.named(id);
    const named = anywhere.filter((notice) => isIn(notice, scope));
    if (named.length === 0 && anywhere[0] && idNumber(id) !== undefined) {
      const { adm, fragment } = anywhere[0];
      this.tell(decision, undefined, { problem: phrase('decision.out-of-scope', { adm, fragment }) });
      return;
    }
    if (
      expected &&
      (idNumber(id) === undefined || named[0]?.status !== expected || expected !== waitingStatus(ruling))
    ) {
      const now = idNumber(id) !== undefined && named[0] ? phrase(`status.${named[0].status}`) : 'none';
      throw new Refusal('refusal.changed-meanwhile', { id, expected: phrase(`status.${expected}`), now });
    }
    const [waiting, ...others] = this.waitingAmong(named, ruling);
    const latest = named.reduce<NoticeSummary | undefined>(
      (last, one) => (last && last.id > one.id ? last : one),
      undefined,
    );
    const isExact = waiting !== undefined && waiting.id === idNumber(id);
    const earlier =
      isRow && !isExact
        ? asEarlierOutcome(decision, this.lineages.relativesOf(named), waiting, this.lineages)
        : undefined;
    const doubt = doubtOn(provision);

    if (!latest) this.tell(decision, undefined, { problem: phrase('decision.unknown') });
    // Release 1 took any text, so one that is typed in only gets a warning. In a sheet, it shows a wrong column.
    else if (isRow && doubt && !earlier?.isRepeat) this.tell(decision, waiting, { problem: doubt });
    else if (others.length > 0) {
      const ids = [waiting!, ...others].map((one) => `${idText(one.id)} (${one.adm} ${one.fragment} ${one.action})`);
      this.tell(decision, undefined, { problem: phrase('decision.several', { ids: ids.join(', ') }) });
    } else if (earlier) this.takeEarlier(decision, earlier);
    else if (!waiting) {
      const isRepeat = isRow && (ruling === 'return' ? latest.status === 'returned' : isOnRecord(latest));
      const problem = phrase('decision.status', { status: phrase(`status.${latest.status}`), verdict: ruling });
      this.tell(decision, undefined, { problem, ...(isRow && { isRepeat }) });
    } else {
      const problem = this.objectionTo(waiting, ruling) ?? this.claimItuId(decision, waiting);
      if (problem) this.tell(decision, waiting, { problem });
      else this.chosen.set(waiting, decision);
    }
  }

  async enter(): Promise<void> {
    const { affected, chosen, journal, day } = this;
    const moves = [...chosen].flatMap(([notice, { ruling }]) =>
      ruling === 'record'
        ? { notice, takes: notice.action === 'SUPPRESS' ? undefined : notice, frees: affected.targetOf(notice) }
        : [],
    );
    for (const [{ notice }, rival] of clashes(moves, [...affected.byId.values()].filter(isOnRecord))) {
      this.tell(chosen.get(notice)!, notice, { problem: phrase('decision.clash', { entry: labelOf(rival) }) });
      chosen.delete(notice);
    }
    // An entry that is confirmed and changed on one day is confirmed first.
    for (const [notice, decision] of [...chosen].sort(([a], [b]) => a.id - b.id)) {
      const { ruling, provision, note } = decision;
      const target = ruling === 'confirm' ? undefined : affected.targetOf(notice);
      const status = statusAfter(notice, ruling, day);
      // ITU's id belongs to the assignment, so a modified entry keeps it.
      const itu_id = decision.ituId ?? (ruling === 'record' ? target?.itu_id : undefined);
      if (target && chosen.has(target)) await journal.flush();
      journal.move(notice, status, { day, provision, note, itu_id, ...decision.published });
      if (target && ruling === 'return') journal.restoreNames(target);
      else if (target)
        journal.move(target, notice.action === 'SUPPRESS' ? 'suppressed' : 'modified', { day, cause_id: notice.id });
      const isRenamed = itu_id && target?.itu_id && itu_id !== target.itu_id;
      const warning = isRenamed
        ? phrase('decision.new-id', { entry: labelOf(notice), entered: target.itu_id!, given: itu_id })
        : doubtOn(provision);
      this.tell(decision, notice, { status, ...(warning && { warning }) });
    }
    await journal.flush();
  }

  /** An entry's name also stands for the change that is in process on it. */
  private waitingAmong(named: readonly NoticeSummary[], ruling: Ruling): NoticeSummary[] {
    const { affected } = this;
    const live = named.flatMap(({ id }) => affected.byId.get(id) ?? []);
    if (ruling === 'confirm') return live.filter(({ status }) => status === 'provisional');
    return [...new Set(live.flatMap((notice) => (isInProcess(notice) ? notice : (affected.pendingOn(notice) ?? []))))];
  }

  private takeEarlier(decision: Decision, { notice, problem, isRepeat, givesItuId }: Earlier): void {
    const taken = isRepeat ? this.claimItuId(decision, notice) : undefined;
    if (taken) this.tell(decision, notice, { problem: taken });
    else if (!givesItuId) this.tell(decision, notice, { problem, isRepeat });
    else {
      this.journal.annotate(notice, { itu_id: decision.ituId });
      notice.itu_id = decision.ituId!;
      this.tell(decision, notice, { problem: phrase('decision.id-added', { ituId: decision.ituId }), isRepeat });
    }
  }

  private objectionTo(notice: NoticeSummary, ruling: Ruling): Phrase | undefined {
    const { day } = this;
    if (this.chosen.has(notice)) return phrase('decision.twice');
    const last = Math.max(notice.changed, (ruling === 'record' && this.affected.targetOf(notice)?.changed) || 0);
    if (day < last) return phrase('decision.early', { day: formatDate(last) });
    if (day > Math.max(today(), this.journal.day)) return phrase('decision.future', { day: formatDate(day) });
    const deadline = ruling === 'confirm' ? lastDayToConfirm(notice.in_use!) : day;
    return day > deadline ? phrase('decision.late', { day: formatDate(deadline) }) : undefined;
  }

  /** Gives the problem, if another assignment has that id. */
  private claimItuId({ ituId }: Decision, notice: NoticeSummary): Phrase | undefined {
    if (!ituId || notice.itu_id === ituId) return undefined;
    const holders = [...this.lineages.holdersOfItuId(ituId), this.givenItuIds.get(ituId) ?? notice];
    const other = holders.find(({ entry }) => entry !== notice.entry);
    if (!other) this.givenItuIds.set(ituId, notice);
    return other && phrase('decision.id-taken', { ituId, entry: labelOf(other) });
  }

  private tell(decision: Decision, notice: NoticeSummary | undefined, outcome: Partial<Decided>): void {
    const names = notice && { id: idText(notice.id), reference: notice.reference, action: notice.action };
    this.results.set(decision, { given: decision.id, ...names, ...outcome });
  }
}

const doubtOn = (provision: string | undefined) =>
  provision === undefined || isProvision(provision) ? undefined : phrase('decision.provision', { value: provision });

function statusAfter({ action, in_use, fragment }: NoticeSummary, ruling: Ruling, day: Day): Status {
  if (ruling === 'return') return 'returned';
  if (action === 'SUPPRESS') return 'applied';
  return ruling === 'record' && (in_use ?? 0) > day && mayBeProvisional(fragment) ? 'provisional' : 'recorded';
}

/** Enters the decisions of one day, within the caller's change. */
export async function decideOn(
  db: Db,
  journal: Journal,
  decisions: readonly Decision[],
  day: Day,
  scope: Scope,
): Promise<Map<Decision, Decided>> {
  const names = decisions.flatMap(({ id, ituId }) => (ituId ? [id, ituId] : id));
  const lineages = await Lineages.load(
    db,
    names,
    decisions.some(({ isRow }) => isRow),
  );
  const affected = new AffectedEntries(db);
  affected.adopt(lineages.all());
  await affected.loadPartners();
  await affected.loadNamed([...affected.byId.values()].filter(isInProcess));
  const round = new Round(journal, lineages, affected, day);
  for (const decision of decisions) round.consider(decision, scope);
  await round.enter();
  return round.results;
}

/** Enters outcomes, as one transaction. Those that cannot be entered are told, and do not stop the others. */
export function decide(
  store: Store,
  asked: readonly Decision[] | Omit<Decision, 'id'>,
  scope: Scope,
  author: Author,
  isDryRun = false,
): Promise<Decided[]> {
  return store.write(async (db) => {
    const all = async (decision: Omit<Decision, 'id'>) => {
      const waiting = await selectSummaries(db)
        .where('status', '=', waitingStatus(decision.ruling))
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
  }, isDryRun);
}

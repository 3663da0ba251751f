import { formatDate } from '../base/date.ts';
import { ruleOf } from '../check/finding.ts';
import { RULES } from '../check/rules/all.ts';
import type { CheckSettings } from '../check/settings.ts';
import type { FindingId } from '../messages/catalogue.ts';
import { type ArgsFor, phrase } from '../messages/phrase.ts';
import { TARGET_KEYS } from '../notice/identity.ts';
import { signalKeyOf } from '../notice/types.ts';
import { isRemoval } from '../notice/vocabulary.ts';
import { sameReference } from '../plan/assignment.ts';
import { AffectedEntries, isInProcess, isOnRecord, type NoticeSummary } from './affected-entries.ts';
import { clashes, type Holder } from './claims.ts';
import { lastDayToResubmit, lastDayToStartUse } from './deadlines.ts';
import { hasError, type IncomingNotice } from './intake.ts';
import { labelOf, nearestTo } from './nearest.ts';
import type { Db } from './schema.ts';

/** What a complete notice does to the register. */
export interface Effect {
  readonly sent: IncomingNotice;
  /** The recorded entry that it changes; for a WITHDRAW, the one that is then no longer being changed. */
  readonly entry?: NoticeSummary;
  /** The notice in process that it amends or withdraws. */
  readonly replaces?: NoticeSummary;
  readonly takes: NoticeSummary | undefined;
  readonly frees: NoticeSummary | undefined;
}

export interface Judged {
  effects: Effect[];
  /** For each notice, the returned ones that it is the corrected form of. */
  readonly corrects: Map<IncomingNotice, NoticeSummary[]>;
}

/** The register must stay whole, so --rule cannot lower these errors. */
export function flag<Id extends FindingId>(
  sent: IncomingNotice,
  id: Id,
  key: string,
  ...[args]: ArgsFor<Id, 'key'>
): void {
  const rule = ruleOf(id);
  const { severity, clause = '' } = RULES[rule];
  const { row, target, place } = sent;
  const reference = row.reference ?? target?.reference ?? undefined;
  sent.findings ??= [];
  sent.findings.push({
    rule,
    id,
    severity,
    args: { key, ...args },
    key,
    clause,
    notice: row.ordinal,
    reference,
    place,
    inKey: false,
    fix: undefined,
  });
}

const statusPhrase = ({ status }: NoticeSummary) => phrase(`status.${status}`);
const wantedBy = ({ row, target }: IncomingNotice): Holder => ({ ...target!, adm: row.adm, fragment: row.fragment });
const targetKeyOf = ({ row, target }: IncomingNotice) =>
  target?.reference ? 't_trg_adm_ref_id' : TARGET_KEYS[signalKeyOf(row.type)];

/** Whether a notice holds its names in the state that the register is heading for. */
const isClaiming = (notice: NoticeSummary, affected: AffectedEntries) =>
  isOnRecord(notice) ? !affected.pendingOn(notice) : isInProcess(notice) && notice.action !== 'SUPPRESS';

/** A target is looked for in the register as it stood before the submission. */
function effectOf(sent: IncomingNotice, affected: AffectedEntries): Effect | 'none' | undefined {
  const { row } = sent;
  if (row.action === 'ADD') return { sent, takes: row, frees: undefined };
  const wanted = wantedBy(sent);
  const named =
    wanted.reference === null ? affected.holders.withIdentity(wanted) : affected.holders.withReference(wanted);
  const [recorded, other] = named.filter(isOnRecord);
  const inProcess = named.filter((one) => isInProcess(one) && one.action !== 'SUPPRESS');
  const refuse = (
    id: 'unknown-target.several' | 'unknown-target.status' | 'busy-target' | 'busy-target.later',
    notice: NoticeSummary,
  ) =>
    void flag(sent, id, targetKeyOf(sent), {
      entry: labelOf(notice),
      status: statusPhrase(notice),
      action: row.action,
      day: formatDate(notice.changed),
    });
  if (other ?? inProcess[1]) return refuse('unknown-target.several', (other ?? inProcess[1])!);
  const isWithdrawal = row.action === 'WITHDRAW';
  const replaces = isWithdrawal
    ? (inProcess[0] ?? (recorded && affected.pendingOn(recorded)))
    : recorded
      ? affected.pendingOn(recorded)
      : row.action === 'MODIFY'
        ? inProcess[0]
        : undefined;
  const entry = recorded && !isWithdrawal ? recorded : replaces && affected.targetOf(replaces);
  if (!entry && !replaces)
    return (recorded ?? inProcess[0]) ? refuse('unknown-target.status', (recorded ?? inProcess[0])!) : 'none';
  if (replaces?.action === 'SUPPRESS' && !isWithdrawal) return refuse('busy-target', replaces);
  const later = [entry, replaces].find((notice) => notice && notice.changed > row.received);
  if (later) return refuse('busy-target.later', later);
  const frees = [replaces, entry].find((notice) => notice && isClaiming(notice, affected));
  return { sent, entry, replaces, frees, takes: row.action === 'MODIFY' ? row : isWithdrawal ? entry : undefined };
}

/** Finding the nearest entry takes several queries, and a file with this many misses has some other fault. */
const HINTED_MISSES = 200;

async function findEffects(db: Db, incoming: readonly IncomingNotice[], affected: AffectedEntries): Promise<Effect[]> {
  const effects: Effect[] = [];
  const actedOn = new Map<NoticeSummary, IncomingNotice>();
  let misses = 0;
  for (const sent of incoming) {
    const effect = effectOf(sent, affected);
    if (effect === 'none') {
      const nearest = ++misses <= HINTED_MISSES ? await nearestTo(db, wantedBy(sent)) : undefined;
      flag(sent, 'unknown-target', nearest?.key ?? targetKeyOf(sent), {
        administration: sent.row.adm,
        fragment: sent.row.fragment,
        hint: nearest?.hint ?? '',
      });
    } else if (effect) {
      const subject = effect.entry ?? effect.replaces;
      const earlier = subject && actedOn.get(subject);
      if (earlier)
        flag(sent, 'busy-target.twice', targetKeyOf(sent), {
          entry: labelOf(subject),
          notice: String(earlier.row.ordinal),
        });
      else effects.push(effect);
      if (subject && !earlier) actedOn.set(subject, sent);
    }
  }
  return effects;
}

export function flagClash(sent: IncomingNotice, taker: NoticeSummary, rival: NoticeSummary): void {
  const args = {
    entry: rival.id > 0 ? labelOf(rival) : phrase('term.notice', { notice: (rival as IncomingNotice['row']).ordinal }),
    status: phrase(rival.id > 0 ? `status.${rival.status}` : 'status.in-process'),
  };
  if (sameReference(taker, rival))
    flag(sent, 'already-registered.reference', 't_adm_ref_id', { ...args, value: taker.reference ?? '' });
  else flag(sent, 'already-registered.identity', signalKeyOf(sent.row.type), args);
}

/** § 2.10: only a notice that was returned after examination can be resubmitted, and only for six months. */
function judgeResubmission(sent: IncomingNotice, earlier: readonly NoticeSummary[]): void {
  const examined = earlier
    .filter(({ first_status }) => first_status === 'in-process')
    .sort((a, b) => b.changed - a.changed)[0];
  const deadline = examined && lastDayToResubmit(examined.changed);
  if (deadline && sent.row.received <= deadline) sent.row.is_resub = 1;
  else
    flag(sent, deadline ? 'first-notification.late' : 'first-notification', 't_is_resub', {
      deadline: deadline && formatDate(deadline),
    });
}

/** No. 11.45 */
function judgePostponement(sent: IncomingNotice, entry: NoticeSummary): void {
  const last = lastDayToStartUse(entry.in_use!);
  if ((sent.row.in_use ?? 0) > last)
    flag(sent, 'long-postponement', 't_d_inuse', { entry: labelOf(entry), last: formatDate(last) });
}

/** Judges a submission's notices against the register, and adds to their findings. It stores nothing. */
export async function judge(db: Db, incoming: readonly IncomingNotice[], options: CheckSettings): Promise<Judged> {
  const affected = new AffectedEntries(db);
  if (await db.selectFrom('notices').select('id').limit(1).executeTakeFirst()) {
    await affected.loadNamed(incoming.flatMap(({ row, target }) => (target ? [row, target] : row)));
    // A withdrawal gives an entry its names back, so their holders matter too.
    if (incoming.some(({ row }) => row.action === 'WITHDRAW'))
      await affected.loadNamed([...affected.byId.values()].filter(isOnRecord));
  }
  for (const sent of incoming) {
    const { row } = sent;
    if (!hasError(sent) && !(row.action && row.fragment && row.type))
      flag(sent, 'not-registrable', row.action ? 't_fragment' : 't_action');
  }
  const moves = await findEffects(
    db,
    incoming.filter((sent) => !hasError(sent)),
    affected,
  );
  const failed = clashes(
    moves,
    [...affected.byId.values()].filter((notice) => isClaiming(notice, affected)),
  );
  for (const [{ sent, takes }, rival] of failed) flagClash(sent, takes!, rival);
  const effects = moves.filter((move) => !failed.has(move));

  const corrects = new Map<IncomingNotice, NoticeSummary[]>();
  for (const sent of incoming) {
    const { row } = sent;
    const isComplete = !hasError(sent);
    const isCorrected = (one: NoticeSummary) =>
      one.action === row.action && one.changed <= row.received && (isComplete || one.first_status === 'returned');
    const earlier =
      affected.byId.size > 0
        ? affected.returned.take(isRemoval(row.action || undefined) ? wantedBy(sent) : row, isCorrected)
        : [];
    if (earlier.length > 0) corrects.set(sent, earlier);
    if (sent.saysResubmitted && isComplete && options.levels?.['first-notification'] !== 'off')
      judgeResubmission(sent, earlier);
  }
  for (const { sent, entry, replaces } of effects) {
    const before = replaces ?? entry;
    if (sent.row.action === 'MODIFY' && sent.row.reference === null && before?.reference)
      flag(sent, 'side-effect.reference', 't_adm_ref_id', { entry: labelOf(before) });
    if (sent.row.action === 'MODIFY' && entry?.status === 'provisional') judgePostponement(sent, entry);
    if (entry && replaces && sent.row.action !== 'WITHDRAW' && sent.row.action !== 'MODIFY')
      flag(sent, 'side-effect.pending', targetKeyOf(sent), { entry: labelOf(replaces) });
  }
  return { effects, corrects };
}

import { sameReference } from '../changes/assignment.ts';
import type { FindingId } from '../messages/findings.ts';
import { type Args, phrase } from '../messages/phrase.ts';
import type { CheckOptions } from '../rules/context.ts';
import { ruleOf } from '../rules/file-report.ts';
import { RULES } from '../rules/rules.ts';
import { isRemoval } from '../spec/vocabulary.ts';
import { addMonths, formatDate } from '../values/date.ts';
import { clashes, type Holder } from './claims.ts';
import { type Arrival, hasError } from './intake.ts';
import { labelOf, nearestTo } from './nearest.ts';
import { type Brief, isInProcess, isOnRecord, Scene } from './scene.ts';
import type { Db } from './schema.ts';
import { MONTHS_TO_RESUBMIT } from './vocabulary.ts';

/** What a complete notice does to the register. */
export interface Effect {
  readonly arrival: Arrival;
  /** The recorded entry that it changes; for a WITHDRAW, the one that is then no longer being changed. */
  readonly entry?: Brief;
  /** The notice in process that it amends or withdraws. */
  readonly replaces?: Brief;
  readonly takes: Brief | undefined;
  readonly frees: Brief | undefined;
}

export interface Judged {
  readonly effects: Effect[];
  /** For each notice, the returned ones that it is the corrected form of. */
  readonly corrects: Map<Arrival, Brief[]>;
}

/** The register must stay whole, so --rule cannot lower these errors. */
export function flag(arrival: Arrival, id: FindingId, key: string, args: Args = {}): void {
  const rule = ruleOf(id);
  const { severity, clause } = RULES[rule];
  const { row, target, place } = arrival;
  const reference = row.reference ?? target?.reference ?? undefined;
  arrival.findings ??= [];
  arrival.findings.push({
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

const statusPhrase = ({ status }: Brief) => phrase(`status.${status}`);
const wantedBy = ({ row, target }: Arrival): Holder => ({ ...target!, adm: row.adm, fragment: row.fragment });
const targetKeyOf = ({ row, target }: Arrival) =>
  target?.reference ? 't_trg_adm_ref_id' : row.type === 'T15' ? 't_trg_chan_no' : 't_trg_freq_assgn';

/** Whether a notice holds its names in the state that the register is heading for. */
const isClaiming = (notice: Brief, scene: Scene) =>
  isOnRecord(notice) ? !scene.pendingOn(notice) : isInProcess(notice) && notice.action !== 'SUPPRESS';

/** A target is looked for in the register as it stood before the submission. */
function effectOf(arrival: Arrival, scene: Scene): Effect | 'none' | undefined {
  const { row } = arrival;
  if (row.action === 'ADD') return { arrival, takes: row, frees: undefined };
  const wanted = wantedBy(arrival);
  const named = wanted.reference === null ? scene.holders.withIdentity(wanted) : scene.holders.withReference(wanted);
  const [recorded, other] = named.filter(isOnRecord);
  const inProcess = named.filter((one) => isInProcess(one) && one.action !== 'SUPPRESS');
  const refuse = (id: FindingId, notice: Brief) =>
    void flag(arrival, id, targetKeyOf(arrival), {
      entry: labelOf(notice),
      status: statusPhrase(notice),
      action: row.action,
      day: formatDate(notice.changed),
    });
  if (other ?? inProcess[1]) return refuse('unknown-target.several', (other ?? inProcess[1])!);
  const isWithdrawal = row.action === 'WITHDRAW';
  const replaces = isWithdrawal
    ? (inProcess[0] ?? (recorded && scene.pendingOn(recorded)))
    : recorded
      ? scene.pendingOn(recorded)
      : row.action === 'MODIFY'
        ? inProcess[0]
        : undefined;
  const entry = recorded && !isWithdrawal ? recorded : replaces && scene.targetOf(replaces);
  if (!entry && !replaces)
    return (recorded ?? inProcess[0]) ? refuse('unknown-target.status', (recorded ?? inProcess[0])!) : 'none';
  if (replaces?.action === 'SUPPRESS' && !isWithdrawal) return refuse('busy-target', replaces);
  const later = [entry, replaces].find((notice) => notice && notice.changed > row.received);
  if (later) return refuse('busy-target.later', later);
  const frees = [replaces, entry].find((notice) => notice && isClaiming(notice, scene));
  return { arrival, entry, replaces, frees, takes: row.action === 'MODIFY' ? row : isWithdrawal ? entry : undefined };
}

/** Finding the nearest entry takes several queries, and a file with this many misses has some other fault. */
const HINTED_MISSES = 200;

async function findEffects(db: Db, arrivals: readonly Arrival[], scene: Scene): Promise<Effect[]> {
  const effects: Effect[] = [];
  const actedOn = new Map<Brief, Arrival>();
  let misses = 0;
  for (const arrival of arrivals) {
    const effect = effectOf(arrival, scene);
    if (effect === 'none') {
      const nearest = ++misses <= HINTED_MISSES ? await nearestTo(db, wantedBy(arrival)) : undefined;
      flag(arrival, 'unknown-target', nearest?.key ?? targetKeyOf(arrival), {
        administration: arrival.row.adm,
        fragment: arrival.row.fragment,
        hint: nearest?.hint ?? '',
      });
    } else if (effect) {
      const subject = effect.entry ?? effect.replaces;
      const earlier = subject && actedOn.get(subject);
      if (earlier)
        flag(arrival, 'busy-target.twice', targetKeyOf(arrival), {
          entry: labelOf(subject),
          notice: String(earlier.row.ordinal),
        });
      else effects.push(effect);
      if (subject && !earlier) actedOn.set(subject, arrival);
    }
  }
  return effects;
}

export function flagClash(arrival: Arrival, taker: Brief, rival: Brief): void {
  const args = {
    entry: rival.id > 0 ? labelOf(rival) : phrase('term.notice', { notice: (rival as Arrival['row']).ordinal }),
    status: phrase(rival.id > 0 ? `status.${rival.status}` : 'status.in-process'),
  };
  if (sameReference(taker, rival))
    flag(arrival, 'already-registered.reference', 't_adm_ref_id', { ...args, value: taker.reference ?? '' });
  else flag(arrival, 'already-registered.identity', arrival.row.type === 'T15' ? 't_chan_pref' : 't_freq_assgn', args);
}

/** § 2.10: only a notice that was returned after examination can be resubmitted, and only for six months. */
function judgeResubmission(arrival: Arrival, earlier: readonly Brief[]): void {
  const examined = earlier
    .filter(({ first_status }) => first_status === 'in-process')
    .sort((a, b) => b.changed - a.changed)[0];
  const deadline = examined && addMonths(examined.changed, MONTHS_TO_RESUBMIT);
  if (deadline && arrival.row.received <= deadline) arrival.row.is_resub = 1;
  else
    flag(arrival, deadline ? 'first-notification.late' : 'first-notification', 't_is_resub', {
      deadline: deadline && formatDate(deadline),
    });
}

/** Judges a submission's notices against the register, and adds to their findings. It stores nothing. */
export async function judge(db: Db, arrivals: readonly Arrival[], options: CheckOptions): Promise<Judged> {
  const scene = new Scene(db);
  if (await db.selectFrom('notices').select('id').limit(1).executeTakeFirst()) {
    await scene.loadNamed(arrivals.flatMap(({ row, target }) => (target ? [row, target] : row)));
    // A withdrawal gives an entry its names back, so their holders matter too.
    if (arrivals.some(({ row }) => row.action === 'WITHDRAW'))
      await scene.loadNamed([...scene.byId.values()].filter(isOnRecord));
  }
  for (const arrival of arrivals) {
    const { row } = arrival;
    if (!hasError(arrival) && !(row.action && row.fragment && row.type))
      flag(arrival, 'not-registrable', row.action ? 't_fragment' : 't_action');
  }
  const moves = await findEffects(
    db,
    arrivals.filter((arrival) => !hasError(arrival)),
    scene,
  );
  const failed = clashes(
    moves,
    [...scene.byId.values()].filter((notice) => isClaiming(notice, scene)),
  );
  for (const [{ arrival, takes }, rival] of failed) flagClash(arrival, takes!, rival);
  const effects = moves.filter((move) => !failed.has(move));

  const corrects = new Map<Arrival, Brief[]>();
  for (const arrival of arrivals) {
    const { row } = arrival;
    const isComplete = !hasError(arrival);
    const isCorrected = (one: Brief) =>
      one.action === row.action && one.changed <= row.received && (isComplete || one.first_status === 'returned');
    const earlier =
      scene.byId.size > 0
        ? scene.returned.take(isRemoval(row.action || undefined) ? wantedBy(arrival) : row, isCorrected)
        : [];
    if (earlier.length > 0) corrects.set(arrival, earlier);
    if (arrival.saysResubmitted && isComplete && options.levels?.['first-notification'] !== 'off')
      judgeResubmission(arrival, earlier);
  }
  for (const { arrival, entry, replaces } of effects) {
    const before = replaces ?? entry;
    if (arrival.row.action === 'MODIFY' && arrival.row.reference === null && before?.reference)
      flag(arrival, 'side-effect.reference', 't_adm_ref_id', { entry: labelOf(before) });
    if (entry && replaces && arrival.row.action !== 'WITHDRAW' && arrival.row.action !== 'MODIFY')
      flag(arrival, 'side-effect.pending', targetKeyOf(arrival), { entry: labelOf(replaces) });
  }
  return { effects, corrects };
}

import { type Day, formatDate } from '../base/date.ts';
import { type Phrase, phrase } from '../messages/phrase.ts';
import type { NoticeSummary } from './affected-entries.ts';
import type { Decision, Ruling } from './decide.ts';
import type { EnteredOutcome } from './events.ts';
import type { Lineages } from './lineages.ts';
import { isSameProvision } from './provision.ts';
import { changeIdText, idText, ON_RECORD } from './vocabulary.ts';

// A sheet of outcomes grows over the year and is entered again and again, so a row may be about an earlier notice.

export interface Earlier {
  readonly notice: NoticeSummary;
  readonly problem: Phrase;
  readonly isRepeat?: boolean;
  /** The row is as it was entered, but for ITU's id, which the notice lacks. */
  readonly givesItuId?: boolean;
}

type Entered = EnteredOutcome & { readonly notice: NoticeSummary };

function described(ruling: Ruling, day: Day | undefined, provision?: string | null, ituId?: string | null): Phrase {
  return phrase('term.outcome', {
    ruling,
    day: day ? formatDate(day) : 'none',
    provision: provision ?? 'none',
    ituId: ituId ?? 'none',
  });
}

function agrees({ ruling, provision, ituId }: Decision, entered: Entered): boolean {
  const hasProvision = provision === undefined || isSameProvision(provision, entered.event.provision ?? '');
  return ruling === entered.ruling && hasProvision && (!ituId || (entered.notice.itu_id ?? ituId) === ituId);
}

function differing(row: Decision, entered: Entered, lineages: Lineages): Earlier {
  const { notice, ruling, event } = entered;
  // An id that was added later is a change of its own.
  const isOnlyTheId = (row.day ?? event.day) === event.day && agrees({ ...row, ituId: undefined }, entered);
  const change = (isOnlyTheId && lineages.changeThatIdentified(notice)) || event.change_id;
  const problem = phrase('decision.differs', {
    entered: described(ruling, event.day, event.provision, notice.itu_id),
    given: described(row.ruling, row.day, row.provision, row.ituId),
    change: changeIdText(change),
    id: idText(notice.id),
  });
  return { notice, problem };
}

function repeated(row: Decision, notice: NoticeSummary, passedOver?: NoticeSummary): Earlier {
  const problem = passedOver
    ? phrase('decision.repeat-pending', { pending: idText(passedOver.id), action: passedOver.action })
    : phrase('decision.repeat');
  return { notice, problem, isRepeat: true, givesItuId: Boolean(row.ituId) && notice.itu_id === null };
}

/**
 * What a row comes to if it is, or could be, about a notice that has had its outcome. Undefined if it can only
 * mean `waiting`, the notice of that name that awaits one.
 */
export function asEarlierOutcome(
  row: Decision,
  relatives: readonly NoticeSummary[],
  waiting: NoticeSummary | undefined,
  lineages: Lineages,
): Earlier | undefined {
  const { day, ruling, ituId } = row;
  const entered = relatives
    .flatMap((notice) => lineages.outcomesOf(notice).map((outcome) => ({ ...outcome, notice })))
    .filter((one) => (one.ruling === 'confirm') === (ruling === 'confirm'));
  const imported =
    ruling === 'record' ? relatives.findLast(({ first_status }) => ON_RECORD.includes(first_status)) : undefined;
  const couldBeNew = waiting !== undefined && (day === undefined || day >= waiting.changed);
  const candidates = day === undefined ? entered : entered.filter(({ event }) => event.day === day);

  if (couldBeNew && day === undefined) {
    const isSuperseded = ({ id, first_status }: NoticeSummary) => id < waiting.id && first_status === 'in-process';
    const earlier =
      entered.at(-1)?.notice ?? imported ?? (ruling === 'confirm' ? undefined : relatives.findLast(isSuperseded));
    const args = earlier && { earlier: idText(earlier.id), pending: idText(waiting.id), action: waiting.action };
    return args && { notice: waiting, problem: phrase('decision.undated', args) };
  }
  const same = candidates.findLast((one) => agrees(row, one));
  if (same) return repeated(row, same.notice, couldBeNew ? waiting : undefined);
  if (couldBeNew) {
    const earlier = candidates.at(-1)?.notice;
    const args = earlier && { earlier: idText(earlier.id), pending: idText(waiting.id), action: waiting.action };
    return args && { notice: waiting, problem: phrase('decision.same-day', args) };
  }
  const meant = candidates.at(-1) ?? entered.findLast(({ notice }) => notice.received <= day!);
  if (meant) return differing(row, meant, lineages);
  if (imported && ituId && imported.itu_id && imported.itu_id !== ituId)
    return { notice: imported, problem: phrase('decision.other-id', { entered: imported.itu_id, given: ituId }) };
  return imported ? repeated(row, imported) : entered[0] && differing(row, entered[0], lineages);
}

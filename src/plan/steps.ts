import type { Section } from '../notice/format/tree.ts';
import type { Action } from '../notice/vocabulary.ts';
import { asAddition, noticeOn, withItems } from './assignment.ts';
import { differences } from './compare.ts';
import type { Difference } from './difference.ts';
import type { NameIndex } from './matching.ts';
import { type Assignment, comingOf, type EntryState, isSameAssignment } from './states.ts';

export interface Change {
  readonly action: Action;
  /** What it makes, or else what it ends. */
  readonly subject: Assignment;
  /** An ADD has none. */
  readonly target?: Assignment;
  readonly namesByReference?: boolean;
  readonly isResubmission?: boolean;
  readonly differences: readonly Difference[];
}

export function noticeOf({ action, subject, target, namesByReference = false, isResubmission }: Change): Section {
  const notice =
    action === 'ADD'
      ? asAddition(subject.notice.open(), ['t_remarks', 't_d_adm_ntc', 't_is_resub'])
      : noticeOn(target!.notice.open(), action, namesByReference, subject.notice.open());
  return isResubmission ? withItems(notice, { t_is_resub: 'TRUE' }) : notice;
}

export const addition = (subject: Assignment): Change => ({ action: 'ADD', subject, differences: [] });

export function asResubmission(change: Change): Change {
  const mark = { item: 't_is_resub', from: undefined, to: 'TRUE' };
  return { ...change, isResubmission: true, differences: [...change.differences, mark] };
}

/** Undefined if neither of the target's names would lead to it, because `rivals` are looked at first. */
function changeOn(
  action: Exclude<Action, 'ADD'>,
  target: Assignment,
  {
    rivals,
    subject = target,
    before = target,
  }: { rivals?: NameIndex<EntryState>; subject?: Assignment; before?: Assignment } = {},
): Change | undefined {
  const byReference = target.reference !== null && !rivals?.withReference(target).length;
  // A notice that asks only for a band has an identity, but no key to name it by.
  const byIdentity = () =>
    target.identity !== null && !rivals?.withIdentity(target).length && !target.notice.open().value('t_band_pref');
  if (!byReference && !byIdentity()) return undefined;
  return {
    action,
    subject,
    target,
    namesByReference: byReference,
    differences: action === 'MODIFY' ? differences(before.notice.open(), subject.notice.open()) : [],
  };
}

export const removalOf = ({ recorded, pending }: EntryState): Change | undefined =>
  changeOn(recorded ? 'SUPPRESS' : 'WITHDRAW', recorded ?? pending!);

/** The entries by their names on record, and by those of the notices in process on them. */
export type Targets = Record<'recorded' | 'pending', NameIndex<EntryState>>;

/** The fewest notices that turn an entry into another assignment. Undefined if no notice could name its target. */
export function stepsTo(
  subject: Assignment,
  state: EntryState,
  mayWithdraw: boolean,
  targets: Targets,
): Change[] | undefined {
  const { recorded, pending } = state;
  const current = comingOf(state);
  if (mayWithdraw && recorded && current !== recorded && isSameAssignment(recorded, subject)) {
    const withdrawal = pending
      ? changeOn('WITHDRAW', pending)
      : changeOn('WITHDRAW', recorded, { rivals: targets.pending });
    if (withdrawal) return [withdrawal];
  }
  if (!current) return [addition(subject)];
  const rivals = recorded ? undefined : targets.recorded;
  const modification = changeOn('MODIFY', recorded ?? current, { subject, before: current, rivals });
  if (modification) return [modification];
  const withdrawal = !recorded && mayWithdraw ? changeOn('WITHDRAW', current) : undefined;
  return withdrawal && [withdrawal, addition(subject)];
}

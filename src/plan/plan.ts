import { groupBy } from '../base/lists.ts';
import { descendants, type Section } from '../notice/format/tree.ts';
import type { Action } from '../notice/vocabulary.ts';
import { asAddition, type Names, noticeOn, sameIdentity, withItems } from './assignment.ts';
import { differences, substanceOf } from './compare.ts';
import type { Difference } from './difference.ts';

export interface Assignment extends Names {
  readonly fragment: string;
  readonly notice: Section;
  /** Its place in its file, from 1. */
  readonly ordinal?: number;
}

/** One assignment as it stands: on record, on its way there, or both. */
export interface EntryState {
  readonly recorded?: Assignment;
  /** An ADD or MODIFY in process. */
  readonly pending?: Assignment;
  readonly isBeingSuppressed?: boolean;
}

export interface Change {
  readonly action: Action;
  readonly notice: Section;
  /** What it makes, or else what it ends. */
  readonly subject: Assignment;
  readonly differences: readonly Difference[];
}

export interface Doubt {
  readonly id: 'doubtful-match' | 'plan-blocked.target' | 'plan-blocked.taken' | 'plan-blocked.partial';
  readonly subject: Assignment;
  readonly other: Assignment;
}

export interface Plan {
  readonly changes: Change[];
  readonly doubts: Doubt[];
  unchanged: number;
  /** Entries that are not wanted, and that this plan leaves as they are. */
  kept: number;
}

/** Finds things by an assignment's names. */
class Index<T> {
  private readonly byReference: Map<string, [T, Assignment][]>;
  private readonly byIdentity: Map<string, [T, Assignment][]>;

  constructor(members: readonly T[], nameOf: (member: T) => Assignment | undefined) {
    const named = members.flatMap((member): [T, Assignment][] => (nameOf(member) ? [[member, nameOf(member)!]] : []));
    this.byReference = groupBy(
      named.filter(([, one]) => one.reference !== null),
      ([, one]) => `${one.fragment} ${one.reference}`,
    );
    this.byIdentity = groupBy(
      named.filter(([, one]) => one.identity !== null),
      ([, one]) => `${one.fragment} ${one.identity}`,
    );
  }

  withReference({ fragment, reference }: Assignment): T[] {
    return ((reference !== null && this.byReference.get(`${fragment} ${reference}`)) || []).map(([member]) => member);
  }

  withIdentity(wanted: Assignment): T[] {
    return (this.byIdentity.get(`${wanted.fragment} ${wanted.identity}`) ?? []).flatMap(([member, one]) =>
      sameIdentity(one, wanted) ? [member] : [],
    );
  }
}

const comingOf = ({ recorded, pending, isBeingSuppressed }: EntryState) =>
  isBeingSuppressed ? undefined : (pending ?? recorded);

function match(
  wanted: readonly Assignment[],
  coming: Index<EntryState>,
  recorded: Index<EntryState>,
): Map<Assignment, EntryState> {
  const matches = new Map<Assignment, EntryState>();
  const taken = new Set<EntryState>();
  for (const find of [
    coming.withReference.bind(coming),
    coming.withIdentity.bind(coming),
    recorded.withReference.bind(recorded),
    recorded.withIdentity.bind(recorded),
  ]) {
    for (const one of wanted) {
      const state = matches.has(one) ? undefined : find(one).find((found) => !taken.has(found));
      if (!state) continue;
      matches.set(one, state);
      taken.add(state);
    }
  }
  return matches;
}

/**
 * The fewest notices that lead from what stands to what is wanted. `mayRemove` names the fragments in which
 * SUPPRESS and WITHDRAW may be used. With `isPartial`, some wanted rows were refused, and may be the antennas that
 * a notice seems to have lost.
 */
export function plan(
  wanted: readonly Assignment[],
  states: readonly EntryState[],
  mayRemove: ReadonlySet<string>,
  isPartial: boolean,
): Plan {
  const result: Plan = { changes: [], doubts: [], unchanged: 0, kept: 0 };
  const coming = new Index(states, comingOf);
  const recorded = new Index(states, (state) => state.recorded);
  const pending = new Index(states, (state) => state.pending);
  const matches = match(wanted, coming, recorded);

  const add = (subject: Assignment) =>
    result.changes.push({
      action: 'ADD',
      notice: asAddition(subject.notice, ['t_remarks', 't_d_adm_ntc', 't_is_resub']),
      subject,
      differences: [],
    });
  /** False if neither of the target's names would lead to it, because `rivals` are looked at first. */
  const act = (
    action: Exclude<Action, 'ADD'>,
    target: Assignment,
    subject = target,
    before = target,
    rivals?: Index<EntryState>,
  ) => {
    const byReference = target.reference !== null && !rivals?.withReference(target).length;
    // A notice that asks only for a band has an identity, but no key to name it by.
    const byIdentity =
      target.identity !== null && !rivals?.withIdentity(target).length && !target.notice.value('t_band_pref');
    if (!byReference && !byIdentity) return false;
    const notice = noticeOn(target.notice, action, byReference, subject.notice);
    return (
      result.changes.push({
        action,
        notice,
        subject,
        differences: action === 'MODIFY' ? differences(before.notice, subject.notice) : [],
      }) > 0
    );
  };

  const bringAbout = (subject: Assignment, state: EntryState) => {
    const current = comingOf(state);
    const substance = substanceOf(subject.notice);
    if (current && substanceOf(current.notice) === substance) return ++result.unchanged;
    const mayWithdraw = mayRemove.has(subject.fragment);
    const isAsRecorded =
      state.recorded !== undefined && current !== state.recorded && substanceOf(state.recorded.notice) === substance;
    if (
      isAsRecorded &&
      mayWithdraw &&
      (state.pending ? act('WITHDRAW', state.pending) : act('WITHDRAW', state.recorded!, undefined, undefined, pending))
    )
      return true;
    if (!current) return add(subject);
    if (state.recorded) return act('MODIFY', state.recorded, subject, current);
    return (
      act('MODIFY', current, subject, current, recorded) || (mayWithdraw && act('WITHDRAW', current) && add(subject))
    );
  };

  const taken = new Set(matches.values());
  const references = new Index(wanted, (one) => one);
  for (const given of wanted) {
    const state = matches.get(given);
    const current = state && comingOf(state);
    // A table without references does not mean that those on record should go.
    const inherited =
      given.reference === null && current && references.withReference(current).length === 0 ? current.reference : null;
    const subject =
      inherited === null
        ? given
        : { ...given, reference: inherited, notice: withItems(given.notice, { t_adm_ref_id: inherited }) };
    const rival = coming.withIdentity(subject).find((other) => !taken.has(other));
    if (rival && !mayRemove.has(subject.fragment))
      result.doubts.push({ id: 'plan-blocked.taken', subject, other: comingOf(rival)! });
    else if (isPartial && current && [...descendants(subject.notice)].length < [...descendants(current.notice)].length)
      result.doubts.push({ id: 'plan-blocked.partial', subject, other: current });
    else if (!state) add(subject);
    else if (!bringAbout(subject, state))
      result.doubts.push({ id: 'plan-blocked.target', subject, other: current ?? subject });
    const moved =
      result.changes.at(-1)?.subject === subject ? result.changes.at(-1)!.differences.map(({ item }) => item) : [];
    if (moved.includes('t_freq_assgn') && (moved.includes('t_long') || moved.includes('t_lat')))
      result.doubts.push({ id: 'doubtful-match', subject, other: current! });
  }

  const fragments = new Set(wanted.map(({ fragment }) => fragment));
  for (const state of states) {
    const current = comingOf(state);
    if (!current || taken.has(state) || !fragments.has(current.fragment)) continue;
    if (!mayRemove.has(current.fragment)) result.kept++;
    else if (!act(state.recorded ? 'SUPPRESS' : 'WITHDRAW', state.recorded ?? current))
      result.doubts.push({ id: 'plan-blocked.target', subject: current, other: current });
  }
  return result;
}

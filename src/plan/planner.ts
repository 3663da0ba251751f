import { formatDate } from '../base/date.ts';
import type { CheckSettings } from '../check/settings.ts';
import { descendants } from '../notice/format/tree.ts';
import { TARGET_KEYS } from '../notice/identity.ts';
import { canBeResubmitted } from './assignment.ts';
import { type CarriedOver, CarryOver } from './carry-over.ts';
import { differences } from './compare.ts';
import { matchByName, NameIndex } from './matching.ts';
import { nearMatches } from './near-matches.ts';
import { RefusedRows } from './refused-rows.ts';
import { Remarks, whereIs } from './remarks.ts';
import type { Scope } from './scope.ts';
import {
  type Assignment,
  administrationOf,
  comingOf,
  type EntryState,
  isSameAssignment,
  labelOf,
  type OnRecord,
  type ReturnedNotice,
} from './states.ts';
import { addition, asResubmission, type Change, removalOf, stepsTo, type Targets } from './steps.ts';
import { completed, faultyKeysIn, withReference } from './subject.ts';
import type { Tolerance } from './tolerance.ts';
import type { Wanted } from './wanted.ts';

export interface PlanSettings {
  readonly suppressMissing?: boolean;
  readonly scope?: Scope;
  readonly tolerance?: Tolerance;
}

export interface Plan {
  readonly changes: Change[];
  /** The changes that end an entry which is not wanted. */
  readonly removals: Change[];
  unchanged: number;
  /** Entries of the scope that are not wanted, and that this plan leaves as they are. */
  kept: number;
  /** Removals were asked for, but faults in the wanted file stop some. */
  heldBack: boolean;
  /** How many entries the wanted file speaks for. */
  readonly entries: number;
}

/** The notices for one wanted assignment. */
interface Move {
  readonly subject: Assignment;
  readonly state: EntryState | undefined;
  readonly changes: Change[];
}

const returnOf = ({ day, provision }: ReturnedNotice) => ({ day: formatDate(day), provision: provision ?? '-' });
const sizeOf = ({ notice }: Assignment) => [...descendants(notice.open())].length;
const labels = (subject: Assignment, other: Assignment) => ({ subject: labelOf(subject), other: labelOf(other) });

/** Finds the fewest notices that lead from what stands to what is wanted, and touch nothing outside the scope. */
export class Planner {
  private readonly remarks: Remarks;
  private readonly coming: NameIndex<EntryState>;
  private readonly targets: Targets;
  private readonly returned: NameIndex<ReturnedNotice>;
  private readonly wantedNames: NameIndex<Assignment>;
  private readonly matches: Map<Assignment, EntryState>;
  private readonly refused: RefusedRows;
  private readonly carryOver: CarryOver | undefined;
  private readonly isIncomplete: boolean;
  /** Those in the wanted file's fragments. */
  private readonly states: readonly EntryState[];
  private readonly result: Plan;

  constructor(
    private readonly wanted: Wanted,
    { states, returned }: OnRecord,
    private readonly asked: PlanSettings,
    private readonly settings: CheckSettings,
  ) {
    this.remarks = new Remarks(wanted.report);
    this.coming = new NameIndex(states, comingOf);
    this.targets = {
      recorded: new NameIndex(states, (one) => one.recorded),
      pending: new NameIndex(states, (one) => one.pending),
    };
    this.returned = new NameIndex(returned.toReversed(), (one) => one);
    this.wantedNames = new NameIndex(wanted.notices, (one) => one);
    this.matches = matchByName(wanted.notices, [this.coming, this.targets.recorded]);
    this.refused = new RefusedRows(wanted, states, settings);
    this.carryOver = wanted.columns && new CarryOver(wanted.columns);
    // T21 may be a slip for T11.
    const mayBeOurs = (one: Assignment | undefined) => one?.reference && wanted.foreignReferences.has(one.reference);
    this.isIncomplete =
      wanted.isIncomplete || states.some(({ recorded, pending }) => mayBeOurs(recorded) || mayBeOurs(pending));
    // A file of one family says nothing about the entries of another.
    const partOf = (one: Assignment | undefined) => one && `${one.fragment} ${one.family}`;
    const parts = new Set(wanted.notices.map(partOf));
    this.states = states.filter((state) => parts.has(partOf(comingOf(state))));
    this.result = {
      changes: [],
      removals: [],
      unchanged: 0,
      kept: 0,
      heldBack:
        Boolean(asked.suppressMissing) && (this.isIncomplete || (parts.size === 0 && wanted.refused.length > 0)),
      entries: this.states.filter((state) => this.covers(state)).length,
    };
  }

  plan(): Plan {
    const { result } = this;
    this.matchNear();
    const moves = this.wanted.notices.flatMap((given) => this.moveFor(given) ?? []);
    const leaving = new Set([...moves.map(({ state }) => state), ...this.removeUnwanted()]);
    const possible = this.withoutClashes(moves, leaving);
    return { ...result, changes: [...possible.flatMap(({ changes }) => changes), ...result.removals] };
  }

  private covers({ recorded, pending }: EntryState): boolean {
    const { scope } = this.asked;
    return !scope || [recorded, pending].every((one) => !one || scope(one.notice.open()));
  }

  private isSafeToEnd(entry: Assignment): boolean {
    return !this.isIncomplete && !this.refused.concerning(entry);
  }

  private unmatched(): EntryState[] {
    const taken = new Set(this.matches.values());
    return this.states.filter((state) => !taken.has(state));
  }

  private matchNear(): void {
    const { wanted, matches, settings, remarks } = this;
    const { scope, tolerance, suppressMissing } = this.asked;
    const unknown = wanted.notices.filter((one) => !matches.has(one) && (scope?.(one.notice.open()) ?? true));
    const mayBeRetuned = (one: Assignment, entry: Assignment) =>
      Boolean(suppressMissing) || wanted.hasMadeUpReferences || one.reference === null || entry.reference === null;
    for (const near of nearMatches(unknown, this.unmatched(), { settings, tolerance, mayBeRetuned })) {
      const entry = comingOf(near.state)!;
      const items = differences(entry.notice.open(), near.wanted.notice.open()).filter(
        ({ item }) => item in TARGET_KEYS,
      );
      const args = {
        ...labels(near.wanted, entry),
        items: items.map(({ item, from, to }) => `${item} ${from} → ${to}`).join(', '),
      };
      const isSure = !near.isDoubtful && !this.refused.naming(entry);
      if (near.isTolerated && isSure) matches.set(near.wanted, near.state);
      else remarks.onWanted(near.wanted, { id: near.isTolerated ? 'near-match.several' : 'near-match', args });
    }
  }

  /** A table without references, or with made-up ones, does not mean that those on record should go. */
  private named(given: Assignment, current: Assignment | undefined): Assignment {
    if (!current?.reference || current.reference === given.reference) return given;
    const isLoose = given.reference === null || this.wanted.hasMadeUpReferences || this.asked.tolerance;
    if (!isLoose || this.wantedNames.withReference(current).length > 0) return given;
    if (given.reference !== null)
      this.remarks.onWanted(given, { id: 'kept-from-record.reference', args: labels(given, current) });
    return withReference(given, current.reference);
  }

  private moveFor(given: Assignment): Move | undefined {
    const { remarks, carryOver } = this;
    const state = this.matches.get(given);
    const current = state && comingOf(state);
    const stop = (remark: Parameters<Remarks['onWanted']>[1]) => void remarks.onWanted(given, remark);
    const named = this.named(given, current ?? state?.recorded);
    const returned = this.returned
      .withEitherName(named)
      .find(({ action }) => action === (state?.recorded ? 'MODIFY' : 'ADD'));
    const asItStands = completed(named, current ?? state?.recorded, carryOver);
    // What was added by hand to a notice that came back belongs to its correction too.
    const { assignment: subject, carried } = returned ? completed(named, returned, carryOver) : asItStands;
    const names = () => labels(subject, current ?? subject);
    if (this.asked.scope?.(subject.notice.open()) === false) return stop({ id: 'outside-scope', args: names() });
    if (current && isSameAssignment(current, asItStands.assignment)) {
      this.result.unchanged++;
      return void this.tellOfCarried(given, asItStands.carried, []);
    }
    if (state && !this.covers(state)) return stop({ id: 'outside-scope.entry', args: names() });
    if (current && sizeOf(subject) < sizeOf(current) && !this.isSafeToEnd(current))
      return stop({ id: 'plan-blocked.partial', args: names() });
    const saysResubmitted = given.notice.open().value('t_is_resub')?.toUpperCase() === 'TRUE';
    if (returned && !saysResubmitted && isSameAssignment(subject, returned))
      return stop({
        id: 'held-back.returned',
        args: { ...names(), ...returnOf(returned) },
      });
    const faulty = carried?.kept.length
      ? faultyKeysIn(subject.notice.open(), administrationOf(this.wanted.head), this.settings)
      : [];
    if (faulty.length > 0)
      return stop({
        id: 'plan-blocked.kept',
        args: { ...names(), items: carried!.kept.join(', '), keys: faulty.join(', ') },
      });

    const mayWithdraw = Boolean(state && this.asked.suppressMissing) && this.isSafeToEnd(current ?? state!.recorded!);
    const steps = state ? stepsTo(subject, state, mayWithdraw, this.targets) : [addition(subject)];
    if (!steps) return stop({ id: 'plan-blocked.target', args: names() });
    const moved = steps.flatMap((step) => step.differences.map(({ item }) => item));
    if (moved.includes('t_freq_assgn') && (moved.includes('t_long') || moved.includes('t_lat')))
      remarks.onWanted(given, { id: 'doubtful-match', args: names() });
    if (state?.isBeingSuppressed && steps[0]!.action === 'ADD')
      remarks.onWanted(given, { id: 'doubtful-match.suppressing', args: names() });
    this.tellOfCarried(given, carried, moved);
    const isResubmission =
      returned &&
      (saysResubmitted || (returned.allowsResubmission && canBeResubmitted(subject.notice.open(), this.settings)));
    return {
      subject,
      state,
      changes: steps.map((step) => (isResubmission && step.action === returned.action ? asResubmission(step) : step)),
    };
  }

  private tellOfCarried(given: Assignment, carried: CarriedOver | undefined, moved: readonly string[]): void {
    const say = (
      id: 'kept-from-record' | 'kept-from-record.moved' | 'kept-from-record.dropped',
      items: string[] = [],
    ) =>
      items.length > 0 &&
      this.remarks.onWanted(
        given,
        { id, args: { subject: labelOf(given), items: items.join(', ') } },
        id === 'kept-from-record' ? 'info' : 'warning',
      );
    if (!carried) return;
    const hasMoved = moved.some((item) => /t_(freq_assgn|long|lat)$/.test(item));
    say(hasMoved ? 'kept-from-record.moved' : 'kept-from-record', carried.kept);
    say('kept-from-record.dropped', carried.dropped);
  }

  /** An unwanted entry that a change in process takes across the scope's edge is spared, and must not be so unseen. */
  private tellOfCrossing({ recorded, pending }: EntryState): void {
    if (!(this.asked.suppressMissing && recorded && pending)) return;
    const [inside, outside] = this.covers({ recorded }) ? [recorded, pending] : [pending, recorded];
    if (this.covers({ recorded: inside }))
      this.remarks.onEntry(inside, { id: 'outside-scope.entry', args: labels(inside, outside) });
  }

  /** Gives the entries that go. */
  private removeUnwanted(): EntryState[] {
    const { result, remarks } = this;
    return this.unmatched().filter((state) => {
      if (!this.covers(state)) return void this.tellOfCrossing(state);
      const entry = comingOf(state)!;
      const row = this.asked.suppressMissing && !this.isIncomplete ? this.refused.concerning(entry) : undefined;
      if (row) remarks.onEntry(entry, { id: 'held-back.removal', args: { other: labelOf(entry), row: whereIs(row) } });
      result.heldBack ||= row !== undefined;
      if (!this.asked.suppressMissing || this.isIncomplete || row) return void result.kept++;
      const returned = this.returned.withEitherName(entry).find(({ action }) => action === 'SUPPRESS');
      if (returned && state.recorded) {
        const subject = `SUPPRESS ${labelOf(entry)}`;
        return void remarks.onEntry(entry, { id: 'held-back.returned', args: { subject, ...returnOf(returned) } });
      }
      const removal = removalOf(state);
      if (removal) result.removals.push(removal);
      else remarks.onEntry(entry, { id: 'plan-blocked.target', args: labels(entry, entry) });
      return removal;
    });
  }

  /** A notice cannot take a name from an entry that stays. One that is stopped leaves its own entry, which may stop another. */
  private withoutClashes(moves: readonly Move[], leaving: Set<EntryState | undefined>): readonly Move[] {
    const unmatched = new Set(this.unmatched());
    for (let possible = moves; ; ) {
      const before = possible.length;
      possible = possible.filter(({ subject, state }) => {
        const rival = this.coming.withEitherName(subject).find((other) => other !== state && !leaving.has(other));
        if (!rival) return true;
        const isUnwanted = !this.asked.suppressMissing && this.covers(rival) && unmatched.has(rival);
        const id = isUnwanted ? 'plan-blocked.taken' : 'plan-blocked.stays';
        this.remarks.onWanted(subject, { id, args: labels(subject, comingOf(rival)!) });
        leaving.delete(state);
        return false;
      });
      if (possible.length === before) return possible;
    }
  }
}

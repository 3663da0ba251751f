import type { Receiver } from '../aerial.ts';
import type { Gap } from '../equipment.ts';
import { gravestOf, gravityOf, VERDICTS, type Verdict } from '../verdict.ts';
import type { Coupling } from './coupling.ts';
import type { PathJob, PathResult } from './path-study.ts';
import type { Party } from './sides.ts';
import type { Sensitivity } from './victim.ts';

/** Past this, the least grave pairs are counted and not listed. */
export const MOST_LISTED = 20_000;

export interface StudiedPath extends PathJob {
  readonly result: PathResult;
  readonly sensitivity: Sensitivity;
  readonly iOverNDb: number;
  readonly verdict: Verdict;
}

/** One notice into another. */
export interface Pair {
  readonly from: Party;
  readonly to: Party;
  readonly coupling: Coupling;
  readonly verdict: Verdict;
  /** The gravest of its antennas' paths. */
  readonly path: StudiedPath | undefined;
  /** What could not be assessed, and in which of the two. */
  readonly gap: { readonly reason: Gap; readonly of?: Party } | undefined;
}

/** All the interference at one receiver, as multiples of its noise. */
export interface Sum {
  readonly victim: Party;
  readonly receiver: Receiver;
  readonly sensitivity: Sensitivity;
  /** On the real ground; on worst-case assumptions; and the most that the skipped pairs could add. */
  sure: number;
  worstCase: number;
  skipped: number;
  interferers: number;
  /** One of them exceeds by itself. */
  hasExcess: boolean;
}

export const excessOf = (path: StudiedPath | undefined): number =>
  path ? path.iOverNDb - path.sensitivity.criterionDb : Number.NEGATIVE_INFINITY;

const nameOf = ({ from, to }: Pair) => `${from.isNew} ${from.id} ${to.isNew} ${to.id}`;
const gravestFirst = (a: Pair, b: Pair) =>
  gravityOf(b.verdict) - gravityOf(a.verdict) ||
  excessOf(b.path) - excessOf(a.path) ||
  (nameOf(a) < nameOf(b) ? -1 : 1);

export const ratioOf = (decibels: number): number => Math.exp((decibels * Math.LN10) / 10);
export const decibelsOf = (ratio: number): number => 10 * Math.log10(ratio);

/** Whether the pairs that were skipped could together tip a sum over its criterion. */
export function hangsOnSkipped({ sure, worstCase, skipped, sensitivity: { criterionDb } }: Sum): boolean {
  const tips = (ratio: number) => decibelsOf(ratio) <= criterionDb && decibelsOf(ratio + skipped) > criterionDb;
  return tips(sure) || tips(sure + worstCase);
}

/** A study's results: true totals, and a bounded list of the gravest pairs. */
export class Tally {
  readonly totals = Object.fromEntries(VERDICTS.map((verdict) => [verdict, 0])) as Record<Verdict, number>;
  /** Pairs that cannot matter even in the worst case. */
  skipped = 0;
  readonly sums = new Map<Receiver, Sum>();
  /** For each new notice, the gravest of its pairs. */
  readonly verdicts = new Map<Party, Verdict>();
  /** The notices that kept a pair from being assessed, and why. */
  readonly gaps = new Map<Party, Gap>();
  /** New notices with an antenna too near to another's for the methods. */
  readonly crowded = new Set<Party>();
  /** The victims whose sums lack an interferer. */
  private readonly incomplete = new Set<Party>();
  private pairs: Pair[] = [];
  private listable = 0;

  constructor(
    proposed: readonly Party[],
    private readonly listsClear: boolean,
  ) {
    for (const one of proposed) this.verdicts.set(one, 'clear');
  }

  add(pair: Pair): void {
    const { verdict, coupling, gap } = pair;
    if (gap) this.incomplete.add(pair.to);
    if (gap?.of) this.gaps.set(gap.of, gap.reason);
    else if (gap) for (const one of [pair.from, pair.to]) if (one.isNew) this.crowded.add(one);
    this.totals[verdict]++;
    for (const one of [pair.from, pair.to]) this.raise(one, verdict);
    if (verdict === 'clear' && !(this.listsClear && coupling.channel === 0)) return;
    this.listable++;
    if (this.pairs.push(pair) >= 2 * MOST_LISTED) this.pairs = this.listed();
  }

  raise(notice: Party, verdict: Verdict): void {
    const known = this.verdicts.get(notice);
    if (known) this.verdicts.set(notice, gravestOf([known, verdict]));
  }

  startSum(victim: Party, receiver: Receiver, sensitivity: Sensitivity): Sum {
    const sum = { victim, receiver, sensitivity, sure: 0, worstCase: 0, skipped: 0, interferers: 0, hasExcess: false };
    this.sums.set(receiver, sum);
    return sum;
  }

  verdictOf({ victim, sure, worstCase, skipped, sensitivity: { criterionDb }, hasExcess }: Sum): Verdict {
    if (hasExcess || decibelsOf(sure) > criterionDb) return 'exceeds';
    if (decibelsOf(sure + worstCase + skipped) > criterionDb) return 'not-ruled-out';
    return this.incomplete.has(victim) ? 'not-assessed' : 'clear';
  }

  listed(): Pair[] {
    return this.pairs.sort(gravestFirst).slice(0, MOST_LISTED);
  }

  get unlisted(): number {
    return Math.max(0, this.listable - MOST_LISTED);
  }
}

import type { Receiver } from '../aerial.ts';
import type { Equipment, Gap } from '../equipment.ts';
import { gravestOf, gravityOf, VERDICTS, type Verdict } from '../verdict.ts';
import type { Coupling } from './coupling.ts';
import type { PathJob, PathResult } from './path-study.ts';
import type { Sensitivity } from './victim.ts';

/** Past this, the least grave pairs are counted and not listed. */
const MOST_LISTED = 20_000;

export interface StudiedPath extends PathJob {
  readonly result: PathResult;
  readonly sensitivity: Sensitivity;
  readonly iOverNDb: number;
  readonly verdict: Verdict;
}

/** One notice into another. */
export interface Pair {
  readonly from: Equipment;
  readonly to: Equipment;
  readonly coupling: Coupling;
  readonly verdict: Verdict;
  /** The gravest of its antennas' paths. */
  readonly path: StudiedPath | undefined;
  /** What could not be assessed, and in which of the two. */
  readonly gap: { readonly reason: Gap; readonly of?: Equipment } | undefined;
}

/** All the interference at one receiver, as multiples of its noise. */
export interface Sum {
  readonly victim: Equipment;
  readonly receiver: Receiver;
  readonly criterionDb: number;
  /** On the real ground; on worst-case assumptions; and the most that the skipped pairs could add. */
  sure: number;
  worstCase: number;
  skipped: number;
  interferers: number;
}

export const excessOf = (path: StudiedPath | undefined): number =>
  path ? path.iOverNDb - path.sensitivity.criterionDb : Number.NEGATIVE_INFINITY;

const nameOf = ({ from, to }: Pair) => `${from.adm} ${from.reference} ${to.adm} ${to.reference}`;
const gravestFirst = (a: Pair, b: Pair) =>
  gravityOf(b.verdict) - gravityOf(a.verdict) ||
  excessOf(b.path) - excessOf(a.path) ||
  (nameOf(a) < nameOf(b) ? -1 : 1);

export const decibelsOf = (ratio: number): number => 10 * Math.log10(ratio);

export function verdictOfSum({ sure, worstCase, skipped, criterionDb }: Sum): Verdict {
  if (decibelsOf(sure) > criterionDb) return 'exceeds';
  return decibelsOf(sure + worstCase + skipped) > criterionDb ? 'not-ruled-out' : 'clear';
}

/** A study's results: true totals, and a bounded list of the gravest pairs. */
export class Tally {
  readonly totals = Object.fromEntries(VERDICTS.map((verdict) => [verdict, 0])) as Record<Verdict, number>;
  /** Pairs that cannot matter even in the worst case. */
  skipped = 0;
  readonly sums = new Map<Receiver, Sum>();
  /** For each new notice, the gravest of its pairs. */
  readonly verdicts = new Map<Equipment, Verdict>();
  private pairs: Pair[] = [];
  private listable = 0;

  constructor(
    proposed: readonly Equipment[],
    private readonly listsClear: boolean,
  ) {
    for (const one of proposed) this.verdicts.set(one, 'clear');
  }

  add(pair: Pair): void {
    const { verdict, coupling } = pair;
    this.totals[verdict]++;
    for (const one of [pair.from, pair.to]) this.raise(one, verdict);
    if (verdict === 'clear' && !(this.listsClear && coupling.channel === 0)) return;
    this.listable++;
    if (this.pairs.push(pair) >= 2 * MOST_LISTED) this.pairs = this.listed();
  }

  raise(notice: Equipment, verdict: Verdict): void {
    const known = this.verdicts.get(notice);
    if (known) this.verdicts.set(notice, gravestOf([known, verdict]));
  }

  sumAt(victim: Equipment, receiver: Receiver, criterionDb: number): Sum {
    const fresh = () => ({ victim, receiver, criterionDb, sure: 0, worstCase: 0, skipped: 0, interferers: 0 });
    return this.sums.get(receiver) ?? this.sums.set(receiver, fresh()).get(receiver)!;
  }

  listed(): Pair[] {
    return this.pairs.sort(gravestFirst).slice(0, MOST_LISTED);
  }

  get unlisted(): number {
    return Math.max(0, this.listable - MOST_LISTED);
  }
}

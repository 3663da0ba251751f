import { roughPathBetween } from '../../base/geodesy.ts';
import type { Receivers } from '../../reference/receivers.ts';
import type { Refractivity } from '../../terrain/refractivity.ts';
import type { Aerial, Receiver, Transmitter } from '../aerial.ts';
import type { Equipment, Gap } from '../equipment.ts';
import { gravestOf, gravityOf, verdictOf } from '../verdict.ts';
import { Bounds } from './bound.ts';
import { type Coupling, couplingOf } from './coupling.ts';
import { extentOf, Neighbours, spectrumOf } from './neighbours.ts';
import type { PathQueue, PathResults } from './path-queue.ts';
import type { PathJob, PathResult } from './path-study.ts';
import type { StudySettings } from './settings.ts';
import type { Party } from './sides.ts';
import { excessOf, hangsOnSkipped, type Pair, ratioOf, type StudiedPath, type Sum, Tally } from './tally.ts';
import { Sensitivities } from './victim.ts';

/** Nothing on the ground reaches further, unless ducts that are rarer than a tenth of the time count. */
export const rangeKmFor = (timePercent: number): number => (timePercent >= 10 ? 1000 : 3000);
/** A pair is skipped if the most that it could give lies this far below the criterion. */
export const SKIP_MARGIN_DB = 20;
/** Skipped paths that could tip a sum are worked out in rounds, each this much weaker; the last takes all. */
const [ROUND_DB, ROUNDS] = [10, 4];
/** Stands in for a gain that is not known, where only the most matters. */
const HIGHEST_GAIN = 50;

const gapOf = ({ height, gainDbi }: Aerial): Gap | undefined =>
  Number.isNaN(height) ? 'gap.height' : Number.isNaN(gainDbi) ? 'gap.gain' : undefined;

/** What keeps a notice from being assessed whole: as an interferer, and as a victim. */
export const gapsOf = ({ transmitterGap, receiverGap, transmitters, receivers }: Equipment) => ({
  sending: transmitterGap ?? transmitters.map(gapOf).find(Boolean),
  receiving: receiverGap ?? receivers.map(gapOf).find(Boolean),
});

const isOnTheAir = ({ frequency, transmitterGap }: Party) => frequency > 0 && transmitterGap !== 'gap.removal';

/** New notices against those that are there, in both directions, and against one another. */
export class InterferenceStudy {
  readonly tally: Tally;
  private readonly bounds: Bounds;
  private readonly rangeKm: number;
  private readonly neighbours: Neighbours<Party>;
  private readonly newNeighbours: Neighbours<Party>;
  private readonly sensitivities: Sensitivities;

  constructor(
    private readonly proposed: readonly Party[],
    existing: readonly Party[],
    private readonly settings: StudySettings,
    usual: Receivers,
    air: Refractivity['highest'],
    private readonly queue: PathQueue,
  ) {
    this.tally = new Tally(proposed, settings.listsClear);
    this.sensitivities = new Sensitivities(settings, usual);
    this.bounds = new Bounds(settings.timePercent, air);
    this.rangeKm = rangeKmFor(settings.timePercent);
    const others = settings.pairsNew ? [...proposed, ...existing] : existing;
    this.neighbours = new Neighbours(others.filter(isOnTheAir), settings.rejections.length);
    this.newNeighbours = new Neighbours(proposed.filter(isOnTheAir), settings.rejections.length);
  }

  /** `pause` is awaited with the number of new notices whose pairs have been found. */
  async run(pause: (done: number) => Promise<void> | undefined): Promise<void> {
    const { proposed, tally, queue } = this;
    // Notices on one channel have the same neighbours, which are then still in the processor's cache.
    for (const [done, notice] of proposed.toSorted((a, b) => (a.frequency || 0) - (b.frequency || 0)).entries()) {
      for (const other of isOnTheAir(notice) ? this.neighbours.of(notice, this.rangeKm) : []) {
        if (other === notice) continue;
        // Few pairs have paths to work out, and an await for each of the others would be most of the time.
        const [there, back] = [this.pair(notice, other), other.isNew ? undefined : this.pair(other, notice)];
        if (there || back) await Promise.all([there, back]);
      }
      await pause(done + 1);
    }
    await queue.end();
    let open = [...tally.sums.values()];
    for (let round = 1; round <= ROUNDS; round++) {
      open = open.filter(hangsOnSkipped);
      for (const sum of open) await this.addSkipped(sum, round);
      await queue.end();
    }
    for (const sum of tally.sums.values()) tally.raise(sum.victim, tally.verdictOf(sum));
    for (const notice of proposed) if (Object.values(gapsOf(notice)).some(Boolean)) tally.raise(notice, 'not-assessed');
  }

  /** A part of a notice that is not known could be anywhere that the notice reaches. */
  private wholeGapOf(from: Party, to: Party): Pair['gap'] {
    const reason = from.transmitterGap ?? to.receiverGap;
    if (!reason) return undefined;
    const apart = from.position && to.position ? roughPathBetween(from.position, to.position).km : 0;
    if (apart - extentOf(from) - extentOf(to) > this.rangeKm) return undefined;
    return { reason, of: from.transmitterGap ? from : to };
  }

  /** For a path that is skipped, the most that it could give, as a multiple of the noise. */
  private screen(
    tx: Transmitter,
    from: Party,
    { receiver: rx, sensitivity }: Sum,
    coupling: Coupling,
  ): number | 'beyond' | 'due' {
    const { skips, listsClear } = this.settings;
    const { noiseDbw, criterionDb } = sensitivity;
    const enough = noiseDbw + criterionDb - SKIP_MARGIN_DB - coupling.db;
    const keenest = Number.isNaN(rx.gainDbi) ? { ...rx, gainDbi: HIGHEST_GAIN } : rx;
    const { km, dbw } = this.bounds.levelAt(tx, keenest, from.frequency, enough);
    if (km > this.rangeKm) return 'beyond';
    const isSkipped = dbw <= enough && skips && !(listsClear && coupling.channel === 0);
    return isSkipped ? ratioOf(dbw + coupling.db - noiseDbw) : 'due';
  }

  private pair(from: Party, to: Party): Promise<void> | undefined {
    const { settings, tally } = this;
    const coupling = couplingOf(spectrumOf(from), spectrumOf(to), settings.rejections);
    if (!coupling) return undefined;
    const jobs: PathJob[] = [];
    let gap = this.wholeGapOf(from, to);
    let isInRange = false;
    for (const rx of to.receivers) {
      const sum = this.sumAt(to, rx);
      for (const tx of from.transmitters) {
        const most = this.screen(tx, from, sum, coupling);
        if (most === 'beyond') continue;
        isInRange = true;
        const reason = gapOf(tx) ?? gapOf(rx);
        if (most !== 'due') sum.skipped += most;
        else if (reason) gap ??= { reason, of: gapOf(tx) ? from : to };
        else jobs.push({ tx, rx, frequency: from.frequency });
      }
    }
    if (jobs.length > 0) return this.queue.add(jobs, (results) => this.settle(from, to, coupling, jobs, results, gap));
    if (gap) tally.add({ from, to, coupling, verdict: 'not-assessed', path: undefined, gap });
    else if (isInRange) tally.skipped++;
    return undefined;
  }

  /** Works out the strongest of the skipped paths to one receiver after all, so that skipping does not decide its sum. */
  private async addSkipped(sum: Sum, round: number): Promise<void> {
    const { victim, receiver: rx, sensitivity } = sum;
    const floorAt = (rounds: number) => ratioOf(sensitivity.criterionDb - SKIP_MARGIN_DB - rounds * ROUND_DB);
    const [ceiling, floor] = [
      round === 1 ? Number.POSITIVE_INFINITY : floorAt(round - 1),
      round === ROUNDS ? -1 : floorAt(round),
    ];
    sum.skipped = 0;
    for (const from of (victim.isNew ? this.neighbours : this.newNeighbours).of(victim, this.rangeKm)) {
      const coupling = couplingOf(spectrumOf(from), spectrumOf(victim), this.settings.rejections);
      if (!coupling || from === victim) continue;
      for (const tx of from.transmitters) {
        const most = this.screen(tx, from, sum, coupling);
        if (typeof most !== 'number') continue;
        const job = { tx, rx, frequency: from.frequency };
        if (most <= floor || gapOf(tx) || gapOf(rx)) sum.skipped += most;
        else if (most <= ceiling)
          await this.queue.add([job], ([result]) => void (result && this.added(job, result, victim, coupling)));
      }
    }
  }

  private sumAt(victim: Party, rx: Receiver): Sum {
    return this.tally.sums.get(rx) ?? this.tally.startSum(victim, rx, this.sensitivities.of(rx, spectrumOf(victim)));
  }

  /** Adds a path to its receiver's sum. */
  private added(job: PathJob, result: PathResult, victim: Party, coupling: Coupling): StudiedPath {
    const { tx, rx, frequency } = job;
    const sum = this.sumAt(victim, rx);
    const { sensitivity } = sum;
    const iOverNDb = result.levelDbw + coupling.db - sensitivity.noiseDbw;
    // Each interferer is worst at another point of an area, so their sum there is a worst case.
    sum[result.isWorstCase || rx.radiusKm > 0 ? 'worstCase' : 'sure'] += ratioOf(iOverNDb);
    sum.interferers++;
    const verdict = verdictOf(iOverNDb > sensitivity.criterionDb, result.isWorstCase);
    sum.hasExcess ||= verdict === 'exceeds';
    return { tx, rx, frequency, result, sensitivity, iOverNDb, verdict };
  }

  private settle(
    from: Party,
    to: Party,
    coupling: Coupling,
    jobs: readonly PathJob[],
    results: PathResults,
    given: Pair['gap'],
  ): void {
    const gap = given ?? (results.includes(undefined) ? { reason: 'gap.same-site' as const } : undefined);
    const paths = results.flatMap((result, index) => (result ? this.added(jobs[index]!, result, to, coupling) : []));
    const [path] = paths.sort((a, b) => gravityOf(b.verdict) - gravityOf(a.verdict) || excessOf(b) - excessOf(a));
    const verdict = gravestOf([path?.verdict ?? 'not-assessed', gap ? 'not-assessed' : 'clear']);
    this.tally.add({ from, to, coupling, path, gap, verdict });
  }
}

import { roughPathBetween } from '../../base/geodesy.ts';
import type { Receivers } from '../../reference/receivers.ts';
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
import { excessOf, hangsOnSkipped, type Pair, type StudiedPath, type Sum, Tally } from './tally.ts';
import { type Sensitivity, sensitivityOf } from './victim.ts';

/** Nothing on the ground reaches further, unless ducts that are rarer than a tenth of the time count. */
export const rangeKmFor = (timePercent: number): number => (timePercent >= 10 ? 1000 : 3000);
/** A pair is skipped if the most that it could give lies this far below the criterion. */
export const SKIP_MARGIN_DB = 20;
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
  private readonly sensitivities = new WeakMap<Receiver, Sensitivity>();

  constructor(
    private readonly proposed: readonly Party[],
    existing: readonly Party[],
    private readonly settings: StudySettings,
    private readonly usual: Receivers,
    private readonly queue: PathQueue,
  ) {
    this.tally = new Tally(proposed, settings.listsClear);
    this.bounds = new Bounds(settings.timePercent);
    this.rangeKm = rangeKmFor(settings.timePercent);
    this.neighbours = new Neighbours([...proposed, ...existing].filter(isOnTheAir), settings.rejections.length);
  }

  /** `pause` is awaited with the number of new notices that are done. */
  async run(pause: (done: number) => Promise<void> | undefined): Promise<void> {
    const { proposed, tally, queue } = this;
    for (const [done, notice] of proposed.entries()) {
      for (const other of isOnTheAir(notice) ? this.neighbours.of(notice, this.rangeKm) : []) {
        if (other === notice) continue;
        // Few pairs have paths to work out, and an await for each of the others would be most of the time.
        const [there, back] = [this.pair(notice, other), other.isNew ? undefined : this.pair(other, notice)];
        if (there || back) await Promise.all([there, back]);
      }
      await pause(done + 1);
    }
    await queue.end();
    for (const sum of [...tally.sums.values()].filter(hangsOnSkipped)) await this.addSkipped(sum);
    await queue.end();
    for (const sum of tally.sums.values()) tally.raise(sum.victim, tally.verdictOf(sum));
    for (const notice of proposed) if (Object.values(gapsOf(notice)).some(Boolean)) tally.raise(notice, 'not-assessed');
  }

  private sensitivityOf(receiver: Receiver, notice: Party): Sensitivity {
    const known = this.sensitivities.get(receiver);
    if (known) return known;
    const sensitivity = sensitivityOf(receiver, notice, this.settings, this.usual);
    this.sensitivities.set(receiver, sensitivity);
    return sensitivity;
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
  private screen(tx: Transmitter, rx: Receiver, from: Party, to: Party, coupling: Coupling): number | 'beyond' | 'due' {
    const { skips, listsClear } = this.settings;
    const { noiseDbw, criterionDb } = this.sensitivityOf(rx, to);
    const enough = noiseDbw + criterionDb - SKIP_MARGIN_DB - coupling.db;
    const keenest = Number.isNaN(rx.gainDbi) ? { ...rx, gainDbi: HIGHEST_GAIN } : rx;
    const { km, dbw } = this.bounds.levelAt(tx, keenest, from.frequency, enough);
    if (km > this.rangeKm) return 'beyond';
    const isSkipped = dbw <= enough && skips && !(listsClear && coupling.channel === 0);
    return isSkipped ? 10 ** ((dbw + coupling.db - noiseDbw) / 10) : 'due';
  }

  private pair(from: Party, to: Party): Promise<void> | undefined {
    const { settings, tally } = this;
    const coupling = couplingOf(spectrumOf(from), spectrumOf(to), settings.rejections);
    if (!coupling) return undefined;
    const jobs: PathJob[] = [];
    let gap = this.wholeGapOf(from, to);
    let isInRange = false;
    for (const rx of to.receivers)
      for (const tx of from.transmitters) {
        const most = this.screen(tx, rx, from, to, coupling);
        if (most === 'beyond') continue;
        isInRange = true;
        const reason = gapOf(tx) ?? gapOf(rx);
        if (most !== 'due') this.sumAt(to, rx).skipped += most;
        else if (reason) gap ??= { reason, of: gapOf(tx) ? from : to };
        else jobs.push({ tx, rx, frequency: from.frequency });
      }
    if (jobs.length > 0) return this.queue.add(jobs, (results) => this.settle(from, to, coupling, jobs, results, gap));
    if (gap) tally.add({ from, to, coupling, verdict: 'not-assessed', path: undefined, gap });
    else if (isInRange) tally.skipped++;
    return undefined;
  }

  /** Works out the skipped paths to one receiver after all, so that skipping does not decide its sum. */
  private async addSkipped(sum: Sum): Promise<void> {
    const { victim, receiver: rx } = sum;
    sum.skipped = 0;
    for (const from of this.neighbours.of(victim, this.rangeKm)) {
      const coupling = couplingOf(spectrumOf(from), spectrumOf(victim), this.settings.rejections);
      if (!coupling || from === victim || !(from.isNew || victim.isNew)) continue;
      for (const tx of from.transmitters) {
        const most = this.screen(tx, rx, from, victim, coupling);
        if (typeof most !== 'number') continue;
        const job = { tx, rx, frequency: from.frequency };
        if (gapOf(tx) ?? gapOf(rx)) sum.skipped += most;
        else await this.queue.add([job], ([result]) => void (result && this.added(job, result, victim, coupling)));
      }
    }
  }

  private sumAt(victim: Party, rx: Receiver): Sum {
    return this.tally.sumAt(victim, rx, this.sensitivityOf(rx, victim));
  }

  /** Adds a path to its receiver's sum. */
  private added(job: PathJob, result: PathResult, victim: Party, coupling: Coupling): StudiedPath {
    const sensitivity = this.sensitivityOf(job.rx, victim);
    const iOverNDb = result.levelDbw + coupling.db - sensitivity.noiseDbw;
    const sum = this.sumAt(victim, job.rx);
    // Each interferer is worst at another point of an area, so their sum there is a worst case.
    sum[result.isWorstCase || job.rx.radiusKm > 0 ? 'worstCase' : 'sure'] += 10 ** (iOverNDb / 10);
    sum.interferers++;
    const verdict = verdictOf(iOverNDb > sensitivity.criterionDb, result.isWorstCase);
    sum.hasExcess ||= verdict === 'exceeds';
    return { ...job, result, sensitivity, iOverNDb, verdict };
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

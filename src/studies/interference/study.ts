import { roughPathBetween } from '../../base/geodesy.ts';
import type { Receivers } from '../../reference/receivers.ts';
import type { Aerial, Receiver } from '../aerial.ts';
import type { Equipment, Gap } from '../equipment.ts';
import { gravestOf, gravityOf, verdictOf } from '../verdict.ts';
import { Bounds } from './bound.ts';
import { type Coupling, couplingOf } from './coupling.ts';
import { extentOf, Neighbours, spectrumOf } from './neighbours.ts';
import type { PathQueue, PathResults } from './path-queue.ts';
import type { PathJob } from './path-study.ts';
import type { StudySettings } from './settings.ts';
import { excessOf, type Pair, type StudiedPath, Tally, verdictOfSum } from './tally.ts';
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

/** New notices against those that are there, in both directions, and against one another. */
export class InterferenceStudy {
  readonly tally: Tally;
  private readonly bounds: Bounds;
  private readonly rangeKm: number;
  private readonly sensitivities = new WeakMap<Receiver, Sensitivity>();

  constructor(
    private readonly proposed: readonly Equipment[],
    private readonly existing: readonly Equipment[],
    private readonly settings: StudySettings,
    private readonly usual: Receivers,
    private readonly queue: PathQueue,
  ) {
    this.tally = new Tally(proposed, settings.listsClear);
    this.bounds = new Bounds(settings.timePercent);
    this.rangeKm = rangeKmFor(settings.timePercent);
  }

  /** `pause` is awaited with the number of new notices that are done. */
  async run(pause: (done: number) => Promise<void> | undefined): Promise<void> {
    const { proposed, tally } = this;
    const tuned = (notices: readonly Equipment[]) =>
      notices.filter(({ frequency, transmitterGap }) => frequency > 0 && transmitterGap !== 'gap.removal');
    const neighbours = new Neighbours(tuned([...proposed, ...this.existing]), this.settings.rejections.length);
    for (const [done, notice] of tuned(proposed).entries()) {
      for (const other of neighbours.of(notice, this.rangeKm)) {
        if (other === notice) continue;
        // Few pairs have paths to work out, and an await for each of the others would be most of the time.
        const [there, back] = [
          this.pair(notice, other),
          tally.verdicts.has(other) ? undefined : this.pair(other, notice),
        ];
        if (there || back) await Promise.all([there, back]);
      }
      await pause(done + 1);
    }
    await this.queue.end();
    for (const sum of tally.sums.values()) tally.raise(sum.victim, verdictOfSum(sum));
    for (const notice of proposed) if (Object.values(gapsOf(notice)).some(Boolean)) tally.raise(notice, 'not-assessed');
  }

  private sensitivityOf(receiver: Receiver, notice: Equipment): Sensitivity {
    const known = this.sensitivities.get(receiver);
    return (
      known ??
      this.sensitivities.set(receiver, sensitivityOf(receiver, notice, this.settings, this.usual)).get(receiver)!
    );
  }

  /** A part of a notice that is not known could be anywhere that the notice reaches. */
  private wholeGapOf(from: Equipment, to: Equipment): Pair['gap'] {
    const reason = from.transmitterGap ?? to.receiverGap;
    if (!reason) return undefined;
    const apart = from.position && to.position ? roughPathBetween(from.position, to.position).km : 0;
    return apart - extentOf(from) - extentOf(to) > this.rangeKm
      ? undefined
      : { reason, of: from.transmitterGap ? from : to };
  }

  private pair(from: Equipment, to: Equipment): Promise<void> | undefined {
    const { settings, tally } = this;
    const coupling = couplingOf(spectrumOf(from), spectrumOf(to), settings.rejections);
    if (!coupling) return undefined;
    const skips = settings.skips && !(settings.listsClear && coupling.channel === 0);
    const { frequency } = from;
    const jobs: PathJob[] = [];
    let gap = this.wholeGapOf(from, to);
    let isInRange = false;
    for (const rx of to.receivers) {
      const { noiseDbw, criterionDb } = this.sensitivityOf(rx, to);
      const enough = noiseDbw + criterionDb - SKIP_MARGIN_DB - coupling.db;
      for (const tx of from.transmitters) {
        const { km, dbw } = this.bounds.levelAt(
          tx,
          Number.isNaN(rx.gainDbi) ? { ...rx, gainDbi: HIGHEST_GAIN } : rx,
          frequency,
          enough,
        );
        if (km > this.rangeKm) continue;
        isInRange = true;
        const reason = gapOf(tx) ?? gapOf(rx);
        if (skips && dbw <= enough)
          tally.sumAt(to, rx, criterionDb).skipped += 10 ** ((dbw + coupling.db - noiseDbw) / 10);
        else if (reason) gap ??= { reason, of: gapOf(tx) ? from : to };
        else jobs.push({ tx, rx, frequency });
      }
    }
    if (jobs.length > 0) return this.queue.add(jobs, (results) => this.settle(from, to, coupling, jobs, results, gap));
    if (gap) tally.add({ from, to, coupling, verdict: 'not-assessed', path: undefined, gap });
    else if (isInRange) tally.skipped++;
    return undefined;
  }

  private settle(
    from: Equipment,
    to: Equipment,
    coupling: Coupling,
    jobs: readonly PathJob[],
    results: PathResults,
    given: Pair['gap'],
  ): void {
    const gap = given ?? (results.includes(undefined) ? { reason: 'gap.same-site' as const } : undefined);
    const paths = results.flatMap((result, index): StudiedPath[] => {
      if (!result) return [];
      const job = jobs[index]!;
      const sensitivity = this.sensitivityOf(job.rx, to);
      const iOverNDb = result.levelDbw + coupling.db - sensitivity.noiseDbw;
      const sum = this.tally.sumAt(to, job.rx, sensitivity.criterionDb);
      // Each interferer is worst at another point of an area, so their sum there is a worst case.
      sum[result.isWorstCase || job.rx.radiusKm > 0 ? 'worstCase' : 'sure'] += 10 ** (iOverNDb / 10);
      sum.interferers++;
      return [
        {
          ...job,
          result,
          sensitivity,
          iOverNDb,
          verdict: verdictOf(iOverNDb > sensitivity.criterionDb, result.isWorstCase),
        },
      ];
    });
    const [path] = paths.sort((a, b) => gravityOf(b.verdict) - gravityOf(a.verdict) || excessOf(b) - excessOf(a));
    this.tally.add({
      from,
      to,
      coupling,
      path,
      gap,
      verdict: gravestOf([path?.verdict ?? 'not-assessed', gap ? 'not-assessed' : 'clear']),
    });
  }
}

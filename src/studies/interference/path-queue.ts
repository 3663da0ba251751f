import { batches } from '../../base/lists.ts';
import { squareOf } from '../../terrain/tile.ts';
import type { PathJob, PathResult, PathStudy } from './path-study.ts';
import type { PathSettings } from './settings.ts';

export type PathResults = (PathResult | undefined)[];

/** What another thread needs to work out the same paths. The folders are paths on disk. */
export interface PathOrder {
  readonly settings: PathSettings;
  readonly terrain: string | undefined;
  readonly refractivity: string | undefined;
  readonly deltaN: string | undefined;
  readonly n0: string | undefined;
}

/** Another thread that works out paths. */
export interface PathWorker {
  run(jobs: readonly PathJob[]): Promise<PathResults>;
  close(): Promise<void>;
}

/** Paths wait until there are this many, and are then taken by place, so that each tile is read seldom. */
const WINDOW = 100_000;
const BATCH = 200;
/** Starting a thread takes about as long as this many batches. */
const WORTH_A_THREAD = 5;
const BATCHES_AHEAD = 3;

interface Waiting {
  readonly jobs: readonly PathJob[];
  take(results: PathResults): void;
}

/** Paths are taken by the square degree of one end, and then all round it, so that the next crosses the same tiles. */
function placeOf({ jobs: [job] }: Waiting): number {
  const [a, b] = [job!.tx, job!.rx].map(({ position }) => squareOf(position.lon, position.lat)) as [number, number];
  const [first, other] = a < b ? [a, b] : [b, a];
  const bearing = Math.atan2(Math.floor(other / 360) - Math.floor(first / 360), (other % 360) - (first % 360));
  return first + bearing / 4;
}

/** Works out paths in batches: on the other thread whenever that has room, and else on this one. */
export class PathQueue {
  private readonly window: Waiting[] = [];
  private batches = 0;
  private added = 0;
  private done = 0;
  private worker: PathWorker | undefined;
  private readonly away = new Set<Promise<void>>();
  /** What the other thread failed at is done here again, where its refusal has its words. */
  private readonly returned: Waiting[][] = [];

  constructor(
    private readonly study: PathStudy,
    private readonly pause: () => Promise<void> | undefined,
    private readonly startWorker?: () => PathWorker | undefined,
  ) {}

  /** Of all that was added, from 0 to 1. */
  get partDone(): number {
    return this.added > 0 ? this.done / this.added : 1;
  }

  add(jobs: readonly PathJob[], take: Waiting['take']): Promise<void> | undefined {
    this.added++;
    // Without tiles there is nothing to gain by waiting.
    return this.window.push({ jobs, take }) >= (this.study.terrain.hasTiles ? WINDOW : BATCH)
      ? this.flush()
      : undefined;
  }

  async end(): Promise<void> {
    await this.flush();
    await Promise.all(this.away);
    for (const batch of this.returned.splice(0)) await this.workOut(batch);
  }

  async close(): Promise<void> {
    await this.worker?.close();
  }

  private async flush(): Promise<void> {
    const placed = this.window.splice(0).map((waiting) => ({ waiting, place: placeOf(waiting) }));
    const inOrder = placed.sort((a, b) => a.place - b.place).map(({ waiting }) => waiting);
    const left = [...batches(inOrder, BATCH)];
    while (left.length > 0) {
      if (++this.batches === WORTH_A_THREAD) this.worker = this.startWorker?.();
      // Answers arrive only while this thread rests.
      if (this.away.size >= BATCHES_AHEAD) await new Promise((resume) => setImmediate(resume));
      // The threads start from opposite ends, and so need different tiles.
      if (this.worker && this.away.size < BATCHES_AHEAD && this.returned.length === 0)
        this.send(left.shift()!, this.worker);
      else await this.workOut(left.pop()!);
    }
  }

  private send(batch: Waiting[], worker: PathWorker): void {
    const sent: Promise<void> = worker
      .run(batch.flatMap(({ jobs }) => jobs))
      .then(
        (results) => {
          for (const { jobs, take } of batch) take(results.splice(0, jobs.length));
          this.done += batch.length;
        },
        () => void this.returned.push(batch),
      )
      .finally(() => this.away.delete(sent));
    this.away.add(sent);
  }

  private async workOut(batch: readonly Waiting[]): Promise<void> {
    for (const { jobs, take } of batch) {
      const results: PathResults = [];
      for (const job of jobs) results.push(await this.study.run(job));
      take(results);
      this.done++;
      await this.pause();
    }
  }
}

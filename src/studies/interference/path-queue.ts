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

const BATCH = 200;
/** Starting a thread takes about as long as this many batches. */
const WORTH_A_THREAD = 5;
const BATCHES_AHEAD = 3;

interface Waiting {
  readonly jobs: readonly PathJob[];
  take(results: PathResults): void;
}

/** Works out paths in batches: on the other thread whenever that has room, and else on this one. */
export class PathQueue {
  private batch: Waiting[] = [];
  private size = 0;
  private batches = 0;
  private worker: PathWorker | undefined;
  private readonly away = new Set<Promise<void>>();
  /** What the other thread failed at is done here again, where its refusal has its words. */
  private readonly returned: Waiting[][] = [];

  constructor(
    private readonly study: PathStudy,
    private readonly pause: () => Promise<void> | undefined,
    private readonly startWorker?: () => PathWorker | undefined,
  ) {}

  add(jobs: readonly PathJob[], take: Waiting['take']): Promise<void> | undefined {
    this.batch.push({ jobs, take });
    this.size += jobs.length;
    return this.size >= BATCH ? this.flush() : undefined;
  }

  async end(): Promise<void> {
    await this.workOut(this.batch.splice(0));
    await Promise.all(this.away);
    for (const batch of this.returned.splice(0)) await this.workOut(batch);
  }

  async close(): Promise<void> {
    await this.worker?.close();
  }

  private async flush(): Promise<void> {
    const { batch } = this;
    [this.batch, this.size] = [[], 0];
    if (++this.batches === WORTH_A_THREAD) this.worker = this.startWorker?.();
    // Answers arrive only while this thread rests.
    if (this.away.size >= BATCHES_AHEAD) await new Promise((resume) => setImmediate(resume));
    if (!this.worker || this.away.size >= BATCHES_AHEAD || this.returned.length > 0) return this.workOut(batch);
    const sent: Promise<void> = this.worker
      .run(batch.flatMap(({ jobs }) => jobs))
      .then(
        (results) => {
          for (const { jobs, take } of batch) take(results.splice(0, jobs.length));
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
      await this.pause();
    }
  }
}

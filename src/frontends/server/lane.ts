import type { JobRequest, JobSettings, Outcome } from './exchange.ts';
import { JobProcess } from './job-process.ts';
import type { Task } from './task.ts';

export interface LaneSize {
  readonly running: number;
  readonly waiting: number;
  /** How long a process without work is kept. */
  readonly idleSeconds: number;
}

/** The processes and the queue for one kind of work, which therefore never waits for another kind. */
export class Lane {
  private readonly all = new Set<JobProcess>();
  /** Each with the timer that retires it. */
  private readonly idle = new Map<JobProcess, NodeJS.Timeout>();
  private readonly waiting = new Set<() => void>();
  private running = 0;
  private keepsOne = false;

  constructor(
    private readonly size: LaneSize,
    private readonly settings: JobSettings,
  ) {}

  get isFull(): boolean {
    return this.running >= this.size.running && this.waiting.size >= this.size.waiting;
  }

  /** From now on the last process does not retire: on a busy machine, one takes seconds to start. */
  keepOneReady(): void {
    this.keepsOne = true;
    this.putBack(this.take());
  }

  async run(request: JobRequest, task: Task): Promise<Outcome> {
    if (task.signal.aborted || !(await this.turn(task.signal))) return { failure: 'cancelled' };
    let runner: JobProcess | undefined;
    try {
      if (task.signal.aborted) return { failure: 'cancelled' };
      runner = this.take();
      return await runner.run(request, task);
    } finally {
      if (runner) this.putBack(runner);
      const [next] = this.waiting;
      if (next) next();
      else this.running--;
    }
  }

  /** Whatever they are doing. A change is then stored whole or not at all. */
  kill(): void {
    for (const runner of this.all) runner.kill();
  }

  /** For when no job is left. */
  async close(): Promise<void> {
    for (const runner of this.idle.keys()) this.retire(runner);
    await Promise.all([...this.all].map(({ ended }) => ended));
  }

  /** False if it was cancelled while it waited. */
  private turn(signal: AbortSignal): Promise<boolean> | true {
    if (this.running < this.size.running) {
      this.running++;
      return true;
    }
    return new Promise((settle) => {
      const leave = () => {
        this.waiting.delete(leave);
        signal.removeEventListener('abort', leave);
        settle(!signal.aborted);
      };
      this.waiting.add(leave);
      signal.addEventListener('abort', leave);
    });
  }

  /** The one last used, so that those which are not needed can retire. */
  private take(): JobProcess {
    const kept = [...this.idle.keys()].findLast(({ isReusable }) => isReusable);
    if (kept) {
      this.wake(kept);
      return kept;
    }
    const started = new JobProcess(this.settings);
    this.all.add(started);
    void started.ended.then(() => this.all.delete(started));
    return started;
  }

  private putBack(runner: JobProcess): void {
    const retire = () => {
      const isLast = ![...this.all].some((other) => other !== runner && other.isReusable);
      if (!(this.keepsOne && isLast && runner.isReusable)) this.retire(runner);
    };
    if (runner.isReusable) this.idle.set(runner, setTimeout(retire, this.size.idleSeconds * 1000).unref());
    else runner.retire();
  }

  private wake(runner: JobProcess): void {
    clearTimeout(this.idle.get(runner));
    this.idle.delete(runner);
  }

  private retire(runner: JobProcess): void {
    this.wake(runner);
    runner.retire();
  }
}

import type { IncomingMessage } from 'node:http';
import type { Socket } from 'node:net';
import type { ServerLimits } from '../../base/limits.ts';
import { Connections } from './connections.ts';
import type { JobSettings } from './exchange.ts';
import { Lane } from './lane.ts';
import { Task } from './task.ts';

export type LaneName = 'search' | 'small' | 'long' | 'write';

/** The time that is left for a job that was just ended to say so to its client. */
const FAREWELL_MS = 1500;
/** Of the time to stop in, this much is left for the processes and the register to close. */
const CLOSING_MS = 5000;

/** All that the server is doing and holding, and the way that it comes to an end. */
export class Workload {
  readonly connections = new Connections();
  readonly lanes: Record<LaneName, Lane>;
  isStopping = false;
  private readonly tasks = new Map<Task, { readonly socket: Socket; readonly over: Promise<void> }>();
  private readonly timers: NodeJS.Timeout[] = [];

  constructor(
    readonly limits: ServerLimits,
    readonly settings: JobSettings,
  ) {
    const lane = (running: number, idleSeconds: number) =>
      new Lane({ running, waiting: limits.waitingJobs, idleSeconds }, settings);
    this.lanes = {
      search: lane(limits.searchJobs, limits.quickIdleSeconds),
      small: lane(limits.smallJobs, limits.quickIdleSeconds),
      long: lane(limits.longJobs, limits.idleSeconds),
      write: lane(limits.writeJobs, limits.idleSeconds),
    };
  }

  /** Of all uploads and answers that wait. */
  get spooledBytes(): number {
    let sum = 0;
    for (const { upload, answer } of this.tasks.keys()) sum += upload.size + answer.size;
    return sum;
  }

  /** The task is cancelled if the client leaves, and its files last until both the work and the answer have ended. */
  withTask<T>(request: IncomingMessage, work: (task: Task) => Promise<T>): Promise<T> {
    const task = new Task();
    // Its token was still being looked up when the stop began.
    if (this.isStopping) task.cancel();
    const answered = this.connections.endOf(request).then(() => task.cancel());
    const working = work(task);
    const over = Promise.allSettled([answered, working]).then(() => {
      this.tasks.delete(task);
      task.close();
    });
    this.tasks.set(task, { socket: request.socket, over });
    return working;
  }

  /** Work in hand gets some time to end by itself, and a change that is being stored gets longer. */
  beginStopping(): void {
    this.isStopping = true;
    this.connections.closeIdle();
    const after = (ms: number, step: () => void) => this.timers.push(setTimeout(step, ms));
    const [grace, last] = [this.limits.graceSeconds * 1000, this.limits.stopSeconds * 1000 - CLOSING_MS];
    after(grace, () => {
      for (const task of this.tasks.keys()) task.cancel();
    });
    after(grace + FAREWELL_MS, () =>
      this.connections.closeAll([...this.tasks].flatMap(([{ isStoring }, { socket }]) => (isStoring ? socket : []))),
    );
    after(last, () => {
      for (const lane of Object.values(this.lanes)) lane.kill();
    });
    after(last + FAREWELL_MS, () => this.connections.closeAll());
  }

  /** It also waits for the changes of clients that have left. */
  async stopped(): Promise<void> {
    await Promise.all([...this.tasks.values()].map(({ over }) => over));
    await Promise.all(Object.values(this.lanes).map((lane) => lane.close()));
    for (const timer of this.timers) clearTimeout(timer);
  }
}

import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { packagePath } from '../../node/package-files.ts';
import { type Answer, type JobRequest, UNWANTED } from './exchange.ts';

export interface WorkerSettings {
  readonly db?: string | undefined;
  readonly tables?: string | undefined;
  readonly terrain?: string | undefined;
}

export type JobReply = { answer: Answer } | { failure: string };

/** Runs requests on worker threads, so that a large file holds up neither the server nor the small ones. */
export class Pool {
  private readonly idle: Worker[] = [];
  private readonly waiting: (() => void)[] = [];
  private busy = 0;

  constructor(
    private readonly size: number,
    private readonly settings: WorkerSettings,
  ) {}

  async run(request: JobRequest, signal?: AbortSignal): Promise<Answer> {
    if (this.busy < this.size) this.busy++;
    else await new Promise<void>((resume) => this.waiting.push(resume));
    try {
      if (signal?.aborted) return UNWANTED;
      const worker =
        this.idle.pop() ?? new Worker(packagePath('dist', 'server-worker.js'), { workerData: this.settings });
      // A worker that dies, as when it runs out of memory, rejects this and is not used again.
      const replied = once(worker, 'message') as Promise<[JobReply]>;
      const { buffer, length } = request.bytes;
      worker.postMessage(request, length > 2 ** 16 && length === buffer.byteLength ? [buffer as ArrayBuffer] : []);
      const cancel = () => worker.postMessage('cancel');
      signal?.addEventListener('abort', cancel);
      const [reply] = await replied.finally(() => signal?.removeEventListener('abort', cancel));
      this.idle.push(worker);
      if ('failure' in reply) throw new Error(reply.failure);
      return reply.answer;
    } finally {
      const next = this.waiting.shift();
      if (next) next();
      else this.busy--;
    }
  }

  async close(): Promise<void> {
    await Promise.all(
      this.idle.splice(0).map((worker) => {
        worker.postMessage('close');
        return once(worker, 'exit');
      }),
    );
  }
}

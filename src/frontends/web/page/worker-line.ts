import type { Progress } from '../../../operations/progress.ts';
import { unpack } from '../packed.ts';
import type { Calls } from '../worker/engine.ts';
import type { Call, Reply, Start } from '../worker/main.ts';

export const partOfPage = (id: string): string => document.getElementById(id)!.textContent;

export const settings: Pick<Start, 'tables'> & { hasRegister: boolean } = JSON.parse(partOfPage('settings'));

const script = unpack(partOfPage('worker'))
  .blob()
  .then((code) => URL.createObjectURL(new Blob([code], { type: 'text/javascript' })));

type Remote = {
  [Name in keyof Calls]: (...args: Parameters<Calls[Name]>) => Promise<Awaited<ReturnType<Calls[Name]>>>;
};

interface Listeners {
  onReply?(reply: Reply): void;
  onProgress?(progress: Progress): void;
  /** What a call is told when the worker has ended before its answer. */
  ended?: string;
}

/** A worker with an engine of its own, and the calls that are on their way to it. */
export class WorkerLine {
  readonly calls = new Proxy({} as Remote, {
    get:
      (_, name: Call['name']) =>
      (...args: unknown[]) =>
        this.call(name, args),
  });
  private readonly waiting = new Map<number, (reply: Reply | { error?: string }) => void>();
  private readonly worker: Promise<Worker>;
  private lastId = 0;
  private hasEnded = false;

  constructor(private readonly listeners: Listeners) {
    this.worker = script.then((address) => {
      const worker = new Worker(address);
      worker.postMessage({ tables: settings.tables, map: partOfPage('map') } satisfies Start);
      worker.onmessage = ({ data }: MessageEvent<Reply | Progress>) => {
        if (!('id' in data)) return listeners.onProgress?.(data);
        this.waiting.get(data.id)?.(data);
        this.waiting.delete(data.id);
        listeners.onReply?.(data);
      };
      if (listeners.ended) worker.onerror = this.end;
      return worker;
    });
  }

  get isBusy(): boolean {
    return this.waiting.size > 0;
  }

  /** Stops the worker wherever it is. */
  readonly end = (): void => {
    this.hasEnded = true;
    void this.worker.then((worker) => worker.terminate());
    for (const answer of this.waiting.values()) answer({ error: this.listeners.ended });
    this.waiting.clear();
  };

  private async call(name: Call['name'], args: unknown[]): Promise<unknown> {
    if (this.hasEnded) throw new Error(this.listeners.ended);
    const id = ++this.lastId;
    const replied = new Promise<Reply | { error?: string }>((resolve) => this.waiting.set(id, resolve));
    (await this.worker).postMessage({ id, name, args } satisfies Call);
    const reply = await replied;
    if (!('result' in reply)) throw new Error(reply.error);
    return reply.result;
  }
}

import { unpack } from '../packed.ts';
import type { Calls } from '../worker/engine.ts';
import type { Call, Reply, Start } from '../worker/main.ts';

export const partOfPage = (id: string): string => document.getElementById(id)!.textContent;

const settings: Pick<Start, 'tables'> & { hasRegister: boolean } = JSON.parse(partOfPage('settings'));
export const hasRegister = settings.hasRegister && location.protocol !== 'file:';

const waiting = new Map<number, (reply: Reply) => void>();
const listeners = new Set<() => void>();
let [calls, revision, edits] = [0, 0, 0];

const started = unpack(partOfPage('worker'))
  .blob()
  .then((script) => {
    const worker = new Worker(URL.createObjectURL(new Blob([script], { type: 'text/javascript' })));
    worker.postMessage({ tables: settings.tables, map: partOfPage('map') } satisfies Start);
    worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      ({ revision, edits } = data);
      waiting.get(data.id)!(data);
      waiting.delete(data.id);
      for (const listener of listeners) listener();
    };
    return worker;
  });

async function call(name: Call['name'], args: unknown[]): Promise<unknown> {
  const id = ++calls;
  const replied = new Promise<Reply>((resolve) => waiting.set(id, resolve));
  (await started).postMessage({ id, name, args } satisfies Call);
  const reply = await replied;
  if ('error' in reply) throw new Error(reply.error);
  return reply.result;
}

type Remote = {
  [Name in keyof Calls]: (...args: Parameters<Calls[Name]>) => Promise<Awaited<ReturnType<Calls[Name]>>>;
};

/** The engine, which runs in a worker so that the page never waits for it. */
export const engine = new Proxy({} as Remote, {
  get:
    (_, name: Call['name']) =>
    (...args: unknown[]) =>
      call(name, args),
});

export const currentRevision = (): number => revision;

export const currentEdits = (): number => edits;
/** A call on its way may be an edit that nothing has counted yet. */
export const isEngineBusy = (): boolean => waiting.size > 0;

export function onRevision(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

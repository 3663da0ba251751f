import { settings, WorkerLine } from './worker-line.ts';

export const hasRegister = settings.hasRegister && location.protocol !== 'file:';

const listeners = new Set<() => void>();
let [revision, edits] = [0, 0];

const line = new WorkerLine({
  onReply(reply) {
    ({ revision, edits } = reply);
    for (const listener of listeners) listener();
  },
});

/** The engine, which runs in a worker so that the page never waits for it. */
export const engine = line.calls;

export const currentRevision = (): number => revision;

export const currentEdits = (): number => edits;
/** A call on its way may be an edit that nothing has counted yet. */
export const isEngineBusy = (): boolean => line.isBusy;

export function onRevision(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

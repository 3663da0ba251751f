import { Refusal } from '../../../base/refusal.ts';
import { Unreadable } from '../../../notice/format/unreadable.ts';
import { namingControl } from '../../../operations/control-names.ts';
import { Reference } from '../../../reference/reference.ts';
import type { TableName } from '../../../reference/tables.ts';
import { unpack } from '../packed.ts';
import { type Calls, createEngine } from './engine.ts';

/** Both are packed. */
export interface Start {
  readonly tables: string;
  readonly map: string;
}

export interface Call {
  readonly id: number;
  readonly name: keyof Calls;
  readonly args: unknown[];
}

export type Reply = { readonly id: number; readonly revision: number; readonly edits: number } & (
  | { readonly result: unknown }
  | { readonly error: string }
);

let engine: ReturnType<typeof createEngine>;

async function handle(message: Start | Call): Promise<void> {
  if ('map' in message) {
    const map = new Uint8Array(await unpack(message.map).arrayBuffer());
    const tables: Partial<Record<TableName, string>> = await unpack(message.tables).json();
    engine = createEngine(new Reference({ table: (name) => tables[name], map: () => map }), (progress) =>
      postMessage(progress),
    );
    return;
  }
  const { id, name, args } = message;
  const { workspace } = engine;
  try {
    const result = await (engine.calls[name] as (...args: unknown[]) => unknown)(...args);
    postMessage({ id, revision: workspace.revision, edits: workspace.edits, result } satisfies Reply);
  } catch (error) {
    const known = error instanceof Refusal ? error.phrase : error instanceof Unreadable ? error.problem : undefined;
    postMessage({
      id,
      revision: workspace.revision,
      edits: workspace.edits,
      error: known
        ? workspace.t(namingControl(known, workspace.t))
        : workspace.t('refusal.internal', { detail: String(error) }),
    } satisfies Reply);
  }
}

// One call at a time, in order, so that a view never sees half of a change.
let queue = Promise.resolve();
self.onmessage = ({ data }) => {
  queue = queue.then(() => handle(data));
};

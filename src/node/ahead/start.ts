import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import type { CheckSettings } from '../../check/settings.ts';
import type { Ahead, AheadOrder, Block } from '../../sheets/ahead.ts';
import { packagePath } from '../package-files.ts';

export interface WorkerOrder {
  readonly order: AheadOrder;
  readonly options: Omit<CheckSettings, 'reference'>;
  readonly tables: string | undefined;
}

/** Below the first, a thread takes longer to start than it saves. Above the second, its copy of the table is too dear. */
const [LEAST_BYTES, MOST_BYTES] = [2 * 2 ** 20, 48 * 2 ** 20];

export const isWorthAThread = ({ bytes }: AheadOrder): boolean =>
  availableParallelism() > 1 && bytes.length >= LEAST_BYTES && bytes.length <= MOST_BYTES;

export function startAhead(order: AheadOrder, settings: CheckSettings, tables: string | undefined): Ahead {
  const { reference: _, ...options } = settings;
  const workerData: WorkerOrder = { order, options, tables };
  const worker = new Worker(packagePath('dist', 'build-worker.js'), { workerData });
  const arrived: Block[] = [];
  let isGone = false;
  let wake = () => {};
  const giveUp = () => {
    isGone = true;
    wake();
  };
  worker.on('error', giveUp).on('exit', giveUp);
  worker.on('message', (block: Block) => {
    arrived.push(block);
    wake();
  });
  return {
    async blockAt(index) {
      for (;;) {
        while (arrived[0] && arrived[0].index < index) arrived.shift();
        if (arrived[0]?.index === index) return arrived.shift()!;
        if (arrived[0] || isGone) return { index, notices: new Map() };
        await new Promise<void>((resume) => {
          wake = resume;
        });
      }
    },
    close: () => void worker.terminate(),
  };
}

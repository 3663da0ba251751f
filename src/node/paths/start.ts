import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import type { PathOrder, PathResults, PathWorker } from '../../studies/interference/path-queue.ts';
import { packagePath } from '../package-files.ts';

/** It answers in the order asked. A batch that it fails at is rejected, and so are all that wait if it dies. */
export function startPathWorker(order: PathOrder): PathWorker | undefined {
  if (availableParallelism() < 2) return undefined;
  // A program's own flags, such as --input-type, would keep the thread from starting.
  const worker = new Worker(packagePath('dist', 'path-worker.js'), {
    workerData: order,
    execArgv: [],
    resourceLimits: { maxYoungGenerationSizeMb: 12 },
  });
  const waiting: { resolve(results: PathResults): void; reject(): void }[] = [];
  let isGone = false;
  const giveUp = () => {
    isGone = true;
    for (const { reject } of waiting.splice(0)) reject();
  };
  worker.on('error', giveUp).on('exit', giveUp);
  worker.on('message', (results: PathResults | null) =>
    results ? waiting.shift()?.resolve(results) : waiting.shift()?.reject(),
  );
  return {
    run: (jobs) =>
      new Promise((resolve, reject) => {
        if (isGone) return reject();
        waiting.push({ resolve, reject });
        worker.postMessage(jobs);
      }),
    close: async () => void (await worker.terminate()),
  };
}

import { rmSync, writeSync } from 'node:fs';
import { parentPort, workerData } from 'node:worker_threads';
import { OUT_OF_MEMORY } from './exchange.ts';

// A thread in the process of a job, since the job itself may not pause for a long time. V8's own limit would not do:
// it counts neither buffers nor SQLite's memory.

export interface Watch {
  readonly serverPid: number;
  readonly mebibytes: number;
  /** The process's own temporary folder. */
  readonly folder: string | undefined;
}

const EVERY_MS = 50;
const { serverPid, mebibytes, folder } = workerData as Watch;

/** Nobody else is left to clear up. */
function endOrphaned(): void {
  try {
    if (folder) rmSync(folder, { recursive: true, force: true });
  } finally {
    process.kill(process.pid, 'SIGKILL');
  }
}

parentPort!.on('message', endOrphaned);

setInterval(() => {
  try {
    process.kill(serverPid, 0);
  } catch {
    endOrphaned();
  }
  if (process.memoryUsage.rss() <= mebibytes * 2 ** 20) return;
  writeSync(2, `${OUT_OF_MEMORY}\n`);
  process.kill(process.pid, 'SIGKILL');
}, EVERY_MS);

import { parentPort, workerData } from 'node:worker_threads';
import { makeAhead } from '../../sheets/ahead.ts';
import { loadReference } from '../reference.ts';
import type { WorkerOrder } from './start.ts';

const { order, options, tables } = workerData as WorkerOrder;
await makeAhead(order, { ...options, reference: loadReference(tables) }, (block) => parentPort!.postMessage(block));

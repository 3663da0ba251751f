import { parentPort, workerData } from 'node:worker_threads';
import { loadReference } from '../../node/reference.ts';
import { Store } from '../../register/store.ts';
import { type JobRequest, runJob } from './jobs.ts';
import type { JobReply, WorkerSettings } from './pool.ts';

const { db, tables } = workerData as WorkerSettings;
const reference = loadReference(tables);
let store: Store | undefined;

async function openStore(): Promise<Store> {
  store ??= await Store.open(db!);
  return store;
}

parentPort!.on('message', async (request: JobRequest | 'close') => {
  if (request === 'close') {
    await store?.close();
    parentPort!.close();
    return;
  }
  const reply: JobReply = await runJob(request, reference, openStore).then(
    (answer) => ({ answer }),
    (error) => ({ failure: String(error?.stack ?? error) }),
  );
  parentPort!.postMessage(reply);
});

import { parentPort, workerData } from 'node:worker_threads';
import { Refusal } from '../../base/refusal.ts';
import { loadTranslator } from '../../node/catalogues.ts';
import { openFolder } from '../../node/folder.ts';
import { openSqlite } from '../../node/open-sqlite.ts';
import { loadReference } from '../../node/reference.ts';
import { namingControl } from '../../operations/control-names.ts';
import { RegisterConnection } from '../../register/connection.ts';
import { ANSWERS } from './answers.ts';
import { Call } from './call.ts';
import { type Answer, type JobRequest, refusalAnswer, UNWANTED } from './exchange.ts';
import type { JobReply, WorkerSettings } from './pool.ts';

const { db, tables, terrain } = workerData as WorkerSettings;
const reference = loadReference(tables);
// Opened for each job, so that tiles can be added while the server runs.
const tiles = terrain === undefined ? undefined : { location: terrain, files: () => openFolder(terrain).files() };
const connection = db === undefined ? undefined : new RegisterConnection(db);

async function answer(request: JobRequest, signal: AbortSignal): Promise<Answer> {
  const { token, language, frontEnd, route } = request;
  const t = loadTranslator(language, frontEnd);
  // Only a route that asked for a token sees the register.
  const register = token && connection?.accessFor(`${token.name} (token ${token.id})`, token.adm);
  try {
    return await ANSWERS[route](await Call.of(request, { t, reference, register, signal, openSqlite }, tiles));
  } catch (error) {
    if (signal.aborted) return UNWANTED;
    if (!(error instanceof Refusal)) throw error;
    const { id, phrase } = error;
    return refusalAnswer({ id, phrase: frontEnd === 'page' ? namingControl(phrase, t) : phrase }, t);
  }
}

let running = new AbortController();

parentPort!.on('message', async (request: JobRequest | 'cancel' | 'close') => {
  if (request === 'cancel') return running.abort();
  if (request === 'close') {
    await connection?.close();
    parentPort!.close();
    return;
  }
  running = new AbortController();
  const reply: JobReply = await answer(request, running.signal).then(
    (answer) => ({ answer }),
    (error) => ({ failure: String(error?.stack ?? error) }),
  );
  parentPort!.postMessage(reply);
});

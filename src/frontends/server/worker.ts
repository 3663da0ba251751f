import { parentPort, workerData } from 'node:worker_threads';
import { Refusal } from '../../base/refusal.ts';
import type { Translate } from '../../messages/translate.ts';
import { loadTranslator } from '../../node/catalogues.ts';
import { openFolder } from '../../node/folder.ts';
import { loadReference } from '../../node/reference.ts';
import { RegisterConnection } from '../../register/connection.ts';
import { ANSWERS } from './answers.ts';
import { Call } from './call.ts';
import { type Answer, type JobRequest, refusalAnswer } from './exchange.ts';
import type { JobReply, WorkerSettings } from './pool.ts';

const { db, tables, terrain } = workerData as WorkerSettings;
const reference = loadReference(tables);
// Opened for each job, so that tiles can be added while the server runs.
const tiles = terrain === undefined ? undefined : { location: terrain, files: () => openFolder(terrain).files() };
const connection = db === undefined ? undefined : new RegisterConnection(db);

/** The page's user knows an option of a search by the label of its field. */
function namingControl({ id, phrase }: Refusal, t: Translate): Pick<Refusal, 'id' | 'phrase'> {
  const option = phrase.args?.option;
  const label = `ui.find-${typeof option === 'object' && option.args?.name}`;
  return { id, phrase: t.has(label) ? { ...phrase, args: { ...phrase.args, option: { id: label } } } : phrase };
}

async function answer(request: JobRequest): Promise<Answer> {
  const { token, language, frontEnd, route } = request;
  const t = loadTranslator(language, frontEnd);
  // Only a route that asked for a token sees the register.
  const register = token && connection?.accessFor(`${token.name} (token ${token.id})`, token.adm);
  try {
    return await ANSWERS[route](await Call.of(request, { t, reference, register }, tiles));
  } catch (error) {
    if (error instanceof Refusal) return refusalAnswer(frontEnd === 'page' ? namingControl(error, t) : error, t);
    throw error;
  }
}

parentPort!.on('message', async (request: JobRequest | 'close') => {
  if (request === 'close') {
    await connection?.close();
    parentPort!.close();
    return;
  }
  const reply: JobReply = await answer(request).then(
    (answer) => ({ answer }),
    (error) => ({ failure: String(error?.stack ?? error) }),
  );
  parentPort!.postMessage(reply);
});

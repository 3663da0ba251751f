import { LIMITS } from '../../../../base/limits.ts';
import type { Translate } from '../../../../messages/translate.ts';
import type { InterferenceReport } from '../../../../report/interference/shapes.ts';
import type { StudyDetails } from '../../worker/studies.ts';
import { documents } from '../documents.ts';
import { engine } from '../engine.ts';
import { inOwnWorker } from '../jobs/in-own-worker.ts';
import { type Outcome, requireUnchanged, type Turn } from '../jobs/long-job.ts';
import { fromBase64, registerCaller } from '../register-api.ts';
import { filesOf, type Question } from './setup.ts';

interface Studied {
  readonly name: string;
  readonly bytes: Uint8Array;
}

async function againstRegister(
  { options, terrain, refractivity }: Question,
  { name, bytes }: Studied,
  token: string,
  t: Translate,
  { signal }: Turn,
): Promise<Outcome<StudyDetails>> {
  if ([...terrain, ...refractivity].reduce((total, { size }) => total + size, bytes.length) > LIMITS.requestBytes)
    throw new Error(t('ui.study-too-large', { mebibytes: LIMITS.requestBytes / 2 ** 20 }));
  const body = new FormData();
  body.append('file', new Blob([bytes as BlobPart]));
  for (const file of terrain) body.append('terrain', file);
  for (const file of refractivity) body.append('refractivity', file);
  const ask = async (to: string, signal: AbortSignal) => {
    const { output, ...report } = await registerCaller(token, t)<InterferenceReport & { output: string }>(
      'interference',
      { ...options, name, to },
      { body, signal },
    );
    return { report, blob: new Blob([fromBase64(output)], { type: 'application/octet-stream' }) };
  };
  const shown = await ask('html', signal);
  return {
    html: await shown.blob.text(),
    details: { missingTiles: shown.report.missingTiles, hasRequests: false },
    // The server keeps no result, so each form is a new study, which must come out as the one that is shown.
    async write(form, signal) {
      await requireUnchanged([...terrain, ...refractivity], t);
      const { report, blob } = await ask(form, signal);
      if (JSON.stringify(report) !== JSON.stringify(shown.report)) throw new Error(t('ui.study-register-moved'));
      return { blob };
    },
  };
}

/** Studies the open document as it is at this moment. */
export async function runStudy(asked: Omit<Question, 'fingerprint'>, t: Translate, turn: Turn) {
  const { fingerprint, ...studied } = await engine.documentToStudy();
  const question: Question = { ...asked, fingerprint };
  const { kind, options, against, triggers, borders, terrain, refractivity, preferences } = question;
  await requireUnchanged(filesOf(question), t);
  if (against && 'token' in against)
    return { question, ...(await againstRegister(question, studied, against.token, t, turn)) };
  // Another tab may have saved it since the list was read. The list then soon shows the result to be out of date.
  const saved = against && 'id' in against ? ((await documents.shelf.get(against.id)) ?? against) : undefined;
  const other = saved ? { name: saved.name, text: await saved.text.text() } : (against as File | undefined);
  const order = { ...studied, kind, options, against: other, triggers, borders, terrain, refractivity };
  return { question, ...(await inOwnWorker(preferences, t, turn, (calls) => calls.study(order))) };
}

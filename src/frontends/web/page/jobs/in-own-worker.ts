import type { Translate } from '../../../../messages/translate.ts';
import type { Preferences } from '../../worker/engine.ts';
import { wordsOf } from '../languages.ts';
import { WorkerLine } from '../worker-line.ts';
import type { Outcome, Turn } from './long-job.ts';

/** Runs a job apart from the documents' worker, so that editing goes on, and a cancel can end it at any point. */
export async function inOwnWorker<Details>(
  preferences: Preferences,
  t: Translate,
  { signal, onProgress }: Turn,
  run: (calls: WorkerLine['calls']) => Promise<{ html: string; details: Details }>,
): Promise<Outcome<Details>> {
  signal.throwIfAborted();
  const { calls, end } = new WorkerLine({ onProgress, ended: t('ui.job-ended') });
  signal.addEventListener('abort', end);
  try {
    await calls.configure(preferences, await wordsOf(preferences.language));
    return { ...(await run(calls)), write: (form) => calls.writeOutcome(form), release: end };
  } catch (error) {
    end();
    throw error;
  }
}

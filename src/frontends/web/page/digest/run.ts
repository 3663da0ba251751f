import { LIMITS } from '../../../../base/limits.ts';
import { sum } from '../../../../base/lists.ts';
import type { Translate } from '../../../../messages/translate.ts';
import type { DigestReport } from '../../../../report/digest/shapes.ts';
import type { Preferences } from '../../worker/engine.ts';
import { inOwnWorker } from '../jobs/in-own-worker.ts';
import { type Outcome, requireUnchanged, type Turn } from '../jobs/long-job.ts';
import { fromBase64, type Query, registerCaller, type Sending, serverCaller } from '../register-api.ts';
import { type ChosenIssue, currentQuestion, DIGEST, filesOf, overtaken, type Question, setup } from './setup.ts';

/** The server keeps no issue, so each request brings them all. */
export async function askServer(question: Question, t: Translate, query: Query, sending?: Omit<Sending, 'body'>) {
  const { issues, options, register } = question;
  const files = filesOf(question);
  if (sum(files, ({ size }) => size) > LIMITS.requestBytes) {
    const names = files.map(({ name }) => name).join(', ');
    throw new Error(t('ui.digest-too-large', { names, mebibytes: LIMITS.requestBytes / 2 ** 20 }));
  }
  await requireUnchanged(files, t);
  const body = new FormData();
  for (const { file } of issues) body.append('file', file);
  for (const file of register?.tiles ?? []) body.append('terrain', file);
  const call = register ? registerCaller(register.token, t) : serverCaller(t);
  const { output = '', ...report } = await call<DigestReport & { output?: string }>(
    'ific',
    { ...options, name: issues[0]!.file.name, ...query },
    { ...sending, body },
  );
  return { report, blob: new Blob([fromBase64(output)], { type: 'application/octet-stream' }) };
}

/** Makes the digest anew, and refuses unless it comes out as the one that is shown. */
export async function askAgain(
  question: Question,
  shown: DigestReport,
  t: Translate,
  to?: string,
  signal?: AbortSignal,
) {
  const answer = await askServer(question, t, { to }, { signal });
  if (JSON.stringify(answer.report) === JSON.stringify(shown)) return answer;
  overtaken.replace({ report: shown });
  throw new Error(t('ui.digest-moved'));
}

async function digestOf(question: Question, t: Translate, turn: Turn): Promise<Outcome<DigestReport>> {
  const { issues, options, preferences, register } = question;
  if (register || issues.some(({ isSqlite }) => isSqlite)) {
    const { report, blob } = await askServer(question, t, { to: 'html' }, { signal: turn.signal });
    const write = (form: string, signal: AbortSignal) => askAgain(question, report, t, form, signal);
    return { html: await blob.text(), details: report, write };
  }
  const files = filesOf(question);
  await requireUnchanged(files, t);
  return inOwnWorker(preferences, t, turn, (calls) => calls.digest(files, options));
}

export const isComplete = ({ issues, options }: Question): boolean => issues.length > 0 && options.adm !== '';

/** Its files would go to the server, though the user has not signed in to it. */
export const needsServer = ({ issues, register }: Question): boolean =>
  !register && issues.some(({ isSqlite }) => isSqlite);

export function showDigest(question: Question, t: Translate): Promise<void> {
  const title = t('ui.digest-running', { adm: question.options.adm });
  return DIGEST.start(title, async (turn) => ({ question, ...(await digestOf(question, t, turn)) }));
}

/** Shows the digest without being asked, unless the user must first choose an administration or agree to an upload. */
export function showIfReady(preferences: Preferences, t: Translate): void {
  DIGEST.forget();
  const question = currentQuestion(preferences);
  if (isComplete(question) && !needsServer(question)) void showDigest(question, t);
}

export function openIssues(issues: readonly ChosenIssue[], preferences: Preferences, t: Translate): void {
  setup.update({ issues });
  showIfReady(preferences, t);
}

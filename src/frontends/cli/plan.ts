import { fileInput } from '../../node/files.ts';
import { NOTICE_EXTENSIONS } from '../../operations/forms.ts';
import { plan } from '../../operations/plan.ts';
import { differenceText } from '../../report/history.ts';
import type { CommandAction } from './define.ts';
import { registerOf, runInSession } from './run.ts';

export const planCommand: CommandAction = async (session, path = '') => {
  const { flags, output } = session;
  const to = session.outputForm(NOTICE_EXTENSIONS);
  const db = flags.against === undefined ? registerOf(session) : flags.db;
  const result = await runInSession(session, 'plan', { to, db, writes: true }, (job) => plan(job, fileInput(path)));
  const status = session.report(result);
  if (!result.details) return status;
  const { changes, totals, heldBack } = result.details;
  session.sayLines(['']);
  session.sayFirst(changes, result.run, ({ action, label, differences }) => [
    `${action.padEnd(9)}${label}`,
    ...differences.map((one) => `${' '.repeat(11)}${differenceText(one)}`),
  ]);
  session.say('plan.totals', totals);
  if (totals.kept > 0) session.say(heldBack ? 'plan.held-back' : 'plan.kept', { count: totals.kept });
  session.say(changes.length > 0 ? 'cli.wrote-notices' : 'plan.empty', { count: changes.length, path: output });
  return status;
};

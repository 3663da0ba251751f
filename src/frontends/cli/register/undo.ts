import { showLog, undoChange } from '../../../operations/register/undo.ts';
import { changeLines } from '../../../report/history.ts';
import type { CommandAction } from '../define.ts';
import { runInRegister } from '../run.ts';
import { EXIT } from '../session.ts';

const LISTED_NOTICES = 20;

export const logCommand: CommandAction = async (session) => {
  const { t } = session;
  const log = (await runInRegister(session, 'log', showLog)).report();
  if (session.wantsJson) session.printJson(log);
  session.sayLines(log.length > 0 ? log.flatMap((change) => changeLines(change, t)) : [t('log.empty')]);
  return EXIT.clean;
};

export const undoCommand: CommandAction = async (session, change) => {
  const { t } = session;
  const report = (await runInRegister(session, 'undo', (job) => undoChange(job, change))).report();
  if (session.wantsJson) session.printJson(report);
  const { notices, undoes, kind } = report;
  session.sayLines(
    notices
      .slice(0, LISTED_NOTICES)
      .map(
        ({ id, reference, action, from, status }) =>
          `${[id, reference && `(${reference})`, action].filter(Boolean).join(' ')}: ${t(`status.${from}`)} → ${t(`status.${status}`)}`,
      ),
  );
  if (notices.length > LISTED_NOTICES) session.sayLines(['…']);
  if (report.issues) session.say('undo.issues', { numbers: report.issues.join(', ') });
  if (report.isDryRun) session.say('decision.dry-run');
  else session.say('undo.done', { undoes, kind: t(`log.${kind}`), count: notices.length, change: report.change });
  return EXIT.clean;
};

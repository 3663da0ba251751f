import { backUp, restore, verify } from '../../../operations/register/backup.ts';
import type { CommandAction } from '../define.ts';
import { runInRegister } from '../run.ts';
import { EXIT } from '../session.ts';

export const backupCommand: CommandAction = async (session) => {
  const { flags, output } = session;
  const report = (await runInRegister(session, 'backup', (job) => backUp(job, output, flags.force))).report();
  if (session.wantsJson) session.printJson(report);
  session.say('cli.wrote', { path: report.path });
  if (report.previous) session.say('backup.kept', { previous: report.previous });
  return EXIT.clean;
};

export const restoreCommand: CommandAction = async (session, copy = '') => {
  const report = (await runInRegister(session, 'restore', (job) => restore(job, copy, session.flags.force))).report();
  if (session.wantsJson) session.printJson(report);
  session.say('restore.done', { path: report.path, previous: report.previous ?? 'none' });
  return EXIT.clean;
};

export const verifyCommand: CommandAction = async (session) => {
  const { t } = session;
  const report = (await runInRegister(session, 'verify', verify)).report();
  if (session.wantsJson) session.printJson(report);
  session.sayLines(report.problems.map((problem) => `${t('severity.error')}: ${problem}`));
  if (report.ok) session.say('verify.sound', report.counts!);
  else session.say('verify.damaged');
  return report.ok ? EXIT.clean : EXIT.errors;
};

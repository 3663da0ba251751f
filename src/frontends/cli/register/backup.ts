import { backUp } from '../../../operations/register/backup.ts';
import type { CommandAction } from '../define.ts';
import { runInRegister } from '../run.ts';
import { EXIT } from '../session.ts';

export const backupCommand: CommandAction = async (session) => {
  const { flags, output } = session;
  const report = (await runInRegister(session, 'backup', (job) => backUp(job, output, flags.force))).report();
  if (session.wantsJson) session.printJson(report);
  session.say('cli.wrote', report);
  return EXIT.clean;
};

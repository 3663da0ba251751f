import { fileInput } from '../../node/files.ts';
import { convert } from '../../operations/convert.ts';
import { EXTENSIONS } from '../../operations/forms.ts';
import type { CommandAction } from './define.ts';
import { runInSession } from './run.ts';
import { EXIT } from './session.ts';

export const convertCommand: CommandAction = async (session, path = '') => {
  const to = session.outputForm(EXTENSIONS);
  const result = await runInSession(session, 'convert', { to, writes: true }, (job) => convert(job, fileInput(path)));
  if (result.isStopped || session.wantsJson) session.report(result);
  if (result.isStopped) {
    session.say('cli.not-written');
    return EXIT.errors;
  }
  const report = result.run.files[0]!;
  if (report.countOf('outside-text') > 0) session.say('outside-text');
  session.say('cli.wrote-notices', { count: report.notices, path: session.output });
  session.sayFirst(result.details!.losses, result.run, (loss) => [loss]);
  if (report.totals.error > 0) session.say('cli.errors-remain', { count: report.totals.error });
  return EXIT.clean;
};

import { sum } from '../../base/lists.ts';
import { Refusal } from '../../base/refusal.ts';
import { fileInput, isSameFile } from '../../node/files.ts';
import { isDatabaseName } from '../../notice/format/sniff.ts';
import { isForeignType } from '../../notice/types.ts';
import { convert } from '../../operations/convert.ts';
import { EXTENSIONS } from '../../operations/forms.ts';
import type { CommandAction } from './define.ts';
import { runInSession } from './run.ts';
import { EXIT } from './session.ts';

export const convertCommand: CommandAction = async (session, path = '') => {
  if (isSameFile(path, session.output) && isDatabaseName(path)) throw new Refusal('refusal.replaces-input', { path });
  const to = session.outputForm(EXTENSIONS);
  const result = await runInSession(session, 'convert', { to, writes: true }, (job) => convert(job, fileInput(path)));
  if (result.isStopped || session.wantsJson) session.report(result);
  if (result.isStopped) {
    session.say('cli.not-written');
    return EXIT.errors;
  }
  const { files } = result.run;
  const { losses, notes } = result.details!;
  if (files[0]!.countOf('outside-text') > 0) session.say('outside-text');
  session.sayLines(notes ?? []);
  const unprinted = to === 'pdf' ? sum(files[0]!.types, ([type, count]) => (isForeignType(type) ? count : 0)) : 0;
  session.say('cli.wrote-notices', { count: sum(files, ({ notices }) => notices) - unprinted, path: session.output });
  session.sayFirst(losses, result.run, (loss) => [loss]);
  const errors = sum(files, ({ totals }) => totals.error);
  if (errors > 0) session.say(notes ? 'cli.issue-errors' : 'cli.errors-remain', { count: errors });
  return EXIT.clean;
};

import { Refusal } from '../../base/refusal.ts';
import { fileInput, STANDARD_STREAM } from '../../node/files.ts';
import { build } from '../../operations/build.ts';
import { NOTICE_EXTENSIONS } from '../../operations/forms.ts';
import { accountLines } from '../../report/account.ts';
import type { CommandAction } from './define.ts';
import { previewLines } from './preview.ts';
import { runInSession } from './run.ts';

export const buildCommand: CommandAction = async (session, path = '') => {
  const { flags, output, t } = session;
  const to = session.outputForm(NOTICE_EXTENSIONS);
  const isSplit = flags.split !== undefined;
  if (isSplit && output === STANDARD_STREAM) throw new Refusal('refusal.needs', { option: '-o FILE' });
  const result = await runInSession(session, 'build', { to, writes: !isSplit }, (job) => build(job, fileInput(path)));
  const status = session.report(result);
  const details = result.details!;
  session.sayLines([...previewLines(details.preview, t), '', ...accountLines(details, t)]);
  for (const { path, notices } of details.outputs) session.say('cli.wrote-notices', { count: notices, path });
  if (details.outputs.length === 0) session.say('build.nothing');
  if (flags.review !== undefined) session.say('cli.wrote', { path: String(flags.review) });
  else if (details.rows.refused > 0) session.say('build.see-review');
  return status;
};

import { hasLatinScript } from '../../messages/language.ts';
import { OPERATIONS } from '../../operations/definitions.ts';
import { template } from '../../operations/template.ts';
import type { CommandAction } from './define.ts';
import { runInSession } from './run.ts';
import { EXIT } from './session.ts';

export const templateCommand: CommandAction = async (session, type = '') => {
  const to = session.outputForm(OPERATIONS.template.forms);
  await runInSession(session, 'template', { to, writes: true }, (job) => template(job, type));
  if (to === 'pdf' && !hasLatinScript(session.t.language)) session.say('paper.in-english');
  session.say('cli.wrote', { path: session.output });
  return EXIT.clean;
};

import { fileInput } from '../../node/files.ts';
import { pack } from '../../operations/pack.ts';
import type { CommandAction } from './define.ts';
import { runInSession } from './run.ts';
import { EXIT } from './session.ts';

export const packCommand: CommandAction = async (session, ...paths) => {
  const { flags, output } = session;
  const result = await runInSession(session, 'pack', { writes: true }, (job) => pack(job, paths.map(fileInput)));
  session.report(result);
  if (!result.details) {
    session.say('pack.refused');
    return EXIT.errors;
  }
  session.sayLines(['']);
  session.say('cli.wrote', { path: output });
  for (const { name, administration, notices, kinds } of result.details.members)
    session.say('pack.member', { name: `  ${name}`, administration, count: notices, kinds: kinds.join(', ') });
  if (flags.eml !== undefined) session.say('cli.wrote', { path: String(flags.eml) });
  session.say('pack.channel');
  return EXIT.clean;
};

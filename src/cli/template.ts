import { saveOutput } from '../node/output.ts';
import { choice } from '../settings.ts';
import { writeTemplate } from '../sheets/write/template.ts';
import { NOTICE_TYPES } from '../spec/vocabulary.ts';
import type { Run } from './define.ts';
import { EXIT } from './session.ts';

export const template: Run = async (session, written = '') => {
  const { flags, output, options, t } = session;
  const type = choice('TYPE', written.toUpperCase(), NOTICE_TYPES)!;
  session.outputKind(['xlsx']);
  await saveOutput(output, flags.force, await writeTemplate(type, options.edition ?? 'current', options.reference, t));
  session.say('cli.wrote', { path: output });
  return EXIT.clean;
};

import { choice } from '../../base/choice.ts';
import { saveOutput } from '../../node/output.ts';
import { NOTICE_TYPES } from '../../notice/types.ts';
import type { CommandAction } from './define.ts';
import { EXIT } from './session.ts';

export const template: CommandAction = async (session, written = '') => {
  const { flags, output, t } = session;
  const { edition = 'current', reference } = session.options;
  const type = choice('TYPE', written.toUpperCase(), NOTICE_TYPES)!;
  const bytes =
    session.outputKind(['xlsx', 'pdf']) === 'pdf'
      ? await (await import('../../paper/pdf.ts')).printBlank(type, edition, t)
      : await (await import('../../sheets/write/template.ts')).writeTemplate(type, edition, reference, t);
  await saveOutput(output, flags.force, bytes);
  session.say('cli.wrote', { path: output });
  return EXIT.clean;
};

import { saveText } from '../../node/output.ts';
import { workbenchPage } from '../../node/workbench.ts';
import type { CommandAction } from './define.ts';
import { EXIT } from './session.ts';

export const workbench: CommandAction = async (session) => {
  const { flags, output } = session;
  await saveText(output, flags.force, [workbenchPage({ tables: flags.tables, hasRegister: false })]);
  session.say('workbench.wrote', { path: output });
  return EXIT.clean;
};

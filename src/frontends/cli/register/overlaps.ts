import { fileInput } from '../../../node/files.ts';
import { OPERATIONS } from '../../../operations/definitions.ts';
import { screenOverlaps } from '../../../operations/register/overlaps.ts';
import { overlapTable } from '../../../report/overlaps.ts';
import type { CommandAction } from '../define.ts';
import { runInRegister } from '../run.ts';
import { EXIT } from '../session.ts';
import { eachTableLine } from '../table.ts';

export const overlapsCommand: CommandAction = async (session, path = '') => {
  const writes = session.flags.output !== undefined;
  const to = writes ? session.outputForm(OPERATIONS.overlaps.forms) : undefined;
  const result = await runInRegister(session, 'overlaps', (job) => screenOverlaps(job, fileInput(path)), {
    to,
    writes,
  });
  if ('run' in result) return session.report(result);
  if (session.wantsJson) session.printJson(result.report());
  else {
    const { header, rows, notes } = overlapTable(result.report(), session.t);
    const hasTable = !writes && result.report().notices.some(({ overlaps }) => overlaps.length > 0);
    if (hasTable) session.printLines(eachTableLine(header, rows));
    session.printLines(hasTable ? ['', ...notes] : notes);
  }
  if (writes) session.say('cli.wrote', { path: session.output });
  return EXIT.clean;
};

import { Refusal } from '../../base/refusal.ts';
import { fileInput, isSameFile } from '../../node/files.ts';
import { OPERATIONS } from '../../operations/definitions.ts';
import { loss } from '../../operations/loss.ts';
import { lossTable } from '../../report/loss.ts';
import type { CommandAction } from './define.ts';
import { runInSession } from './run.ts';
import { EXIT } from './session.ts';
import { tableLines } from './table.ts';

export const lossCommand: CommandAction = async (session, path = '') => {
  const writes = session.flags.output !== undefined;
  if (writes && isSameFile(path, session.output)) throw new Refusal('refusal.replaces-input', { path });
  const to = writes ? session.outputForm(OPERATIONS.loss.forms) : undefined;
  const results = (await runInSession(session, 'loss', { to, writes }, (job) => loss(job, fileInput(path)))).report();
  const problems = results.flatMap(({ problem }) => problem ?? []);
  const { header, rows } = lossTable(results, (value) => value.toFixed(3).padStart(8), session.t);
  if (session.wantsJson) session.printJson(results);
  session.sayLines(writes ? problems : [...tableLines(header, rows), '']);
  session.say('loss.count', { count: results.length, faulty: problems.length });
  if (writes) session.say('cli.wrote', { path: session.output });
  return problems.length > 0 ? EXIT.errors : EXIT.clean;
};

import { fileInput } from '../../node/files.ts';
import { visible } from '../../notice/format/markup.ts';
import { fix } from '../../operations/fix.ts';
import { NOTICE_EXTENSIONS } from '../../operations/forms.ts';
import type { CommandAction } from './define.ts';
import { runInSession } from './run.ts';
import type { Session } from './session.ts';

function printDiff(session: Session, path: string, diff: string): void {
  const paint = (line: string) =>
    /^[-+@]/.test(line)
      ? session.terminal.paint(line[0] === '-' ? 'error' : line[0] === '+' ? 'good' : 'dim', line)
      : line;
  function* lines() {
    for (const text of [`--- ${path}`, `+++ ${path}`, diff])
      for (const [line] of text.matchAll(/[^\n]+/g)) yield `${paint(visible(line))}\n`;
    yield '\n';
  }
  session.printPieces(lines());
}

export const fixCommand: CommandAction = async (session, path = '') => {
  const { flags, t } = session;
  const writes = !flags.diff;
  // Where the output's name does not tell, the file keeps its form.
  const to = writes ? session.namedForm(NOTICE_EXTENSIONS) : undefined;
  const result = await runInSession(session, 'fix', { to, writes }, (job) => fix(job, fileInput(path)));
  const { details, repair } = result;
  if (details?.diff && !session.wantsJson) printDiff(session, path, details.diff);
  const status = session.report(result);
  if (!repair || session.wantsJson) return status;
  session.printLines([
    '',
    ...[...repair.made].map(([kind, count]) => `${String(count).padStart(5)} × ${t(`fix.${kind}`)}`),
  ]);
  for (const merge of repair.merged) session.say('fixed.merged', merge);
  if (repair.made.size === 0) session.say('fixed.none');
  if (repair.withheld > 0) session.say('fixed.unsafe-left', { count: repair.withheld });
  if (writes) session.say('cli.wrote', { path: session.output });
  return status;
};

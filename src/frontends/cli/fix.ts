import { FileReport } from '../../check/file-report.ts';
import { FIX_IS_SAFE } from '../../check/fix-kinds.ts';
import { assertWritable, saveOutput } from '../../node/output.ts';
import { inputOf, wholeOf } from '../../notice/format/input.ts';
import { visible } from '../../notice/format/markup.ts';
import { NOTICE_EXTENSIONS, NOTICE_FORMS } from '../../operations/forms.ts';
import { diffLines } from '../../repair/diff.ts';
import { repairFile } from '../../repair/repair-file.ts';
import { checkInput } from '../../sheets/notice-input.ts';
import type { CommandAction } from './define.ts';

export const fix: CommandAction<{ unsafe?: boolean; diff?: boolean }> = async (session, path = '') => {
  const { flags, options, terminal, t } = session;
  if (!flags.diff) assertWritable(session.output, flags.force);
  const repaired = await repairFile(
    path,
    await wholeOf(session.input(path), 'editedBytes'),
    options,
    flags.unsafe ?? false,
  );
  if (repaired instanceof FileReport) return session.report([repaired]);

  const sameForm = repaired.form === 'text' ? 'txt' : repaired.form;
  const bytes = await repaired.bytesAs(
    flags.diff ? repaired.form : NOTICE_FORMS[session.outputKind(NOTICE_EXTENSIONS, sameForm)],
  );
  const diff = flags.diff ? diffLines(repaired.before, repaired.text) : undefined;
  if (!diff) await saveOutput(session.output, flags.force, bytes);
  else if (!session.wantsJson && diff.length > 0) {
    const paint = (line: string) =>
      /^[-+@]/.test(line) ? terminal.paint(line[0] === '-' ? 'error' : line[0] === '+' ? 'good' : 'dim', line) : line;
    session.print(`${[`--- ${path}`, `+++ ${path}`, ...diff].map((line) => paint(visible(line))).join('\n')}\n\n`);
  }

  const fixes = [...repaired.made].map(([kind, count]) => ({ kind, safe: FIX_IS_SAFE[kind], count }));
  const remaining = await checkInput(inputOf(diff ? path : session.output, bytes), options);
  const status = session.report(remaining, { fixes, merged: repaired.merged, diff: diff?.join('\n') });
  if (!session.wantsJson)
    session.print(
      `\n${fixes.map(({ kind, count }) => `${String(count).padStart(5)} × ${t(`fix.${kind}`)}\n`).join('')}`,
    );
  for (const merge of repaired.merged) session.say('fixed.merged', merge);
  if (fixes.length === 0) session.say('fixed.none');
  if (repaired.withheld > 0) session.say('fixed.unsafe-left', { count: repaired.withheld });
  if (!diff) session.say('cli.wrote', { path: session.output });
  return status;
};

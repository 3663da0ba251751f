import { extname } from 'node:path';
import { NOTICE_EXTENSIONS, NOTICE_FORMS } from '../export.ts';
import { sectionsOf } from '../format/document.ts';
import { NoticeWriter } from '../format/write.ts';
import { STANDARD_STREAM } from '../node/files.ts';
import { assertWritable, saveOutput, writeOutput } from '../node/output.ts';
import { Refusal } from '../refusal.ts';
import { accountLines, accountOf } from '../report/account.ts';
import { build } from '../sheets/build.ts';
import { split } from '../sheets/split.ts';
import type { Run } from './define.ts';
import { mappingOf, type SheetFlags, sheetsAt } from './sheet-input.ts';

function splitting(value: string | undefined, output: string): 'band' | number | undefined {
  if (value === undefined) return undefined;
  if (output === STANDARD_STREAM) throw new Refusal('refusal.needs', { option: '-o FILE' });
  if (!/^(band|[1-9]\d{0,8})$/.test(value))
    throw new Refusal('refusal.option', { option: '--split', value, allowed: 'band, 1, 2, 3, …' });
  return value === 'band' ? value : Number(value);
}

export const buildNotices: Run<SheetFlags & { keepInvalid?: boolean; review?: string; split?: string }> = async (
  session,
  path = '',
) => {
  const { flags, output, t } = session;
  const form = NOTICE_FORMS[session.outputKind(NOTICE_EXTENSIONS)];
  const by = splitting(flags.split, output);
  for (const file of [by ? undefined : output, flags.review]) if (file !== undefined) assertWritable(file, flags.force);
  const mapping = await mappingOf(session);
  const built = build(path, await sheetsAt(session, path), mapping, session.options, {
    keepInvalid: flags.keepInvalid,
  });

  const stem = output.slice(0, output.length - extname(output).length);
  const parts = by
    ? [...split(built.document, by)].map(([ending, document]) => ({
        path: `${stem}-${ending}${extname(output)}`,
        document,
      }))
    : [{ path: output, document: built.document }];
  const files = parts.filter(({ document }) => document.notices.length > 0);
  for (const file of files) assertWritable(file.path, flags.force);
  for (const file of files) {
    await writeOutput(file.path, flags.force, (put) => {
      const writer = new NoticeWriter(form, put);
      for (const section of sectionsOf(file.document)) writer.section(section);
      writer.end();
      return true;
    });
  }
  if (flags.review !== undefined)
    await saveOutput(
      flags.review,
      flags.force,
      await (await import('../sheets/write/review.ts')).writeReview(built.tables, t),
    );

  const outputs = files.map((file) => ({ path: file.path, notices: file.document.notices.length }));
  const status = session.report([built.report], { ...accountOf(built, t), outputs });
  if (!session.wantsJson) session.printLines(['', ...accountLines(built, t)]);
  for (const written of outputs) session.say('cli.wrote-notices', { count: written.notices, path: written.path });
  if (outputs.length === 0) session.say('build.nothing');
  if (flags.review !== undefined) session.say('cli.wrote', { path: flags.review });
  else if (built.rows.refused > 0) session.say('build.see-review');
  return status;
};

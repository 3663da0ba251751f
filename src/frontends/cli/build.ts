import { extname } from 'node:path';
import { Refusal } from '../../base/refusal.ts';
import { STANDARD_STREAM } from '../../node/files.ts';
import { assertWritable, saveOutput, writeOutput } from '../../node/output.ts';
import type { NoticeForm } from '../../notice/format/sniff.ts';
import { NoticeWriter, writeDocument } from '../../notice/format/write.ts';
import { NOTICE_EXTENSIONS, NOTICE_FORMS } from '../../operations/forms.ts';
import { accountLines, accountOf } from '../../report/account.ts';
import { type BuildSettings, type Built, build } from '../../sheets/build.ts';
import { split } from '../../sheets/split.ts';
import type { CommandAction } from './define.ts';
import type { Session } from './session.ts';
import { mappingOf, type SheetFlags, sheetsAt } from './sheet-input.ts';

function splitting(value: string | undefined, output: string): 'band' | number | undefined {
  if (value === undefined) return undefined;
  if (output === STANDARD_STREAM) throw new Refusal('refusal.needs', { option: '-o FILE' });
  if (!/^(band|[1-9]\d{0,8})$/.test(value))
    throw new Refusal('refusal.option', { option: '--split', value, allowed: 'band, 1, 2, 3, …' });
  return value === 'band' ? value : Number(value);
}

type Building = (onSection?: BuildSettings['onSection']) => Built;

/** Notices are kept as bytes until all are made. With no file open meanwhile, Ctrl-C ends the work at once. */
async function writeWhole(building: Building, form: NoticeForm, { output, flags }: Session) {
  const chunks: Uint8Array[] = [];
  const writer = new NoticeWriter(form, (bytes) => chunks.push(bytes));
  const built = building((section) => writer.section(section));
  writer.end();
  await writeOutput(output, flags.force, (put) => {
    for (const chunk of chunks) put(chunk);
    return built.written > 0;
  });
  return { built, outputs: built.written > 0 ? [{ path: output, notices: built.written }] : [] };
}

async function writeSplit(building: Building, by: 'band' | number, form: NoticeForm, { output, flags }: Session) {
  const built = building();
  const stem = output.slice(0, output.length - extname(output).length);
  const files = [...split(built.document, by)].map(([ending, document]) => ({
    path: `${stem}-${ending}${extname(output)}`,
    document,
  }));
  for (const { path } of files) assertWritable(path, flags.force);
  for (const { path, document } of files) await saveOutput(path, flags.force, writeDocument(document, form));
  return { built, outputs: files.map(({ path, document }) => ({ path, notices: document.notices.length })) };
}

export const buildNotices: CommandAction<
  SheetFlags & { keepInvalid?: boolean; review?: string; split?: string }
> = async (session, path = '') => {
  const { flags, output, t } = session;
  const form = NOTICE_FORMS[session.outputKind(NOTICE_EXTENSIONS)];
  const by = splitting(flags.split, output);
  for (const file of [by ? undefined : output, flags.review]) if (file !== undefined) assertWritable(file, flags.force);
  const mapping = await mappingOf(session);
  const sheets = await sheetsAt(session, path);
  const building: Building = (onSection) =>
    build(path, sheets, mapping, session.options, { keepInvalid: flags.keepInvalid, onSection });
  const { built, outputs } = await (by ? writeSplit(building, by, form, session) : writeWhole(building, form, session));
  if (flags.review !== undefined)
    await saveOutput(
      flags.review,
      flags.force,
      await (await import('../../sheets/write/review.ts')).writeReview(built.tables, t),
    );

  const status = session.report([built.report], { ...accountOf(built, t), outputs });
  if (!session.wantsJson) session.printLines(['', ...accountLines(built, t)]);
  for (const written of outputs) session.say('cli.wrote-notices', { count: written.notices, path: written.path });
  if (outputs.length === 0) session.say('build.nothing');
  if (flags.review !== undefined) session.say('cli.wrote', { path: flags.review });
  else if (built.rows.refused > 0) session.say('build.see-review');
  return status;
};

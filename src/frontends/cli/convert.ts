import { Refusal } from '../../base/refusal.ts';
import { DEFAULT_MAX_FINDINGS, type FileReport } from '../../check/file-report.ts';
import { assertWritable, saveOutput, writeOutput } from '../../node/output.ts';
import type { NoticeDocument } from '../../notice/format/document.ts';
import { concatBytes } from '../../notice/format/encoding.ts';
import { NoticeWriter } from '../../notice/format/write.ts';
import { type Exported, exportDocument } from '../../operations/export.ts';
import { EXTENSIONS, type Extension, NOTICE_FORMS } from '../../operations/forms.ts';
import { checkInput, loadInput, onlyFile } from '../../sheets/notice-input.ts';
import type { SheetForm } from '../../sheets/write/sheet-writer.ts';
import type { CommandAction } from './define.ts';
import { EXIT, type Session } from './session.ts';

type Converting = Session<{ summary?: boolean }>;

async function exported(
  document: NoticeDocument,
  extension: Extension,
  { flags, t, options }: Converting,
): Promise<Exported> {
  if (!flags.summary) return exportDocument(document, extension, { t, settings: options });
  const chunks: Uint8Array[] = [];
  const { summaryWriter } = await import('../../sheets/write/sheet-writer.ts');
  const writer = summaryWriter(extension as SheetForm, (bytes) => chunks.push(bytes), options, t);
  for (const notice of document.notices) writer.section(notice);
  return { losses: await writer.end(), bytes: concatBytes(chunks) };
}

export const convert: CommandAction<Converting['flags']> = async (session, path = '') => {
  const { flags, output, t } = session;
  // Here --edition names the spelling to write, so the input is judged as it stands.
  const options = { ...session.options, edition: undefined };
  const input = session.input(path);
  const extension = session.outputKind(EXTENSIONS);
  if (flags.summary && extension !== 'csv' && extension !== 'xlsx')
    throw new Refusal('refusal.extension', { path: output, allowed: '.csv .xlsx' });
  assertWritable(output, flags.force);
  let report!: FileReport;
  let losses: Exported['losses'] = [];
  if (extension === 'txt' || extension === 'xml' || extension === 'json') {
    // These forms are written as they are read, so a file of any size fits.
    await writeOutput(output, flags.force, async (put) => {
      const writer = new NoticeWriter(NOTICE_FORMS[extension], put, session.options.edition);
      report = onlyFile(
        await checkInput(input, options, () => ({ onSection: (section) => writer.section(section) })),
        input,
      );
      writer.end();
      return report.sound;
    });
  } else {
    const loaded = onlyFile(await loadInput(input, options), input);
    report = loaded.report;
    const result = report.sound ? await exported(loaded.document, extension, session) : undefined;
    if (result) await saveOutput(output, flags.force, result.bytes);
    losses = result?.losses ?? [];
  }
  if (!report.sound || session.wantsJson) session.report([report], { losses: losses.map((loss) => t(loss)) });
  if (!report.sound) {
    session.say('cli.not-written');
    return EXIT.errors;
  }
  if (report.countOf('outside-text') > 0) session.say('outside-text');
  session.say('cli.wrote-notices', { count: report.notices, path: output });
  const told = losses.slice(0, (options.maxFindings ?? DEFAULT_MAX_FINDINGS) || undefined);
  if (!session.wantsJson) session.printLines(told.map((loss) => t(loss)));
  if (told.length < losses.length) session.say('plan.more', { count: losses.length - told.length });
  if (report.totals.error > 0) session.say('cli.errors-remain', { count: report.totals.error });
  return EXIT.clean;
};

import { NoticeWriter } from '../format/write.ts';
import { writeOutput } from '../node/output.ts';
import type { FileReport } from '../rules/file-report.ts';
import { checkInput, onlyFile } from '../rules/run.ts';
import type { Run } from './define.ts';
import { NOTICE_EXTENSIONS, NOTICE_FORMS } from './forms.ts';
import { EXIT } from './session.ts';

export const convert: Run = async (session, path = '') => {
  const { flags, output } = session;
  // Here --edition names the spelling to write, so the input is judged as it stands.
  const { edition } = session.options;
  const options = { ...session.options, edition: undefined };
  const input = session.input(path);
  const form = NOTICE_FORMS[session.outputKind(NOTICE_EXTENSIONS)];
  let report!: FileReport;
  const written = await writeOutput(output, flags.force, async (put) => {
    const writer = new NoticeWriter(form, put, edition);
    report = onlyFile(
      await checkInput(input, options, () => ({ onSection: (section) => writer.section(section) })),
      input,
    );
    writer.end();
    return report.sound;
  });
  if (!written || session.wantsJson) session.report([report]);
  if (!written) {
    session.say('cli.not-written');
    return EXIT.errors;
  }
  if (report.countOf('outside-text') > 0) session.say('outside-text');
  session.say('cli.wrote-notices', { count: report.notices, path: output });
  if (report.totals.error > 0) session.say('cli.errors-remain', { count: report.totals.error });
  return EXIT.clean;
};

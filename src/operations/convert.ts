import { optionNamed } from '../base/choice.ts';
import type { Output } from '../base/output.ts';
import { Refusal } from '../base/refusal.ts';
import type { CheckHooks } from '../check/file-checker.ts';
import type { Input } from '../notice/format/input.ts';
import type { SectionWriter } from '../notice/format/section-writer.ts';
import type { ConvertDetails } from '../report/shapes.ts';
import { checkInput, onlyFile } from '../sheets/notice-input.ts';
import { SHEET_EXTENSIONS } from './forms.ts';
import { issueOrNotices } from './issue/input.ts';
import type { Job } from './job.ts';
import { type Checked, checked, stopped } from './result.ts';
import { WRITERS, type WriterSettings } from './writers.ts';

async function writerFor(
  { options, settings, t, openSpool }: Job<'convert'>,
  { name, put }: Output,
  more: Partial<WriterSettings> = {},
): Promise<SectionWriter> {
  const { to = 'txt', summary } = options;
  if (!summary) return WRITERS[to](put, { settings, t, openSpool, ...more });
  if (to !== 'csv' && to !== 'xlsx')
    throw name === undefined
      ? new Refusal('refusal.option', { option: optionNamed('to'), value: to, allowed: SHEET_EXTENSIONS.join(', ') })
      : new Refusal('refusal.extension', { path: name, allowed: '.csv .xlsx' });
  return (await import('../sheets/write/sheet-writer.ts')).summaryWriter(to, put, settings, t, more.mixed);
}

/** Each section goes to the writer as it is read. Faulty values are carried over; damaged tags stop the job. */
async function convertNotices(job: Job<'convert'>, input: Input): Promise<Checked<ConvertDetails>> {
  const output = job.output();
  const writer = await writerFor(job, output);
  // Here the edition names the spelling to write, so the input is judged as it stands.
  const judging = { ...job.settings, edition: undefined };
  const hooks: CheckHooks = { onSection: (section) => writer.section(section) };
  const report = onlyFile(await checkInput(input, judging, () => hooks), input);
  if (!report.sound) {
    job.withhold(output);
    return stopped(job, [report], { losses: [] });
  }
  return checked(job, [report], { losses: (await writer.end()).map((loss) => job.t(loss)) });
}

export function convert(job: Job<'convert'>, input: Input): Promise<Checked<ConvertDetails>> {
  return issueOrNotices(job, input, {
    issue: async (issue) =>
      (await import('./issue/convert.ts')).convertIssue(job, issue, (output, more) => writerFor(job, output, more)),
    notices: (notices) => convertNotices(job, notices),
    onlyForIssue: (['adm', 'rows'] as const).find((name) => job.options[name] !== undefined),
  });
}

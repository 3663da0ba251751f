import { optionNamed } from '../base/choice.ts';
import { Refusal } from '../base/refusal.ts';
import type { Input } from '../notice/format/input.ts';
import type { NoticeForm } from '../notice/format/sniff.ts';
import { NoticeWriter, writeDocument } from '../notice/format/write.ts';
import { accountOf } from '../report/account.ts';
import type { BuildDetails } from '../report/shapes.ts';
import { type BuildSettings, type Built, build as buildSheets } from '../sheets/build.ts';
import { split } from '../sheets/split.ts';
import { NOTICE_FORMS } from './forms.ts';
import type { Job } from './job.ts';
import { type Checked, checked } from './result.ts';
import { mappingOf, sheetsOf } from './sheet-input.ts';
import { Survey } from './survey.ts';

type Building = (onSection?: BuildSettings['onSection']) => Promise<Built>;
type Written = { built: Built; outputs: BuildDetails['outputs'] };

function splitting(value: string | undefined): 'band' | number | undefined {
  if (value === undefined || value === 'band') return value;
  if (/^[1-9]\d{0,8}$/.test(value)) return Number(value);
  throw new Refusal('refusal.option', { option: optionNamed('split'), value, allowed: 'band, 1, 2, 3, …' });
}

async function writeWhole(job: Job<'build'>, building: Building, form: NoticeForm): Promise<Written> {
  const output = job.output();
  const writer = new NoticeWriter(form, output.put);
  const built = await building((section) => writer.section(section));
  writer.end();
  if (built.written === 0) job.withhold(output);
  return { built, outputs: built.written > 0 ? [{ path: output.name ?? '-', notices: built.written }] : [] };
}

/** The parts' names depend on how many there are, so all the notices are made first. */
async function writeSplit(
  job: Job<'build'>,
  building: Building,
  form: NoticeForm,
  by: 'band' | number,
): Promise<Written> {
  const built = await building();
  const outputs = [...split(built.document, by)].map(([part, document]) => {
    const output = job.output('output', part);
    output.put(writeDocument(document, form));
    return { path: output.name ?? part, notices: document.notices.length };
  });
  return { built, outputs };
}

/** Makes notices of a spreadsheet, and writes the valid ones. */
export async function build(job: Job<'build'>, input: Input): Promise<Checked<BuildDetails>> {
  const survey = await Survey.of(job);
  const { options, settings, t } = job;
  const form = NOTICE_FORMS[options.to ?? 'txt'];
  const by = splitting(options.split);
  const mapping = await mappingOf(job, input);
  const sheets = await sheetsOf(job, input, mapping);
  const building: Building = (onSection) =>
    buildSheets(input.name, sheets, mapping, settings, {
      keepInvalid: options.keepInvalid,
      onSection,
      pause: (done, total) => job.pause({ path: input.name, unit: 'rows', done, total }),
    });
  await survey.cover(() => building(() => {}));
  const { built, outputs } = await (by ? writeSplit(job, building, form, by) : writeWhole(job, building, form));
  if (options.review)
    job.output('review').put(await (await import('../sheets/write/review.ts')).writeReview(built.tables, t));
  return checked(job, [built.report], { ...accountOf(built, t), outputs });
}

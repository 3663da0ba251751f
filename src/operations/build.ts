import { optionNamed } from '../base/choice.ts';
import { Refusal } from '../base/refusal.ts';
import type { Input } from '../notice/format/input.ts';
import { type NoticeForm, sniff } from '../notice/format/sniff.ts';
import { NoticeWriter, writeDocument } from '../notice/format/write.ts';
import { accountOf } from '../report/account.ts';
import type { BuildDetails } from '../report/shapes.ts';
import type { Ahead } from '../sheets/ahead.ts';
import { type BuildSettings, type Built, build as buildSheets } from '../sheets/build.ts';
import { decodingOf, readSheets } from '../sheets/read.ts';
import { split } from '../sheets/split.ts';
import { NOTICE_FORMS } from './forms.ts';
import type { Job } from './job.ts';
import { type Checked, checked } from './result.ts';
import { mappingOf } from './sheet-input.ts';
import { Survey } from './survey.ts';

type Building = (hooks?: Pick<BuildSettings, 'onSection' | 'ahead'>) => Promise<Built>;
type Written = { built: Built; outputs: BuildDetails['outputs'] };

function splitting(value: string | undefined): 'band' | number | undefined {
  if (value === undefined || value === 'band') return value;
  if (/^[1-9]\d{0,8}$/.test(value)) return Number(value);
  throw new Refusal('refusal.option', { option: optionNamed('split'), value, allowed: 'band, 1, 2, 3, …' });
}

async function writeWhole(job: Job<'build'>, building: Building, form: NoticeForm, ahead?: Ahead): Promise<Written> {
  const output = job.output();
  const writer = new NoticeWriter(form, output.put);
  const built = await building({
    onSection: (section) => writer.section(section),
    ahead: ahead && { ...ahead, onText: (notice) => writer.addText(notice) },
  });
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
  const whole = await job.whole(input, 'sheetBytes');
  // Reading a workbook costs more than making its notices, so a second thread would not pay.
  const isPlainTable =
    !by && !settings.ground && !mapping.join && !mapping.also?.length && ['text', 'table'].includes(sniff(whole.bytes));
  const ahead = isPlainTable ? job.host.startAhead?.({ bytes: whole.bytes, mapping, form }, settings) : undefined;
  const written = async () => {
    const sheets = await readSheets(whole.bytes, decodingOf(mapping));
    const building: Building = (hooks) =>
      buildSheets(input.name, sheets, mapping, settings, {
        ...hooks,
        keepInvalid: options.keepInvalid,
        pause: (done, total) => job.pause({ path: input.name, unit: 'rows', done, total }),
      });
    await survey.cover(() => building({ onSection: () => {} }));
    return by ? writeSplit(job, building, form, by) : writeWhole(job, building, form, ahead);
  };
  const { built, outputs } = await written().finally(() => ahead?.close());
  if (options.review)
    job.output('review').put(await (await import('../sheets/write/review.ts')).writeReview(built.tables, t));
  return checked(job, [built.report], { ...accountOf(built, t), outputs });
}

import { FileReport } from '../check/file-report.ts';
import { FIX_IS_SAFE } from '../check/fix-kinds.ts';
import type { Input } from '../notice/format/input.ts';
import { unifiedDiff } from '../repair/diff.ts';
import { addEffectiveHeights } from '../repair/heights.ts';
import { checkText } from '../repair/passes.ts';
import { inputOfChunks, repairFile } from '../repair/repair-file.ts';
import type { Repair } from '../repair/repair-text.ts';
import type { FixDetails } from '../report/shapes.ts';
import { checkInput } from '../sheets/notice-input.ts';
import { NOTICE_FORMS } from './forms.ts';
import type { Job } from './job.ts';
import { type Checked, checked, stopped } from './result.ts';
import { Survey } from './survey.ts';

export interface Fixed extends Checked<FixDetails> {
  /** What was mended, and how many unsafe fixes were not asked for. */
  readonly repair?: Omit<Repair, 'text'>;
  /** The mended text, with `diff`. */
  readonly text?: string;
}

/** The findings are those that remain. With `diff`, nothing is written. */
export async function fix(job: Job<'fix'>, input: Input): Promise<Fixed> {
  const survey = await Survey.of(job);
  const { options, settings } = job;
  const repair = await repairFile(
    job.watch(input),
    { ...settings, ground: undefined },
    options.unsafe ?? false,
    job,
    async (mended) => {
      // Only now, since a fix may mend a site's position.
      await survey.cover(() => checkText(mended.text, settings, job));
      if (options.effectiveHeights || options.replaceHeights) await addEffectiveHeights(mended, settings, job);
    },
  );
  if (repair instanceof FileReport) return stopped(job, [repair]);

  const chunks = await repair.chunksAs(options.to && !options.diff ? NOTICE_FORMS[options.to] : repair.form);
  const output = options.diff ? undefined : job.output();
  if (output) for (const chunk of chunks) output.put(chunk);
  const remaining = await checkInput(inputOfChunks(output?.name ?? input.name, chunks, job), settings);
  const text = options.diff ? repair.text.whole() : undefined;
  const gone = new Set(repair.merged.map(({ reference }) => reference));
  const details = {
    fixes: [...repair.made].map(([kind, count]) => ({ kind, safe: FIX_IS_SAFE[kind], count })),
    merged: repair.merged,
    ...(text !== undefined && { diff: unifiedDiff(repair.before.whole(), text, gone) }),
  };
  return { ...checked(job, remaining, details), repair, text };
}

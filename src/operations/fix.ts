import { FileReport } from '../check/file-report.ts';
import { FIX_IS_SAFE } from '../check/fix-kinds.ts';
import { type Input, inputOf } from '../notice/format/input.ts';
import { diffLines } from '../repair/diff.ts';
import { addEffectiveHeights } from '../repair/heights.ts';
import { repairFile } from '../repair/repair-file.ts';
import { checkText, type Repair } from '../repair/repair-text.ts';
import type { FixDetails } from '../report/shapes.ts';
import { checkInput } from '../sheets/notice-input.ts';
import { NOTICE_FORMS } from './forms.ts';
import type { Job } from './job.ts';
import { type Checked, checked, stopped } from './result.ts';
import { Survey } from './survey.ts';

export interface Fixed extends Checked<FixDetails> {
  /** The mended text, and how many unsafe fixes were not asked for. */
  readonly repair?: Repair;
}

/** The findings are those that remain. With `diff`, nothing is written. */
export async function fix(job: Job<'fix'>, input: Input): Promise<Fixed> {
  const survey = await Survey.of(job);
  const { options, settings } = job;
  const whole = await job.whole(input, 'editedBytes');
  const repair = await repairFile(
    whole,
    { ...settings, ground: undefined },
    options.unsafe ?? false,
    async (mended) => {
      // Only now, since a fix may mend a site's position.
      await survey.cover(() => checkText(mended.text, settings));
      if (options.effectiveHeights || options.replaceHeights) addEffectiveHeights(mended, settings);
    },
  );
  if (repair instanceof FileReport) return stopped(job, [repair]);

  const bytes = await repair.bytesAs(options.to && !options.diff ? NOTICE_FORMS[options.to] : repair.form);
  const output = options.diff ? undefined : job.output();
  output?.put(bytes);
  const remaining = await checkInput(inputOf(output?.name ?? input.name, bytes, { pause: whole.pause }), settings);
  const details = {
    fixes: [...repair.made].map(([kind, count]) => ({ kind, safe: FIX_IS_SAFE[kind], count })),
    merged: repair.merged,
    ...(options.diff && { diff: diffLines(repair.before, repair.text).join('\n') }),
  };
  return { ...checked(job, remaining, details), repair };
}

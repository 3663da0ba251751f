import type { Input, WholeInput } from '../../notice/format/input.ts';
import type { FileReceipt } from '../../register/shapes.ts';
import { submit } from '../../register/submit.ts';
import type { Job } from '../job.ts';
import { type Checked, checked } from '../result.ts';
import { Survey } from '../survey.ts';

/** `submit` takes files as notices to process, and `import` as entries that were on record already. */
export async function takeIn<Kind extends 'submit' | 'import'>(
  job: Job<Kind>,
  kind: Kind,
  inputs: readonly Input[],
): Promise<Checked<{ receipt: FileReceipt[] }>> {
  const survey = await Survey.of(job);
  const { register, settings } = job;
  const uploads: WholeInput[] = [];
  for (const input of inputs) uploads.push(await job.whole(await survey.covering(input), 'editedBytes'));
  const { reports, receipt } = await submit(await register.store(true), uploads, kind, settings, register);
  return checked(job, reports, { receipt }, true);
}

import { sum } from '../base/lists.ts';
import { Refusal } from '../base/refusal.ts';
import type { FileReport } from '../check/file-report.ts';
import type { Listing } from '../check/settings.ts';
import type { Input } from '../notice/format/input.ts';
import { checkInput } from '../sheets/notice-input.ts';
import type { Job } from './job.ts';
import { type Checked, checked } from './result.ts';
import { Survey } from './survey.ts';

const MOST_SENT_FINDINGS = 10_000;

async function checkOne(job: Job<'check'>, input: Input, shown: Listing['shown']): Promise<FileReport[]> {
  const { host } = job;
  const settings = { ...job.settings, shown };
  if (host.register) return host.register.dryRun(await job.whole(input, 'editedBytes'), settings);
  // A second thread would hold its findings twice over, and they take longer to send than to find.
  const listsMany = settings.maxFindings === 0 || (settings.maxFindings ?? 0) > MOST_SENT_FINDINGS;
  const report = settings.ground || listsMany ? undefined : await host.checkInParallel?.(input, settings);
  return report ? [report] : checkInput(job.watch(input), settings);
}

/** Judges each input alone, and against the register if there is one. With `onRefused`, one refusal stops no other. */
export async function check(
  job: Job<'check'>,
  inputs: readonly Input[],
  onRefused?: (refusal: Refusal, input: Input) => void,
): Promise<Checked<unknown>> {
  const survey = await Survey.of(job);
  const files: FileReport[] = [];
  let count = 0;
  for (const input of inputs) {
    try {
      const reports = await checkOne(job, await survey.covering(input), { count });
      count += sum(reports, ({ findings }) => findings.length);
      files.push(...reports);
    } catch (error) {
      if (!(error instanceof Refusal && onRefused)) throw error;
      onRefused(error, input);
    }
  }
  return checked(job, files, undefined, job.host.register !== undefined);
}

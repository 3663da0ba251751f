import { Refusal } from '../base/refusal.ts';
import type { FileReport } from '../check/file-report.ts';
import type { Input } from '../notice/format/input.ts';
import { checkInput } from '../sheets/notice-input.ts';
import type { Job } from './job.ts';
import { type Checked, checked } from './result.ts';
import { Survey } from './survey.ts';

async function checkOne(job: Job<'check'>, input: Input): Promise<FileReport[]> {
  const { host, settings } = job;
  if (host.register) return host.register.dryRun(await job.whole(input, 'editedBytes'), settings);
  const report = settings.ground ? undefined : await host.checkInParallel?.(input, settings);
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
  for (const input of inputs) {
    try {
      files.push(...(await checkOne(job, await survey.covering(input))));
    } catch (error) {
      if (!(error instanceof Refusal && onRefused)) throw error;
      onRefused(error, input);
    }
  }
  return checked(job, files, undefined, job.host.register !== undefined);
}

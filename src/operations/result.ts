import type { Put } from '../base/output.ts';
import type { FileReport } from '../check/file-report.ts';
import type { CheckRun } from '../check/wording.ts';
import { jsonReport, lazyReport } from '../report/json.ts';
import type { Report } from '../report/shapes.ts';
import type { StudyForm } from './forms.ts';
import type { Job } from './job.ts';

export interface Result<Json> {
  /** What `--format json` prints. A long list of findings is worded only if this is asked for. */
  report(): Json;
}

/** The result of an operation that checks notices on its way. */
export interface Checked<Details> extends Result<Report & Partial<Details>> {
  readonly run: CheckRun;
  readonly details: Details | undefined;
  /** Faults in the input kept the job from being done, and nothing was written. */
  readonly isStopped: boolean;
  /** The report for `jsonPieces`, which then never holds all its findings in words. */
  lazyReport(): object;
}

export interface StudyResult<Json> extends Result<Json> {
  /** The page offers each form after a study, without running it again. */
  write(form: StudyForm, put: Put): Promise<void>;
}

type Reporting = Pick<Job, 'settings' | 't'>;

export const plain = <Json>(json: Json): Result<Json> => ({ report: () => json });

export function checked<Details>(
  { settings, t }: Reporting,
  files: readonly FileReport[],
  details: Details | undefined,
  againstRegister = false,
): Checked<Details> {
  const run = { files, options: settings, againstRegister };
  return {
    run,
    details,
    isStopped: false,
    report: () => ({ ...jsonReport(run, t), ...(details as Partial<Details>) }),
    lazyReport: () => ({ ...lazyReport(run, t), ...details }),
  };
}

export function stopped<Details>(job: Reporting, files: readonly FileReport[], details?: Details): Checked<Details> {
  return { ...checked(job, files, details), isStopped: true };
}

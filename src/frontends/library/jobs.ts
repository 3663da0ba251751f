import type { Input } from '../../notice/format/input.ts';
import type { NoticeFile } from '../../notice/format/json-shape.ts';
import type { Job } from '../../operations/job.ts';
import type { CoordinationReport } from '../../report/coordination/shapes.ts';
import type { DigestReport } from '../../report/digest/shapes.ts';
import type { InterferenceReport } from '../../report/interference/shapes.ts';
import type {
  BuildDetails,
  CaseLoss,
  ConvertDetails,
  FixDetails,
  MappingReport,
  PackDetails,
  PlanDetails,
  Report,
} from '../../report/shapes.ts';
import { write } from './files.ts';
import type { Authored } from './register.ts';
import { runForProgram } from './run.ts';
import type { CheckOptions, JobOptions, JobResult, ReportWith, Source, Sources, WithRegister } from './types.ts';

// Each job loads its operation when it is first called, so that a program pays only for what it uses.

type CheckJobOptions = Omit<JobOptions<'check'>, 'destination'> & WithRegister;

/** Unlike the other jobs, `check` passes over whatever is not its own: programs hand it objects with more in them. */
function ownOptionsOf(given: CheckJobOptions): CheckJobOptions {
  const { lang, path, tables, rules, edition, asOf, maxFindings, rule, db, terrain, signal, onProgress } = given;
  return {
    ...{ lang, path, tables, rules, edition, asOf, maxFindings },
    ...((typeof rule === 'object' || String(rule).includes('=')) && { rule }),
    ...(typeof db === 'string' && { db }),
    ...((typeof terrain === 'string' || Array.isArray(terrain)) && { terrain }),
    ...(signal instanceof AbortSignal && { signal }),
    ...(typeof onProgress === 'function' && { onProgress }),
  };
}

/** Gives what `fxm check --format json` prints. It also takes what `read` gives. */
export function check(source: Source | NoticeFile, options?: CheckJobOptions): Promise<Report>;
export function check(source: Source | NoticeFile, options?: CheckOptions): Promise<Report>;
export async function check(source: Source | NoticeFile, given: CheckJobOptions = {}): Promise<Report> {
  const options = ownOptionsOf(given);
  const content =
    typeof source === 'object' && 'notices' in source ? write(source, { lang: options.lang, format: 'json' }) : source;
  const run = async (job: Job<'check'>, input: Input) =>
    (await import('../../operations/check.ts')).check(job, [input]);
  return (await runForProgram('check', content, options, run, { own: ['db'] })).report;
}

/** Mends a file. The report has the findings that remain. */
export function fix(source: Source, options: JobOptions<'fix'> = {}): Promise<JobResult<ReportWith<FixDetails>>> {
  return runForProgram('fix', source, options, async (job, input) =>
    (await import('../../operations/fix.ts')).fix(job, input),
  );
}

/** Writes notices in the form that `to` names. The default is `txt`. */
export function convert(
  source: Source,
  options: JobOptions<'convert'> = {},
): Promise<JobResult<ReportWith<ConvertDetails>>> {
  return runForProgram('convert', source, options, async (job, input) =>
    (await import('../../operations/convert.ts')).convert(job, input),
  );
}

/** Proposes a mapping for a spreadsheet. The output is its YAML, in UTF-8. */
export function proposeMapping(
  source: Source,
  options: JobOptions<'proposeMapping'> = {},
): Promise<JobResult<MappingReport>> {
  return runForProgram('proposeMapping', source, options, async (job, input) =>
    (await import('../../operations/propose-mapping.ts')).proposeMapping(job, input),
  );
}

/** Makes notices of a spreadsheet. `mapping` is the text of a mapping's YAML. */
export function build(source: Source, options: JobOptions<'build'> = {}): Promise<JobResult<ReportWith<BuildDetails>>> {
  return runForProgram('build', source, options, async (job, input) =>
    (await import('../../operations/build.ts')).build(job, input),
  );
}

/** Writes the notices that lead to the source from `against`, or from the register at `db`. */
export function plan(
  source: Source,
  options: JobOptions<'plan'> & WithRegister = {},
): Promise<JobResult<ReportWith<PlanDetails>>> {
  return runForProgram(
    'plan',
    source,
    options,
    async (job, input) => (await import('../../operations/plan.ts')).plan(job, input),
    { own: ['db'] },
  );
}

/** Works out the loss of each row in a table of cases, by the method that `model` names. The output is CSV by default. */
export function loss(source: Source, options: JobOptions<'loss'> = {}): Promise<JobResult<CaseLoss[]>> {
  return runForProgram('loss', source, options, async (job, input) =>
    (await import('../../operations/loss.ts')).loss(job, input, job.options.to ?? 'csv'),
  );
}

/** Finds which neighbours must be asked about each notice. The output is HTML by default. */
export function coordinate(
  source: Source,
  options: JobOptions<'coordinate'> = {},
): Promise<JobResult<CoordinationReport>> {
  return runForProgram('coordinate', source, { ...options, to: options.to ?? 'html' }, async (job, input) =>
    (await import('../../operations/coordinate.ts')).coordinate(job, input),
  );
}

/** Studies notices against those in `against`, or in the register at `db`. The output is HTML by default. */
export function interference(
  source: Source,
  options: JobOptions<'interference'> & WithRegister = {},
): Promise<JobResult<InterferenceReport>> {
  return runForProgram(
    'interference',
    source,
    { ...options, to: options.to ?? 'html' },
    async (job, input) => (await import('../../operations/interference.ts')).interference(job, input),
    { own: ['db'] },
  );
}

/** The digest of one or more issues of the BR IFIC for the administration `adm`. The output is HTML by default. */
export function readIfic(
  sources: Sources,
  options: JobOptions<'ific'> & WithRegister & Authored = {},
): Promise<JobResult<DigestReport>> {
  return runForProgram(
    'ific',
    sources,
    { ...options, to: options.to ?? 'html' },
    async (job, ...inputs) => (await import('../../operations/ific.ts')).ific(job, inputs),
    { own: ['db', 'by'], takesSeveral: true },
  );
}

/** Makes the zip to upload, of one file or several. */
export function pack(sources: Sources, options: JobOptions<'pack'> = {}): Promise<JobResult<ReportWith<PackDetails>>> {
  return runForProgram(
    'pack',
    sources,
    options,
    async (job, ...inputs) => (await import('../../operations/pack.ts')).pack(job, inputs),
    { takesSeveral: true },
  );
}

import type { OperationName } from '../../operations/definitions.ts';
import type {
  CopyReport,
  ExportReport,
  FileReceipt,
  Happening,
  Listed,
  LoggedChange,
  OverlapReport,
  ReportedDecision,
  ShownEntry,
  StatusReport,
  UndoReport,
  VerifyReport,
} from '../../register/shapes.ts';
import type { DigestReport } from '../../report/digest/shapes.ts';
import type { InterferenceReport } from '../../report/interference/shapes.ts';
import type { PlanDetails, Report } from '../../report/shapes.ts';
import type { JobOptions, JobResult, ReportWith, Source, Sources } from './types.ts';

/** Who makes a change. The default is the one given to `openRegister`, or else the user's name. */
export interface Authored {
  by?: string;
}

type Answered<Json> = Promise<JobResult<Json>>;
type Changing<Name extends OperationName> = JobOptions<Name> & Authored;
type Receipt = ReportWith<{ receipt: FileReceipt[]; notes?: string[] }>;

/** An open register. Each method is the `fxm register` command of its name. */
export interface Register {
  submit(sources: Sources, options?: Changing<'submit'>): Answered<Receipt>;
  import(sources: Sources, options?: Changing<'import'>): Answered<Receipt>;
  /** Checks a file against the register, and stores nothing. */
  check(source: Source, options?: JobOptions<'check'>): Answered<Report>;
  plan(source: Source, options?: Omit<JobOptions<'plan'>, 'against'>): Answered<ReportWith<PlanDetails>>;
  /** Each takes the register's ids, or references; or none, with the option `all`. */
  record(ids: readonly string[], options?: Changing<'record'>): Answered<ReportedDecision[]>;
  return(ids: readonly string[], options: Changing<'return'>): Answered<ReportedDecision[]>;
  confirm(ids: readonly string[], options?: Changing<'confirm'>): Answered<ReportedDecision[]>;
  expire(options?: Changing<'expire'>): Answered<ReportedDecision[]>;
  outcomes(source: Source, options?: Changing<'outcomes'>): Answered<ReportedDecision[]>;
  list(options?: JobOptions<'list'>): Answered<Listed[]>;
  export(options?: JobOptions<'export'>): Answered<ExportReport>;
  show(id: string, options?: JobOptions<'show'>): Answered<ShownEntry>;
  /** The output is a file as it was received, by its own id or that of one of its notices. */
  file(id: string, options?: JobOptions<'show'>): Answered<undefined>;
  history(id: string, options?: JobOptions<'history'>): Answered<Happening[]>;
  /** The report is that of a check, if the file cannot be screened. */
  overlaps(source: Source, options: JobOptions<'overlaps'>): Answered<OverlapReport | Report>;
  /** There is an output only with `to`. */
  interference(source: Source, options?: JobOptions<'interference'>): Answered<InterferenceReport>;
  /** `fxm ific` with this register. There is an output only with `to`. */
  readIfic(sources: Sources, options: Changing<'ific'>): Answered<DigestReport>;
  backup(destination: string, options?: JobOptions<'backup'> & { force?: boolean }): Answered<CopyReport>;
  status(options?: JobOptions<'status'>): Answered<StatusReport>;
  verify(options?: JobOptions<'verify'>): Answered<VerifyReport>;
  log(options?: JobOptions<'log'>): Answered<LoggedChange[]>;
  /** Takes a change's id; or undefined, with the option `last`. */
  undo(change: string | undefined, options: Changing<'undo'>): Answered<UndoReport>;
  close(): Promise<void>;
}

export type RegisterOptions = Authored & Pick<JobOptions<'check'>, 'lang' | 'tables' | 'asOf'>;

/**
 * Opens the SQLite file or the postgres:// URL. A register that is not there yet is made by its first submission or
 * import. The options are the defaults of every method.
 */
export async function openRegister(location: string, options: RegisterOptions = {}): Promise<Register> {
  return (await import('./open-register.ts')).connect(location, options);
}

// All that a program can import. Whatever stands here is kept for ever.

export type { ReportedFinding } from '../../check/reported-finding.ts';
export type { Notice, NoticeFile } from '../../notice/format/json-shape.ts';
export type { Progress } from '../../operations/progress.ts';
export type { Report, ReportedFile } from '../../report/shapes.ts';
export { FxmError } from './error.ts';
export { read, write } from './files.ts';
export {
  build,
  check,
  convert,
  coordinate,
  fix,
  interference,
  loss,
  pack,
  plan,
  proposeMapping,
  readIfic,
} from './jobs.ts';
export { openRegister, type Register } from './register.ts';
export type { CheckOptions, JobOptions, JobResult, ReadOptions, Source, WriteOptions } from './types.ts';

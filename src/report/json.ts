import type { FileReport } from '../check/file-report.ts';
import { portable, worded } from '../check/portable-finding.ts';
import { type CheckRun, whatWasNotChecked } from '../check/wording.ts';
import type { Translate } from '../messages/translate.ts';
import { depthOf } from '../notice/types.ts';
import type { Report, ReportedFile } from './shapes.ts';

export function reportedFile(file: FileReport, t: Translate): ReportedFile {
  const { path, notices, totals } = file;
  const findings = file.listed().map((finding) => worded(portable(finding), t));
  const types = [...file.types].map(([type, count]) => ({ type, notices: count, depth: depthOf(type) }));
  return { path, notices, errors: totals.error, warnings: totals.warning, infos: totals.info, types, findings };
}

export function jsonReport(run: CheckRun, t: Translate): Report {
  return { files: run.files.map((file) => reportedFile(file, t)), notChecked: whatWasNotChecked(run, t) };
}

import type { FileReport } from '../check/file-report.ts';
import { portable, worded } from '../check/portable-finding.ts';
import { type CheckRun, whatWasNotChecked } from '../check/wording.ts';
import type { Translate } from '../messages/translate.ts';
import type { Report, ReportedFile } from './shapes.ts';

export function reportedFile(file: FileReport, t: Translate): ReportedFile {
  const { path, notices, totals } = file;
  const findings = file.listed().map((finding) => worded(portable(finding), t));
  return { path, notices, errors: totals.error, warnings: totals.warning, infos: totals.info, findings };
}

export function jsonReport(run: CheckRun, t: Translate): Report {
  return { files: run.files.map((file) => reportedFile(file, t)), notChecked: whatWasNotChecked(run, t) };
}

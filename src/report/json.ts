import type { FileReport } from '../check/file-report.ts';
import type { Finding } from '../check/finding.ts';
import { FIX_IS_SAFE } from '../check/fix-kinds.ts';
import { type CheckRun, excerptOf, helpOf, messageOf, whatWasNotChecked } from '../check/wording.ts';
import type { Report, ReportedFile, ReportedFinding } from '../frontends/library/types.ts';
import type { Translate } from '../messages/translate.ts';

function placeOf(finding: Finding): Pick<ReportedFinding, 'cell' | 'line' | 'column'> {
  const { place } = finding;
  if (place?.cell) return { cell: place.cell };
  return place?.line ? { line: place.line, column: excerptOf(finding)?.column ?? place.column } : {};
}

export function reportedFinding(finding: Finding, t: Translate): ReportedFinding {
  const { rule, severity, key, clause, notice, reference, fix } = finding;
  return {
    rule,
    severity,
    ...(key ? { key } : {}),
    clause,
    ...(notice ? { notice } : {}),
    ...(reference ? { reference } : {}),
    ...placeOf(finding),
    message: messageOf(finding, t),
    help: helpOf(finding, t),
    ...(fix ? { fix: { safe: FIX_IS_SAFE[fix.kind], ...(fix.value === undefined ? {} : { value: fix.value }) } } : {}),
  };
}

export function reportedFile(file: FileReport, t: Translate): ReportedFile {
  const { path, notices, totals } = file;
  const findings = file.listed().map((finding) => reportedFinding(finding, t));
  return { path, notices, errors: totals.error, warnings: totals.warning, infos: totals.info, findings };
}

export function jsonReport(run: CheckRun, t: Translate): Report {
  return { files: run.files.map((file) => reportedFile(file, t)), notChecked: whatWasNotChecked(run, t) };
}

import type { FileReport } from '../check/file-report.ts';
import { portable, worded } from '../check/portable-finding.ts';
import { type CheckRun, whatWasNotChecked } from '../check/wording.ts';
import type { Translate } from '../messages/translate.ts';
import { depthOf } from '../notice/types.ts';
import { LazyList } from './pieces.ts';
import type { Report, ReportedFile } from './shapes.ts';

function summaryOf({ path, notices, totals, types: counts }: FileReport): Omit<ReportedFile, 'findings'> {
  const types = [...counts].map(([type, count]) => ({ type, notices: count, depth: depthOf(type) }));
  return { path, notices, errors: totals.error, warnings: totals.warning, infos: totals.info, types };
}

export const reportedFindings = (file: FileReport, t: Translate) =>
  new LazyList(file.listed(), (finding) => worded(portable(finding), t));

export function reportedFile(file: FileReport, t: Translate): ReportedFile {
  return { ...summaryOf(file), findings: [...reportedFindings(file, t)] };
}

export function jsonReport(run: CheckRun, t: Translate): Report {
  return { files: run.files.map((file) => reportedFile(file, t)), notChecked: whatWasNotChecked(run, t) };
}

/** The same for `jsonPieces`: each finding is worded only as it is written. */
export function lazyReport(run: CheckRun, t: Translate): Record<keyof Report, unknown> {
  const files = new LazyList(run.files, (file) => ({ ...summaryOf(file), findings: reportedFindings(file, t) }));
  return { files, notChecked: whatWasNotChecked(run, t) };
}

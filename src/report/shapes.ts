import type { ReportedFinding } from '../check/reported-finding.ts';

// The JSON that reports have in every front end. It imports nothing heavy, since the library publishes it.

export interface ReportedFile {
  path: string;
  notices: number;
  errors: number;
  warnings: number;
  infos: number;
  findings: ReportedFinding[];
}

export interface Report {
  files: ReportedFile[];
  notChecked: string[];
}

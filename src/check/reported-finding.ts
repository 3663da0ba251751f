export interface ReportedFinding {
  rule: string;
  severity: 'error' | 'warning' | 'info';
  /** The item at fault or missing, in lower case; or a section's name, in upper case. */
  key?: string;
  clause: string;
  /** From 1; absent for the file as a whole. */
  notice?: number;
  /** The notice's own reference. */
  reference?: string;
  line?: number;
  column?: number;
  /** In a spreadsheet, instead of line and column. */
  cell?: string;
  message: string;
  help: string;
  fix?: { safe: boolean; value?: string };
}

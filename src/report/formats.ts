import type { CheckRun } from '../check/wording.ts';
import type { Translate } from '../messages/translate.ts';
import { csvReport } from './csv.ts';
import { htmlReport } from './html.ts';
import { jsonReport } from './json.ts';

/** A check's report as a document. The terminal's form is the command's own. */
export const REPORT_FORMATS = {
  json: (run: CheckRun, t: Translate) => `${JSON.stringify(jsonReport(run, t), null, 2)}\n`,
  csv: csvReport,
  html: htmlReport,
};

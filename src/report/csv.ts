import type { CheckRun } from '../check/wording.ts';
import type { Translate } from '../messages/translate.ts';
import { BYTE_ORDER_MARK, csvLine } from '../notice/format/csv.ts';
import { reportedFindings } from './json.ts';

const HEADINGS = {
  path: 'report.file',
  notice: 'column.notice',
  reference: 'column.reference',
  line: 'report.line',
  column: 'heading.column',
  cell: 'report.cell',
  severity: 'report.severity',
  rule: 'report.rule',
  key: 'heading.key',
  clause: 'report.clause',
  message: 'report.finding',
  help: 'report.what-to-do',
} as const;
const FIELDS = Object.keys(HEADINGS) as (keyof typeof HEADINGS)[];

/** In English it is headed by the fields of the JSON, for programs. */
export function* csvReport({ files }: CheckRun, t: Translate): Generator<string> {
  yield BYTE_ORDER_MARK + csvLine(t.language === 'en' ? FIELDS : FIELDS.map((field) => t(HEADINGS[field])));
  for (const file of files) {
    for (const finding of reportedFindings(file, t)) {
      const own = { path: file.path, severity: t(`severity.${finding.severity}`) };
      yield csvLine(FIELDS.map((field) => (field === 'path' || field === 'severity' ? own[field] : finding[field])));
    }
  }
}

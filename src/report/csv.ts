import type { CheckRun } from '../check/wording.ts';
import type { Translate } from '../messages/translate.ts';
import { BYTE_ORDER_MARK, csvLine } from '../notice/format/csv.ts';
import { reportedFile } from './json.ts';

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
export function csvReport({ files }: CheckRun, t: Translate): string {
  const rows = files.flatMap((file) =>
    reportedFile(file, t).findings.map((finding) => {
      const worded = { ...finding, path: file.path, severity: t(`severity.${finding.severity}`) };
      return csvLine(FIELDS.map((field) => worded[field]));
    }),
  );
  const header = t.language === 'en' ? FIELDS : FIELDS.map((field) => t(HEADINGS[field]));
  return BYTE_ORDER_MARK + csvLine(header) + rows.join('');
}

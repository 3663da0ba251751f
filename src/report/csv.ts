import type { CheckRun } from '../check/wording.ts';
import type { Translate } from '../messages/translate.ts';
import { BYTE_ORDER_MARK, csvLine } from '../notice/format/csv.ts';
import { reportedFile } from './json.ts';

const COLUMNS = [
  'notice',
  'reference',
  'line',
  'column',
  'cell',
  'severity',
  'rule',
  'key',
  'clause',
  'message',
  'help',
] as const;

export function csvReport({ files }: CheckRun, t: Translate): string {
  const rows = files.flatMap((file) =>
    reportedFile(file, t).findings.map((finding) => csvLine([file.path, ...COLUMNS.map((column) => finding[column])])),
  );
  return BYTE_ORDER_MARK + csvLine(['path', ...COLUMNS]) + rows.join('');
}

import { BYTE_ORDER_MARK, csvLine } from '../format/csv.ts';
import type { Translate } from '../messages/translate.ts';
import { reportedFile } from './json.ts';
import type { Run } from './wording.ts';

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

export function csvReport({ files }: Run, t: Translate): string {
  const rows = files.flatMap((file) =>
    reportedFile(file, t).findings.map((finding) => csvLine([file.path, ...COLUMNS.map((column) => finding[column])])),
  );
  return BYTE_ORDER_MARK + csvLine(['path', ...COLUMNS]) + rows.join('');
}

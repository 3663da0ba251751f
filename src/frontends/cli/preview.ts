import type { Translate } from '../../messages/translate.ts';
import type { PreviewedRow } from '../../report/shapes.ts';
import { tableLines } from './table.ts';

const LONGEST = 22;

const cut = (text: string) => (text.length > LONGEST ? `${text.slice(0, LONGEST - 1)}…` : text).replace(/\s+/g, ' ');

/** A line for each key: its column, and the first rows' cells, each beside what it becomes. */
export function previewLines(preview: readonly PreviewedRow[], t: Translate): string[] {
  const [first] = preview;
  if (!first) return [];
  const shown = ({ cell, value }: PreviewedRow['cells'][number]) =>
    value === cell ? cut(cell) : `${cut(cell)} → ${value === null ? t('severity.error') : cut(value) || '∅'}`;
  const rows = first.cells.map(({ key, column }, index) => [
    key,
    cut(column),
    ...preview.map(({ cells }) => shown(cells[index]!)),
  ]);
  const header = [
    t('heading.key'),
    t('heading.column'),
    ...preview.map(({ row }) => t('term.row', { row: String(row) })),
  ];
  return ['', ...tableLines(header, rows)];
}

import { descendants } from '../notice/format/tree.ts';
import { entryIn } from './cell-entry.ts';
import type { ColumnReader } from './column-readers.ts';
import type { Draft } from './draft.ts';
import { columnLetter, textOf } from './grid.ts';
import type { PreviewedRow } from './previewed-row.ts';

export const PREVIEWED_ROWS = 3;

/** `value` is null for a cell that could not be read. */
export function previewOf({ notice, source }: Draft, readers: readonly ColumnReader[]): PreviewedRow[] {
  if (!source) return [];
  const sections = [...descendants(notice)];
  const cells = readers.flatMap(({ slot, columns, companion, read }) => {
    if (companion || columns.length === 0) return [];
    const given = read(source);
    // A gain may have been converted since it was read.
    const section = sections.find(({ kind }) => kind === slot.item?.section);
    const entries = given.map((entry) => (entry.key === 't_gain_max' && entryIn(section, 't_gain_max')) || entry);
    const unit = slot.value.kind === 'frequency' ? 'MHz' : slot.value.kind === 'number' ? slot.value.unit : '';
    const gainType = slot.name === 't_gain_max' ? entryIn(section, 't_gain_type')?.value : undefined;
    const reference = gainType === 'I' ? 'dBi' : gainType === 'D' ? 'dBd' : undefined;
    const text = entries.map(({ value }) => value).join(' ');
    return {
      key: slot.name,
      column: columns.map(({ header, index }) => header || `$${columnLetter(index)}`).join(', '),
      cell: columns
        .map(({ index }) => textOf(source.cells[index]))
        .join(' ')
        .trim(),
      value: entries.some(({ failed }) => failed)
        ? null
        : text && `${text} ${reference ?? unit}`.trim().replace(' °', '°'),
    };
  });
  return cells.length > 0 ? [{ row: source.number, cells }] : [];
}

import { descendants, type Section } from '../notice/format/tree.ts';
import { entryIn } from './cell-entry.ts';
import type { ColumnReader } from './column-readers.ts';
import type { Draft } from './draft.ts';
import { columnLetter, textOf } from './grid.ts';
import type { PreviewedRow } from './previewed-row.ts';
import type { Row } from './table.ts';

export const PREVIEWED_ROWS = 3;

/** What a reader makes of a row, with its unit; null if the cell cannot be read. `notice` is the row's, if it has one. */
export function outcomeOfCell({ slot, read }: ColumnReader, row: Row, notice?: Section): string | null {
  const given = read(row);
  if (given.some(({ failed }) => failed)) return null;
  const isGain = slot.name === 't_gain_max';
  // A gain may have been converted since it was read.
  const antenna = isGain && notice ? [...descendants(notice)].find(({ kind }) => kind === 'ANTENNA') : undefined;
  const entries = given.map((entry) => entryIn(antenna, 't_gain_max') ?? entry);
  const gainType = entryIn(antenna, 't_gain_type')?.value;
  const reference = gainType === 'I' ? 'dBi' : gainType === 'D' ? 'dBd' : isGain ? given[0]?.unit : undefined;
  const unit = slot.value.kind === 'frequency' ? 'MHz' : slot.value.kind === 'number' ? slot.value.unit : '';
  const text = entries.map(({ value }) => value).join(' ');
  return text && `${text} ${reference ?? unit}`.trim().replace(' °', '°');
}

export const typedIn = ({ columns }: Pick<ColumnReader, 'columns'>, row: Row): string =>
  columns
    .map(({ index }) => textOf(row.cells[index]))
    .join(' ')
    .trim();

export function previewOf({ notice, source }: Draft, readers: readonly ColumnReader[]): PreviewedRow[] {
  if (!source) return [];
  const cells = readers
    .filter(({ companion, columns }) => !companion && columns.length > 0)
    .map((reader) => ({
      key: reader.slot.name,
      column: reader.columns.map(({ header, index }) => header || `$${columnLetter(index)}`).join(', '),
      cell: typedIn(reader, source),
      value: outcomeOfCell(reader, source, notice),
    }));
  return cells.length > 0 ? [{ row: source.number, cells }] : [];
}

import { numberReadings } from '../base/number.ts';
import { isBlank } from './cells/convert.ts';
import { figuresOf } from './cells/figures.ts';
import { type Cell, numberText, textOf } from './grid.ts';
import type { RowTest } from './mapping.ts';
import { remembering } from './remembering.ts';
import { columnOf, type Row, type Table } from './table.ts';

/** One text for all the ways that a value is saved: `360`, `360.0` and `360,00`; `hi` and `HI`; `007` and `7`. */
export function sameness(cell: Cell): string {
  const text = textOf(cell);
  if (isBlank(text)) return '';
  const [number] = /^[+-]?\d{1,15}([.,]\d{1,20})?$/.test(text) ? numberReadings(text.replace('.', ',')) : [];
  return number === undefined ? text.replace(/\s+/g, ' ').toUpperCase() : numberText(Number(number));
}

export function rowTest(table: Table, test: RowTest): (row: Row) => boolean {
  const { index } = columnOf(table, test.column);
  const [wanted, unwanted] = [test.is?.map(sameness), test['is-not']?.map(sameness)];
  const holds = remembering((cell) => {
    const text = sameness(cell);
    const number = text === '' ? Number.NaN : Number(sameness(figuresOf(cell)));
    if (test.above !== undefined && !(number > test.above)) return false;
    if (test.below !== undefined && !(number < test.below)) return false;
    return (wanted?.includes(text) ?? true) && !unwanted?.includes(text);
  });
  return (row) => holds(row.cells[index]);
}

// A table whose columns have names that we set, so that it needs no mapping.
import { Refusal } from '../base/refusal.ts';
import { type Phrase, phrase } from '../messages/phrase.ts';
import { figuresOf } from './cells/figures.ts';
import { readDigits, splitQuantity } from './cells/quantities.ts';
import type { Spelling } from './cells/reading.ts';
import { marksIn, once, packingIn, spellingOf } from './cells/spelling.ts';
import { type Cell, type Sheet, STORED_AS_NUMBER, textOf } from './grid.ts';
import type { Mapping } from './mapping.ts';
import {
  columnOf,
  findColumn,
  findHeader,
  fold,
  guessHeader,
  type Row,
  sheetNamed,
  type Table,
  tableOf,
} from './table.ts';

export interface Headers<Name extends string> {
  readonly needed: readonly Name[];
  readonly optional: readonly Name[];
}

/** One row cannot be used. The others still can. */
export const badRow = (reason: Phrase): Refusal => new Refusal('refusal.because', { reason });

/** A header ends in its unit, as `f_ghz` does, and a cell may repeat it. */
const isUnitOf = (name: string, unit: string) => name.endsWith(`_${unit === '%' ? 'pct' : unit.toLowerCase()}`);

function tableWith(sheets: readonly Sheet[], names: readonly string[]): Table {
  const folded = new Set(names.map(fold));
  const scored = sheets.map((sheet) => ({
    sheet,
    ...findHeader(sheet, (headers) => headers.filter((header) => folded.has(fold(header))).length),
  }));
  const best = Math.max(...scored.map(({ score }) => score));
  const likeliest = scored.filter(({ score }) => score === best);
  if (best > 0 && likeliest.length > 1)
    throw new Refusal('refusal.several-sheets', { sheets: likeliest.map(({ sheet }) => sheet.name).join(', ') });
  const [found] = likeliest;
  const table = found && tableOf(found.sheet, best > 0 ? found.index : guessHeader(found.sheet));
  if (!table?.rows.length) throw new Refusal('refusal.sheet-empty');
  return table;
}

export class FixedTable<Name extends string> {
  readonly rows: readonly Row[];
  private readonly width: number;
  private readonly columns = new Map<Name, { readonly index: number; readonly spelling: Spelling }>();

  constructor(
    sheets: readonly Sheet[],
    { needed, optional }: Headers<Name>,
    choices: Pick<Mapping, 'sheet' | 'decimal'> = {},
  ) {
    const table = tableWith(choices.sheet === undefined ? sheets : [sheetNamed(sheets, choices.sheet)], needed);
    this.rows = table.rows;
    this.width = table.width;
    const cellsAt = (index: number) => table.rows.map(({ cells }) => cells[index]);
    const evidence = {
      marks: once(() => marksIn([...this.columns.values()].flatMap(({ index }) => cellsAt(index)))),
      packing: () => packingIn([]),
    };
    const setting = { axis: undefined, epoch: undefined, wantsSigns: false };
    for (const name of [...needed, ...optional]) {
      const column = needed.includes(name) ? columnOf(table, name) : findColumn(table, name);
      if (!column) continue;
      const spelling = spellingOf({ decimal: choices.decimal }, () => cellsAt(column.index), evidence, setting);
      this.columns.set(name, { index: column.index, spelling });
    }
  }

  /** A stray separator moves every later cell under the wrong header. */
  requireAligned({ cells }: Row): void {
    if (cells.length > this.width)
      throw badRow(phrase('unmatched-row.cells', { found: cells.length, wanted: this.width }));
  }

  text(row: Row, name: Name): string {
    return textOf(this.cell(row, name));
  }

  /** Undefined for an empty cell. */
  number(row: Row, name: Name): number | undefined {
    const cell = this.cell(row, name);
    if (typeof cell === 'number') return cell;
    const text = figuresOf(cell);
    if (text === '') return undefined;
    const [digits, unit] = splitQuantity(text);
    const { value, note } = cell?.endsWith(STORED_AS_NUMBER)
      ? { value: digits, note: undefined }
      : readDigits(digits, this.columns.get(name)!.spelling);
    if (value && Number.isFinite(Number(value)) && (unit === '' || isUnitOf(name, unit))) return Number(value);
    throw badRow({ id: note?.id ?? 'unreadable-cell.number', args: { ...note?.args, key: name, value: text } });
  }

  neededNumber(row: Row, name: Name): number {
    const value = this.number(row, name);
    if (value === undefined) throw new Refusal('refusal.empty-cell', { column: name });
    return value;
  }

  /** What one of the allowed words stands for. Undefined for an empty cell. */
  choice<Meaning>(row: Row, name: Name, meanings: Readonly<Record<string, Meaning>>): Meaning | undefined {
    const value = this.text(row, name);
    if (value === '') return undefined;
    const words = Object.keys(meanings);
    const word = words.includes(value) ? value : words.find((one) => fold(one) === fold(value.replaceAll('-', '')));
    if (word === undefined) throw new Refusal('refusal.option', { option: name, value, allowed: words.join(', ') });
    return meanings[word];
  }

  private cell({ cells }: Row, name: Name): Cell {
    const column = this.columns.get(name);
    return column && cells[column.index];
  }
}

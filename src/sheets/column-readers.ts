import { splitDesignator } from '../base/emission.ts';
import { LIMITS } from '../base/limits.ts';
import { overLimit, Refusal } from '../base/refusal.ts';
import { codePointName, firstForeignCharacter } from '../base/text.ts';
import { transliterate } from '../base/transliterate.ts';
import type { CheckSettings } from '../check/settings.ts';
import { CellEntry, placeOfCell } from './cell-entry.ts';
import { convertCell, isBlank } from './cells/convert.ts';
import { isSheetError } from './cells/figures.ts';
import { readLookAlikes } from './cells/look-alikes.ts';
import { failure, type Note, type Reading, type Spelling, withArgs } from './cells/reading.ts';
import { marksIn, once, packingIn, spellingAlone, spellingOf, type TableEvidence } from './cells/spelling.ts';
import type { Remark } from './draft.ts';
import { type Cell, textOf, UNCALCULATED } from './grid.ts';
import { headersOf, type ItemSource, type Mapping } from './mapping.ts';
import { remembering } from './remembering.ts';
import { rowTest, sameness } from './row-tests.ts';
import { inPlainScript } from './scripts.ts';
import { type Companion, type Slot, slotOf, splitKey } from './slots.ts';
import { Neighbours } from './statements/neighbours.ts';
import { statedFor } from './statements/stated.ts';
import { type Column, cellName, columnOf, findColumn, type Row, type Table } from './table.ts';
import { compileTemplate } from './template-text.ts';

/** One slot's source, ready to be read from any row of its table. */
export interface ColumnReader {
  readonly slot: Slot;
  readonly companion: Companion | undefined;
  readonly columns: readonly Column[];
  /** The column that gives each row's unit or hemisphere. */
  readonly beside?: Column;
  read(row: Row): readonly CellEntry[];
}

const NOTHING: readonly CellEntry[] = [];

/** Of a literal, V8 would see that the first ones are remembered, and make all the rest in its old space. */
const listOf = (...entries: CellEntry[]) => entries;

function entryOf(key: string, typed: string, reading: Reading, cell: string | undefined): CellEntry {
  // Under --keep-invalid the typed text is written, and must not pass for one of its two readings.
  const unread = () => (reading.note?.id.startsWith('ambiguous') ? '?' : '') + (transliterate(typed) || '?');
  const entry = new CellEntry(key, reading.value ?? unread(), cell);
  entry.exact = reading.exact ?? Number.NaN;
  entry.unit = reading.unit;
  entry.failed = reading.value === undefined;
  if (reading.note) entry.note = withArgs(reading.note, { value: typed });
  return entry;
}

function designatorEntries(typed: string, cell: string | undefined): CellEntry[] {
  const text = inPlainScript(typed);
  const mended = readLookAlikes(text, true);
  const parts = splitDesignator(mended?.value ?? text);
  if (parts) {
    const character = firstForeignCharacter(parts.emission);
    const emission = character
      ? failure('character-set', { character, code: codePointName(character) })
      : { value: parts.emission, note: mended?.note };
    return [new CellEntry('t_bdwdth_cde', parts.bandwidth, cell), entryOf('t_emi_cls', typed, emission, cell)];
  }
  const unread = Object.assign(new CellEntry('t_emi_cls', '?', cell), { failed: true });
  return [entryOf('t_bdwdth_cde', typed, failure('unreadable-cell.designator'), cell), unread];
}

/** Makes the readers of one table. */
export class ColumnReaderMaker {
  made: ColumnReader[] = [];
  /** Doubts about whole columns. */
  readonly remarks: Remark[] = [];
  readonly neighbours: Neighbours;
  private readonly evidence: TableEvidence = {
    marks: once(() => marksIn(this.cellsOf(this.columnsOfKind('number', 'frequency', 'bandwidth', 'coordinate')))),
    packing: once(() =>
      packingIn(
        this.made.flatMap(({ slot: { value }, columns }) =>
          value.kind === 'coordinate' && columns.length === 1 ? [[value.axis, this.cellsOf(columns)] as const] : [],
        ),
      ),
    ),
  };

  constructor(
    private readonly table: Table,
    private readonly mapping: Mapping,
    private readonly options: CheckSettings,
  ) {
    const named = new Set([...headersOf(mapping), ...(mapping.ignore ?? [])].map((name) => findColumn(table, name)));
    this.neighbours = new Neighbours(
      table,
      table.columns.filter((column) => !named.has(column) && !slotOf(column.header)?.item),
    );
  }

  /** `headed` are the columns whose header is this key. They count where the source names no other. */
  make(key: string, source: ItemSource, headed: readonly Column[] = []): ColumnReader {
    const { companion, slot } = splitKey(key) as { companion: Companion | undefined; slot: Slot };
    const named = (source.parts ?? source.column)?.map((name) => columnOf(this.table, name));
    const columns = named ?? (source.template === undefined ? headed : []);
    const isEmpty =
      columns.length === 0 && [source.value, source.template, source.when].every((one) => one === undefined);
    if (isEmpty) throw new Refusal('refusal.no-source', { key });
    const { table, mapping, neighbours } = this;
    const warn = (column: Column, note: Note) =>
      void this.remarks.push({
        ...note,
        key: slot.item?.key ?? slot.name,
        place: placeOfCell(column.place + Math.max(1, table.headerNumber)),
      });
    const { source: stated, byRow } = statedFor(slot, companion, source, columns, { table, mapping, neighbours, warn });
    const spelling = this.spellingOf(slot, stated, columns);
    const readerFor = remembering((cell) =>
      this.columnReader(slot, source, columns, { ...spelling, ...byRow?.spell(textOf(cell)) }),
    );
    const usual = readerFor(undefined);
    const fromColumns = byRow ? (row: Row) => readerFor(row.cells[byRow.column.index])(row) : usual;
    // A constant is in the column's unit; what a test gives is as it is to be written.
    const fallback = this.constant(slot, source.value, { ...source, unit: stated.unit });
    const cases = (source.when ?? []).map((test) => ({
      holds: rowTest(this.table, test),
      entries: this.constant(slot, test.value, {}),
    }));
    const choose = (row: Row) => {
      for (const { holds, entries } of cases) if (holds(row)) return entries;
      const entries = fromColumns(row);
      return entries.length > 0 ? entries : fallback;
    };
    const read = cases.length + fallback.length > 0 ? choose : fromColumns;
    const reader = { slot, companion, columns, read, beside: byRow?.column };
    this.made.push(reader);
    return reader;
  }

  /** Reads single cells of a column, for a layout that walks its rows itself. */
  cellReader(slot: Slot, column: Column): (cell: Cell) => readonly CellEntry[] {
    this.made.push({ slot, companion: undefined, columns: [column], read: () => NOTHING });
    const spelling = this.spellingOf(slot, {}, [column]);
    return remembering((cell) => this.convert(cell, slot, spelling, column.place));
  }

  private *cellsOf(columns: readonly Column[]): Generator<Cell> {
    for (const { index } of columns) yield* new Set(this.table.rows.map(({ cells }) => cells[index]));
  }

  private columnsOfKind(...kinds: string[]): Column[] {
    return this.made.flatMap(({ slot, columns }) => (kinds.includes(slot.value.kind) ? columns : []));
  }

  private spellingOf(slot: Slot, source: ItemSource, columns: readonly Column[]): Spelling {
    const { dates, decimal, digits, hemisphere = [] } = this.mapping;
    const axis = slot.value.kind === 'coordinate' ? slot.value.axis : undefined;
    const general = {
      dates,
      decimal,
      digits,
      hemisphere: hemisphere.find((one) => 'NS'.includes(one) === (axis === 'latitude')),
    };
    const setting = { axis, epoch: this.table.sheet.epoch, wantsSigns: this.options.edition === '1999' };
    return spellingOf({ ...general, ...source }, () => this.cellsOf(columns), this.evidence, setting);
  }

  private constant(
    slot: Slot,
    text: string | undefined,
    { unit, hemisphere, shorten, negate }: ItemSource,
  ): readonly CellEntry[] {
    if (!text) return NOTHING;
    const spelling = spellingAlone(
      { unit, hemisphere, shorten, negate, dates: this.mapping.dates },
      this.options.edition === '1999',
    );
    return this.convert(text, slot, spelling, undefined);
  }

  private convert(cell: Cell, slot: Slot, spelling: Spelling, place: string | undefined): readonly CellEntry[] {
    const typed = textOf(cell);
    if (typed.length > LIMITS.cellLength) throw overLimit('cellLength');
    const isFaulty = isSheetError(typed) || typed === UNCALCULATED;
    if (!isFaulty && isBlank(typed, slot)) return NOTHING;
    const { item, value: type } = slot;
    if (type.kind === 'designator') return designatorEntries(typed, place);
    const { areas } = this.options.reference;
    const key = item?.key ?? slot.name;
    if (!item?.repeats || type.kind === 'text' || isFaulty)
      return listOf(entryOf(key, typed, convertCell(cell, slot, spelling, areas, typed), place));
    return typed
      .split(/[\s,;/|،؛，；、]+/)
      .filter(Boolean)
      .map((member) => entryOf(key, member, convertCell(member, slot, spelling, areas), place));
  }

  private columnReader(
    slot: Slot,
    source: ItemSource,
    columns: readonly Column[],
    spelling: Spelling,
  ): ColumnReader['read'] {
    const translations = new Map(Object.entries(source.translate ?? {}).map(([from, to]) => [sameness(from), to]));
    for (const unknown of source.unknown ?? []) translations.set(sameness(unknown), '');
    const errors = [...Object.keys(source.translate ?? {}), ...(source.unknown ?? [])];
    const fromCell = (cell: Cell, place: string | undefined) => {
      const code = translations.size > 0 || source.otherwise !== undefined ? sameness(cell) : undefined;
      const translated =
        code === undefined || (isSheetError(textOf(cell)) && !errors.includes(textOf(cell)))
          ? undefined
          : (translations.get(code) ?? (code === '' ? undefined : source.otherwise));
      return translated === undefined
        ? this.convert(cell, slot, spelling, place)
        : this.convert(translated, slot, { ...spelling, codes: undefined }, place);
    };
    if (source.template !== undefined) {
      const textFor = compileTemplate(source.template, source.hash, (name, forHash) =>
        this.templateReader(name, forHash),
      );
      const place = this.table.columns[0]?.place;
      return (row) => fromCell(slot.value.kind === 'reference' ? textFor(row).toUpperCase() : textFor(row), place);
    }
    if (source.parts) {
      return (row) => {
        const parts = columns.map(({ index }) => textOf(row.cells[index]));
        const faulty = parts.find((part) => isSheetError(part) || part === UNCALCULATED);
        if (faulty) return fromCell(faulty, cellName(columns[parts.indexOf(faulty)]!, row));
        // A blank part in the middle would shift the others, so it is left in, to be refused.
        while (parts.length > 0 && isBlank(parts.at(-1)!)) parts.pop();
        return fromCell(
          parts.map((part, index) => part || (index === 2 && parts.length === 4 ? '0' : '?')).join(' '),
          cellName(columns[0]!, row),
        );
      };
    }
    const readers = columns.map((column): ColumnReader['read'] => {
      if (column.part) return (row) => fromCell(row.cells[column.index], cellName(column, row));
      const read = remembering((cell) => fromCell(cell, column.place));
      return (row) => read(row.cells[column.index]);
    });
    if (readers.length <= 1) return readers[0] ?? (() => NOTHING);
    return (row) => {
      const found = readers.map((read) => read(row));
      // Two columns headed by one key both count, so that a second value is reported and not lost.
      return slot.item?.repeats || !source.column
        ? found.flat()
        : (found.find((entries) => entries.length > 0) ?? NOTHING);
    };
  }

  /** A template names a column, or a key, which stands for its converted value. */
  private templateReader(name: string, forHash: boolean): (row: Row) => string {
    const reader = () => this.made.find(({ slot, companion }) => !companion && slot === slotOf(name));
    if (reader() && (forHash || !findColumn(this.table, name))) {
      const { read } = reader()!;
      return (row) =>
        read(row)
          .map(({ value }) => (forHash ? sameness(value) : value))
          .join('');
    }
    const { index } = columnOf(this.table, name);
    return (row) => {
      const text = textOf(row.cells[index]);
      return forHash ? sameness(row.cells[index]) : isBlank(text) && !isSheetError(text) ? '' : text;
    };
  }
}

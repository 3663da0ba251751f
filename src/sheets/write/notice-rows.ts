import type { Spool } from '../../base/spool.ts';
import { canonical, isForeignNotice } from '../../notice/format/canonical.ts';
import type { NoticeDocument } from '../../notice/format/document.ts';
import { toObject } from '../../notice/format/json-form.ts';
import { type Entry, rebuilt, type Section, sectionOf } from '../../notice/format/tree.ts';
import type { Item } from '../../notice/item.ts';
import { ITEMS } from '../../notice/items.ts';
import { itemIn } from '../../notice/lookup.ts';
import { SECTION_KINDS, SECTIONS, type SectionKind } from '../../notice/sections.ts';
import type { Edition } from '../../notice/vocabulary.ts';
import { isAsWritten, LITERAL, NUMBERED_KINDS, ordinalColumn, otherColumn } from '../layouts/ordinal-form.ts';
import type { SheetForm } from './sheet-writer.ts';
import { SpooledList } from './spooled-list.ts';

type Cell = string | number;
/** A row's cells, each after the number of its column in `COLUMNS`. */
type Line = Cell[];

const COLUMNS = [
  ...NUMBERED_KINDS.map(ordinalColumn),
  ...ITEMS.map(({ column }) => column),
  ...[...SECTION_KINDS, 'FILE' as const].map(otherColumn),
];
const NUMBERS = new Map(COLUMNS.map((name, number) => [name, number]));
const ALWAYS_SHOWN = ['notice', 'antenna', 'rx', 't_notice_type'];

/** Opening a CSV file, a spreadsheet runs the first kind of text, and turns the second into numbers and dates. */
const CHANGED_BY_OPENING = /^[=+\-@]|^(?![1-9]\d{0,8}$)\d[\d.,:/ eE%+-]*$/;
const QUANTITIES = ['number', 'frequency', 'coordinate', 'date', 'time', 'band'];

function cellFor({ value: type }: Item, value: string, isRepeat: boolean, form: SheetForm): string {
  const isAtRisk =
    form === 'csv' &&
    !(QUANTITIES.includes(type.kind) && /^[+-]?[\d.:]+(-\d\d-\d\d)?$/.test(value)) &&
    CHANGED_BY_OPENING.test(value);
  return isRepeat || isAtRisk || value === '' || value.startsWith(LITERAL) || !isAsWritten(type, value)
    ? LITERAL + value
    : value;
}

/** About half of what a cell can hold. */
const OTHERS_PER_CELL = 15_000;

function othersOf(section: Section, entries: readonly Entry[], children: readonly Section[]): string[] {
  const json = (some: readonly Entry[], more: readonly Section[]) =>
    JSON.stringify(toObject(rebuilt(section, some, more)));
  const whole = json(entries, children);
  if (whole.length <= OTHERS_PER_CELL) return [whole];
  return [...entries.map((entry) => json([entry], [])), ...children.map((child) => json([], [child]))];
}

/**
 * Adds a canonical section's cells to the lines from `first` on, and gives how many lines it takes. Its repeated keys
 * and each kind of sub-section run down the rows side by side.
 */
function addCells(lines: Line[], first: number, section: Section, kind: SectionKind | 'FILE', form: SheetForm): number {
  let height = 1;
  const put = (row: number, column: string, cell: Cell) => {
    while (lines.length <= first + row) lines.push([]);
    lines[first + row]!.push(NUMBERS.get(column)!, cell);
    height = Math.max(height, row + 1);
  };
  const isOurs = kind !== 'FILE' && kind !== 'TAIL' && !isForeignNotice(section);
  const otherEntries: Entry[] = [];
  const otherChildren: Section[] = [];

  // In the canonical order, the entries of one item stand together, and so do the sections of one kind.
  let last: Entry | undefined;
  let seen: Set<string> | undefined;
  let row = 0;
  for (const entry of section.entries) {
    const item = isOurs ? itemIn(kind, entry.id) : undefined;
    if (!item) {
      otherEntries.push(entry);
      continue;
    }
    seen = last?.id === entry.id ? (seen ?? new Set<string>()).add(last.value) : undefined;
    row = seen ? row + 1 : 0;
    put(row, item.column, cellFor(item, entry.value, seen?.has(entry.value) ?? false, form));
    last = entry;
  }
  let lastKind: SectionKind | undefined;
  let ordinal = 0;
  for (const child of section.children) {
    if (!(isOurs && child.kind && SECTIONS[child.kind].parent === kind)) {
      otherChildren.push(child);
      continue;
    }
    if (child.kind !== lastKind) row = ordinal = 0;
    lastKind = child.kind;
    ordinal++;
    const end = row + addCells(lines, first + row, child, child.kind, form);
    for (; row < end; row++) put(row, ordinalColumn(child.kind), ordinal);
  }
  if (otherEntries.length + otherChildren.length > 0)
    for (const [at, json] of othersOf(section, otherEntries, otherChildren).entries()) put(at, otherColumn(kind), json);
  return height;
}

function outerLines({ head, other, tail }: Omit<NoticeDocument, 'notices'>, form: SheetForm): Line[] {
  const lines: Line[] = [[]];
  if (head) addCells(lines, 0, canonical(head), 'HEAD', form);
  if (tail) {
    const own = canonical(tail).entries.filter(({ key }) => key !== 't_num_notices');
    addCells(lines, 0, rebuilt(tail, own, tail.children), 'TAIL', form);
  }
  addCells(lines, 0, canonical(other), 'FILE', form);
  return lines;
}

/** A whole file as rows, from which `build` makes the same file again. They wait for the header, which needs them all. */
export class NoticeRows {
  private readonly lines: SpooledList<Line>;
  private readonly isUsed = COLUMNS.map((name) => ALWAYS_SHOWN.includes(name));
  count = 0;
  /** How many are filled so far. */
  cells = 0;

  constructor(
    private readonly form: SheetForm,
    spool: Spool,
    private readonly edition?: Edition,
  ) {
    this.lines = new SpooledList(spool);
  }

  /** `adm` is for a sheet of several administrations' notices. */
  add(notice: Section, adm?: string): void {
    const lines: Line[] = [[]];
    const owner: Line = [];
    addCells(lines, 0, canonical(notice, this.edition), 'NOTICE', this.form);
    if (adm !== undefined) addCells([owner], 0, sectionOf('HEAD').add('t_adm', adm), 'HEAD', this.form);
    this.count++;
    for (const line of lines) {
      line.push(NUMBERS.get('notice')!, this.count, ...owner);
      this.note(line);
      this.lines.push(line);
    }
  }

  /** The header comes first. What lies outside the notices shares the first rows with them. */
  *rows(envelope: Omit<NoticeDocument, 'notices'>): Generator<(Cell | undefined)[]> {
    const outer = outerLines(envelope, this.form);
    for (const line of outer) this.note(line);
    const header = COLUMNS.filter((_, number) => this.isUsed[number]);
    const places = COLUMNS.map((name) => header.indexOf(name));
    yield header;

    const ofAdministration = header.indexOf('t_adm');
    let administration: string | undefined;
    let made = 0;
    const rowOf = (own: Line) => {
      const line = made < outer.length ? [...own, ...outer[made]!] : own;
      const row = new Array<Cell | undefined>(header.length).fill(undefined);
      for (let at = 0; at < line.length; at += 2) row[places[line[at] as number]!] = line[at + 1];
      const named = made++ === 0 && row[ofAdministration];
      if (typeof named === 'string' && !named.startsWith(LITERAL)) administration = named;
      // On every row, so that deleting the first does not lose it.
      if (administration !== undefined) row[ofAdministration] ??= administration;
      return row;
    };
    for (const line of this.lines) yield rowOf(line);
    // With no notice to share it, a row would be read as one.
    while (this.count > 0 && made < outer.length) yield rowOf([NUMBERS.get('notice')!, this.count]);
  }

  private note(line: Line): void {
    for (let at = 0; at < line.length; at += 2) this.isUsed[line[at] as number] = true;
    this.cells += line.length / 2;
  }
}

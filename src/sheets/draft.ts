import type { Context } from '../check/context.ts';
import { type Place, Section } from '../notice/format/tree.ts';
import { SECTION_KINDS, SECTIONS, type SectionKind } from '../notice/sections.ts';
import type { Severity } from '../notice/vocabulary.ts';
import { type CellEntry, locate, placeOfCell } from './cell-entry.ts';
import type { Note } from './cells/reading.ts';
import type { ColumnReader } from './column-readers.ts';
import { textOf } from './grid.ts';
import type { Companion } from './slots.ts';
import type { Outcome, Row, Table } from './table.ts';

/** Something to report that the rules for notices cannot see. */
export type Remark = Note & {
  readonly key?: string;
  readonly place?: Place;
  readonly severity?: Severity;
};

/** A notice on its way from rows to a file. */
export interface Draft {
  readonly notice: Section;
  /** Its rows, with what becomes of each if the notice is written. */
  readonly rows: [Row, Outcome][];
  readonly head: Section | undefined;
  remarks: Remark[] | undefined;
  /** The notice as it was read for deriving, which spares the check a second reading. */
  read?: Context;
  readonly companion?: Companion;
  /** Its first row, with the cells that a join has added. */
  readonly source?: Row;
  /** The far end's altitude and height, in `rx.altitude` and `rx.height`. */
  readonly farEnd?: readonly CellEntry[];
}

export function remark(draft: Draft, note: Remark): void {
  draft.remarks ??= [];
  draft.remarks.push(note);
}

/** What a layout makes of a spreadsheet. */
export interface Drafted {
  /** Drafts that may belong together. A number is a row whose draft came in an earlier bundle, at its own place in the order. */
  readonly bundles: Iterable<{ readonly drafts: Iterable<Draft>; readonly row?: number } | number>;
  readonly heads: Iterable<Section | undefined>;
  readonly tables: readonly Table[];
  readonly readers: readonly ColumnReader[];
  /** About the file as a whole. */
  readonly remarks: Remark[];
  /** Its notices are to be taken as they stand. */
  readonly isExact?: boolean;
  readonly other?: Section;
  readonly tail?: Section;
}

/** One row's values, by section. */
export type Parts = Partial<Record<SectionKind, Section>> & { farEnd?: CellEntry[] };

/** A section made from a sheet has its row as its line, and the row's first column as its cell. */
export function sectionAt(kind: SectionKind, row: number, column: string | undefined): Section {
  const section = new Section(kind, kind, row);
  section.cell = column;
  return section;
}

export function placeOfRow({ columns }: Table, row: Row): Place {
  return placeOfCell(locate(columns[0]?.place ?? 'A', row.number));
}

/** The fault of a row with more cells than its table, also once a review workbook has put them in columns. */
export function shiftIn(table: Table, row: Row): Remark | undefined {
  const { cells } = row.parts?.[0] ?? row;
  const left = table.surplus?.findLast(({ index }) => textOf(cells[index]) !== '');
  const found = left ? left.index + 1 : cells.length;
  const wanted = left ? table.surplus![0]!.index : table.width;
  return found > wanted
    ? { id: 'unmatched-row.cells', place: placeOfRow(table, row), args: { found, wanted } }
    : undefined;
}

export function partsOf(readers: readonly ColumnReader[], row: Row, table: Table): Parts {
  const parts: Parts = {};
  const column = table.columns[0]?.place;
  let section: Section | undefined;
  for (const {
    slot: { section: kind },
    read,
  } of readers) {
    const entries = read(row);
    if (entries.length === 0) continue;
    if (!kind) {
      parts.farEnd ??= [];
      for (const entry of entries) parts.farEnd.push(entry);
      continue;
    }
    if (section?.kind !== kind) section = parts[kind] ??= sectionAt(kind, row.number, column);
    for (const entry of entries) section.entries.push(entry);
  }
  return parts;
}

const NESTED = SECTION_KINDS.filter((kind) => SECTIONS[kind].parent);

/** Puts one row's sections inside one another, from `top` down. */
export function nest(parts: Parts, top: SectionKind, row: Row, table: Table): Section {
  const holder = (kind: SectionKind): Section => {
    if (!parts[kind]) {
      parts[kind] = sectionAt(kind, row.number, table.columns[0]?.place);
      if (kind !== top) holder(SECTIONS[kind].parent!).children.push(parts[kind]);
    }
    return parts[kind];
  };
  for (const kind of NESTED) {
    const section = parts[kind];
    if (section && kind !== top) holder(SECTIONS[kind].parent!).children.push(section);
  }
  return holder(top);
}

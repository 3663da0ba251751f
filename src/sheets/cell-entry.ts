import { isPlain } from '../base/text.ts';
import type { MessageId } from '../messages/catalogue.ts';
import { Entry, type Place, type Section } from '../notice/format/tree.ts';
import { KEYS, type Key, keyId } from '../notice/keys.ts';
import type { Note } from './cells/reading.ts';
import type { Unit } from './units.ts';

export type Derivation = Extract<MessageId, `derived.${string}`>;

/**
 * An entry made from a cell. Rows with the same text in a column share one, which keeps a large sheet small;
 * its `cell` then names only the column, and the row is that of the section that holds it.
 */
export class CellEntry extends Entry {
  exact = Number.NaN;
  unit: Unit | undefined = undefined;
  note: Note | undefined = undefined;
  /** Its cell could not be read, so its value is only what was typed. */
  failed = false;
  derived: Derivation | undefined = undefined;
  /** Like a constant, it is left out of a notice that has no place for it. */
  isSpare = false;

  constructor(key: string, value: string, cell?: string) {
    super(keyId(key), key, value, 0);
    this.cell = cell;
    this.plain = KEYS[this.id] === key && isPlain(value);
  }

  /** The same value under another key, or at an exact cell. */
  copy(key = this.key, cell = this.cell): CellEntry {
    const { exact, unit, note, failed, derived } = this;
    return Object.assign(new CellEntry(key, this.value, cell), { exact, unit, note, failed, derived });
  }
}

export function derivedEntry(key: Key, value: string, how: Derivation, cell?: string): CellEntry {
  const entry = new CellEntry(key, value, cell);
  entry.derived = how;
  return entry;
}

export const entriesOf = (section: Section): CellEntry[] => section.entries as CellEntry[];

export function entryIn(section: Section | undefined, key: Key): CellEntry | undefined {
  if (section) for (const entry of section.entries) if (entry.key === key) return entry as CellEntry;
  return undefined;
}

const namesRow = (cell: string) => cell.charCodeAt(cell.length - 1) <= 57;

/** A cell's full name. Sections made from a sheet keep their row's number as their line. */
export function locate(cell: string, row: number): string {
  return namesRow(cell) ? cell : cell + row;
}

export function placeOfCell(cell: string): Place {
  return { cell, line: Number(/\d+$/.exec(cell)?.[0] ?? 0), column: 1, source: undefined };
}

/** Gives each entry its exact cell, before sections from several rows are put together. */
export function pin(section: Section): Section {
  const entries = entriesOf(section);
  for (const [index, entry] of entries.entries())
    if (entry.cell && !namesRow(entry.cell)) entries[index] = entry.copy(entry.key, entry.cell + section.line);
  for (const child of section.children) pin(child);
  return section;
}

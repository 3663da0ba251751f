import type { FindingId } from '../../messages/catalogue.ts';
import type { Stated } from '../../messages/phrase.ts';
import { KEYS, type Key, keyId } from '../keys.ts';
import { type SectionKind, sectionKind } from '../sections.ts';

/** Where something stands: a line and column, both from 1, or a cell. Line 0 is nowhere. */
export interface Place {
  readonly line: number;
  readonly column: number;
  readonly cell: string | undefined;
  /** The line as it came, when it is not simply `key=value` or `<NAME>`. */
  readonly source: string | undefined;
}

/** One key and its value, as written. Text that is no `key=value` has an empty key. */
export class Entry implements Place {
  column = 1;
  cell: string | undefined = undefined;
  source: string | undefined = undefined;
  /** Known to be a rightly spelled key with a value in printable ASCII, which spares several checks. */
  plain = false;

  constructor(
    readonly id: number,
    readonly key: string,
    readonly value: string,
    public line: number,
  ) {}
}

export function entryOf(key: string, value: string, line = 0): Entry {
  return new Entry(keyId(key), key, value, line);
}

/** Something that a reader could not take as it stands. */
export type Problem = Stated<FindingId, 'key'> & { readonly key?: string; readonly place?: Place };

/** A section as written. One without a name holds whatever stood outside all sections. */
export class Section implements Place {
  readonly entries: Entry[] = [];
  readonly children: Section[] = [];
  column = 1;
  cell: string | undefined = undefined;
  source: string | undefined = undefined;
  endLine = 0;
  /** On a top-level section: the faults in its tags. */
  problems: Problem[] | undefined = undefined;
  /** On a top-level section: its tags do not balance, so what belongs to which section is uncertain. */
  broken = false;

  constructor(
    public kind: SectionKind | undefined,
    public name: string,
    public line: number,
  ) {}

  /** The first value given for a key. */
  value(key: Key): string | undefined {
    for (const entry of this.entries) if (KEYS[entry.id] === key && entry.value !== '') return entry.value;
    return undefined;
  }

  add(key: string, value: string): this {
    this.entries.push(entryOf(key, value));
    return this;
  }

  sections(kind: SectionKind): Section[] {
    return this.children.filter((child) => child.kind === kind);
  }
}

export function sectionOf(name: string, line = 0): Section {
  return new Section(sectionKind(name), name, line);
}

export function placeAt(line: number, source?: string, column = 1): Place {
  return { line, column, source, cell: undefined };
}

/** A copy of a section with other entries or children. Entries are shared, since they do not change. */
export function rebuilt(section: Section, entries: readonly Entry[], children: readonly Section[]): Section {
  const copy = new Section(section.kind, section.name, section.line);
  copy.cell = section.cell;
  for (const entry of entries) copy.entries.push(entry);
  for (const child of children) copy.children.push(child);
  return copy;
}

export function* descendants(section: Section): Generator<Section> {
  yield section;
  for (const child of section.children) yield* descendants(child);
}

/** Takes a file's top-level sections one at a time, so that no reader needs the whole file in memory. */
export interface Sink {
  section(section: Section): void;
  /** A problem with the file as a whole. */
  problem(problem: Problem): void;
}

export interface Reader {
  push(chunk: Uint8Array): void;
  end(): void;
}

import { KEYS } from '../keys.ts';
import type { SectionKind } from '../sections.ts';
import { Entry, Section } from './tree.ts';

// One string takes a tenth of the memory of a section's objects, for the jobs that must keep every notice.
// Each line starts with a mark. That of a plain entry is its key's id.

const [OTHER_ENTRY, OPENING, CLOSING] = [KEYS.length, KEYS.length + 1, KEYS.length + 2];
const MARKS = Array.from({ length: CLOSING + 1 }, (_, code) => String.fromCharCode(code));

function addParts({ kind, name, line, entries, children }: Section, parts: string[]): string[] {
  parts.push(MARKS[OPENING]!, kind === name ? name : JSON.stringify([kind ?? '', name, line]), '\n');
  for (const { plain, id, key, value, line } of entries) {
    if (plain) parts.push(MARKS[id]!, value, '\n');
    else parts.push(MARKS[OTHER_ENTRY]!, JSON.stringify([id, key, value, line]), '\n');
  }
  for (const child of children) addParts(child, parts);
  parts.push(MARKS[CLOSING]!, '\n');
  return parts;
}

function opened(text: string): Section {
  if (text[0] !== '[') return new Section(text as SectionKind, text, 0);
  const [kind, name, line] = JSON.parse(text);
  return new Section(kind || undefined, name, line);
}

function unpacked(text: string): Section {
  const open: Section[] = [];
  let current: Section | undefined;
  for (let start = 0; ; ) {
    const mark = text.charCodeAt(start);
    const end = text.indexOf('\n', start + 1);
    const rest = text.slice(start + 1, end);
    start = end + 1;
    if (mark < OTHER_ENTRY) {
      const entry = new Entry(mark, KEYS[mark]!, rest, 0);
      entry.plain = true;
      current!.entries.push(entry);
    } else if (mark === OTHER_ENTRY) {
      current!.entries.push(new Entry(...(JSON.parse(rest) as ConstructorParameters<typeof Entry>)));
    } else if (mark === OPENING) {
      const section = opened(rest);
      current?.children.push(section);
      if (current) open.push(current);
      current = section;
    } else if (open.length > 0) current = open.pop();
    else return current!;
  }
}

/** Work on one notice and its counterparts opens each of them once. */
const KEPT_OPEN = 8;
const lastOpened: (PackedSection | undefined)[] = [];
let turn = 0;

/** A top-level section, put away until it is needed. It keeps its own place in its file, but its members lose theirs. */
export class PackedSection {
  private section: Section | undefined = undefined;

  constructor(private readonly unpack: () => Section) {}

  static of(section: Section): PackedSection {
    const { line, column, cell, source } = section;
    const text = addParts(section, []).join('');
    return new PackedSection(() => Object.assign(unpacked(text), { line, column, cell, source }));
  }

  open(): Section {
    if (this.section) return this.section;
    turn = (turn + 1) % KEPT_OPEN;
    const oldest = lastOpened[turn];
    if (oldest) oldest.section = undefined;
    lastOpened[turn] = this;
    this.section = this.unpack();
    return this.section;
  }
}

import { groupBy } from '../../base/lists.ts';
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

export type Line = Record<string, string | number>;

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
  const whole = entries.length + children.length > 0 ? [json(entries, children)] : [];
  if ((whole[0]?.length ?? 0) <= OTHERS_PER_CELL) return whole;
  return [...entries.map((entry) => json([entry], [])), ...children.map((child) => json([], [child]))];
}

/** A section's rows. Its repeated keys and each kind of sub-section run down the rows side by side. */
function linesOf(section: Section, kind: SectionKind | 'FILE', form: SheetForm): Line[] {
  const lines: Line[] = [{}];
  const put = (index: number, cells: Line) => {
    lines[index] = Object.assign(lines[index] ?? {}, cells);
  };
  const isOurs = kind !== 'FILE' && kind !== 'TAIL' && !isForeignNotice(section);
  const byItem = groupBy(section.entries, ({ id }) => (isOurs ? itemIn(kind, id) : undefined));
  for (const [item, entries] of byItem) {
    const seen = new Set<string>();
    for (const [index, { value }] of item ? entries.entries() : []) {
      put(index, { [item!.column]: cellFor(item!, value, seen.has(value), form) });
      seen.add(value);
    }
  }
  const byKind = groupBy(section.children, (child) =>
    isOurs && child.kind && SECTIONS[child.kind].parent === kind ? child.kind : undefined,
  );
  for (const [childKind, children] of byKind) {
    if (!childKind) continue;
    const below = children.flatMap((child, index) =>
      linesOf(child, childKind, form).map((line) => Object.assign(line, { [ordinalColumn(childKind)]: index + 1 })),
    );
    for (const [index, line] of below.entries()) put(index, line);
  }
  for (const [index, json] of othersOf(section, byItem.get(undefined) ?? [], byKind.get(undefined) ?? []).entries())
    put(index, { [otherColumn(kind)]: json });
  return lines;
}

const ORDINALS = NUMBERED_KINDS.map(ordinalColumn);
const COLUMNS = [
  ...ORDINALS,
  ...ITEMS.map(({ column }) => column),
  ...[...SECTION_KINDS, 'FILE' as const].map(otherColumn),
];

export function linesOfNotice(
  notice: Section,
  ordinal: number,
  form: SheetForm,
  edition?: Edition,
  adm?: string,
): Line[] {
  const [owner] = adm === undefined ? [] : linesOf(sectionOf('HEAD').add('t_adm', adm), 'HEAD', form);
  return linesOf(canonical(notice, edition), 'NOTICE', form).map((line) =>
    Object.assign(line, { notice: ordinal }, owner),
  );
}

/** A whole file as a header and rows, from which `build` makes the same file again. It adds to `lines`. */
export function* noticeRows(
  lines: Line[],
  { head, other, tail }: Omit<NoticeDocument, 'notices'>,
  form: SheetForm,
): Generator<(string | number | undefined)[]> {
  const lastNotice = lines.at(-1)?.notice ?? 1;
  const ownTail =
    tail &&
    rebuilt(
      tail,
      canonical(tail).entries.filter(({ key }) => key !== 't_num_notices'),
      tail.children,
    );
  const outer = [
    head && linesOf(canonical(head), 'HEAD', form),
    ownTail && linesOf(ownTail, 'TAIL', form),
    linesOf(canonical(other), 'FILE', form),
  ];
  for (const own of outer) {
    for (const [index, cells] of (own ?? []).entries())
      lines[index] = Object.assign(lines[index] ?? { notice: lastNotice }, cells);
  }
  // On every row, so that deleting the first does not lose it.
  const administration = lines[0]?.t_adm;
  if (typeof administration === 'string' && !administration.startsWith(LITERAL))
    for (const line of lines) line.t_adm ??= administration;
  const used = new Set(['notice', 'antenna', 'rx', 't_notice_type']);
  for (const line of lines) for (const column in line) used.add(column);
  const header = COLUMNS.filter((column) => used.has(column));
  yield header;
  for (const line of lines) yield header.map((column) => line[column]);
}

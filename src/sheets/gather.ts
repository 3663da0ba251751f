import { groupBy } from '../base/lists.ts';
import type { CheckSettings } from '../check/settings.ts';
import { rebuilt, type Section } from '../notice/format/tree.ts';
import { type CellEntry, entriesOf, locate, pin, placeOfCell } from './cell-entry.ts';
import { withArgs } from './cells/reading.ts';
import { derive } from './derive/derive.ts';
import { deriveHeights } from './derive/heights.ts';
import { type Draft, type Drafted, type Remark, remark, sectionAt } from './draft.ts';
import type { Mapping } from './mapping.ts';
import { merge } from './merge.ts';

function remarkOn({ note, key, cell }: CellEntry, row: number): Remark {
  // Without a hemisphere or a unit, a whole column is at fault. Saying so at each cell would bury the faults of single cells.
  const isOfColumn = note!.id === 'ambiguous-cell.hemisphere' || note!.id === 'ambiguous-cell.unit';
  const noted = isOfColumn ? withArgs(note!, { column: cell?.replace(/\d+$/, '') ?? key }) : note!;
  return { ...noted, key, place: cell && !isOfColumn ? placeOfCell(locate(cell, row)) : undefined };
}

/** The notes on a section's cells: those that stopped a cell from being read, or else the others. */
export function notesIn(section: Section, failed: boolean, found: Remark[] = []): Remark[] {
  for (const entry of entriesOf(section))
    if (entry.note && entry.failed === failed) found.push(remarkOn(entry, section.line));
  for (const child of section.children) notesIn(child, failed, found);
  return found;
}

/** A file has one HEAD: the first value that any row gives for each key. */
export function headOf({ heads, tables: [table] }: Drafted): Section {
  let head: Section | undefined;
  for (const given of heads) {
    head ??= given && pin(rebuilt(given, given.entries, given.children));
    for (const entry of given ? entriesOf(given) : [])
      if (!head!.entries.some(({ id }) => id === entry.id))
        head!.entries.push(entry.copy(entry.key, entry.cell && locate(entry.cell, given!.line)));
  }
  return head ?? sectionAt('HEAD', table?.rows[0]?.number ?? 1, table?.columns[0]?.place);
}

function noteFaults(draft: Draft, head: Section): void {
  for (const fault of notesIn(draft.notice, true)) remark(draft, fault);
  for (const entry of draft.farEnd ?? []) if (entry.failed) remark(draft, remarkOn(entry, draft.notice.line));
  // A row with another HEAD belongs in another file.
  for (const { id, key, value, cell } of draft.head?.entries ?? []) {
    if (head.entries.some((known) => known.id === id && known.value === value)) continue;
    const args = { value, first: head.entries.find((known) => known.id === id)?.value };
    remark(draft, {
      id: 'row-conflict.head',
      key,
      args,
      place: cell ? placeOfCell(locate(cell, draft.head!.line)) : undefined,
    });
  }
}

/** One draft for each notice, in the order of their first rows. Only one bundle is in memory at a time. */
export function* gather(
  { bundles, isExact }: Drafted,
  head: Section,
  mapping: Mapping,
  options: CheckSettings,
  onDraft?: (draft: Draft) => void,
): Generator<Draft> {
  /** Notices that were made with an earlier row's bundle, by the number of their own first row. */
  const early = new Map<number, Draft>();
  const prepare = (draft: Draft, isAlone: boolean) => {
    noteFaults(draft, head);
    onDraft?.(draft);
    return isExact ? undefined : derive(draft, mapping, options, isAlone);
  };
  for (const bundle of bundles) {
    if (typeof bundle === 'number') {
      if (early.has(bundle)) yield early.get(bundle)!;
      early.delete(bundle);
      continue;
    }
    const alone: Draft | undefined =
      Array.isArray(bundle.drafts) && bundle.drafts.length === 1 ? bundle.drafts[0] : undefined;
    if (alone) prepare(alone, true);
    const groups = alone ? [[alone]] : groupBy(bundle.drafts, (draft) => prepare(draft, false) ?? draft).values();
    for (const group of groups) {
      const draft = group.length > 1 ? merge(group, mapping) : group[0]!;
      if (options.ground && options.ground.derives !== 'none') {
        deriveHeights(draft.notice, options);
        draft.read = undefined;
      }
      if (bundle.row === undefined || draft.notice.line === bundle.row) yield draft;
      else early.set(draft.notice.line, draft);
    }
  }
}

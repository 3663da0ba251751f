import { Refusal } from '../../../base/refusal.ts';
import type { NoticeType } from '../../../notice/families.ts';
import { canonical } from '../../../notice/format/canonical.ts';
import { linesOf } from '../../../notice/format/text-writer.ts';
import { descendants, type Section, sectionOf } from '../../../notice/format/tree.ts';
import type { Item } from '../../../notice/item.ts';
import { itemIn, itemOfColumn } from '../../../notice/lookup.ts';
import type { SectionKind } from '../../../notice/sections.ts';
import type { Action } from '../../../notice/vocabulary.ts';
import { asAddition, noticeOn, withItems } from '../../../plan/assignment.ts';
import { applyFix } from '../../../repair/apply.ts';
import { Lines, withValue } from '../../../repair/lines.ts';
import { deriveHeader } from '../../../sheets/derive/header.ts';
import type { Block } from './block.ts';
import { readTyped } from './typed.ts';
import type { Workspace } from './workspace.ts';

// Every edit patches lines of text, and leaves the others as they came.

/** A section, by its place among its parents' children. */
export type SectionPath = readonly number[];

const sectionAt = (top: Section, path: SectionPath) => path.reduce((section, index) => section.children[index]!, top);

function putValues(lines: Lines, section: Section, item: Item, values: readonly string[]): void {
  const own = section.entries.filter(({ id }) => id === item.id);
  for (const [index, { line }] of own.entries()) {
    if (index < values.length) lines.edit(line, (text) => withValue(text, values[index]!));
    else lines.remove(line);
  }
  const rank = (id: number) => (itemIn(item.section, id) ?? item).rank;
  const before = own.at(-1) ?? section.entries.findLast(({ id }) => rank(id) < rank(item.id));
  lines.insertAfter(
    (before ?? section).line,
    values.slice(own.length).map((value) => `${item.key}=${value}`),
  );
}

function putTyped(w: Workspace, lines: Lines, section: Section, item: Item, typed: string): void {
  const { values, gainType } = readTyped(item, typed, w.options, section.value('t_gain_type'));
  if (gainType) putValues(lines, section, itemOfColumn('t_gain_type')!, [gainType]);
  putValues(lines, section, item, values);
}

/** Changes some blocks, as one step. */
export function edit(
  w: Workspace,
  indices: readonly number[],
  patch: (lines: Lines, top: Section, index: number) => void,
): void {
  const pieces: (Block | string)[] = [...w.blocks];
  for (const index of indices) {
    const { section } = w.examine(index);
    if (!section || section.broken) throw new Refusal('refusal.broken-tags');
    const lines = new Lines(w.blocks[index]!.text);
    patch(lines, section, index);
    if (lines.toString() !== w.blocks[index]!.text) pieces[index] = lines.toString();
  }
  w.change(pieces);
}

export function setItem(w: Workspace, index: number, path: SectionPath, column: string, typed: string): void {
  edit(w, [index], (lines, top) => putTyped(w, lines, sectionAt(top, path), itemOfColumn(column)!, typed));
}

/** Gives how many of the notices have no section for the item. */
export function setOnNotices(w: Workspace, indices: readonly number[], column: string, typed: string): number {
  const item = itemOfColumn(column)!;
  let passedOver = 0;
  edit(w, indices, (lines, top, index) => {
    const sections = w.blocks[index]!.isForeign
      ? []
      : [...descendants(top)].filter(({ kind }) => kind === item.section);
    if (sections.length === 0) passedOver++;
    for (const section of sections) putTyped(w, lines, section, item, typed);
  });
  return passedOver;
}

export function addSection(w: Workspace, index: number, path: SectionPath, kind: SectionKind): void {
  edit(w, [index], (lines, top) => {
    const parent = sectionAt(top, path);
    const inner =
      kind === 'ANTENNA' ? skeleton(top.value('t_notice_type') as NoticeType, 'ADD', w).sections(kind)[0] : undefined;
    lines.insertAfter(parent.sections(kind).at(-1)?.endLine ?? parent.endLine - 1, linesOf(inner ?? sectionOf(kind)));
  });
}

export function removeSection(w: Workspace, index: number, path: SectionPath): void {
  edit(w, [index], (lines, top) => lines.remove(sectionAt(top, path).line, sectionAt(top, path).endLine));
}

export function fixOne(w: Workspace, index: number, position: number): void {
  const lines = new Lines(w.blocks[index]!.text);
  if (applyFix(lines, w.findingsOf(index)[position]!)) w.splice(index, 1, lines.toString());
}

/** An empty notice, with the sections that it needs and what follows from its type. */
function skeleton(type: NoticeType, action: Action, { options }: Workspace): Section {
  const notice = sectionOf('NOTICE').add('t_notice_type', type).add('t_action', action);
  deriveHeader(notice, options.edition);
  return canonical(notice);
}

/** Keeps TAIL's count in step, unless it was wrong already: that may mean lost notices, and must stay in sight. */
function withCount(w: Workspace, pieces: readonly (Block | string)[], added: number): (Block | string)[] {
  const stated = new RegExp(`^([ \\t]*t_num_notices[ \\t]*=[ \\t]*)0*${w.survey.report.notices}\\b`, 'im');
  return pieces.map((piece) =>
    typeof piece !== 'string' && piece.kind === 'TAIL'
      ? piece.text.replace(stated, (_, start) => start + (w.survey.report.notices + added))
      : piece,
  );
}

/** Adds a notice after a block, or else as the last. Gives its place. */
function insert(w: Workspace, notice: Section, after?: number): number {
  const text = `${linesOf(notice).join('\n')}\n`;
  if (w.blocks.length === 0) {
    w.change(['<HEAD>\n</HEAD>\n', text, '<TAIL>\nt_num_notices=1\n</TAIL>\n'], 'notices.txt');
    return 1;
  }
  const at = after === undefined ? w.blocks.findLastIndex(({ kind }) => kind !== 'TAIL') + 1 : after + 1;
  w.change(withCount(w, [...w.blocks.slice(0, at), text, ...w.blocks.slice(at)], 1));
  return at;
}

export const addNotice = (w: Workspace, type: NoticeType, action: Action): number =>
  insert(w, skeleton(type, action, w));

/** A copy of a notice, without its reference; or the notice that modifies, suppresses or withdraws it. */
export function noticeFrom(w: Workspace, index: number, action: Action): number {
  const { section } = w.examine(index);
  if (!section || section.broken) throw new Refusal('refusal.broken-tags');
  const made =
    action === 'ADD'
      ? withItems(asAddition(section, ['t_remarks']), { t_adm_ref_id: '' })
      : noticeOn(section, action, true);
  return insert(w, canonical(made), index);
}

export function removeNotices(w: Workspace, indices: readonly number[]): void {
  const gone = new Set(indices.filter((index) => w.blocks[index]?.kind === 'NOTICE'));
  // What follows a notice's end tag is not the notice's, and stays.
  const left = w.blocks.flatMap((block, index): (Block | string)[] => {
    const rest = gone.has(index) ? /^[ \t]*<\/NOTICE>[ \t]*\n(.*\S.*)/ims.exec(block.text)?.[1] : block;
    return rest ? [rest] : [];
  });
  w.change(withCount(w, left, -gone.size));
}

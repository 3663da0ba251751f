import { groupBy } from '../../../base/lists.ts';
import { Refusal } from '../../../base/refusal.ts';
import type { Finding } from '../../../check/finding.ts';
import type { NoticeType } from '../../../notice/families.ts';
import { canonical } from '../../../notice/format/canonical.ts';
import { linesOf } from '../../../notice/format/text-writer.ts';
import { descendants, type Section, sectionOf } from '../../../notice/format/tree.ts';
import { TARGET_KEYS } from '../../../notice/identity.ts';
import type { Item } from '../../../notice/item.ts';
import { AZIMUTHS } from '../../../notice/keys.ts';
import { ITEMS_OF, itemIn, itemOfColumn } from '../../../notice/lookup.ts';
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
  const item = itemOfColumn(column)!;
  const pasted = item.azimuth === 0 ? typed.trim().split(/[\s;]+/) : [];
  edit(w, [index], (lines, top) => {
    const section = sectionAt(top, path);
    if (pasted.length !== AZIMUTHS.length) return putTyped(w, lines, section, item, typed);
    for (const { line } of section.entries.filter(({ id }) => itemIn(item.section, id))) lines.remove(line);
    const series = ITEMS_OF[item.section].map(
      (one, at) => `${one.key}=${readTyped(one, pasted[at]!.replace(/,$/, ''), w.options).values.join(' ')}`,
    );
    lines.insertAfter(section.line, series);
  });
}

function sectionsFor(w: Workspace, index: number, item: Item, top = w.examine(index).section): Section[] {
  return !top || w.blocks[index]!.isForeign ? [] : [...descendants(top)].filter(({ kind }) => kind === item.section);
}

/** Gives how many of the notices have no section for the item. */
export function setOnNotices(w: Workspace, indices: readonly number[], column: string, typed: string): number {
  const item = itemOfColumn(column)!;
  let passedOver = 0;
  edit(w, indices, (lines, top, index) => {
    const sections = sectionsFor(w, index, item, top);
    if (sections.length === 0) passedOver++;
    for (const section of sections) putTyped(w, lines, section, item, typed);
  });
  return passedOver;
}

/** What `setOnNotices` would write, and in how many notices. A gain depends on each antenna's type of gain. */
export function previewSetting(w: Workspace, indices: readonly number[], column: string, typed: string) {
  const item = itemOfColumn(column)!;
  const alone = readTyped(item, typed, w.options);
  const gainTypes = alone.gainType
    ? indices.flatMap((index) => [...new Set(sectionsFor(w, index, item).map((one) => one.value('t_gain_type')))])
    : [];
  const readings = gainTypes.map((gainType) => readTyped(item, typed, w.options, gainType));
  const written = groupBy(readings, ({ gainType }) => gainType!);
  return {
    value: alone.values.join(' '),
    note: alone.note && w.t(alone.note),
    gains: [...written].map(([type, same]) => ({ type, value: same[0]!.values[0]!, count: same.length })),
  };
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

/** Names a fix that is on offer. Its position alone would not do: a value typed just before the click can shift that. */
export interface FixName {
  readonly position: number;
  readonly signature: string;
}

const signatureOf = ({ id, key, fix, args }: Finding) => JSON.stringify([id, key, fix, args.value]);

export const nameOfFix = (finding: Finding, position: number): FixName => ({
  position,
  signature: signatureOf(finding),
});

export function fixOne(w: Workspace, index: number, { position, signature }: FixName): void {
  const alike = [...w.findingsOf(index).entries()].filter(([, finding]) => signatureOf(finding) === signature);
  const [nearest] = alike.sort(([a], [b]) => Math.abs(a - position) - Math.abs(b - position));
  if (!nearest) throw new Refusal('refusal.edit-too-late');
  const lines = new Lines(w.blocks[index]!.text);
  if (applyFix(lines, nearest[1])) w.splice(index, 1, lines.toString());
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
    w.change(['<HEAD>\n</HEAD>\n', text, '<TAIL>\nt_num_notices=1\n</TAIL>\n']);
    return 1;
  }
  const at = after === undefined ? w.blocks.findLastIndex(({ kind }) => kind !== 'TAIL') + 1 : after + 1;
  w.change(withCount(w, [...w.blocks.slice(0, at), text, ...w.blocks.slice(at)], 1));
  return at;
}

export const addNotice = (w: Workspace, type: NoticeType, action: Action): number =>
  insert(w, skeleton(type, action, w));

function soundNotice(w: Workspace, index: number): Section {
  const { section } = w.examine(index);
  if (!section || section.broken) throw new Refusal('refusal.broken-tags');
  return section;
}

/** A copy of a notice, without its reference, after it. */
export const copyNotice = (w: Workspace, index: number): number =>
  insert(w, canonical(withItems(asAddition(soundNotice(w, index), ['t_remarks']), { t_adm_ref_id: '' })), index);

/** What follows a notice's end tag is not the notice's, and stays. */
const restOf = ({ text }: Block) => /^[ \t]*<\/NOTICE>[ \t]*\n(.*\S.*)/ims.exec(text)?.[1] ?? '';

/** Puts in a notice's place the one that modifies, suppresses or withdraws its assignment. */
export function turnInto(w: Workspace, index: number, action: Exclude<Action, 'ADD'>): void {
  const section = soundNotice(w, index);
  let made = noticeOn(section, action, true);
  // A MODIFY gives the wanted values. What is on record is its target.
  if (section.value('t_action')?.toUpperCase() === 'MODIFY') {
    const keys = ['t_trg_adm_ref_id', ...Object.values(TARGET_KEYS)] as const;
    made = withItems(made, Object.fromEntries(keys.map((key) => [key, section.value(key) ?? ''])));
  }
  w.splice(index, 1, `${linesOf(canonical(made)).join('\n')}\n${restOf(w.blocks[index]!)}`);
}

/** The document's pieces without some notices. */
export function withoutNotices(w: Workspace, indices: readonly number[]): (Block | string)[] {
  const gone = new Set(indices.filter((index) => w.blocks[index]?.kind === 'NOTICE'));
  const left = w.blocks.flatMap((block, index): (Block | string)[] | string =>
    gone.has(index) ? restOf(block) || [] : [block],
  );
  return withCount(w, left, -gone.size);
}

export const removeNotices = (w: Workspace, indices: readonly number[]): void => w.change(withoutNotices(w, indices));

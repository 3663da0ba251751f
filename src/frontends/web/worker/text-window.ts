import { Refusal } from '../../../base/refusal.ts';
import { excerptOf, messageOf } from '../../../check/wording.ts';
import { choicesOf, nameOf } from '../../../notice/describe.ts';
import { keyId } from '../../../notice/keys.ts';
import { ITEMS_OF, itemIn } from '../../../notice/lookup.ts';
import { childKinds, type SectionKind } from '../../../notice/sections.ts';
import { nameOfFix } from './edits.ts';
import type { Workspace } from './workspace.ts';

/** The editor is given this many blocks of a long file at a time, which keeps typing quick. */
export const WINDOW_BLOCKS = 500;

/** A stretch of the document. It is measured from both ends, so it stays true while its own text is edited. */
export interface Stretch {
  /** The document that it is of. */
  readonly opening: number;
  readonly start: number;
  readonly after: number;
}

export function stretchAround(w: Workspace, block: number): Stretch {
  const start = Math.floor(Math.max(0, Math.min(block, w.blocks.length - 1)) / WINDOW_BLOCKS) * WINDOW_BLOCKS;
  return { opening: w.opening, start, after: Math.max(0, w.blocks.length - start - WINDOW_BLOCKS) };
}

export function setText(w: Workspace, { opening, start, after }: Stretch, text: string): void {
  if (opening !== w.opening) throw new Refusal('refusal.edit-too-late');
  w.splice(start, Math.max(0, w.blocks.length - after - start), text);
}

export function textOf(w: Workspace, { start, after }: Stretch) {
  const blocks = w.blocks.slice(start, Math.max(start, w.blocks.length - after));
  const firstLine = w.survey.firstLines[start] ?? 1;
  const starts = blocks.map((_, offset) => w.survey.firstLines[start + offset]! - firstLine + 1);
  const marks = blocks.flatMap((_, offset) =>
    w.findingsOf(start + offset).map((finding, position) => {
      const { severity, fix, place, rule } = finding;
      const { start: column = 0, length = 0 } = excerptOf(finding) ?? {};
      const quick =
        fix && fix.kind !== 'layout' && fix.kind !== 'merge' ? (fix.value ?? w.t(`fix.${fix.kind}`)) : undefined;
      return {
        block: start + offset,
        line: starts[offset]! + (place?.line || 1) - 1,
        column,
        length,
        severity,
        rule,
        message: messageOf(finding, w.t),
        quick: quick ? { label: quick, name: nameOfFix(finding, position) } : undefined,
      };
    }),
  );
  return { text: blocks.map(({ text }) => text).join(''), firstLine, starts, marks };
}

/** The keys and tags that fit in a section, or the values of one of its keys. */
export function completions(
  { t, options }: Workspace,
  section: SectionKind | undefined,
  key: string | undefined,
): { label: string; detail?: string }[] {
  if (key !== undefined) {
    const item = section && itemIn(section, keyId(key));
    return item ? choicesOf(item, undefined, options.edition ?? 'current').map((label) => ({ label })) : [];
  }
  const keys = (section ? ITEMS_OF[section] : []).map((item) => ({
    label: `${item.key}=`,
    detail: `${item.number} ${nameOf(item, t)}`.trim(),
  }));
  const tags = section ? [...childKinds(section), `/${section}`] : ['HEAD', 'NOTICE', 'TAIL'];
  return [...keys, ...tags.map((name) => ({ label: `<${name}>` }))];
}

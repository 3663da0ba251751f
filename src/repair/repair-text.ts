import type { Finding } from '../check/finding.ts';
import { FIX_IS_SAFE, type FixKind } from '../check/fix-kinds.ts';
import type { CheckSettings } from '../check/settings.ts';
import { applyFix } from './apply.ts';
import type { Lines } from './lines.ts';
import { type Merge, mergeDuplicates } from './merge.ts';
import { type Editor, editText, type Workshop } from './passes.ts';
import { SpooledText } from './spooled-text.ts';

export interface Repair {
  text: SpooledText;
  /** How many times each kind of fix was made. */
  readonly made: Map<FixKind, number>;
  readonly merged: Merge[];
  /** Unsafe fixes that were not asked for. */
  withheld: number;
}

/** One fix can uncover the next (a paper coordinate with 60 seconds), but never more than a few deep. */
const MOST_PASSES = 10;

function unindented(text: SpooledText, { openSpool }: Workshop): SpooledText {
  const result = new SpooledText(openSpool());
  for (const piece of text.pieces()) result.add(piece.replace(/(?<![^\r\n])[^\S\r\n]+/g, ''));
  text.discard();
  return result;
}

/** Gives the mended text, or undefined if there was nothing to mend. */
async function mendOnce(
  repair: Repair,
  settings: CheckSettings,
  unsafe: boolean,
  workshop: Workshop,
): Promise<SpooledText | undefined> {
  let isChanged = false;
  let mayMerge = false;
  const count = (kind: FixKind) => {
    repair.made.set(kind, (repair.made.get(kind) ?? 0) + 1);
    isChanged = true;
  };
  const mend = (lines: Lines, finding: Finding) => {
    const { fix, rule } = finding;
    if (!fix) return;
    if (!unsafe && !FIX_IS_SAFE[fix.kind]) repair.withheld++;
    else if (fix.kind === 'merge') mayMerge = true;
    // These two are found once, and mended all through the file.
    else if (rule === 'outside-text' || rule === 'indentation' || applyFix(lines, finding)) count(fix.kind);
  };
  const editorOf = (lines: Lines): Editor => {
    const outside: number[] = [];
    return {
      editsTail: unsafe,
      onOutside: (line) => outside.push(line),
      onFindings(report) {
        for (const finding of report.findings.splice(0)) mend(lines, finding);
        for (const line of outside.splice(0)) if (report.countOf('outside-text') > 0) lines.remove(line);
      },
    };
  };

  repair.withheld = 0;
  const { edited, report } = await editText(repair.text, { ...settings, maxFindings: 0 }, workshop, editorOf);
  if (isChanged) return report.countOf('indentation') > 0 ? unindented(edited, workshop) : edited;
  edited.discard();
  // Merging comes last, when every value is in its final form and the count is known to be right.
  if (!mayMerge || !report.sound) return undefined;
  const { text, merges } = await mergeDuplicates(repair.text, settings, workshop);
  for (const merge of merges) {
    repair.merged.push(merge);
    count('merge');
  }
  return isChanged ? new SpooledText(workshop.openSpool()).add(text) : undefined;
}

/** Makes every fix on offer, again and again until none is left. */
export async function repairText(
  text: SpooledText,
  settings: CheckSettings,
  unsafe: boolean,
  workshop: Workshop,
): Promise<Repair> {
  const repair: Repair = { text, made: new Map(), merged: [], withheld: 0 };
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    const mended = await mendOnce(repair, settings, unsafe, workshop);
    if (!mended) break;
    if (repair.text !== text) repair.text.discard();
    repair.text = mended;
  }
  return repair;
}

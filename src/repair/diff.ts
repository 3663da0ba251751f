import { structuredPatch } from 'diff';
import { LIMITS } from '../base/limits.ts';
import { overLimit } from '../base/refusal.ts';

/** Beyond this many changed lines the search for the shortest diff would take minutes. */
const MOST_EDITS = 4000;

const linesIn = (text: string) => text.split(/\r\n?|\n/);

function hunks(before: string[], after: string[], offsets: [number, number]): string[] {
  const text = (lines: string[]) => lines.map((line) => `${line}\n`).join('');
  const patch = structuredPatch('', '', text(before), text(after), '', '', { context: 2, maxEditLength: MOST_EDITS });
  const whole = { oldStart: 1, oldLines: before.length, newStart: 1, newLines: after.length };
  const found = patch?.hunks ?? [
    { ...whole, lines: [...before.map((line) => `-${line}`), ...after.map((line) => `+${line}`)] },
  ];
  return found.flatMap((hunk) => [
    `@@ -${hunk.oldStart + offsets[0]},${hunk.oldLines} +${hunk.newStart + offsets[1]},${hunk.newLines} @@`,
    ...hunk.lines,
  ]);
}

/** Each notice with what follows it, and first what comes before them. */
const blocksOf = (text: string) => text.split(/(?<=\n|\r(?!\n))(?=[^\S\r\n]*<NOTICE>[^\S\r\n]*(?:[\r\n]|$))/i);
const linesOfBlock = (block: string) => linesIn(block.replace(/(\r\n?|\n)$/, ''));
const referenceIn = (block = '') => /^t_adm_ref_id=(.*)/im.exec(block)?.[1];

/** In characters. A longer text is compared a notice at a time, even where some are gone. */
const LONGEST_COMPARED_WHOLE = 2 ** 20;

/** A unified diff. `gone` has the references of the notices that were merged away. */
export function unifiedDiff(before: string, after: string, gone: ReadonlySet<string | undefined>): string {
  const [old, fresh] = [blocksOf(before), blocksOf(after)];
  if (old.length !== fresh.length && (before.length <= LONGEST_COMPARED_WHOLE || old.length < fresh.length))
    return hunks(linesOfBlock(before), linesOfBlock(after), [0, 0]).join('\n');
  const parts: string[] = [];
  let [oldLine, freshLine, next, length] = [0, 0, 0, 0];
  for (const [index, block] of old.entries()) {
    const lines = linesOfBlock(block);
    const reference = old.length - index > fresh.length - next ? referenceIn(block) : undefined;
    const isGone = next === fresh.length || (gone.has(reference) && reference !== referenceIn(fresh[next]));
    const others = isGone ? [] : linesOfBlock(fresh[next++]!);
    if (lines.join('\n') !== others.join('\n')) {
      const changes = isGone
        ? [`@@ -${oldLine + 1},${lines.length} +${freshLine},0 @@`, ...lines.map((line) => `-${line}`)]
        : hunks(lines, others, [oldLine, freshLine]);
      parts.push(changes.join('\n'));
      length += parts.at(-1)!.length;
      if (length > LIMITS.editedBytes) throw overLimit('editedBytes');
    }
    oldLine += lines.length;
    freshLine += others.length;
  }
  return parts.join('\n');
}

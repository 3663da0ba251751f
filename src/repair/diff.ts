import { structuredPatch } from 'diff';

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

function blocks(text: string): string[][] {
  const result: string[][] = [[]];
  for (const line of linesIn(text.replace(/(\r\n?|\n)$/, ''))) {
    if (/^\s*<NOTICE>\s*$/i.test(line)) result.push([]);
    result.at(-1)!.push(line);
  }
  return result;
}

/** The lines of a unified diff. While no notice is removed, each is compared alone, which keeps it quick. */
export function diffLines(before: string, after: string): string[] {
  const [old, fresh] = [blocks(before), blocks(after)];
  if (old.length !== fresh.length) return hunks(old.flat(), fresh.flat(), [0, 0]);
  let [oldLine, freshLine] = [0, 0];
  return old.flatMap((block, index) => {
    const other = fresh[index]!;
    const lines = block.join('\n') === other.join('\n') ? [] : hunks(block, other, [oldLine, freshLine]);
    oldLine += block.length;
    freshLine += other.length;
    return lines;
  });
}

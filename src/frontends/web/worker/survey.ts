import { groupBy } from '../../../base/lists.ts';
import { foldPieces } from '../../../check/check-piece.ts';
import type { FileReport } from '../../../check/file-report.ts';
import type { Finding } from '../../../check/finding.ts';
import type { CheckSettings } from '../../../check/settings.ts';
import type { Block } from './block.ts';

/** The file's report, laid out by block for the views. It is made without reading any block again. */
export interface Survey {
  readonly report: FileReport;
  /** For each block, its first line; and its number, if it is a notice. */
  readonly firstLines: readonly number[];
  readonly ordinals: readonly number[];
  /** By block; -1 is the file. Their places count from the block's first line. */
  readonly findings: ReadonlyMap<number, readonly Finding[]>;
}

export function survey(name: string, blocks: readonly Block[], settings: CheckSettings): Survey {
  const [firstLines, ordinals]: [number[], number[]] = [[], []];
  const report = foldPieces(name, blocks, settings, (lines, notices) => {
    ordinals.push(blocks[firstLines.length]!.kind === 'NOTICE' ? notices + 1 : 0);
    firstLines.push(lines + 1);
  });
  const blockAt = new Map(report.findings.length > 0 ? firstLines.map((line, index) => [line - 1, index]) : []);
  const findings = groupBy(report.findings, ({ place, lineOffset = 0 }) => (place ? blockAt.get(lineOffset)! : -1));
  return { report, firstLines, ordinals, findings };
}

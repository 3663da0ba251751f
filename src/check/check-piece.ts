import { encodeUtf8 } from '../notice/format/encoding.ts';
import { TextReader } from '../notice/format/text-reader.ts';
import type { Problem, Section, Sink } from '../notice/format/tree.ts';
import { type CheckedSection, checkSection } from './check-section.ts';
import { FileChecker } from './file-checker.ts';
import type { FileReport } from './file-report.ts';
import { resolved } from './finding.ts';
import type { CheckSettings } from './settings.ts';
import type { TypedNotice } from './typed-notice.ts';

/** What a piece's results depend on, besides its text. */
export interface Surroundings {
  readonly settings: CheckSettings;
  /** That of the last HEAD before it. */
  readonly administration: string | undefined;
  /** A section that is open at the end of the last piece is cut short. */
  readonly isLast: boolean;
}

export interface CheckedPiece extends Surroundings {
  readonly lines: number;
  /** In the order of reading. Their lines count from the piece's first. */
  readonly results: readonly (CheckedSection | Problem)[];
  /** For the piece after it. */
  readonly nextAdministration: string | undefined;
}

/** Gives the results to keep, and the piece's HEAD, NOTICE or TAIL. */
export function checkPiece(
  text: string,
  surroundings: Surroundings,
): { piece: CheckedPiece; section?: Section; notice?: TypedNotice } {
  const results: (CheckedSection | Problem)[] = [];
  let { administration } = surroundings;
  let main: { section: Section; notice?: TypedNotice } | undefined;
  const sink: Sink = {
    problem: (problem) => results.push(problem),
    section(section) {
      const { faults, summary, notice } = checkSection(section, surroundings.settings, administration);
      // A function for the arguments would keep the whole notice alive.
      results.push({ summary, faults: faults.map((fault) => ({ ...fault, args: resolved(fault.args) })) });
      if (summary.kind === 'HEAD') administration = summary.administration;
      if (summary.kind !== 'other') main ??= { section, notice };
    },
  };
  const reader = new TextReader(sink, true);
  reader.push(encodeUtf8(text));
  if (surroundings.isLast) reader.end();
  else reader.tags.closeAll(reader.line + 1);
  return { piece: { ...surroundings, lines: reader.line, results, nextAdministration: administration }, ...main };
}

/** The report on the file that the pieces make. `onPiece` is told of each, with the lines and notices before it. */
export function foldPieces(
  path: string,
  pieces: readonly CheckedPiece[],
  settings: CheckSettings,
  onPiece?: (linesBefore: number, noticesBefore: number) => void,
): FileReport {
  const checker = new FileChecker(path, settings);
  const { report } = checker;
  for (const { results, lines } of pieces) {
    onPiece?.(report.lineOffset, report.notices);
    for (const result of results) {
      if ('summary' in result) checker.take(result);
      else checker.problem(result);
    }
    report.lineOffset += lines;
  }
  checker.end(true);
  return report;
}

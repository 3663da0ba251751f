import { LIMITS } from '../base/limits.ts';
import { overLimit } from '../base/refusal.ts';
import type { OpenSpool } from '../base/spool.ts';
import { type CheckHooks, FileChecker } from '../check/file-checker.ts';
import type { FileReport } from '../check/file-report.ts';
import type { CheckSettings } from '../check/settings.ts';
import type { Input } from '../notice/format/input.ts';
import { TextReader } from '../notice/format/text-reader.ts';
import { Lines } from './lines.ts';
import { decodePiece, SpooledText } from './spooled-text.ts';

// One pass over a text that is being repaired.

/** What long work needs of its job. */
export interface Workshop extends Pick<Input, 'pause'> {
  readonly openSpool: OpenSpool;
}

interface Watcher extends CheckHooks {
  /** Told of each line that stands outside all sections. */
  onOutside?(line: number): void;
  /** Runs before a piece is read. */
  onChunk?(chunk: Uint8Array): void;
  /** Runs after each piece, and at the end. */
  onFindings?(report: FileReport): void;
}

export async function checkText(
  text: SpooledText,
  settings: CheckSettings,
  workshop: Workshop,
  watcher: Watcher = {},
): Promise<FileReport> {
  const checker = new FileChecker('', settings, watcher);
  const reader = new TextReader(checker, true);
  reader.tags.onOutside = watcher.onOutside;
  for (const chunk of text.chunks()) {
    watcher.onChunk?.(chunk);
    reader.push(chunk);
    watcher.onFindings?.(checker.report);
    await workshop.pause?.();
  }
  reader.end();
  checker.end(true);
  watcher.onFindings?.(checker.report);
  return checker.report;
}

export interface Editor extends Omit<Watcher, 'onChunk' | 'onSection'> {
  /** A TAIL's count is known to be wrong only at the end, so its lines must stay within reach until then. */
  readonly editsTail?: boolean;
}

/** Checks a text while an editor changes it. The editor can reach the lines of the sections that were just read. */
export async function editText(
  text: SpooledText,
  settings: CheckSettings,
  workshop: Workshop,
  editorOf: (lines: Lines) => Editor,
): Promise<{ edited: SpooledText; report: FileReport }> {
  const lines = new Lines();
  const editor = editorOf(lines);
  const edited = new SpooledText(workshop.openSpool());
  let settled = 0;
  let isHolding = false;
  const report = await checkText(text, settings, workshop, {
    ...editor,
    onChunk(chunk) {
      edited.add(lines.takeBefore(settled));
      lines.append(decodePiece(chunk));
      if (lines.length > LIMITS.editedBytes) throw overLimit('editedBytes');
    },
    onSection({ kind, endLine }) {
      isHolding ||= kind === 'TAIL' && editor.editsTail === true;
      // A section that was left open ends on the first line of the next.
      if (!isHolding) settled = endLine;
    },
  });
  return { edited: edited.add(lines.toString()), report };
}

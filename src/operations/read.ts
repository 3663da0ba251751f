import type { CheckSettings } from '../check/settings.ts';
import type { RuleId } from '../messages/catalogue.ts';
import type { Phrase } from '../messages/phrase.ts';
import type { NoticeDocument } from '../notice/format/document.ts';
import type { Input } from '../notice/format/input.ts';
import { loadInput, onlyFile } from '../sheets/notice-input.ts';

const DAMAGE: readonly RuleId[] = ['unreadable-file', 'unbalanced-tag', 'file-structure'];

/** One file's notices in memory, as they are written. `damage` says why they may not be all that it holds. */
export async function readDocument(
  input: Input,
  settings: CheckSettings,
): Promise<{ document: NoticeDocument; damage?: Phrase }> {
  const { document, report } = onlyFile(await loadInput(input, settings), input);
  return { document, damage: report.sound ? undefined : report.findings.find(({ rule }) => DAMAGE.includes(rule)) };
}

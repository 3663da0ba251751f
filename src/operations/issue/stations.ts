import type { Issue, IssueRow, RowFilter, RowHead } from '../../ific/reading/shapes.ts';
import type { Translate } from '../../messages/translate.ts';
import { isRemoval } from '../../notice/vocabulary.ts';
import type { BandsInUse } from './bands-in-use.ts';
import { IssueNotes } from './notes.ts';

const LISTED_PROBLEMS = 20;

/**
 * Hands on what is on record or asked for, each station once. An entry that is only asked to be suppressed may still
 * be on the air, so it stays; one that is being modified gives way to its MODIFY.
 */
export async function eachStation(
  issue: Issue,
  t: Translate,
  take: (row: IssueRow) => void,
  { only, bands }: { only?: RowFilter['only']; bands?: BandsInUse } = {},
): Promise<{ notes: string[]; warnings: string[] }> {
  const notes = new IssueNotes(issue, t, LISTED_PROBLEMS);
  const isStation = (head: RowHead) => {
    if (head.state === 'returned' || head.state === 'superseded') return notes.leave(head);
    return !isRemoval(head.action) && !head.isBeingModified;
  };
  let [count, far] = [0, 0];
  const tuned = (hertz: number, width: number) => {
    const isNear = bands?.isNear(hertz, width) ?? true;
    if (!isNear) far++;
    return isNear;
  };
  for await (const row of issue.rows({ only, tuned, where: isStation })) {
    notes.take(row);
    take(row);
    count++;
  }
  const extent = only === 'published' ? 'issue' : issue.extent;
  return {
    notes: notes.notes(
      t('issue.stations', { count, extent }),
      ...(far > 0 ? [t('issue.other-bands', { count: far })] : []),
    ),
    warnings: notes.warnings(),
  };
}

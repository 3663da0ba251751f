import { phrase } from '../messages/phrase.ts';
import { AffectedEntries, type NoticeSummary, selectSummaries } from './affected-entries.ts';
import { lastDayToConfirm } from './deadlines.ts';
import { type Decided, isIn, type Scope } from './decide.ts';
import { type Author, Journal } from './journal.ts';
import type { Store } from './store.ts';
import { idText, type Status } from './vocabulary.ts';

/** No. 11.47: cancels the provisional entries whose use was not confirmed in time: all of them, or `only` some. */
export function expire(
  store: Store,
  scope: Scope,
  author: Author,
  isDryRun = false,
  only?: readonly number[],
): Promise<Decided[]> {
  return store.write(async (db) => {
    const due = await selectSummaries(db)
      .where('status', '=', 'provisional')
      .where('in_use', '<', author.day)
      .orderBy('id')
      .execute();
    const overdue = due.filter(({ in_use }) => lastDayToConfirm(in_use!) < author.day);
    const affected = new AffectedEntries(db);
    await affected.load(
      'target_id',
      overdue.map(({ id }) => id),
    );
    const journal = await Journal.open(store, db, 'expire', author);
    const results: Decided[] = [];
    const end = (notice: NoticeSummary, status: Status, cause_id?: number) => {
      journal.move(notice, status, { provision: '11.47', cause_id });
      results.push({ given: idText(notice.id), id: idText(notice.id), reference: notice.reference, status });
    };
    const chosen = new Set(only);
    for (const entry of overdue) {
      const pending = affected.pendingOn(entry);
      if (!isIn(entry, scope) || (pending?.changed ?? 0) > author.day) continue;
      if (only && !chosen.delete(entry.id)) continue;
      end(entry, 'cancelled');
      // It has lost its target.
      if (pending) end(pending, 'returned', entry.id);
    }
    for (const id of chosen) results.push({ given: idText(id), problem: phrase('decision.not-overdue') });
    await journal.flush();
    return results;
  }, isDryRun);
}

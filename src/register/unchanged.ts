import { batches, groupBy } from '../base/lists.ts';
import { phrase } from '../messages/phrase.ts';
import { substanceOf } from '../plan/compare.ts';
import { VALUES_PER_QUERY } from './affected-entries.ts';
import { fromBody } from './body.ts';
import { hasError, type IncomingNotice } from './intake.ts';
import { type Effect, flag, type Judged } from './judge.ts';
import { labelOf } from './nearest.ts';
import type { Db, NoticeRow } from './schema.ts';
import type { Status } from './vocabulary.ts';

// A file is often sent again whole after a few of its notices were corrected.

/** Equal for two notices that ask for the same thing. */
function requestOf(body: string): string {
  const notice = fromBody(body);
  const target = notice.entries
    .filter(({ key }) => /^t_(action|trg_)/i.test(key))
    .map(({ key, value }) => `${key}=${value}`.toUpperCase());
  return [...target.sort(), substanceOf(notice)].join('\n');
}

/** A notice that was taken back, or whose entry has gone, may be sent afresh. */
const SPENT: readonly Status[] = ['undone', 'withdrawn', 'suppressed', 'cancelled', 'resubmitted'];

async function namesakesOf(db: Db, incoming: readonly IncomingNotice[]): Promise<NoticeRow[]> {
  const found = new Map<number, NoticeRow>();
  for (const column of ['reference', 'identity'] as const) {
    const names = incoming.flatMap(({ row, target }) => row[column] ?? target?.[column] ?? []);
    for (const batch of batches([...new Set(names)], VALUES_PER_QUERY))
      for (const row of await db.selectFrom('notices').selectAll().where(column, 'in', batch).execute())
        found.set(row.id, row);
  }
  return [...found.values()].filter(({ status }) => !SPENT.includes(status));
}

function isRepeatOf(sent: IncomingNotice, earlier: NoticeRow, effect: Effect | undefined): boolean {
  if (earlier.status === 'returned') return earlier.first_status === 'returned' && hasError(sent);
  // A MODIFY that is sound is a repeat only if it would take the place of its own earlier copy.
  return hasError(sent) || (effect?.replaces ?? effect?.entry)?.id === earlier.id;
}

/**
 * Takes out of a judged submission the notices that the register has had before, just as they are, and that would
 * now be returned or change nothing. Gives the others.
 */
export async function withoutRepeats(
  db: Db,
  incoming: readonly IncomingNotice[],
  judged: Judged,
): Promise<readonly IncomingNotice[]> {
  const doubtful = incoming.filter(
    (sent) => hasError(sent) || sent.row.action === 'MODIFY' || judged.corrects.has(sent),
  );
  const known = groupBy(await namesakesOf(db, doubtful), ({ adm, body }) => `${adm} ${requestOf(body)}`);
  if (known.size === 0) return incoming;
  const effects = new Map(judged.effects.map((effect) => [effect.sent, effect]));
  for (const sent of doubtful) {
    const same = known.get(`${sent.row.adm} ${requestOf(sent.row.body)}`) ?? [];
    const earlier = same.findLast((one) => isRepeatOf(sent, one, effects.get(sent)));
    // It may be meant: the obstacle may have gone. So it is taken, with a warning.
    const examined = same.findLast(
      ({ status, first_status }) => status === 'returned' && first_status === 'in-process',
    );
    if (!earlier && examined && !sent.saysResubmitted)
      flag(sent, 'side-effect.unchanged', 't_adm_ref_id', {
        entry: labelOf(examined),
        provision: examined.provision ?? '-',
      });
    if (!earlier) continue;
    sent.isRepeat = true;
    judged.corrects.delete(sent);
    // One that is still incomplete keeps its errors.
    if (earlier.status !== 'returned') sent.findings = [];
    flag(sent, 'already-received', 't_adm_ref_id', {
      entry: labelOf(earlier),
      status: phrase(`status.${earlier.status}`),
    });
  }
  judged.effects = judged.effects.filter(({ sent }) => !sent.isRepeat);
  return incoming.filter(({ isRepeat }) => !isRepeat);
}

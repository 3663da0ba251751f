import { batches, groupBy } from '../base/lists.ts';
import { Refusal } from '../base/refusal.ts';
import { phrase } from '../messages/phrase.ts';
import {
  AffectedEntries,
  isInProcess,
  isOnRecord,
  type NoticeSummary,
  selectSummaries,
  summariesById,
  VALUES_PER_QUERY,
} from './affected-entries.ts';
import { Holders } from './claims.ts';
import { eventsOf, inForce } from './events.ts';
import { labelOf } from './nearest.ts';
import type { Db } from './schema.ts';
import type { Reversal } from './undo.ts';
import { changeIdText, LIVE, ON_RECORD } from './vocabulary.ts';

/** The change that last touched a notice, its receipt included. */
async function lastChangeOf(db: Db, { id }: NoticeSummary): Promise<number> {
  const last = inForce((await eventsOf(db, [id])).get(id)).at(-1);
  const receipt = db
    .selectFrom('notices')
    .innerJoin('files', 'files.id', 'file_id')
    .select('change_id')
    .where('notices.id', '=', id);
  return (last ?? (await receipt.executeTakeFirstOrThrow())).change_id;
}

type Obstacle = 'later' | 'targets' | 'target-gone' | 'target-busy' | 'name';

/**
 * Refuses an undo that a later change stands in the way of. Otherwise it says, for each notice that the undo
 * touches, whether it will then hold its names.
 */
export async function claimsAfterUndo(
  db: Db,
  reversals: readonly Reversal[],
  change: number,
): Promise<Map<number, boolean>> {
  const refuse = async (obstacle: Obstacle, notice: NoticeSummary, other: NoticeSummary): Promise<never> => {
    throw new Refusal('refusal.undo-blocked', {
      obstacle,
      change: changeIdText(change),
      notice: labelOf(notice),
      other: labelOf(other),
      action: other.action,
      status: phrase(`status.${other.status}`),
      later: changeIdText(await lastChangeOf(db, other)),
    });
  };
  for (const { notice, events } of reversals)
    if (events.some(({ change_id }) => change_id > change)) await refuse('later', notice, notice);

  const restored = new Map(reversals.map(({ notice, status }) => [notice.id, { ...notice, status }]));
  // One that the change only annotated stays as it is, and so may go on being a target.
  const offRecord = reversals.flatMap(({ notice, status }) =>
    status === notice.status || ON_RECORD.includes(status) ? [] : notice.id,
  );
  for (const batch of batches(offRecord, VALUES_PER_QUERY))
    for (const other of await selectSummaries(db).where('target_id', 'in', batch).execute())
      if (other.status !== 'undone' && !restored.has(other.id))
        await refuse('targets', restored.get(other.target_id!)!, other);

  const targets = await summariesById(
    db,
    reversals.flatMap(({ notice: { target_id } }) => (target_id && !restored.has(target_id) ? target_id : [])),
  );
  const touched = [...restored.values(), ...targets];
  const affected = new AffectedEntries(db);
  affected.adopt(targets);
  await affected.loadNamed(touched.filter(({ status }) => LIVE.includes(status)));
  const after = new Map([...affected.byId, ...touched.map((notice) => [notice.id, notice] as const)]);
  const pending = groupBy([...after.values()].filter(isInProcess), ({ target_id }) => target_id);
  for (const notice of restored.values()) {
    if (!isInProcess(notice) || notice.target_id === null) continue;
    const target = after.get(notice.target_id)!;
    const other = pending.get(target.id)!.find((one) => one !== notice);
    if (!isOnRecord(target)) await refuse('target-gone', notice, target);
    if (other) await refuse('target-busy', notice, other);
  }

  const isClaiming = (notice: NoticeSummary) =>
    isOnRecord(notice) ? !pending.has(notice.id) : isInProcess(notice) && notice.action !== 'SUPPRESS';
  const onRecord = new Holders([...after.values()].filter(isOnRecord));
  const claiming = new Holders([...after.values()].filter(isClaiming));
  const claims = new Map(touched.map((notice) => [notice.id, isClaiming(notice)]));
  for (const notice of touched) {
    const [twin] = isOnRecord(notice) ? onRecord.rivalsOf(notice) : [];
    if (twin) await refuse('name', notice, twin);
    for (const rival of isClaiming(notice) ? claiming.rivalsOf(notice) : []) {
      const areBothInProcess = isInProcess(notice) && isInProcess(rival);
      const isLater = !claims.has(rival.id) && (await lastChangeOf(db, rival)) >= change;
      if (areBothInProcess || isLater) await refuse('name', notice, rival);
      // They stood side by side before the change too. The entry yields, as it did then.
      claims.set(isOnRecord(rival) ? rival.id : notice.id, false);
    }
  }
  return claims;
}

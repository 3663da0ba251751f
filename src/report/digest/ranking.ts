import { groupBy } from '../../base/lists.ts';
import type { NearRow } from '../../ific/digest/screening.ts';
import type { DigestReport, NearbyNotice } from '../../ific/digest/shapes.ts';
import type { Translate } from '../../messages/translate.ts';
import type { FinishedStudy } from '../../studies/interference/run.ts';
import type { Party } from '../../studies/interference/sides.ts';
import type { Pair } from '../../studies/interference/tally.ts';
import { gravityOf } from '../../studies/verdict.ts';
import { interferenceReport } from '../interference/report.ts';
import type { InterferencePair } from '../interference/shapes.ts';
import type { MapLine } from '../study-map.ts';

export interface Ranked extends Pick<DigestReport, 'nearby' | 'missingTiles' | 'assumptions'> {
  /** The gravest path of each notice. */
  readonly paths: MapLine[];
}

const kilometres = (km: number) => (Number.isFinite(km) ? Number(km.toFixed(1)) : null);

function pairOf({ from, to, distanceKm, iOverNDb, criterionDb }: InterferencePair): NearbyNotice['pair'] {
  const { id, reference } = from.isNew ? to : from;
  return { id, reference, victim: from.isNew ? 'ours' : 'theirs', distanceKm, iOverNDb, criterionDb };
}

/** Removals come last, since they can only free spectrum. */
function gravestFirst(a: NearbyNotice, b: NearbyNotice): number {
  const isRemoval = ({ action }: NearbyNotice) => Number(action === 'SUPPRESS');
  const excessOf = ({ pair }: NearbyNotice) => (pair?.iOverNDb ?? -999) - (pair?.criterionDb ?? 0);
  const kmOf = ({ borderKm, station }: NearbyNotice) => Math.min(borderKm ?? 99_999, station?.km ?? 99_999);
  return (
    isRemoval(a) - isRemoval(b) ||
    gravityOf(b.verdict) - gravityOf(a.verdict) ||
    excessOf(b) - excessOf(a) ||
    kmOf(a) - kmOf(b)
  );
}

/** Orders the notices by the study, if there is one, and else by distance. A group stands where its gravest would. */
export async function ranked(
  groups: readonly (readonly NearRow[])[],
  study: FinishedStudy | undefined,
  t: Translate,
  pause: () => Promise<void> | undefined,
): Promise<Ranked> {
  const gravest = new Map<Party, Pair>();
  for (const pair of study?.pairs ?? []) {
    const party = pair.from.isNew ? pair.from : pair.to;
    if (pair.from.isNew !== pair.to.isNew && !gravest.has(party)) gravest.set(party, pair);
  }
  const report = study && (await interferenceReport({ ...study, pairs: [...gravest.values()] }, [], t, pause));
  const pairs = new Map(report?.pairs.map((pair) => [(pair.from.isNew ? pair.from : pair.to).id, pair]));
  const verdicts = new Map(report?.notices.map(({ id, verdict }) => [id, verdict]));
  const gaps = groupBy(report?.notAssessed ?? [], ({ id }) => id);

  function nearbyNotice({ notice, borderKm, sharing, party, isRemoval }: NearRow, base?: NearRow): NearbyNotice {
    const id = party?.id ?? '';
    const [pair, nearest] = [pairs.get(id), sharing?.nearest];
    const reasons = gaps.get(id)?.map(({ reason }) => reason) ?? [isRemoval ? t('digest.removal') : pair?.reason];
    const verdict = verdicts.get(id) ?? 'not-assessed';
    const isUnexplained = study !== undefined && verdict !== 'clear' && !pair;
    return {
      ...notice,
      borderKm: kilometres(borderKm),
      sharing: sharing?.count ?? null,
      station: nearest ? { id: nearest.id, reference: nearest.reference, km: kilometres(sharing!.km) } : null,
      base: base ? (base.notice.reference ?? base.notice.ituId ?? base.notice.type) : null,
      verdict,
      pair: pair ? pairOf(pair) : null,
      reason: reasons.join(' ') || (isUnexplained ? t('digest.no-pair') : null),
    };
  }

  const nearby = groups
    .map(([base, ...mobiles]) => [nearbyNotice(base!), ...mobiles.map((one) => nearbyNotice(one, base))])
    .map((members) => ({ members, first: members.toSorted(gravestFirst)[0]! }))
    .sort((a, b) => gravestFirst(a.first, b.first))
    .flatMap(({ members }) => members);
  const paths = [...gravest.values()].flatMap(({ path, verdict }) =>
    path ? { positions: [path.result.from, path.result.to], tone: verdict } : [],
  );
  return { nearby, paths, missingTiles: report?.missingTiles ?? [], assumptions: report?.assumptions ?? [] };
}

import { sql } from 'kysely';
import { formatCoordinate, SLIPS } from '../base/coordinate.ts';
import { formatMegahertz } from '../base/frequency.ts';
import { KM_PER_DEGREE, pathBetween, roughPathBetween } from '../base/geodesy.ts';
import { doubtsOnFootprint } from '../check/footprint-doubts.ts';
import { portable, worded } from '../check/portable-finding.ts';
import { readAsWritten, readNotice } from '../check/read-notice.ts';
import type { CheckSettings } from '../check/settings.ts';
import { type Phrase, phrase } from '../messages/phrase.ts';
import type { Translate } from '../messages/translate.ts';
import type { Section } from '../notice/format/tree.ts';
import { fromBody } from './body.ts';
import { widestEmission } from './files.ts';
import { reachOf, type Spot, spotsOf } from './footprint.ts';
import { listed } from './listing.ts';
import { labelOf } from './nearest.ts';
import { type Filter, findAll, search } from './query.ts';
import type { Db } from './schema.ts';
import type { MeasuredEnd, Screened } from './shapes.ts';

/** Between the nearest two of both sides' sites, receivers and areas. */
function nearestEnds(ours: readonly Spot[], theirs: readonly Spot[]): { km: number; a: Spot; b: Spot } {
  let best = { km: Number.POSITIVE_INFINITY, a: ours[0]!, b: theirs[0]! };
  const sorted = theirs.toSorted((a, b) => a.lat - b.lat);
  const widest = sorted.reduce((most, { radiusKm }) => Math.max(most, radiusKm), 0);
  let start = 0;
  // Both sides may have thousands of points. From each, the search goes north and south only as far as could pay.
  for (const a of ours.toSorted((one, other) => one.lat - other.lat)) {
    while (start < sorted.length - 1 && sorted[start]!.lat < a.lat) start++;
    for (const step of [1, -1]) {
      for (let at = step > 0 ? start : start - 1; sorted[at] && best.km > 0; at += step) {
        const b = sorted[at]!;
        if (Math.abs(a.lat - b.lat) * KM_PER_DEGREE - a.radiusKm - widest >= best.km) break;
        const km = roughPathBetween(a, b).km - a.radiusKm - b.radiusKm;
        if (km < best.km) best = { km, a, b };
      }
    }
  }
  return { ...best, km: Math.max(0, pathBetween(best.a, best.b).km - best.a.radiusKm - best.b.radiusKm) };
}

function endOf({ lon, lat, radiusKm, place: { name, section } }: Spot): MeasuredEnd {
  const isOwn = section.kind === 'NOTICE' || section.kind === 'COAST_STATION';
  return {
    role: radiusKm > 0 || section.kind === 'POINT' ? 'area' : isOwn ? 'site' : 'far-end',
    name: name ?? null,
    t_long: formatCoordinate(Math.round(lon * 3600), 'longitude'),
    t_lat: formatCoordinate(Math.round(lat * 3600), 'latitude'),
    radiusKm,
  };
}

/** For each notice, the entries whose emission overlaps its own within a distance. It weighs no power and no terrain. */
export async function screenNotices(
  db: Db,
  notices: readonly Section[],
  withinKm: number,
  filter: Filter,
  options: CheckSettings,
  t: Translate,
): Promise<Screened[]> {
  const widest = await widestEmission(db);
  const results: Screened[] = [];
  for (const [index, notice] of notices.entries()) {
    const station = readAsWritten(notice, options).station();
    const frequency = station.frequency || undefined;
    const spots = spotsOf(station);
    const half = station.span / 2;
    const result: Screened = {
      notice: index + 1,
      t_adm_ref_id: notice.value('t_adm_ref_id') ?? null,
      t_site_name: notice.value('t_site_name') ?? null,
      t_freq_assgn: frequency === undefined ? null : formatMegahertz(frequency),
      lacks: frequency === undefined ? 'frequency' : spots.length === 0 ? 'position' : half === 0 ? 'bandwidth' : null,
      overlaps: [],
      doubtfulEntries: [],
      warnings: doubtsOnFootprint(notice, index + 1, options).map((finding) => worded(portable(finding), t)),
    };
    results.push(result);
    if (frequency === undefined || !spots[0]) continue;
    const range = [Math.floor(frequency - half - widest / 2), Math.ceil(frequency + half + widest / 2)] as const;
    const secondsPerKm = Math.ceil((3600 * 1.01) / KM_PER_DEGREE);
    const reach = Math.ceil(Math.min(withinKm, 20_100)) + reachOf(spots);
    const isNear = sql<boolean>`action <> 'SUPPRESS' and 2 * abs(frequency - ${frequency}) <= width + ${Math.ceil(2 * half)}
      and (lat is null or abs(abs(lat) - ${Math.abs(Math.round(spots[0].lat * 3600))}) <= (reach + ${reach}) * ${secondsPerKm})`;
    for await (const row of search(db, { ...filter, range }, 0, isNear)) {
      const shared =
        Math.min(frequency + half, row.frequency! + row.width / 2) -
        Math.max(frequency - half, row.frequency! - row.width / 2);
      // Adjacent channels touch, and share nothing.
      if (shared <= 0 && half > 0 && row.width > 0) continue;
      const entry = fromBody(row.body);
      const theirs = spotsOf(readNotice(entry, options).station());
      const ends = theirs.length > 0 ? nearestEnds(spots, theirs) : null;
      if (ends && ends.km > withinKm) {
        const isNearOtherwise = SLIPS.slice(0, 3).some(
          ({ undo }) =>
            nearestEnds(
              spots,
              theirs.map((spot) => ({ ...spot, ...undo(spot) })),
            ).km <= withinKm,
        );
        if (isNearOtherwise && doubtsOnFootprint(entry, 1, options).some(({ rule }) => rule === 'site-outside-area'))
          result.doubtfulEntries.push(labelOf(row));
        continue;
      }
      const between = ends && { notice: endOf(ends.a), entry: endOf(ends.b) };
      result.overlaps.push({
        ...listed(row),
        km: ends && Number(ends.km.toFixed(1)),
        sharedKHz: shared / 1000,
        between,
      });
    }
    result.overlaps.sort((a, b) => (a.km ?? Number.MAX_VALUE) - (b.km ?? Number.MAX_VALUE));
  }
  return results;
}

const NAMED_ENTRIES = 10;

/** Why having no overlap with the entries of a filter may prove nothing. */
export async function doubtsOnEntries(db: Db, filter: Filter): Promise<Phrase[]> {
  if ((await findAll(db, filter, 1)).length === 0) return [phrase('overlaps.no-entries')];
  const labels: string[] = [];
  // One that asks only for a band has no frequency yet.
  for await (const row of search(
    db,
    filter,
    0,
    sql<boolean>`action <> 'SUPPRESS' and (frequency is null or width = 0)`,
  ))
    if (!fromBody(row.body).value('t_band_pref')) labels.push(labelOf(row));
  const names = labels.slice(0, NAMED_ENTRIES).join(', ') + (labels.length > NAMED_ENTRIES ? ', …' : '');
  return labels.length > 0 ? [phrase('overlaps.faulty-entries', { count: labels.length, names })] : [];
}

import { sql } from 'kysely';
import { formatMegahertz } from '../base/frequency.ts';
import { KM_PER_DEGREE } from '../base/geodesy.ts';
import { LIMITS } from '../base/limits.ts';
import { doubtsOnFootprint } from '../check/footprint-doubts.ts';
import { portable, worded } from '../check/portable-finding.ts';
import { readAsWritten } from '../check/read-notice.ts';
import type { CheckSettings } from '../check/settings.ts';
import { type Phrase, phrase } from '../messages/phrase.ts';
import type { Translate } from '../messages/translate.ts';
import type { Section } from '../notice/format/tree.ts';
import { fromBody } from './body.ts';
import { widestEmission } from './files.ts';
import { reachOf, spotsOf } from './footprint.ts';
import { labelOf } from './nearest.ts';
import { type Filter, matching, search } from './query.ts';
import type { Db } from './schema.ts';
import {
  type End,
  endsOf,
  type NearestEnds,
  nearestEnds,
  ScreenedEntries,
  type ScreenedEntry,
} from './screened-entries.ts';
import type { Overlap, Screened } from './shapes.ts';

/** What a screening needs of a notice, which can then be let go. */
export interface Probe {
  readonly about: Omit<Screened, 'overlaps' | 'overlapCount' | 'doubtfulEntries' | 'doubtfulEntryCount'>;
  /** In hertz, as is half its bandwidth. */
  readonly frequency: number | undefined;
  readonly half: number;
  readonly ends: readonly End[];
  /** Of its own site, and how far from there its ends reach. */
  readonly lat: number;
  readonly reachKm: number;
}

/** `t_adm` is given for a notice from an issue of the BR IFIC. */
export function probeOf(
  notice: Section,
  ordinal: number,
  settings: CheckSettings,
  t: Translate,
  t_adm?: string,
): Probe {
  const station = readAsWritten(notice, settings).station();
  const frequency = station.frequency || undefined;
  const spots = spotsOf(station);
  const half = station.span / 2;
  const about: Probe['about'] = {
    notice: ordinal,
    ...(t_adm !== undefined && { t_adm }),
    t_adm_ref_id: notice.value('t_adm_ref_id') ?? null,
    t_site_name: notice.value('t_site_name') ?? null,
    t_freq_assgn: frequency === undefined ? null : formatMegahertz(frequency),
    lacks: frequency === undefined ? 'frequency' : spots.length === 0 ? 'position' : half === 0 ? 'bandwidth' : null,
    warnings: doubtsOnFootprint(notice, ordinal, settings).map((finding) => worded(portable(finding), t)),
  };
  return { about, frequency, half, ends: endsOf(spots), lat: spots[0]?.lat ?? 0, reachKm: reachOf(spots) };
}

export interface Screening {
  readonly withinKm: number;
  readonly filter: Filter;
  readonly settings: CheckSettings;
  /** Overlaps to list for each notice. */
  readonly limit?: number;
  /** And for all of them together. Each notice lists its nearest even so. */
  readonly limitInAll?: number;
  pause?(): Promise<void> | undefined;
}

const USUAL_LIMIT = 100;
const SECONDS_PER_KM = Math.ceil((3600 * 1.01) / KM_PER_DEGREE);

/** The entries that the indexes cannot rule out. */
async function candidatesFor(db: Db, probe: Probe, widest: number, { withinKm, filter }: Screening): Promise<number[]> {
  const { frequency, half, ends, lat, reachKm } = probe;
  if (frequency === undefined || ends.length === 0) return [];
  const range = [Math.floor(frequency - half - widest / 2), Math.ceil(frequency + half + widest / 2)] as const;
  const reach = Math.ceil(Math.min(withinKm, 20_100)) + reachKm;
  const isNear = sql<boolean>`action <> 'SUPPRESS' and 2 * abs(frequency - ${frequency}) <= width + ${Math.ceil(2 * half)}
    and (lat is null or abs(abs(lat) - ${Math.abs(Math.round(lat * 3600))}) <= (reach + ${reach}) * ${SECONDS_PER_KM})`;
  const { query } = await matching(db, { ...filter, range }, isNear);
  return (await query.select('id').execute()).map(({ id }) => id);
}

/** Counts all that it is given, and holds little more than the first few. */
class First<T> {
  count = 0;
  private readonly held: T[] = [];

  constructor(
    private readonly most: number,
    private readonly compare: (a: T, b: T) => number,
  ) {}

  add(member: T): void {
    this.count++;
    if (this.held.push(member) > 2 * this.most + 1000) this.list();
  }

  list(): T[] {
    this.held.sort(this.compare).splice(this.most);
    return this.held;
  }
}

interface Meeting {
  readonly entry: ScreenedEntry;
  readonly km: number | null;
  readonly shared: number;
  readonly ends: NearestEnds | null;
}

const byId = (a: ScreenedEntry, b: ScreenedEntry) => a.row.id - b.row.id;
const nearestFirst = (a: Meeting, b: Meeting) =>
  (a.km ?? Number.MAX_VALUE) - (b.km ?? Number.MAX_VALUE) || byId(a.entry, b.entry);

const overlapOf = ({ entry, km, shared, ends }: Meeting): Overlap => ({
  ...entry.blankOverlap,
  km,
  sharedKHz: shared / 1000,
  between: ends && { notice: ends.a.shown, entry: ends.b.shown },
});

async function screenOne(
  { about, frequency = 0, half, ends: ours }: Probe,
  candidates: AsyncIterable<readonly ScreenedEntry[]>,
  most: number,
  { withinKm, pause }: Screening,
): Promise<Screened> {
  const meetings = new First(most, nearestFirst);
  const doubtful = new First(most, byId);
  for await (const entries of candidates) {
    for (const entry of entries) {
      const { adm, reference, frequency: theirs, width } = entry.row;
      // An issue has our own notices too, and none is a neighbour of itself.
      if (adm === about.t_adm && reference && reference === about.t_adm_ref_id) continue;
      const shared = Math.min(frequency + half, theirs! + width / 2) - Math.max(frequency - half, theirs! - width / 2);
      // Adjacent channels touch, and share nothing.
      if (shared <= 0 && half > 0 && width > 0) continue;
      const ends = entry.ends.length > 0 ? nearestEnds(ours, entry.ends) : null;
      if (!ends || ends.km <= withinKm) meetings.add({ entry, km: ends && Number(ends.km.toFixed(1)), shared, ends });
      else if (entry.mayBeNear(ours, withinKm)) doubtful.add(entry);
    }
    await pause?.();
  }
  return {
    ...about,
    overlaps: meetings.list().map(overlapOf),
    overlapCount: meetings.count,
    doubtfulEntries: doubtful.list().map(({ row }) => labelOf(row)),
    doubtfulEntryCount: doubtful.count,
  };
}

/** For each notice, the entries whose emission overlaps its own within a distance. It weighs no power and no terrain. */
export async function screenNotices(db: Db, probes: readonly Probe[], screening: Screening): Promise<Screened[]> {
  const { filter, settings, limit = USUAL_LIMIT, limitInAll = LIMITS.listedOverlaps } = screening;
  const widest = await widestEmission(db);
  const entries = new ScreenedEntries(db, filter, settings);
  const results: Screened[] = [];
  let room = limitInAll;
  for (const probe of probes) {
    // A place is kept for each notice to come.
    const most = Math.max(1, Math.min(limit, room - (probes.length - results.length - 1)));
    const ids = await candidatesFor(db, probe, widest, screening);
    const screened = await screenOne(probe, entries.withIds(ids), most, screening);
    room -= Math.max(screened.overlaps.length, screened.doubtfulEntries.length);
    results.push(screened);
  }
  return results;
}

const NAMED_ENTRIES = 10;

/** Why having no overlap with the entries of a filter may prove nothing. */
export async function doubtsOnEntries(db: Db, filter: Filter): Promise<Phrase[]> {
  if ((await search(db, filter, { limit: 1 }).next()).done) return [phrase('overlaps.no-entries')];
  const labels: string[] = [];
  // One that asks only for a band has no frequency yet.
  const also = sql<boolean>`action <> 'SUPPRESS' and (frequency is null or width = 0)`;
  for await (const row of search(db, filter, { also }))
    if (!fromBody(row.body).value('t_band_pref')) labels.push(labelOf(row));
  const names = labels.slice(0, NAMED_ENTRIES).join(', ') + (labels.length > NAMED_ENTRIES ? ', …' : '');
  return labels.length > 0 ? [phrase('overlaps.faulty-entries', { count: labels.length, names })] : [];
}

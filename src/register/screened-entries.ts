import { formatCoordinate, type Position, SLIPS } from '../base/coordinate.ts';
import { KM_PER_DEGREE, pathBetween, roughPathBetween } from '../base/geodesy.ts';
import { batches } from '../base/lists.ts';
import { doubtsOnFootprint } from '../check/footprint-doubts.ts';
import { readNotice } from '../check/read-notice.ts';
import type { CheckSettings } from '../check/settings.ts';
import { VALUES_PER_QUERY } from './affected-entries.ts';
import { fromBody } from './body.ts';
import { type Spot, spotsOf } from './footprint.ts';
import { listed } from './listing.ts';
import { type Filter, type Found, search } from './query.ts';
import type { Db } from './schema.ts';
import type { MeasuredEnd, Overlap } from './shapes.ts';

/** A site, a receiver or an area, without the notice that it is from. */
export interface End extends Position {
  readonly radiusKm: number;
  readonly shown: MeasuredEnd;
}

const southFirst = (one: Position, other: Position) => one.lat - other.lat;

/** From south to north. */
export function endsOf(spots: readonly Spot[]): End[] {
  const ends = spots.map(({ lon, lat, radiusKm, place: { name, section } }): End => {
    const isOwn = section.kind === 'NOTICE' || section.kind === 'COAST_STATION';
    const shown: MeasuredEnd = {
      role: radiusKm > 0 || section.kind === 'POINT' ? 'area' : isOwn ? 'site' : 'far-end',
      name: name ?? null,
      t_long: formatCoordinate(Math.round(lon * 3600), 'longitude'),
      t_lat: formatCoordinate(Math.round(lat * 3600), 'latitude'),
      radiusKm,
    };
    return { lon, lat, radiusKm, shown };
  });
  return ends.sort(southFirst);
}

export interface NearestEnds {
  readonly km: number;
  readonly a: End;
  readonly b: End;
}

/** Between the nearest two of both sides' ends, each given from south to north. */
export function nearestEnds(ours: readonly End[], theirs: readonly End[]): NearestEnds {
  let best = { km: Number.POSITIVE_INFINITY, a: ours[0]!, b: theirs[0]! };
  const widest = theirs.reduce((most, { radiusKm }) => Math.max(most, radiusKm), 0);
  let start = 0;
  // Both sides may have thousands of points. From each, the search goes north and south only as far as could pay.
  for (const a of ours) {
    while (start < theirs.length - 1 && theirs[start]!.lat < a.lat) start++;
    for (const step of [1, -1]) {
      for (let at = step > 0 ? start : start - 1; theirs[at] && best.km > 0; at += step) {
        const b = theirs[at]!;
        if (Math.abs(a.lat - b.lat) * KM_PER_DEGREE - a.radiusKm - widest >= best.km) break;
        const km = roughPathBetween(a, b).km - a.radiusKm - b.radiusKm;
        if (km < best.km) best = { km, a, b };
      }
    }
  }
  const { a, b } = best;
  return { km: Math.max(0, pathBetween(a, b).km - a.radiusKm - b.radiusKm), a, b };
}

/** What a screening needs of an entry. Each part is worked out once, however many notices meet the entry. */
export class ScreenedEntry {
  private ownEnds: End[] | undefined;
  private ownOverlap: Overlap | undefined;
  private isOutsideArea: boolean | undefined;

  constructor(
    readonly row: Found,
    private readonly settings: CheckSettings,
  ) {}

  get ends(): End[] {
    this.ownEnds ??= endsOf(spotsOf(readNotice(fromBody(this.row.body), this.settings).station()));
    return this.ownEnds;
  }

  /** It has every key, since a copy that gains keys takes several times the memory. */
  get blankOverlap(): Overlap {
    this.ownOverlap ??= { ...listed(this.row), km: null, sharedKHz: 0, between: null };
    return this.ownOverlap;
  }

  /** It lies outside its own area, and would be near these with a sign flipped. */
  mayBeNear(ours: readonly End[], withinKm: number): boolean {
    if (this.isOutsideArea === false) return false;
    const isNearOtherwise = SLIPS.slice(0, 3).some(
      ({ undo }) =>
        nearestEnds(ours, this.ends.map((end) => ({ ...end, ...undo(end) })).sort(southFirst)).km <= withinKm,
    );
    if (!isNearOtherwise) return false;
    this.isOutsideArea ??= doubtsOnFootprint(fromBody(this.row.body), 1, this.settings).some(
      ({ rule }) => rule === 'site-outside-area',
    );
    return this.isOutsideArea;
  }
}

/** In characters of their notices: about 50,000 usual entries. */
const MOST_REMEMBERED = 32 * 2 ** 20;

/** Reads entries by their ids, and remembers a bounded number of them. */
export class ScreenedEntries {
  private readonly known = new Map<number, ScreenedEntry>();
  private size = 0;

  constructor(
    private readonly db: Db,
    private readonly filter: Filter,
    private readonly settings: CheckSettings,
  ) {}

  /** In no fixed order. */
  async *withIds(ids: readonly number[]): AsyncGenerator<ScreenedEntry[]> {
    yield ids.flatMap((id) => this.known.get(id) ?? []);
    const unknown = ids.filter((id) => !this.known.has(id));
    for (const batch of batches(unknown, VALUES_PER_QUERY)) {
      const entries: ScreenedEntry[] = [];
      for await (const row of search(this.db, this.filter, { also: batch }))
        entries.push(this.remembered(new ScreenedEntry(row, this.settings)));
      yield entries;
    }
  }

  private remembered(entry: ScreenedEntry): ScreenedEntry {
    if (this.size > MOST_REMEMBERED) {
      this.known.clear();
      this.size = 0;
    }
    this.size += entry.row.body.length;
    this.known.set(entry.row.id, entry);
    return entry;
  }
}

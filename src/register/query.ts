import { type RawBuilder, sql } from 'kysely';
import { choice, optionNamed } from '../base/choice.ts';
import { type Position, parseCoordinate } from '../base/coordinate.ts';
import type { Day } from '../base/date.ts';
import { KM_PER_DEGREE, pathBetween, RADIANS } from '../base/geodesy.ts';
import { parseDecimal, scaleToInteger } from '../base/number.ts';
import { Refusal } from '../base/refusal.ts';
import { searchable } from '../base/text.ts';
import { FRAGMENTS } from '../notice/types.ts';
import { matchCode } from '../notice/vocabulary.ts';
import { fromBody } from './body.ts';
import { storable } from './journal.ts';
import type { Db, NoticeRow } from './schema.ts';
import { LISTED_STATUSES, ON_RECORD, STATUSES, type Status } from './vocabulary.ts';

export interface Filter {
  readonly statuses: readonly Status[];
  readonly day: Day;
  readonly adm?: string;
  readonly fragment?: string;
  readonly stationClass?: string;
  /** The start of a reference. */
  readonly reference?: string;
  /** Part of the site's name, without case or accents. */
  readonly site?: string;
  /** Of the assigned frequency, in hertz, both ends included. */
  readonly range?: readonly [number, number];
  readonly near?: Position & { readonly km: number };
}

/** A filter as it is typed, on the command line or in a query. */
export interface FilterText {
  readonly status?: string;
  readonly adm?: string;
  readonly fragment?: string;
  readonly class?: string;
  readonly reference?: string;
  readonly site?: string;
  readonly frequency?: string;
  readonly near?: string;
  readonly within?: string;
}

export function kilometres(value: string | undefined): number {
  if (value === undefined) throw new Refusal('refusal.needs', { option: optionNamed('within') });
  if (!(parseDecimal(value) >= 0))
    throw new Refusal('refusal.option', { option: optionNamed('within'), value, allowed: '25, 0.5, …' });
  return parseDecimal(value);
}

function rangeOf(value: string): [number, number] {
  const [from = Number.NaN, to = from, more] = value.split(/\s*(?:-|\.\.)\s*/).map((text) => scaleToInteger(text, 6));
  if (!(from <= to && Number.isSafeInteger(to)) || more !== undefined)
    throw new Refusal('refusal.option', {
      option: optionNamed('frequency'),
      value,
      allowed: '168.45, 5925-6425 (MHz)',
    });
  return [from, to];
}

function positionOf(value: string): Position {
  const [lat = Number.NaN, lon = Number.NaN, more] = value
    .trim()
    .split(/[\s,]+/)
    .map((text, index) => {
      const seconds = parseCoordinate(text, index === 0 ? 'latitude' : 'longitude');
      return typeof seconds === 'number' ? seconds / 3600 : parseDecimal(text);
    });
  if (!(Math.abs(lat) <= 90 && Math.abs(lon) <= 180) || more !== undefined)
    throw new Refusal('refusal.option', { option: optionNamed('near'), value, allowed: 'LAT,LON (38.57,-7.91)' });
  return { lat, lon };
}

export const scopeOf = ({ adm, fragment }: FilterText): Pick<Filter, 'adm' | 'fragment'> => ({
  adm: adm && storable(adm).toUpperCase(),
  fragment: choice(optionNamed('fragment'), matchCode(FRAGMENTS, fragment) ?? fragment, FRAGMENTS),
});

export function filterOf(text: FilterText, day: Day, usual: readonly Status[] = ON_RECORD): Filter {
  const statuses =
    text.status === 'all'
      ? LISTED_STATUSES
      : text.status?.split(',').map((one) => choice(optionNamed('status'), one.trim(), STATUSES)!);
  if (text.within !== undefined && text.near === undefined)
    throw new Refusal('refusal.needs', { option: optionNamed('near') });
  return {
    ...scopeOf(text),
    statuses: statuses ?? usual,
    day,
    stationClass: text.class && storable(text.class).toUpperCase(),
    reference: text.reference && storable(text.reference).toUpperCase(),
    site: text.site && (searchable(text.site) || text.site),
    range: text.frequency === undefined ? undefined : rangeOf(text.frequency),
    near: text.near === undefined ? undefined : { ...positionOf(text.near), km: kilometres(text.within) },
  };
}

/** A notice with the status, and the date of that status, that it had on the day asked about. */
export type Found = NoticeRow & { km?: number };

const lastEvent = (column: 'status' | 'day', day: Day, first: string) =>
  sql`case when changed <= ${day} then ${sql.ref(column === 'day' ? 'changed' : 'status')} else coalesce((select e.${sql.ref(column)} from events e where e.notice_id = notices.id and e.day <= ${day} order by e.id desc limit 1), ${sql.ref(first)}) end`;

/** A box round a circle, in arc-seconds. Near a pole or the 180th meridian it takes every longitude. */
function boxOf({ lon, lat, km }: NonNullable<Filter['near']>): RawBuilder<boolean> {
  const high = (km * 1.01) / KM_PER_DEGREE;
  const wide = high / Math.cos(Math.min(89.999, Math.abs(lat) + high) * RADIANS);
  const between = (column: string, middle: number, half: number) =>
    sql<boolean>`${sql.ref(column)} between ${Math.floor((middle - half) * 3600)} and ${Math.ceil((middle + half) * 3600)}`;
  const latitudes = between('lat', lat, Math.min(high, 180));
  return Math.abs(lon) + wide >= 180 ? latitudes : sql<boolean>`${latitudes} and ${between('lon', lon, wide)}`;
}

const PAGE = 5000;

/** The notices that a filter finds, in order of id, a page at a time. */
export async function* search(
  db: Db,
  filter: Filter,
  after = 0,
  also?: RawBuilder<boolean> | number[],
  pageSize = PAGE,
): AsyncGenerator<Found> {
  const { day, statuses, adm, fragment, stationClass, reference, site, range, near } = filter;
  const isPast = await db.selectFrom('events').select('id').where('day', '>', day).limit(1).executeTakeFirst();
  // SQLite has no statistics to choose an index by, so the broad ones are hidden from it when there is a narrow one.
  const isNarrow = Boolean(reference || range || near || also);
  const broad = (column: string) => (isNarrow ? sql`${sql.ref(column)} || ''` : sql.ref(column));
  const status = isPast ? lastEvent('status', day, 'first_status') : broad('status');
  let query = db.selectFrom('notices').where(status, 'in', statuses).where('received', '<=', day);
  if (adm) query = query.where(broad('adm'), '=', adm);
  if (fragment) query = query.where(broad('fragment'), '=', fragment);
  if (stationClass) query = query.where(broad('stn_cls'), '=', stationClass);
  if (reference) query = query.where('reference', '>=', reference).where('reference', '<', `${reference}~`);
  if (range) query = query.where('frequency', '>=', range[0]).where('frequency', '<=', range[1]);
  if (near) query = query.where(boxOf(near));
  if (also) query = Array.isArray(also) ? query.where('id', 'in', also) : query.where(also);
  // The ids come from an index in one go; only the rows are paged.
  const ids = (await query.select('id').where(sql`id + 0`, '>', after).execute())
    .map(({ id }) => id)
    .sort((a, b) => a - b);
  for (let start = 0; start < ids.length; start += pageSize) {
    const rows = await db
      .selectFrom('notices')
      .selectAll()
      .select([
        sql<Status>`${lastEvent('status', day, 'first_status')}`.as('status_then'),
        sql<Day>`${lastEvent('day', day, 'received')}`.as('changed_then'),
      ])
      .where('id', 'in', ids.slice(start, start + pageSize))
      .orderBy('id')
      .execute();
    for (const { status_then, changed_then, ...row } of rows) {
      if (site && !searchable(fromBody(row.body).value('t_site_name') ?? '').includes(site)) continue;
      const km = near && pathBetween(near, { lon: row.lon! / 3600, lat: row.lat! / 3600 }).km;
      if (!near || km! <= near.km) yield { ...row, status: status_then, changed: changed_then, km };
    }
  }
}

export async function findAll(db: Db, filter: Filter, limit = Number.POSITIVE_INFINITY, after = 0): Promise<Found[]> {
  const found: Found[] = [];
  for await (const row of search(db, filter, after, undefined, Math.min(PAGE, limit)))
    if (found.push(row) >= limit) break;
  return found;
}

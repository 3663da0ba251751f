import { type RawBuilder, sql } from 'kysely';
import { choice, optionNamed } from '../base/choice.ts';
import type { Position } from '../base/coordinate.ts';
import type { Day } from '../base/date.ts';
import { KM_PER_DEGREE, pathBetween, RADIANS } from '../base/geodesy.ts';
import { batches } from '../base/lists.ts';
import { Refusal } from '../base/refusal.ts';
import { searchable } from '../base/text.ts';
import { FRAGMENTS, NOTICE_TYPES } from '../notice/types.ts';
import { matchCode } from '../notice/vocabulary.ts';
import { fromBody } from './body.ts';
import { storable } from './journal.ts';
import type { Db, NoticeRow } from './schema.ts';
import { kilometres, positionOf, rangeOf } from './typed-filter.ts';
import { idNumber, LISTED_STATUSES, ON_RECORD, STATUSES, type Status } from './vocabulary.ts';

export interface Filter {
  readonly statuses: readonly Status[];
  readonly day: Day;
  readonly adm?: string;
  readonly fragment?: string;
  readonly classes?: readonly string[];
  readonly types?: readonly string[];
  readonly ituId?: string;
  readonly ids?: readonly number[];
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
  readonly type?: string;
  readonly ituId?: string;
  readonly only?: readonly string[];
  readonly reference?: string;
  readonly site?: string;
  readonly frequency?: string;
  readonly near?: string;
  readonly within?: string;
}

export const scopeOf = ({ adm, fragment }: FilterText): Pick<Filter, 'adm' | 'fragment'> => ({
  adm: adm && storable(adm).trim().toUpperCase(),
  fragment: choice(optionNamed('fragment'), matchCode(FRAGMENTS, fragment) ?? fragment, FRAGMENTS),
});

/** Letters that no accent can be taken from, as they are typed on other keyboards. */
const TYPED: Record<string, string> = {
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ð: 'd',
  ħ: 'h',
  ı: 'i',
  æ: 'ae',
  œ: 'oe',
  ß: 'ss',
  þ: 'th',
};
const siteKey = (name: string) => searchable(name).replace(/[^ -~]/g, (letter) => TYPED[letter] ?? letter);

const codesIn = (text: string | undefined) =>
  storable(text ?? '')
    .toUpperCase()
    .match(/[^\s,;]+/g) ?? undefined;

/** The numbers of the register's own ids. An empty choice must not be taken for everything. */
export function chosenIds(only: readonly string[] | undefined): number[] | undefined {
  if (only?.length === 0) throw new Refusal('refusal.needs', { option: optionNamed('only', ' ID') });
  return only?.map((value) => {
    const id = idNumber(value);
    if (id !== undefined) return id;
    throw new Refusal('refusal.option', { option: optionNamed('only'), value, allowed: 'n1, n2, n3, …' });
  });
}

export function filterOf(text: FilterText, day: Day, usual: readonly Status[] = ON_RECORD): Filter {
  const statuses =
    text.status === 'all'
      ? LISTED_STATUSES
      : text.status?.split(',').map((one) => choice(optionNamed('status'), one.trim(), STATUSES)!);
  if (text.within !== undefined && text.near === undefined)
    throw new Refusal('refusal.needs', { option: optionNamed('near') });
  return {
    ...scopeOf(text),
    statuses: statuses ?? (text.only ? LISTED_STATUSES : usual),
    day,
    classes: codesIn(text.class),
    types: codesIn(text.type)?.map((type) => choice(optionNamed('type'), type, NOTICE_TYPES)!),
    ituId: text.ituId && storable(text.ituId).trim(),
    ids: chosenIds(text.only),
    reference: text.reference && storable(text.reference).trim().toUpperCase(),
    site: text.site && (siteKey(text.site) || text.site),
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

/** So few rows are done with before the collector takes them for long-lived. */
const PAGE = 200;

export const asOfDay = (day: Day) =>
  [
    sql<Status>`${lastEvent('status', day, 'first_status')}`.as('status_then'),
    sql<Day>`${lastEvent('day', day, 'received')}`.as('changed_then'),
  ] as const;

export const siteOf = (body: string): string => siteKey(fromBody(body).value('t_site_name') ?? '');

export const distanceOf = ({ lon, lat }: Pick<NoticeRow, 'lon' | 'lat'>, { near }: Filter): number | undefined =>
  near && pathBetween(near, { lon: lon! / 3600, lat: lat! / 3600 }).km;

/** All of a filter that the database can judge: that leaves the site's name and the exact distance. */
export async function matching(db: Db, filter: Filter, also?: RawBuilder<boolean> | number[]) {
  const { day, statuses, adm, fragment, classes, types, ituId, ids, reference, range, near } = filter;
  const isPast = await db.selectFrom('events').select('id').where('day', '>', day).limit(1).executeTakeFirst();
  // SQLite has no statistics to choose an index by, so the broad ones are hidden from it when there is a narrow one.
  const isNarrow = Boolean(reference || range || near || ituId || ids || also);
  const broad = (column: string) => (isNarrow ? sql`${sql.ref(column)} || ''` : sql.ref(column));
  const status = isPast ? lastEvent('status', day, 'first_status') : broad('status');
  let query = db.selectFrom('notices').where(status, 'in', statuses).where('received', '<=', day);
  if (adm) query = query.where(broad('adm'), '=', adm);
  if (fragment) query = query.where(broad('fragment'), '=', fragment);
  if (classes) query = query.where(broad('stn_cls'), 'in', classes);
  if (types) query = query.where('type', 'in', types);
  if (ituId) query = query.where('itu_id', '=', ituId);
  // As literals, since there may be more of them than a statement has parameters.
  if (ids) query = query.where(sql<boolean>`id in (${sql.raw(ids.join())})`);
  if (reference) query = query.where('reference', '>=', reference).where('reference', '<', `${reference}~`);
  if (range) query = query.where('frequency', '>=', range[0]).where('frequency', '<=', range[1]);
  if (near) query = query.where(boxOf(near));
  if (also) query = Array.isArray(also) ? query.where('id', 'in', also) : query.where(also);
  return { query };
}

interface Narrowing {
  /** Only the ids above this one. */
  readonly after?: number;
  readonly also?: RawBuilder<boolean> | number[];
  readonly limit?: number;
}

/** The notices that a filter finds, in order of id, a page at a time. */
export async function* search(
  db: Db,
  filter: Filter,
  { after = 0, also, limit = Number.POSITIVE_INFINITY }: Narrowing = {},
): AsyncGenerator<Found> {
  const { day, site, near } = filter;
  const { query } = await matching(db, filter, also);
  // The ids come from an index in one go; only the rows are paged.
  const ids = (await query.select('id').where(sql`id + 0`, '>', after).execute())
    .map(({ id }) => id)
    .sort((a, b) => a - b);
  let found = 0;
  for (const page of batches(ids, Math.min(PAGE, limit))) {
    const rows = await db
      .selectFrom('notices')
      .selectAll()
      .select(asOfDay(day))
      .where('id', 'in', page)
      .orderBy('id')
      .execute();
    for (const row of rows) {
      if (site && !siteOf(row.body).includes(site)) continue;
      const km = distanceOf(row, filter);
      if (near && !(km! <= near.km)) continue;
      yield Object.assign(row, { status: row.status_then, changed: row.changed_then, km });
      if (++found >= limit) return;
    }
  }
}

/** What `keep` makes of each. It should not hold on to the rows, of which there may be a million. */
export async function collect<T>(rows: AsyncIterable<Found>, keep: (row: Found) => T): Promise<T[]> {
  const kept: T[] = [];
  for await (const row of rows) kept.push(keep(row));
  return kept;
}

import { sql } from 'kysely';
import type { Day } from '../base/date.ts';
import { deadlineOf, listed } from './listing.ts';
import { asOfDay, collect, distanceOf, type Filter, type Found, matching, search, siteOf } from './query.ts';
import type { Db } from './schema.ts';
import type { Match, SearchReport } from './shapes.ts';
import { idText, type SortKey, STATUSES } from './vocabulary.ts';

export interface Paging {
  readonly sort?: SortKey;
  readonly descending?: boolean;
  readonly offset?: number;
  readonly limit?: number;
  /** Also name every match, for a choice of them all. */
  readonly matches?: boolean;
}

// biome-ignore format: a list
const LIGHT = [
  'id', 'adm', 'type', 'action', 'reference', 'frequency', 'stn_cls', 'itu_id', 'first_status', 'in_use', 'lon', 'lat',
] as const;

type Light = Pick<Found, (typeof LIGHT)[number] | 'status' | 'changed' | 'km'> & { site?: string };
type SortValue = string | number | null | undefined;

const SORT_VALUES: Record<SortKey, (row: Light) => SortValue> = {
  id: (row) => row.id,
  status: (row) => STATUSES.indexOf(row.status),
  adm: (row) => row.adm,
  type: (row) => `${row.type} ${row.action}`,
  reference: (row) => row.reference,
  frequency: (row) => row.frequency,
  class: (row) => row.stn_cls,
  site: (row) => row.site || null,
  since: (row) => row.changed,
  deadline: deadlineOf,
  ituId: (row) => row.itu_id,
  km: (row) => row.km,
};

/** Sorted here, since the two databases collate differently. Blanks come last either way, and ties go by id. */
function sorted(rows: readonly Light[], { sort = 'id', descending }: Paging): Light[] {
  const { compare } = new Intl.Collator('en', { numeric: true });
  const order = (a: SortValue, b: SortValue) => {
    if (a == null || b == null) return Number(a == null) - Number(b == null);
    return (descending ? -1 : 1) * (typeof a === 'number' ? a - Number(b) : compare(a, String(b)));
  };
  return rows
    .map((row) => ({ row, value: SORT_VALUES[sort](row) }))
    .sort((a, b) => order(a.value, b.value) || a.row.id - b.row.id)
    .map(({ row }) => row);
}

function withSite(row: Found): Light {
  const { status, changed, km, body } = row;
  const light = Object.fromEntries(LIGHT.map((column) => [column, row[column]]));
  return Object.assign(light as Pick<Found, (typeof LIGHT)[number]>, { status, changed, km, site: siteOf(body) });
}

/** Every match. Their bodies are read only if the site's name is needed, and then a page at a time. */
async function lightRows(db: Db, filter: Filter, needsSite: boolean): Promise<Light[]> {
  if (needsSite) return collect(search(db, filter), withSite);
  const { query } = await matching(db, filter);
  const rows = await query.select(LIGHT).select(asOfDay(filter.day)).execute();
  return rows
    .map((row) =>
      Object.assign(row, { status: row.status_then, changed: row.changed_then, km: distanceOf(row, filter) }),
    )
    .filter(({ km }) => !(filter.near && km! > filter.near.km));
}

const isOverdue = (row: Light, day: Day) => (deadlineOf(row) ?? day) < day;

const matchOf = (row: Light, day: Day): Match => ({
  id: idText(row.id),
  status: row.status,
  t_adm: row.adm,
  t_action: row.action,
  t_adm_ref_id: row.reference,
  isOverdue: isOverdue(row, day),
});

interface Page {
  readonly total: number;
  readonly ids: number[];
  readonly matches?: Match[];
}

/** The database can find the page that a search opens with, and then no match need be read. */
async function pageInOrderOfId(
  db: Db,
  filter: Filter,
  { descending, offset, limit }: Paging & { offset: number; limit: number },
): Promise<Page> {
  const { query } = await matching(db, filter);
  const { total } = await query.select(({ fn }) => fn.countAll().as('total')).executeTakeFirstOrThrow();
  const rows = await query
    .select('id')
    .orderBy(sql`id + 0`, descending ? 'desc' : 'asc')
    .limit(limit)
    .offset(offset)
    .execute();
  return { total: Number(total), ids: rows.map(({ id }) => id) };
}

async function pageOf(db: Db, filter: Filter, paging: Paging): Promise<Page> {
  const { sort = 'id', offset = 0, limit = 100, matches } = paging;
  if (sort === 'id' && !filter.site && !filter.near && !matches)
    return pageInOrderOfId(db, filter, { ...paging, offset, limit });
  const all = sorted(await lightRows(db, filter, Boolean(filter.site) || sort === 'site'), paging);
  const ids = all.slice(offset, offset + limit).map(({ id }) => id);
  return { total: all.length, ids, matches: matches ? all.map((row) => matchOf(row, filter.day)) : undefined };
}

/** One page of a search in any order, with the count of all that match and the changes that are in process. */
export async function browse(db: Db, filter: Filter, paging: Paging): Promise<Omit<SearchReport, 'warnings'>> {
  const { day } = filter;
  const { total, ids, matches } = await pageOf(db, filter, paging);
  const rows = new Map<number, Found>();
  const pendingOn = new Map<number | null, Found>();
  if (ids.length > 0) {
    for await (const row of search(db, { ...filter, ids })) rows.set(row.id, row);
    const targeting = sql<boolean>`target_id in (${sql.join(ids)})`;
    for await (const row of search(db, { statuses: ['in-process'], day }, { also: targeting }))
      pendingOn.set(row.target_id, row);
  }
  const entries = ids.map((id) => {
    const [row, change] = [rows.get(id)!, pendingOn.get(id)];
    const pending = change ? { id: idText(change.id), action: change.action } : null;
    return { ...listed(row), isOverdue: isOverdue(row, day), pending };
  });
  return { total, entries, ...(matches && { matches }) };
}

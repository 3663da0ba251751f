import { type SelectQueryBuilder, sql } from 'kysely';
import { batches } from '../base/lists.ts';
import type { Names } from '../plan/assignment.ts';
import { Holders } from './claims.ts';
import type { Db, NoticeRow, Schema } from './schema.ts';
import { LIVE, ON_RECORD } from './vocabulary.ts';

// biome-ignore format: a list
const SUMMARY_COLUMNS = [
  'id', 'entry', 'adm', 'fragment', 'type', 'action', 'reference', 'identity', 'operation', 'target_id', 'status', 'first_status',
  'received', 'changed', 'stn_cls', 'frequency', 'width', 'lon', 'lat', 'in_use', 'itu_id',
] as const;

/** A notice without its content. */
export type NoticeSummary = Pick<NoticeRow, (typeof SUMMARY_COLUMNS)[number]>;

export const selectSummaries = (db: Db): SelectQueryBuilder<Schema, 'notices', NoticeSummary> =>
  db.selectFrom('notices').select(SUMMARY_COLUMNS);

export const isOnRecord = ({ status }: NoticeSummary): boolean => ON_RECORD.includes(status);
export const isInProcess = ({ status }: NoticeSummary): boolean => status === 'in-process';

export const VALUES_PER_QUERY = 500;

export async function summariesById(db: Db, ids: readonly number[]): Promise<NoticeSummary[]> {
  const found: NoticeSummary[] = [];
  for (const batch of batches([...new Set(ids)], VALUES_PER_QUERY))
    found.push(...(await selectSummaries(db).where('id', 'in', batch).execute()));
  return found.sort((a, b) => a.id - b.id);
}

/** The part of the register that some notices touch, held in memory while they are judged. */
export class AffectedEntries {
  readonly byId = new Map<number, NoticeSummary>();
  readonly holders = new Holders<NoticeSummary>();
  /** Returned notices hold no names, but are found by them. */
  readonly returned = new Holders<NoticeSummary>();
  private readonly pending = new Map<number, NoticeSummary>();

  constructor(private readonly db: Db) {}

  /** The MODIFY or SUPPRESS that is in process on an entry. There is at most one. */
  pendingOn(entry: NoticeSummary): NoticeSummary | undefined {
    return this.pending.get(entry.id);
  }

  targetOf({ target_id }: NoticeSummary): NoticeSummary | undefined {
    return target_id === null ? undefined : this.byId.get(target_id);
  }

  async load(
    column: 'id' | 'target_id' | 'reference' | 'identity',
    values: Iterable<string | number | null>,
  ): Promise<void> {
    const wanted = [...new Set(values)].filter(
      (value) => value !== null && !(column === 'id' && this.byId.has(value as number)),
    );
    for (const batch of batches(wanted, VALUES_PER_QUERY)) {
      // The status is hidden from the planner, which would otherwise prefer its index.
      const rows = await selectSummaries(this.db)
        .where(sql<boolean>`${sql.ref(column)} in (${sql.join(batch)})`)
        .where(sql`status || ''`, 'in', [...LIVE, 'returned'])
        .execute();
      this.adopt(rows);
    }
  }

  /** Takes those of these notices that are live or returned. */
  adopt(notices: readonly NoticeSummary[]): void {
    for (const notice of notices) {
      if (this.byId.has(notice.id) || !(LIVE.includes(notice.status) || notice.status === 'returned')) continue;
      this.byId.set(notice.id, notice);
      (notice.status === 'returned' ? this.returned : this.holders).add(notice);
      if (notice.target_id !== null && isInProcess(notice)) this.pending.set(notice.target_id, notice);
    }
  }

  /** Whatever has one of these names, with its target or the notice pending on it. */
  async loadNamed(names: readonly Names[]): Promise<void> {
    await this.load(
      'reference',
      names.map(({ reference }) => reference),
    );
    await this.load(
      'identity',
      names.map(({ identity }) => identity),
    );
    await this.loadPartners();
  }

  async loadPartners(): Promise<void> {
    await this.load(
      'id',
      [...this.byId.values()].map(({ target_id }) => target_id),
    );
    await this.load(
      'target_id',
      [...this.byId.values()].filter(isOnRecord).map(({ id }) => id),
    );
  }
}

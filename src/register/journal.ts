import { sql } from 'kysely';
import type { Day } from '../base/date.ts';
import { batches, groupBy } from '../base/lists.ts';
import { type NoticeSummary, VALUES_PER_QUERY } from './affected-entries.ts';
import type { Db, Schema } from './schema.ts';
import { nextId, type Store } from './store.ts';
import { ON_RECORD, type Status } from './vocabulary.ts';

/** Who makes a change, and the day that it takes effect. */
export interface Author {
  readonly actor: string;
  readonly day: Day;
}

type EventDetails = Partial<Pick<Schema['events'], 'day' | 'cause_id' | 'provision' | 'note'>>;

/** PostgreSQL's text cannot hold a NUL. */
export const storable = (text: string): string => text.replaceAll('\0', '\u2400').slice(0, 2000);

/** Gathers a transaction's changes of status, and writes each as an event. */
export class Journal {
  private readonly events: Omit<Schema['events'], 'id'>[] = [];
  private readonly yielding: number[] = [];
  private readonly restored: number[] = [];

  private constructor(
    private readonly store: Store,
    private readonly db: Db,
    readonly changeId: number,
    readonly day: Day,
  ) {}

  static async open(store: Store, db: Db, kind: string, { actor, day }: Author): Promise<Journal> {
    const id = await nextId(db, 'changes');
    await store.insert(db, 'changes', [{ id, kind, actor: storable(actor), clock: new Date().toISOString(), day }]);
    return new Journal(store, db, id, day);
  }

  move(
    notice: NoticeSummary,
    status: Status,
    { day = this.day, cause_id = null, provision = null, note = null }: EventDetails = {},
  ): void {
    this.events.push({
      change_id: this.changeId,
      notice_id: notice.id,
      day,
      status,
      cause_id,
      provision: provision && storable(provision),
      note: note && storable(note),
    });
  }

  /** A recorded entry gives up its names to the change that is now in process on it. */
  yieldNames(entry: NoticeSummary): void {
    this.yielding.push(entry.id);
  }

  /** It takes them back when that change fails, unless another notice in process has claimed one meanwhile. */
  restoreNames(entry: NoticeSummary): void {
    this.restored.push(entry.id);
  }

  /** What ends is written first, so that its names are free for what begins. */
  async flush(): Promise<void> {
    const { db } = this;
    const events = this.events.splice(0);
    const groups = [...groupBy(events, ({ status, day, provision }) => `${status} ${day} ${provision}`).values()];
    const isEnd = (status: Status) => !ON_RECORD.includes(status);
    for (const group of groups.sort((a, b) => Number(isEnd(b[0]!.status)) - Number(isEnd(a[0]!.status)))) {
      const { status, day, provision } = group[0]!;
      const values = {
        status,
        changed: day,
        ...(isEnd(status) && { claims: null }),
        ...(status === 'returned' && { provision }),
      };
      for (const batch of batches(group, VALUES_PER_QUERY))
        await db
          .updateTable('notices')
          .set(values)
          .where(
            'id',
            'in',
            batch.map(({ notice_id }) => notice_id),
          )
          .execute();
    }
    for (const batch of batches(this.yielding.splice(0), VALUES_PER_QUERY))
      await db.updateTable('notices').set({ claims: null }).where('id', 'in', batch).execute();
    const isTaken = (name: string) =>
      sql`exists (select 1 from notices o where o.${sql.ref(name)} = notices.${sql.ref(name)} and o.adm = notices.adm and o.fragment = notices.fragment and o.claims = 1)`;
    for (const batch of batches(this.restored.splice(0), VALUES_PER_QUERY))
      await db
        .updateTable('notices')
        .set({ claims: 1 })
        .where('id', 'in', batch)
        .where(sql<boolean>`not ${isTaken('reference')} and not ${isTaken('identity')}`)
        .execute();
    const first = await nextId(db, 'events');
    await this.store.insert(
      db,
      'events',
      events.map((event, index) => ({ id: first + index, ...event })),
    );
  }
}

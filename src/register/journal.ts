import { type RawBuilder, sql } from 'kysely';
import type { Day } from '../base/date.ts';
import { batches, groupBy } from '../base/lists.ts';
import { type NoticeSummary, VALUES_PER_QUERY } from './affected-entries.ts';
import type { ChangeKind, Db, NoticeRow, Schema } from './schema.ts';
import { nextId, type Store } from './store.ts';
import type { Reversal } from './undo.ts';
import { ON_RECORD, type Status } from './vocabulary.ts';

/** Who makes a change, and the day that it takes effect. */
export interface Author {
  readonly actor: string;
  readonly day: Day;
}

/** Where the BR IFIC published a notice. */
export type Published = Pick<Schema['events'], 'issue' | 'part' | 'itu_received'>;

type EventDetails = Published & Partial<Pick<Schema['events'], 'day' | 'cause_id' | 'provision' | 'note' | 'itu_id'>>;

/** PostgreSQL's text cannot hold a NUL. */
export const storable = (text: string): string => text.replaceAll('\0', '\u2400').slice(0, 2000);

/** Gathers a transaction's changes of status, and writes each as an event. */
export class Journal {
  private readonly events: Omit<Schema['events'], 'id'>[] = [];
  /** Events that leave their notice's status as it is. */
  private readonly annotations: Omit<Schema['events'], 'id'>[] = [];
  private readonly yielding: number[] = [];
  private readonly restored: number[] = [];
  private isNoted = false;
  readonly changeId: number;
  readonly day: Day;

  private constructor(
    private readonly store: Store,
    private readonly db: Db,
    private readonly change: Schema['changes'],
  ) {
    this.changeId = change.id;
    this.day = change.day;
  }

  static async open(
    store: Store,
    db: Db,
    kind: ChangeKind,
    { actor, day }: Author,
    undoing?: { undoes: number; reason: string },
  ): Promise<Journal> {
    const change = {
      id: await nextId(db, 'changes'),
      kind,
      actor: storable(actor),
      clock: new Date().toISOString(),
      day,
    };
    return new Journal(store, db, {
      ...change,
      undoes: undoing?.undoes ?? null,
      reason: undoing ? storable(undoing.reason) : null,
    });
  }

  /** Puts the change in the log. A command that changes nothing leaves no line there. */
  async note(): Promise<void> {
    if (!this.isNoted) await this.store.insert(this.db, 'changes', [this.change]);
    this.isNoted = true;
  }

  get isInLog(): boolean {
    return this.isNoted;
  }

  move(notice: NoticeSummary, status: Status, details: EventDetails = {}): void {
    this.events.push(this.eventOf(notice, status, details));
  }

  /** Gives a notice ITU's id, or notes its publication, and leaves its status as it is. */
  annotate(notice: NoticeSummary, details: Published & Pick<EventDetails, 'itu_id'>): void {
    this.annotations.push(this.eventOf(notice, notice.status, { ...details, day: notice.changed }));
  }

  /** For notices that were stored with ITU's id. An undo restores an id from the event that brought it. */
  noteIds(notices: readonly NoticeSummary[]): Promise<void> {
    return this.append(
      notices.filter((one) => one.itu_id).map((one) => this.eventOf(one, one.status, { itu_id: one.itu_id })),
    );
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
      await this.update(
        group.map(({ notice_id }) => notice_id),
        values,
      );
    }
    await this.update(this.yielding.splice(0), { claims: null });
    const isTaken = (name: string) =>
      sql`exists (select 1 from notices o where o.${sql.ref(name)} = notices.${sql.ref(name)} and o.adm = notices.adm and o.fragment = notices.fragment and o.claims = 1)`;
    await this.update(
      this.restored.splice(0),
      { claims: 1 },
      sql<boolean>`not ${isTaken('reference')} and not ${isTaken('identity')}`,
    );
    const all = [...this.annotations.splice(0), ...events];
    for (const { notice_id, itu_id } of all) if (itu_id) await this.update([notice_id], { itu_id });
    await this.append(all);
  }

  /** Puts notices back as they were. `claims` says which of them, and of those round them, then hold their names. */
  async revert(reversals: readonly Reversal[], claims: ReadonlyMap<number, boolean>): Promise<void> {
    const idsOf = (some: readonly Reversal[]) => some.map(({ notice }) => notice.id);
    // All let go of their names first, so that no two hold one on the way.
    await this.update([...claims.keys()], { claims: null });
    await this.update(idsOf(reversals), { status: 'undone' });
    for (const same of groupBy(reversals, ({ status, changed }) => `${status} ${changed}`).values()) {
      const { status, changed } = same[0]!;
      await this.update(idsOf(same), { status, changed, ...(status === 'in-process' && { provision: null }) });
    }
    await this.update(
      [...claims].flatMap(([id, holds]) => (holds ? id : [])),
      { claims: 1 },
    );
    for (const { notice, ituId } of reversals)
      if (ituId !== notice.itu_id) await this.update([notice.id], { itu_id: ituId });
    await this.append(reversals.map(({ notice, status, changed }) => this.eventOf(notice, status, { day: changed })));
  }

  private eventOf(
    { id }: NoticeSummary,
    status: Status,
    { day = this.day, cause_id = null, provision, note, itu_id, issue = null, part, itu_received = null }: EventDetails,
  ): Omit<Schema['events'], 'id'> {
    const text = (given: string | null | undefined) => (given ? storable(given) : null);
    return {
      change_id: this.changeId,
      notice_id: id,
      day,
      status,
      cause_id,
      provision: text(provision),
      note: text(note),
      itu_id: text(itu_id),
      issue,
      part: text(part),
      itu_received,
    };
  }

  private async update(
    ids: readonly number[],
    values: Partial<NoticeRow>,
    condition?: RawBuilder<boolean>,
  ): Promise<void> {
    for (const batch of batches(ids, VALUES_PER_QUERY)) {
      const query = this.db.updateTable('notices').set(values).where('id', 'in', batch);
      await (condition ? query.where(condition) : query).execute();
    }
  }

  private async append(events: readonly Omit<Schema['events'], 'id'>[]): Promise<void> {
    if (events.length === 0) return;
    await this.note();
    const first = await nextId(this.db, 'events');
    await this.store.insert(
      this.db,
      'events',
      events.map((event, index) => ({ id: first + index, ...event })),
    );
  }
}

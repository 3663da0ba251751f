import { batches, groupBy } from '../base/lists.ts';
import { type NoticeSummary, selectSummaries, VALUES_PER_QUERY } from './affected-entries.ts';
import { type EnteredOutcome, eventsOf, inForce, type NoticeEvent, outcomesIn } from './events.ts';
import { storable } from './journal.ts';
import type { Db } from './schema.ts';
import { idNumber } from './vocabulary.ts';

/** The assignments that some ids, references or ids of ITU's can mean, each with all its notices and outcomes. */
export class Lineages {
  private readonly byId = new Map<number, NoticeSummary>();
  private byReference = new Map<string | null, NoticeSummary[]>();
  private byItuId = new Map<string | null, NoticeSummary[]>();
  private byEntry = new Map<number, NoticeSummary[]>();
  private events = new Map<number, NoticeEvent[]>();

  static async load(db: Db, names: readonly string[], withOutcomes: boolean): Promise<Lineages> {
    const lineages = new Lineages();
    const { byId } = lineages;
    const load = async (column: 'id' | 'entry' | 'reference' | 'itu_id', values: readonly (string | number)[]) => {
      for (const batch of batches([...new Set(values)], VALUES_PER_QUERY)) {
        const query = selectSummaries(db).where(column, 'in', batch);
        // Only notices that are not the first of their assignment are indexed by it.
        const rows = await (column === 'entry' ? query.whereRef('entry', '<>', 'id') : query).execute();
        for (const row of rows) if (row.status !== 'undone') byId.set(row.id, row);
      }
    };
    const texts = names.filter((name) => idNumber(name) === undefined).map(storable);
    await load(
      'id',
      names.flatMap((name) => idNumber(name) ?? []),
    );
    await load('reference', texts);
    await load('itu_id', texts);
    if (withOutcomes || texts.length > 0) {
      const entries = [...byId.values()].map(({ entry }) => entry);
      await load(
        'id',
        entries.filter((id) => !byId.has(id)),
      );
      await load('entry', entries);
    }
    const all = lineages.all();
    lineages.byReference = groupBy(all, ({ reference }) => reference);
    lineages.byItuId = groupBy(all, ({ itu_id }) => itu_id);
    lineages.byEntry = groupBy(all, ({ entry }) => entry);
    if (withOutcomes) lineages.events = await eventsOf(db, [...byId.keys()]);
    return lineages;
  }

  all(): NoticeSummary[] {
    return [...this.byId.values()].sort((a, b) => a.id - b.id);
  }

  /** ITU's id belongs to an assignment, and so names all its notices. */
  named(name: string): NoticeSummary[] {
    const id = idNumber(name);
    if (id !== undefined) return this.byId.has(id) ? [this.byId.get(id)!] : [];
    return [...new Set([...(this.byReference.get(name) ?? []), ...this.relativesOf(this.byItuId.get(name) ?? [])])];
  }

  /** All the notices of the same assignments, oldest first. */
  relativesOf(notices: readonly NoticeSummary[]): NoticeSummary[] {
    const entries = new Set(notices.map(({ entry }) => entry));
    return [...entries].flatMap((entry) => this.byEntry.get(entry) ?? []).sort((a, b) => a.id - b.id);
  }

  holdersOfItuId(ituId: string): NoticeSummary[] {
    return this.byItuId.get(ituId) ?? [];
  }

  changeThatIdentified({ id }: NoticeSummary): number | undefined {
    return inForce(this.events.get(id)).findLast(({ itu_id }) => itu_id)?.change_id;
  }

  outcomesOf({ id, first_status }: NoticeSummary): EnteredOutcome[] {
    return outcomesIn(first_status, this.events.get(id));
  }
}

import type { Day } from '../../base/date.ts';
import { batches, groupBy } from '../../base/lists.ts';
import type { OwnRow } from '../../ific/digest/register-side.ts';
import type { Outcome } from '../../ific/reading/publications.ts';
import type { Section } from '../../notice/format/tree.ts';
import { type NoticeSummary, selectSummaries, VALUES_PER_QUERY } from '../affected-entries.ts';
import { fromBody } from '../body.ts';
import { eventsOf, inForce, outcomesIn } from '../events.ts';
import { storable } from '../journal.ts';
import { Lineages } from '../lineages.ts';
import type { Db } from '../schema.ts';
import { idText, ON_RECORD } from '../vocabulary.ts';

/** One of the register's notices that a row may be about. Matching keeps it up to date from issue to issue. */
export interface Candidate extends NoticeSummary {
  readonly sent: Section;
  readonly isResubmission: boolean;
  readonly isImported: boolean;
  /** An import counts as recorded on its day. */
  decided: { readonly outcome: Outcome; readonly day: Day } | undefined;
  readonly publications: { readonly issue: number; readonly part: string; readonly received: Day | undefined }[];
}

const spellingsOf = (reference: string | null) => (reference ? [reference, reference.toUpperCase()] : []);

/** All the notices of the assignments that some rows may mean. */
export class Candidates {
  private readonly byEntry: Map<number, Candidate[]>;
  private readonly byReference: Map<string | undefined, Candidate[]>;
  private readonly byIdentity: Map<string | null, Candidate[]>;
  private readonly byItuId: Map<string | null, Candidate[]>;

  private constructor(
    all: readonly Candidate[],
    private readonly adm: string,
  ) {
    this.byEntry = groupBy(all, ({ entry }) => entry);
    this.byReference = groupBy(all, ({ reference }) => reference?.toUpperCase());
    this.byIdentity = groupBy(all, ({ identity }) => identity);
    this.byItuId = groupBy(all, ({ itu_id }) => itu_id);
  }

  static async load(db: Db, rows: readonly OwnRow[], adm: string): Promise<Candidates> {
    const names = rows.flatMap(({ notice: { reference, ituId } }) => [
      ...spellingsOf(reference),
      ...spellingsOf(ituId),
    ]);
    for (const batch of batches([...new Set(rows.flatMap(({ identity }) => identity ?? []))], VALUES_PER_QUERY))
      for (const { id } of await selectSummaries(db).where('identity', 'in', batch.map(storable)).execute())
        names.push(idText(id));
    const all: Candidate[] = [];
    for (const batch of batches((await Lineages.load(db, names, true)).all(), VALUES_PER_QUERY)) {
      const ids = batch.map(({ id }) => id);
      const events = await eventsOf(db, ids);
      const contents = await db
        .selectFrom('notices')
        .select(['id', 'body', 'is_resub'])
        .where('id', 'in', ids)
        .execute();
      const contentOf = new Map(contents.map((content) => [content.id, content]));
      for (const notice of batch) {
        const { body, is_resub } = contentOf.get(notice.id)!;
        const isImported = ON_RECORD.includes(notice.first_status);
        const [entered] = outcomesIn(notice.first_status, events.get(notice.id));
        const outcome = entered?.ruling === 'return' ? 'returned' : 'accepted';
        const day = isImported ? notice.received : entered?.event.day;
        all.push({
          ...notice,
          sent: fromBody(body),
          isResubmission: is_resub === 1,
          isImported,
          decided: day ? { outcome, day } : undefined,
          publications: inForce(events.get(notice.id)).flatMap(({ issue, part, itu_received }) =>
            issue ? { issue, part: part ?? '', received: itu_received ?? undefined } : [],
          ),
        });
      }
    }
    return new Candidates(all, adm);
  }

  /** By its reference or ITU's id. Oldest first. */
  named(row: OwnRow): Candidate[] {
    const { reference, ituId } = row.notice;
    const byReference = reference ? this.byReference.get(reference.toUpperCase()) : undefined;
    return this.withRelatives(row, [...(byReference ?? []), ...this.holdersOf(ituId)]);
  }

  /** By its identifying items. */
  identified(row: OwnRow): Candidate[] {
    return this.withRelatives(row, (row.identity && this.byIdentity.get(row.identity)) || []);
  }

  holdersOf(ituId: string | null): Candidate[] {
    return (ituId && this.byItuId.get(ituId)) || [];
  }

  giveId(notice: Candidate, ituId: string): void {
    notice.itu_id = ituId;
    this.byItuId.set(ituId, [...this.holdersOf(ituId), notice]);
  }

  private withRelatives({ notice: { fragment } }: OwnRow, notices: readonly Candidate[]): Candidate[] {
    return [...new Set(notices.map(({ entry }) => entry))]
      .flatMap((entry) => this.byEntry.get(entry)!)
      .filter((one) => one.adm === this.adm && (!fragment || one.fragment.toUpperCase() === fragment.toUpperCase()))
      .sort((a, b) => a.id - b.id);
  }
}

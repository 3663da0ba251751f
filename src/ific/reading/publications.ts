import type { Day } from '../../base/date.ts';
import { groupBy, sum } from '../../base/lists.ts';
import { type Phrase, phrase } from '../../messages/phrase.ts';
import { codeOf, dayIn, keyOf, textOf } from './cells.ts';
import type { Issue, PartCount, Publication } from './shapes.ts';
import type { TableRow, Tables } from './tables.ts';

/** The publications under Article 11 bear their issue's number. */
const ARTICLE_11 = 'NTFD_RR';

export const BROADCASTING_PREFIXES = ['fmtv', 'lfmf'];

export type Outcome = 'pending' | 'accepted' | 'returned';

/** Only the codes that were seen. */
const OUTCOMES = new Map<string, Outcome>([
  ['NTFD_RR 1', 'pending'],
  ['NTFD_RR 2', 'accepted'],
  ['NTFD_RR 3', 'returned'],
  ['GE06L A', 'pending'],
  ['GE06L B', 'accepted'],
]);

const partKey = ({ prefix, part }: Pick<Publication, 'prefix' | 'part'>) => `${prefix} ${part}`.toUpperCase();

/** What a publication means, or undefined for a code that we do not know. */
export const outcomeOf = (publication: Publication): Outcome | undefined => OUTCOMES.get(partKey(publication));

/** What the latest publication in a notice's own fragment means. `publications` are oldest first. */
export function lastOutcome(publications: readonly Publication[], fragment: string): Outcome | undefined {
  const own = publications.filter(({ prefix }) => fragment === '' || prefix.toUpperCase() === fragment.toUpperCase());
  const last = own.at(-1);
  const outcomes = new Set(own.filter(({ number }) => number === last?.number).map(outcomeOf));
  // A notice may be received and decided in one issue, but not decided both ways.
  if (outcomes.size > 1) outcomes.delete('pending');
  return outcomes.size === 1 ? [...outcomes][0] : undefined;
}

const supplement = (cell: TableRow[string]) => textOf(cell)?.replace(/^(0|FALSE)$/i, '') ?? '';
const sectionKey = (row: TableRow) =>
  [codeOf(row.pub_prefix), keyOf(row.pub_no), supplement(row.addendum), supplement(row.corrigendum)].join();

/** Which issue a file is, and what was published in which. */
export class Publications {
  readonly number: number | undefined;
  readonly date: Day | undefined;
  readonly warnings: Phrase[] = [];
  private readonly issues = new Map<string, number>();
  /** The values of `pub_no` that this issue has. */
  private readonly numbers = new Set<string>();

  constructor(private readonly tables: Tables) {
    const latest = (rows: TableRow[]) =>
      rows.filter((row) => keyOf(row.circ_no)).sort((a, b) => keyOf(b.circ_no)! - keyOf(a.circ_no)!)[0];
    const sections = [...tables.scan('pub')];
    const current = latest([...tables.scan('pub_current_circ')]);
    this.number = keyOf((current ?? latest(sections))?.circ_no);
    this.date = dayIn(current?.d_pub) || undefined;
    if (this.number === undefined) this.warnings.push(phrase('reading.no-number'));
    else if (!current) this.warnings.push(phrase('reading.number-inferred', { number: String(this.number) }));
    if (!this.date) this.warnings.push(phrase('reading.no-date', { value: textOf(current?.d_pub) ?? 'none' }));
    if (this.number !== undefined) this.numbers.add(String(this.number));
    for (const section of sections) {
      const issue = keyOf(section.circ_no);
      if (issue === undefined || this.issues.get(sectionKey(section)) === this.number) continue;
      this.issues.set(sectionKey(section), issue);
      if (issue === this.number) this.numbers.add(String(keyOf(section.pub_no)));
    }
  }

  private read(row: TableRow): Publication {
    const prefix = textOf(row.pub_prefix) ?? '';
    const number = keyOf(row.pub_no);
    const issue = this.issues.get(sectionKey(row)) ?? (prefix.toUpperCase() === ARTICLE_11 ? number : undefined);
    return {
      prefix,
      part: textOf(row.pub_part) ?? '',
      number,
      issue,
      isInThisIssue: issue !== undefined && issue === this.number,
      addendum: supplement(row.addendum),
      corrigendum: supplement(row.corrigendum),
    };
  }

  /** Oldest first. */
  of(key: number): Publication[] {
    return this.tables
      .find('fxm_pub_hist', 'terrakey', key)
      .map((row) => this.read(row))
      .sort(
        (a, b) =>
          Number(a.isInThisIssue) - Number(b.isInThisIssue) ||
          a.prefix.localeCompare(b.prefix) ||
          (a.number ?? 0) - (b.number ?? 0) ||
          a.part.localeCompare(b.part),
      );
  }

  /** The keys of the rows that a table of histories puts in this issue, with their publications here. */
  current(table: string): Map<number, Publication[]> {
    const found = new Map<number, Publication[]>();
    for (const row of this.tables.scan(table, { where: ['pub_no', [...this.numbers]] })) {
      const [key, publication] = [keyOf(row.terrakey), this.read(row)];
      if (key !== undefined && publication.isInThisIssue) found.set(key, [...(found.get(key) ?? []), publication]);
    }
    return found;
  }

  /** Whether ITU's totals count broadcasting too is not known, so either sum is taken as right. */
  checkTotals(parts: readonly PartCount[], broadcasting: readonly PartCount[]): Issue['totals'] {
    const stated = [...this.tables.scan('pub_totals')]
      .filter((row) => (row.circ_no === undefined ? true : keyOf(row.circ_no) === this.number))
      .filter((row) => row.pub_no === undefined || this.read(row).isInThisIssue)
      .map((row) => ({ ...this.read(row), count: keyOf(row.no_publish) ?? Number.NaN }));
    if (!stated.some(({ count }) => count >= 0)) return 'absent';
    const before = this.warnings.length;
    for (const [key, [first]] of groupBy([...stated, ...parts], partKey)) {
      const countIn = (list: readonly PartCount[]) => sum(list, (one) => (partKey(one) === key ? one.count : 0));
      const [total, found, others] = [countIn(stated), countIn(parts), countIn(broadcasting)];
      if (total !== found && total !== found + others)
        this.warnings.push(
          phrase('reading.totals', { prefix: first!.prefix, part: first!.part, total, found: found + others }),
        );
    }
    return this.warnings.length > before ? 'differ' : 'agree';
  }
}

/** A row counts once in each part that it is in. */
export function countParts(rows: Iterable<readonly Publication[]>): PartCount[] {
  const each = [...rows].flatMap((own) => [...new Map(own.map((one) => [partKey(one), one])).values()]);
  return [...groupBy(each, partKey)]
    .sort(([a], [b]) => a.localeCompare(b))
    .map(([, same]) => ({ prefix: same[0]!.prefix, part: same[0]!.part, count: same.length }));
}

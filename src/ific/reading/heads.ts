import { groupBy } from '../../base/lists.ts';
import { ACTIONS, isRemoval, matchCode } from '../../notice/vocabulary.ts';
import { codeOf, keyOf, textOf, truthOf } from './cells.ts';
import { lastOutcome, type Publications } from './publications.ts';
import type { Issue, Publication, RowHead, RowState } from './shapes.ts';
import type { TableRow, Tables } from './tables.ts';

export const MAIN_TABLE = 'fxm_terra';

/** A notice, and a row that it targets. */
export interface Link {
  readonly notice: number | undefined;
  readonly target: number | undefined;
  readonly action: string;
}

export function isEntry({ intent, stage, is_notice }: TableRow): boolean {
  if (codeOf(intent) === 'RECORDED' || codeOf(stage) === 'RECORDED') return true;
  return codeOf(intent) === undefined && truthOf(is_notice) === false;
}

function* linksIn(tables: Tables, structure: Issue['structure']): Generator<Link> {
  const [table, action] = structure === 'new' ? ['fxm_target', 'action'] : [MAIN_TABLE, 'intent'];
  if (!tables.columnsOf(table).includes('target')) return;
  for (const row of tables.scan(table, { columns: ['terrakey', 'target', action] })) {
    const [notice, target] = [keyOf(row.terrakey), keyOf(row.target)];
    if (textOf(row.target) === undefined || target === 0 || target === notice) continue;
    // In the old structure an ADD may have a target too, and nothing says what for.
    yield { notice, target, action: textOf(row[action]) ?? '' };
  }
}

/** Tells what each row is: news or not, and where it stands. It holds the links and this issue's keys, and no row. */
export class Heads {
  readonly structure: Issue['structure'];
  readonly extent: Issue['extent'];
  /** The rows that are news, each with its publications in this issue. */
  readonly published = new Map<number, readonly Publication[]>();
  /** Notices that the file of one issue has, and does not put in that issue. */
  readonly unplaced = { taken: 0, earlier: 0 };
  /** Publications in this issue whose rows the file lacks. */
  absent = 0;
  private readonly byNotice: Map<number | undefined, Link[]>;
  private readonly byTarget: Map<number | undefined, Link[]>;

  constructor(
    private readonly tables: Tables,
    private readonly publications: Publications,
  ) {
    this.structure = tables.names.includes('fxm_target') ? 'new' : 'old';
    const links = [...linksIn(tables, this.structure)];
    this.byNotice = groupBy(links, ({ notice }) => notice);
    this.byTarget = groupBy(links, ({ target }) => target);
    const current = publications.current('fxm_pub_hist');
    for (const [key, own] of current) {
      const row = this.rowAt(key);
      const isTargeted = this.byTarget.get(key)?.some(({ notice }) => current.has(notice!));
      if (!row) this.absent++;
      else if (!(isTargeted && isEntry(row))) this.published.set(key, own);
    }
    this.extent = this.isWhole() ? 'whole' : 'issue';
    if (this.extent === 'issue') this.placeOtherNotices();
  }

  rowAt(key: number | undefined): TableRow | undefined {
    return key === undefined ? undefined : this.tables.find(MAIN_TABLE, 'terrakey', key)[0];
  }

  linksOf(key: number | undefined): readonly Link[] {
    return (key !== undefined && this.byNotice.get(key)) || [];
  }

  private *unpublished(): Generator<[number, TableRow]> {
    for (const row of this.tables.scan(MAIN_TABLE, { columns: ['terrakey', 'intent', 'stage', 'is_notice'] })) {
      const key = keyOf(row.terrakey);
      if (key !== undefined && !this.published.has(key)) yield [key, row];
    }
  }

  /** The file of one issue has no entries but targets. A few stray ones do not make an Access file the whole. */
  private isWhole(): boolean {
    let allowed = this.tables.container === 'access' ? this.tables.count(MAIN_TABLE) / 2 : 0;
    for (const [key, row] of this.unpublished())
      if (isEntry(row) && !this.byTarget.has(key) && --allowed < 0) return true;
    return false;
  }

  /** Such a file has only what its issue publishes, so a notice is news unless it is known to be older. */
  private placeOtherNotices(): void {
    for (const [key, row] of this.unpublished()) {
      if (isEntry(row)) continue;
      const own = this.publications.of(key);
      const isOlder = this.publications.number !== undefined && own.length > 0 && own.every(({ issue }) => issue);
      this.unplaced[isOlder ? 'earlier' : 'taken']++;
      if (!isOlder) this.published.set(key, []);
    }
  }

  /** What the notices that change a row have done to it. */
  private fateOf(key: number | undefined): RowState | undefined {
    let fate: RowState | undefined;
    for (const { notice, action } of (key !== undefined && this.byTarget.get(key)) || []) {
      const row = this.rowAt(notice);
      const code = action.toUpperCase() || codeOf(row?.intent);
      if (!row || code === 'CONFORM' || code === 'ADD') continue;
      const outcome = isEntry(row)
        ? 'accepted'
        : lastOutcome(this.publications.of(notice!), textOf(row.fragment) ?? '');
      if (outcome === 'pending' || outcome === 'returned') continue;
      if (outcome === 'accepted' && (code === 'MODIFY' || code === 'SUPPRESS')) return 'superseded';
      // The whole database has entries as they stand, and notices that are not yet published.
      if (this.extent === 'issue' || outcome === 'accepted') fate = 'unknown';
    }
    return fate;
  }

  of(row: TableRow): RowHead {
    const key = keyOf(row.terrakey);
    const publications = key === undefined ? [] : this.publications.of(key);
    const intent = textOf(row.intent) ?? '';
    const fragment = textOf(row.fragment) ?? '';
    const action = isEntry(row) ? undefined : matchCode(ACTIONS, intent);
    const ownState = (): RowState => {
      if (isEntry(row)) return /^(RECORDED|ADD|MODIFY|)$/i.test(intent) ? 'recorded' : 'unknown';
      const outcome = lastOutcome(publications, fragment);
      if (outcome !== 'accepted') return outcome ?? 'unknown';
      return isRemoval(action) ? 'applied' : action ? 'recorded' : 'unknown';
    };
    const state = ownState();
    const isPublished = key !== undefined && this.published.has(key);
    return {
      key,
      adm: codeOf(row.adm) ?? '',
      reference: textOf(row.adm_ref_id) ?? '',
      type: textOf(row.notice_typ) ?? '',
      fragment,
      intent,
      action,
      isEntry: isEntry(row),
      ituId: textOf(row.assgn_id)?.replace(/^0$/, '') || undefined,
      state: (state === 'recorded' && this.fateOf(key)) || state,
      isPublished,
      publications,
      publication: isPublished ? publications.findLast(({ isInThisIssue }) => isInThisIssue) : undefined,
    };
  }
}

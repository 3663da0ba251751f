import { groupBy } from '../../base/lists.ts';
import { ACTIONS, isRemoval, matchCode } from '../../notice/vocabulary.ts';
import { codeOf, keyOf, textOf, truthOf } from './cells.ts';
import { lastOutcome, type Outcome, type Publications } from './publications.ts';
import type { Issue, Publication, RowHead, RowState } from './shapes.ts';
import type { TableRow, Tables } from './tables.ts';

export const MAIN_TABLE = 'fxm_terra';

/** A notice, and a row that it targets. */
export interface Link {
  readonly notice: number | undefined;
  readonly target: number | undefined;
  readonly action: string;
}

interface Change {
  readonly code: string | undefined;
  readonly outcome: Outcome | undefined;
}

export function isEntry({ intent, stage, is_notice }: TableRow): boolean {
  if (codeOf(intent) === 'RECORDED' || codeOf(stage) === 'RECORDED') return true;
  return codeOf(intent) === undefined && truthOf(is_notice) === false;
}

/** Undefined for a row without a reference. */
const nameOf = ({ adm, fragment, adm_ref_id }: TableRow) =>
  textOf(adm_ref_id) && [codeOf(adm), codeOf(fragment), textOf(adm_ref_id)].join();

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
  /** This issue's changes that the file ties to no row, by the reference that they share with their target. */
  private readonly byName = new Map<string | undefined, Link[]>();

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
      if (row) this.noteUnlinked(key, row);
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

  private noteUnlinked(notice: number, row: TableRow): void {
    const [name, action = ''] = [nameOf(row), codeOf(row.intent)];
    if (name && !isEntry(row) && /^(MODIFY|SUPPRESS)$/.test(action) && !this.byNotice.has(notice))
      this.byName.set(name, [...(this.byName.get(name) ?? []), { notice, target: undefined, action }]);
  }

  private linksTo(row: TableRow): readonly Link[] {
    const key = keyOf(row.terrakey);
    const linked = key === undefined ? undefined : this.byTarget.get(key);
    return linked ?? ((this.byName.size > 0 && isEntry(row) && this.byName.get(nameOf(row))) || []);
  }

  private *unpublished(): Generator<[number, TableRow]> {
    const columns = ['terrakey', 'intent', 'stage', 'is_notice', 'adm', 'fragment', 'adm_ref_id'];
    for (const row of this.tables.scan(MAIN_TABLE, { columns })) {
      const key = keyOf(row.terrakey);
      if (key !== undefined && !this.published.has(key)) yield [key, row];
    }
  }

  /** The file of one issue has no entries but targets. A few stray ones do not make an Access file the whole. */
  private isWhole(): boolean {
    let allowed = this.tables.container === 'access' ? this.tables.count(MAIN_TABLE) / 2 : 0;
    for (const [, row] of this.unpublished())
      if (isEntry(row) && this.linksTo(row).length === 0 && --allowed < 0) return true;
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

  /** The notices that would change a row, and how each has fared. */
  private changesOf(target: TableRow): Change[] {
    return this.linksTo(target).flatMap(({ notice, action }) => {
      const row = this.rowAt(notice);
      const code = action.toUpperCase() || codeOf(row?.intent);
      if (!row || code === 'CONFORM' || code === 'ADD') return [];
      const fragment = textOf(row.fragment) ?? '';
      return { code, outcome: isEntry(row) ? 'accepted' : lastOutcome(this.publications.of(notice!), fragment) };
    });
  }

  /** What they have made of an entry. */
  private stateAfter(changes: readonly Change[]): RowState {
    const accepted = changes.filter(({ outcome }) => outcome === 'accepted');
    if (accepted.some(({ code }) => code === 'MODIFY' || code === 'SUPPRESS')) return 'superseded';
    // The whole database has entries as they stand, and notices that are not yet published.
    const isUnsure = this.extent === 'issue' && changes.some(({ outcome }) => outcome === undefined);
    return isUnsure || accepted.length > 0 ? 'unknown' : 'recorded';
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
    const changes = this.changesOf(row);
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
      state: state === 'recorded' ? this.stateAfter(changes) : state,
      isBeingModified: changes.some(({ code, outcome }) => code === 'MODIFY' && outcome !== 'returned'),
      isPublished,
      publications,
      publication: isPublished ? publications.findLast(({ isInThisIssue }) => isInThisIssue) : undefined,
    };
  }
}

import { parseDecimal } from '../../../base/number.ts';
import { Refusal } from '../../../base/refusal.ts';
import { messageOf } from '../../../check/wording.ts';
import { descendants } from '../../../notice/format/tree.ts';
import { itemOfColumn } from '../../../notice/lookup.ts';
import type { Severity } from '../../../notice/vocabulary.ts';
import { TABLE_COLUMNS } from '../columns.ts';
import { setOnNotices } from './edits.ts';
import type { Workspace } from './workspace.ts';

export interface TableQuery {
  readonly search: string;
  readonly only: 'all' | 'error' | 'warning' | 'fine';
  /** Text that a column must hold, by the column's name. */
  readonly contains: Readonly<Record<string, string>>;
  /** Raised to have rows that were held in place sorted and filtered again. */
  readonly round: number;
  readonly sort?: { readonly column: string; readonly isDescending: boolean };
}

const gravestOf = (severities: readonly Severity[]) =>
  (['error', 'warning'] as const).find((severity) => severities.includes(severity));
export function stateOf(w: Workspace, index: number): 'error' | 'warning' | 'partly' | 'unchecked' | 'fine' {
  const findings = w.findingsOf(index);
  const gravest = gravestOf(findings.map(({ severity }) => severity));
  if (gravest || !w.blocks[index]!.isForeign) return gravest ?? 'fine';
  return findings.some(({ id }) => id === 'foreign-notice.partly') ? 'partly' : 'unchecked';
}
const columnIndex = (column: string) => (TABLE_COLUMNS as readonly string[]).indexOf(column);
const collator = new Intl.Collator(undefined, { numeric: true });

/** The notices that a query finds, in its order. */
function matching(w: Workspace, query: TableQuery): number[] {
  const { only, sort } = query;
  const search = query.search.trim().toLowerCase();
  const contains = Object.entries(query.contains).map(
    ([column, text]) => [columnIndex(column), text.toLowerCase()] as const,
  );
  const indices = w.blocks.flatMap(({ kind, text, cells }, index) => {
    if (
      kind !== 'NOTICE' ||
      (only !== 'all' && stateOf(w, index) !== only) ||
      (search !== '' && !text.toLowerCase().includes(search))
    )
      return [];
    return contains.every(([column, wanted]) => cells[column]?.toLowerCase().includes(wanted)) ? index : [];
  });
  if (sort) {
    const column = columnIndex(sort.column);
    const keyOf = (index: number) =>
      sort.column === 'state' ? stateOf(w, index) : (w.blocks[index]!.cells[column] ?? String(index));
    const keys = new Map(indices.map((index) => [index, { text: keyOf(index), number: parseDecimal(keyOf(index)) }]));
    const compare = (a: number, b: number) =>
      keys.get(a)!.number - keys.get(b)!.number || collator.compare(keys.get(a)!.text, keys.get(b)!.text);
    indices.sort((a, b) => (sort.isDescending ? compare(b, a) : compare(a, b)));
  }
  return indices;
}

function faultsOf(w: Workspace, index: number) {
  const findings = w.findingsOf(index);
  const top = findings.length > 0 ? w.examine(index).section : undefined;
  const sections = top ? [...descendants(top)] : [];
  // A key such as t_lat stands in several kinds of section.
  const kindAt = (at: number) => sections.findLast(({ line, endLine }) => line <= at && at <= endLine)?.kind;
  return TABLE_COLUMNS.map((column) => {
    const item = itemOfColumn(column)!;
    const own = findings.filter(
      ({ key, place }) => key === item.key && (kindAt(place?.line ?? 0) ?? 'NOTICE') === item.section,
    );
    const severity = gravestOf(own.map((finding) => finding.severity));
    return severity && { severity, message: own.map((finding) => messageOf(finding, w.t)).join(' ') };
  });
}

interface Arrangement {
  readonly query: string;
  revision: number;
  readonly indices: readonly number[];
  /** What the query finds now. It differs from `indices` while rows are held in place. */
  found: readonly number[];
}

/**
 * The table's rows. Editing a cell or undoing moves no row, or the next keystroke would go to another notice; any
 * other change sorts and filters them again. The page names notices by their ids, which no change gives to another.
 */
export class NoticeTable {
  private last: Arrangement | undefined;

  constructor(private readonly w: Workspace) {}

  rows(query: TableQuery, start: number, end: number) {
    const { w } = this;
    const { indices, found } = this.arranged(query);
    const stillFound = found === indices ? undefined : new Set(found);
    const rows = indices.slice(start, end).map((index) => ({
      index,
      id: w.marks[index]!.id,
      ordinal: w.survey.ordinals[index]!,
      state: stateOf(w, index),
      hasLeft: stillFound?.has(index) === false,
      cells: [...w.blocks[index]!.cells],
      faults: faultsOf(w, index),
    }));
    const isHeld = found.length !== indices.length || found.some((index, at) => index !== indices[at]);
    const matches = stillFound ? indices.filter((index) => stillFound.has(index)).length : indices.length;
    return { rows, total: indices.length, matches, isHeld };
  }

  /** The rows that are shown and pass the filter: those of them that have these ids, or else all. */
  chosen(query: TableQuery, ids?: readonly number[]): number[] {
    const { indices, found } = this.arranged(query);
    const [stillFound, wanted] = [new Set(found), ids && new Set(ids)];
    return indices.filter((index) => stillFound.has(index) && (wanted?.has(this.w.marks[index]!.id) ?? true));
  }

  /** False if the notice has no section for the item. */
  setCell(id: number, column: string, typed: string): boolean {
    const { w } = this;
    const index = w.marks.findIndex((mark) => mark.id === id);
    if (index < 0) throw new Refusal('refusal.edit-too-late');
    return this.holdingRows(() => setOnNotices(w, [index], column, typed)) === 0;
  }

  /** Makes a change under which the rows stay where they are, unless it adds, removes or moves a notice. */
  holdingRows<T>(change: () => T): T {
    const { w, last } = this;
    const { revision, marks } = w;
    const result = change();
    const areSame = marks.length === w.marks.length && marks.every(({ id }, index) => id === w.marks[index]!.id);
    if (last?.revision === revision && areSame)
      Object.assign(last, { revision: w.revision, found: matching(w, JSON.parse(last.query)) });
    return result;
  }

  private arranged(query: TableQuery): Arrangement {
    const [name, { revision }] = [JSON.stringify(query), this.w];
    if (this.last?.query !== name || this.last.revision !== revision) {
      const indices = matching(this.w, query);
      this.last = { query: name, revision, indices, found: indices };
    }
    return this.last;
  }
}

export type TablePage = ReturnType<NoticeTable['rows']>;
export type TableRow = TablePage['rows'][number];

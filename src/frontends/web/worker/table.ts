import { parseDecimal } from '../../../base/number.ts';
import { messageOf } from '../../../check/wording.ts';
import { itemOfColumn } from '../../../notice/lookup.ts';
import type { Severity } from '../../../notice/vocabulary.ts';
import { TABLE_COLUMNS } from '../columns.ts';
import type { Workspace } from './workspace.ts';

export interface TableQuery {
  readonly search: string;
  readonly only: 'all' | 'error' | 'warning' | 'fine';
  /** Text that a column must hold, by the column's name. */
  readonly contains: Readonly<Record<string, string>>;
  readonly sort?: { readonly column: string; readonly isDescending: boolean };
}

const gravestOf = (severities: readonly Severity[]) =>
  (['error', 'warning'] as const).find((severity) => severities.includes(severity));
const stateOf = (w: Workspace, index: number): 'error' | 'warning' | 'unchecked' | 'fine' =>
  gravestOf(w.findingsOf(index).map(({ severity }) => severity)) ?? (w.blocks[index]!.isForeign ? 'unchecked' : 'fine');
const columnIndex = (column: string) => (TABLE_COLUMNS as readonly string[]).indexOf(column);
const collator = new Intl.Collator(undefined, { numeric: true });

let last: { name: string; indices: number[] } | undefined;

/** The notices that a query shows, in its order. The table asks page by page, so the last answer is kept. */
export function matching(w: Workspace, query: TableQuery): number[] {
  const name = w.revision + JSON.stringify(query);
  if (last?.name === name) return last.indices;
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
  last = { name, indices };
  return indices;
}

export function rowsOf(w: Workspace, query: TableQuery, start: number, end: number) {
  const indices = matching(w, query);
  const rows = indices.slice(start, end).map((index) => ({
    index,
    ordinal: w.survey.ordinals[index]!,
    state: stateOf(w, index),
    cells: [...w.blocks[index]!.cells],
    faults: TABLE_COLUMNS.map((column) => {
      const own = w.findingsOf(index).filter(({ key }) => key === itemOfColumn(column)!.key);
      const severity = gravestOf(own.map((finding) => finding.severity));
      return severity && { severity, message: own.map((finding) => messageOf(finding, w.t)).join(' ') };
    }),
  }));
  return { rows, total: indices.length };
}

export type TableRow = ReturnType<typeof rowsOf>['rows'][number];

import type { Finding } from '../../../../check/finding.ts';
import { messageOf } from '../../../../check/wording.ts';
import type { Translate } from '../../../../messages/translate.ts';
import type { ColumnReader } from '../../../../sheets/column-readers.ts';
import { columnLetter } from '../../../../sheets/grid.ts';
import { outcomeOfCell, typedIn } from '../../../../sheets/preview.ts';
import { type Column, cellName, type Row, type Table } from '../../../../sheets/table.ts';
import { cellOf, keyOf, kindOf, type Trial } from './trial.ts';

const PAGE = 100;
const LONGEST_TEXT = 80;

export interface RowQuery {
  /** Which of the trial's tables. */
  readonly table: number;
  /** `all`, `refused`, `warned`, `filtered`, or a kind of problem. */
  readonly only: string;
  readonly page: number;
}

/** A column of the preview: a key with the columns that it reads, or a column that no key reads. */
interface Shown {
  readonly columns: readonly Column[];
  readonly reader?: ColumnReader;
}

export const shownFor = (reader: ColumnReader): Shown => ({
  reader,
  columns: reader.columns.concat(reader.beside ?? []),
});

const faultsOf = ({ findings = [] }: Row) => findings.filter(({ severity }) => severity !== 'info');

export function passes(row: Row, only: string): boolean {
  if (only === 'refused' || only === 'filtered') return row.outcome === only;
  if (only === 'warned') return faultsOf(row).some(({ severity }) => severity === 'warning');
  return only === 'all' || faultsOf(row).some((finding) => kindOf(finding) === only);
}

function shownOf({ built, reading, tables }: Trial, table: Table): Shown[] {
  const isOwn = ({ place, part }: Column) => part !== undefined || table.columns.some((own) => own.place === place);
  const isMade = (reader: ColumnReader) => {
    const { template, when } = reading.mapping.items[keyOf(reader)] ?? {};
    return tables.length === 1 && (template ?? when) !== undefined;
  };
  const readers = (built?.readers ?? []).filter((one) => (one.columns[0] ? isOwn(one.columns[0]) : isMade(one)));
  const read = new Set(readers.flatMap((reader) => shownFor(reader).columns.map(({ place }) => place)));
  return [
    ...readers.map(shownFor),
    ...table.columns.filter(({ place }) => !read.has(place)).map((column) => ({ columns: [column] })),
  ];
}

/** A cell beside what it becomes. `value` is null if it cannot be read, and undefined if nothing is made of it. */
export function pairOf({ drafts }: Trial, row: Row, { columns, reader }: Shown) {
  const own = drafts.get(row) ?? [];
  const source = own[0]?.source ?? row;
  const notice = own.find(({ companion }) => companion === reader?.companion)?.notice;
  const isRead = reader && row.outcome !== 'filtered';
  return {
    text: typedIn({ columns }, source).slice(0, LONGEST_TEXT),
    value: isRead ? outcomeOfCell(reader, source, notice) : undefined,
    places: columns.map((column) => cellName(column, source)),
  };
}

/** One page of the rows that a query finds. */
export function rowsOf(trial: Trial, query: RowQuery, t: Translate) {
  const table = trial.tables[query.table] ?? trial.tables[0]!;
  const shown = shownOf(trial, table);
  const found = table.rows.filter((row) => passes(row, query.only));
  const pages = Math.ceil(found.length / PAGE);
  const page = Math.max(0, Math.min(query.page, pages - 1));
  const worded = (finding: Finding) => [cellOf(finding, trial), messageOf(finding, t)].filter(Boolean).join(': ');
  const rows = found.slice(page * PAGE, (page + 1) * PAGE).map((row) => {
    const faults = faultsOf(row);
    const cells = shown.map((one) => {
      const { places, ...pair } = pairOf(trial, row, one);
      const here = faults.filter(({ place, key }) =>
        places.length > 0
          ? places.includes(place?.cell ?? '')
          : key !== undefined && key === one.reader?.slot.item?.key,
      );
      const isWrong = pair.value === null || here.some(({ severity }) => severity === 'error');
      return { ...pair, severity: isWrong ? 'error' : here[0]?.severity, message: here.map(worded).join(' ') };
    });
    // What stops a whole column is said once, above the table.
    const isOwn = (one: Finding) => one.place ?? (one.id === 'missing-item.column' && trial.problems.has(kindOf(one)));
    const own = (row.findings ?? []).filter(
      (one) => isOwn(one) && (one.severity !== 'info' || one.id === 'unused-data.sibling'),
    );
    return { number: row.number, outcome: row.outcome, cells, remarks: [...new Set(own.map(worded))] };
  });
  return {
    columns: shown.map(({ reader, columns }) => ({
      key: reader && keyOf(reader),
      header: columns.map(({ header, index }) => header || `$${columnLetter(index)}`).join(', '),
    })),
    rows,
    page,
    pages,
    first: page * PAGE + 1,
    total: found.length,
  };
}

export type RowPage = ReturnType<typeof rowsOf>;

import type { CheckSettings } from '../../check/settings.ts';
import { traitsOf } from '../../notice/types.ts';
import { placeOfCell } from '../cell-entry.ts';
import { columnReadersOf, unusedColumns } from '../columns.ts';
import { companionParts } from '../companions.ts';
import { type Draft, type Drafted, nest, type Parts, partsOf, type Remark, remark, shiftIn } from '../draft.ts';
import { type Sheet, textOf } from '../grid.ts';
import { joinSheets } from '../join.ts';
import { headersOf, type Mapping } from '../mapping.ts';
import { COMPANIONS, type Companion } from '../slots.ts';
import { cellName, columnOf, findColumn, type Row, type Table } from '../table.ts';
import { linkRows } from './bundles.ts';
import { rowsAboveHeader, splitRows, wantedRows } from './odd-rows.ts';

/** One row is one notice with one antenna. Rows are put together later, by their identity. */
export function draftFlat(main: Table, mapping: Mapping, sheets: readonly Sheet[], options: CheckSettings): Drafted {
  const { table, others } = joinSheets(main, mapping.join ?? [], sheets);
  // Rows that are filtered out have no say in how a column is spelled.
  const wanted = wantedRows(table, mapping);
  const rows = splitRows(table, wanted.rows, mapping);
  const { readers, neighbours, remarks: doubts } = columnReadersOf({ ...table, rows }, mapping, options);
  const direction = neighbours.direction();
  const readersFor = (companion: Companion | undefined) => readers.filter((reader) => reader.companion === companion);
  const own = readersFor(undefined);
  const companions = COMPANIONS.filter((kind) => mapping.also?.includes(kind) || readersFor(kind).length > 0).map(
    (kind) => ({ kind, readers: readersFor(kind) }),
  );

  const faultsOf = (row: Row): Remark[] => {
    const shift = shiftIn(main, row);
    if (shift) return [shift];
    return others.flatMap((other, index): Remark[] => {
      if (row.parts?.[index + 1]) return [];
      const column = columnOf(table, other.column);
      const value = textOf(row.cells[column.index]);
      return value === ''
        ? []
        : [
            {
              id: 'unmatched-row.join',
              place: placeOfCell(cellName(column, row)),
              args: { value, sheet: other.table.sheet.name },
            },
          ];
    });
  };
  const draftOf = (parts: Parts, row: Row, companion?: Companion): Draft => {
    const notice = nest(parts, 'NOTICE', row, table);
    const draft: Draft = {
      notice,
      rows: [[row.parts?.[0] ?? row, 'written']],
      head: parts.HEAD,
      remarks: undefined,
      read: undefined,
      companion,
      farEnd: parts.farEnd,
      source: companion ? undefined : row,
    };
    if (direction?.isReceiving(row) && !companion && !traitsOf(notice.value('t_notice_type'))?.isReceiving) {
      const { column } = direction;
      const args = { header: column.header, value: textOf(row.cells[column.index]) };
      remark(draft, { id: 'doubtful-row.receiving', args, place: placeOfCell(cellName(column, row)) });
    }
    for (const fault of faultsOf(row)) remark(draft, fault);
    return draft;
  };
  function* drafts(): Generator<Draft> {
    for (const row of rows) {
      const parts = partsOf(own, row, table);
      const more = companions.map(({ kind, readers }) =>
        companionParts(kind, parts, partsOf(readers, row, table), mapping.symmetric),
      );
      yield draftOf(parts, row);
      for (const [index, made] of more.entries()) if (made) yield draftOf(made, row, companions[index]!.kind);
    }
  }

  function* bundles(): Drafted['bundles'] {
    // A companion may meet any row's notice, and a join or a list gives one row several drafts.
    if (companions.length + others.length > 0 || rows.length > wanted.rows.length) return yield { drafts: drafts() };
    const { next, isFirst } = linkRows(rows, own);
    for (const [index, { number }] of rows.entries()) {
      const bundle: Draft[] = [];
      for (let at = index; isFirst[index] && (at > 0 || bundle.length === 0); at = next[at]!)
        bundle.push(draftOf(partsOf(own, rows[at]!, table), rows[at]!));
      yield isFirst[index] ? { drafts: bundle, row: number } : number;
    }
  }
  function* heads(): Drafted['heads'] {
    const ofHead = own.filter(({ slot }) => slot.item?.section === 'HEAD');
    for (const row of rows) yield partsOf(ofHead, row, table).HEAD;
  }

  const named = [
    ...headersOf(mapping),
    ...Object.values(mapping.items).flatMap(({ hash = [], template = '' }) => [...hash, ...template.split(/[{}]/)]),
  ];
  // Whoever names columns in a mapping knows that the others are left out.
  const remarks = unusedColumns(table, [
    ...readers.flatMap(({ columns, beside }) => [...columns, beside]),
    ...named.filter(Boolean).map((name) => findColumn(table, name)),
  ]).flatMap((one): Remark[] => {
    if (headersOf(mapping).length === 0) return [one];
    return one.id === 'unknown-key.near' ? [one] : one.id === 'unknown-key' ? [{ ...one, severity: 'info' }] : [];
  });
  return {
    bundles: bundles(),
    heads: heads(),
    tables: [main, ...others.map((other) => ({ ...other.table, rows: [] }))],
    readers,
    remarks: [...remarks, ...wanted.remarks, ...doubts, ...rowsAboveHeader(table, readers)],
  };
}

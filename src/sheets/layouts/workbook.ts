import { groupBy } from '../../base/lists.ts';
import { Refusal } from '../../base/refusal.ts';
import type { CheckSettings } from '../../check/settings.ts';
import type { Section } from '../../notice/format/tree.ts';
import { isOfHorizon, SECTIONS, type SectionKind, sectionKind } from '../../notice/sections.ts';
import { entryIn, pin, placeOfCell } from '../cell-entry.ts';
import type { ColumnReader } from '../column-readers.ts';
import { columnReadersOf, unusedColumns } from '../columns.ts';
import { type Draft, type Drafted, nest, partsOf, placeOfRow, type Remark, remark } from '../draft.ts';
import { type Sheet, textOf } from '../grid.ts';
import type { Mapping } from '../mapping.ts';
import { joinPoints, withOwnPoint } from '../multipoint.ts';
import { keyOfHeader, splitKey } from '../slots.ts';
import { type Column, cellName, findColumn, findHeader, type Row, type Table, tableOf } from '../table.ts';
import { rowsAboveHeader, wantedRows } from './odd-rows.ts';

const JOINED_ON = 't_adm_ref_id';

const kindOfSheet = ({ name }: Sheet) => sectionKind(name.trim().replace(/[\s-]+/g, '_'));

export function isSectionWorkbook(sheets: readonly Sheet[]): boolean {
  const kinds = sheets.map(kindOfSheet).filter(Boolean);
  return kinds.includes('NOTICE') && kinds.length > 1;
}

interface SectionSheet {
  readonly kind: SectionKind;
  readonly table: Table;
  readonly readers: readonly ColumnReader[];
  readonly remarks: readonly Remark[];
  readonly reference: Column | undefined;
  /** Numbers the antennas of one notice, where it has several. */
  readonly antenna: Column | undefined;
  readonly byReference: Map<string, Row[]>;
}

const cellText = (row: Row, column: Column | undefined) => textOf(column && row.cells[column.index]);

/** The sheet that a kind of section is read from: its own, or else its parent's. */
function homeOf(kind: SectionKind, kinds: readonly (SectionKind | undefined)[]): SectionKind {
  return kinds.includes(kind) ? kind : homeOf(SECTIONS[kind].parent ?? 'NOTICE', kinds);
}

function isWithin(kind: SectionKind | undefined, top: SectionKind): boolean {
  return kind !== undefined && (kind === top || isWithin(SECTIONS[kind].parent, top));
}

function readSectionSheet(
  sheet: Sheet,
  sheets: readonly Sheet[],
  mapping: Mapping,
  options: CheckSettings,
): SectionSheet {
  const kind = kindOfSheet(sheet)!;
  const prefix = SECTIONS[kind].prefix ? `${SECTIONS[kind].prefix}.` : '';
  const { index } = findHeader(
    sheet,
    (headers) => headers.filter((header) => keyOfHeader(header, prefix) || /t_num_notices/i.test(header)).length,
  );
  const table = tableOf(sheet, index);
  const kinds = sheets.map(kindOfSheet);
  const sectionOfKey = (key: string) => splitKey(key).slot?.item?.section ?? 'NOTICE';
  const items = Object.fromEntries(
    Object.entries(mapping.items).filter(([key]) => homeOf(sectionOfKey(key), kinds) === kind),
  );
  const made = columnReadersOf(table, { ...mapping, items, filter: [] }, options, prefix);
  const readers = made.readers.filter(({ slot: { item } }) => kind === 'NOTICE' || isWithin(item?.section, kind));
  const reference = table.columns.find(({ header }) => keyOfHeader(header) === JOINED_ON);
  if (!reference && SECTIONS[kind].parent && table.rows.length > 0)
    throw new Refusal('refusal.no-reference-column', { sheet: sheet.name });
  const byReference = groupBy(table.rows, (row) => cellText(row, reference));
  byReference.delete('');
  const remarks = [...made.remarks, ...rowsAboveHeader(table, readers)];
  return { kind, table, readers, remarks, reference, antenna: findColumn(table, 'antenna'), byReference };
}

function sectionFrom({ kind, readers, table }: SectionSheet, row: Row): Section {
  return pin(nest(partsOf(readers, row, table), kind, row, table));
}

/** Puts the rows of one sheet that carry a notice's reference into that notice. */
function attach(draft: Draft, from: SectionSheet, rows: readonly Row[], antennas: Map<Section, string>): void {
  const { notice } = draft;
  const isInAntenna = SECTIONS[from.kind].parent !== 'NOTICE';
  if (isInAntenna && notice.sections('ANTENNA').length === 0)
    notice.children.push(nest({}, 'ANTENNA', rows[0]!, from.table));
  const all = notice.sections('ANTENNA');
  // Antennas may share a receiver, but heights and diagrams are those of one antenna.
  const isOnePlace =
    (rows.length === 1 && !isOfHorizon(from.kind)) ||
    from.kind === 'POINT' ||
    rows.every((row) => entryIn(sectionFrom(from, row), 't_geo_type')?.value === 'MULTIPOINT');
  for (const row of rows) {
    draft.rows.push([row, 'merged']);
    const number = cellText(row, from.antenna);
    const holders = !isInAntenna
      ? [notice]
      : number
        ? all.filter((antenna, index) => (antennas.get(antenna) || String(index + 1)) === number)
        : all;
    // With several antennas and several receivers, nothing says which goes with which.
    if (holders.length === 0 || (holders.length > 1 && !isOnePlace))
      remark(draft, { id: 'unmatched-row.antenna', key: from.kind, place: placeOfRow(from.table, row) });
    for (const holder of holders) {
      const section = sectionFrom(from, row);
      if (from.kind === 'ANTENNA') antennas.set(section, number);
      const parent = from.kind === 'POINT' ? (holder.sections('RX_STATION')[0] ?? holder) : holder;
      parent.children.push(withOwnPoint(section));
    }
  }
  if (from.kind === 'RX_STATION') for (const antenna of all) joinPoints(antenna);
}

/** A sheet for each kind of section, tied together by the notices' references. */
export function draftWorkbook(sheets: readonly Sheet[], mapping: Mapping, options: CheckSettings): Drafted {
  const read = sheets.filter(kindOfSheet).map((sheet) => readSectionSheet(sheet, sheets, mapping, options));
  const ofKind = (kind: SectionKind) => read.filter((one) => one.kind === kind);
  const [head, tail] = [ofKind('HEAD')[0], ofKind('TAIL')[0]];
  const depth = (kind: SectionKind | undefined): number => (kind ? 1 + depth(SECTIONS[kind].parent) : 0);
  const children = read.filter(({ kind }) => SECTIONS[kind].parent).sort((a, b) => depth(a.kind) - depth(b.kind));
  const remarks: Remark[] = read.flatMap(({ kind, table, readers, reference, antenna }) =>
    kind === 'TAIL' ? [] : unusedColumns(table, [...readers.flatMap(({ columns }) => columns), reference, antenna]),
  );
  remarks.push(...read.flatMap((one) => one.remarks));
  const blankRow: Row = { sheet: sheets[0]!, number: 1, cells: [], outcome: undefined, findings: undefined };
  const [headSection, ...moreHeads] = head
    ? (head.table.rows.length > 0 ? head.table.rows : [blankRow]).map((row) => sectionFrom(head, row))
    : [];
  for (const more of moreHeads)
    headSection?.entries.push(
      ...more.entries.filter(({ key, value }) => entryIn(headSection, key as 't_adm')?.value !== value),
    );

  const drafts: Draft[] = [];
  const taken = new Set<string>();
  for (const notices of ofKind('NOTICE')) {
    const wanted = wantedRows(notices.table, mapping);
    const rows = new Set(wanted.rows);
    remarks.push(...wanted.remarks);
    for (const row of notices.table.rows) {
      const parts = partsOf(notices.readers, row, notices.table);
      const notice = pin(nest(parts, 'NOTICE', row, notices.table));
      const draft: Draft = { notice, rows: [[row, 'written']], head: headSection ?? parts.HEAD, remarks: undefined };
      const reference = cellText(row, notices.reference);
      const antennas = new Map<Section, string>();
      taken.add(reference);
      for (const child of children)
        if (child.byReference.has(reference)) attach(draft, child, child.byReference.get(reference)!, antennas);
      if (rows.has(row)) drafts.push(draft);
      else for (const [one] of draft.rows) one.outcome = 'filtered';
    }
  }
  for (const { table, reference } of children) {
    for (const row of table.rows) {
      const value = cellText(row, reference);
      if (value === '' || !taken.has(value))
        remarks.push({
          id: 'unmatched-row.orphan',
          key: JOINED_ON,
          args: { value },
          place: placeOfCell(cellName(reference!, row)),
        });
    }
  }
  const [count, countRow] = [tail && findColumn(tail.table, 't_num_notices'), tail?.table.rows[0]];
  const found = ofKind('NOTICE').flatMap(({ table }) => table.rows).length;
  if (count && countRow && Number(cellText(countRow, count)) !== found)
    remarks.push({
      id: 'tail-count',
      key: 't_num_notices',
      args: { value: cellText(countRow, count), found },
      place: placeOfCell(cellName(count, countRow)),
    });
  const tables = read.map(({ kind, table }) => (kind === 'HEAD' || kind === 'TAIL' ? { ...table, rows: [] } : table));
  return {
    bundles: [{ drafts }],
    heads: drafts.map((draft) => draft.head),
    tables,
    readers: read.flatMap(({ readers }) => readers),
    remarks,
  };
}

import { LIMITS } from '../../base/limits.ts';
import { groupBy } from '../../base/lists.ts';
import { overLimit } from '../../base/refusal.ts';
import type { CheckSettings } from '../../check/settings.ts';
import { fromObject } from '../../notice/format/json-form.ts';
import type { Notice } from '../../notice/format/json-shape.ts';
import { lineOf } from '../../notice/format/text-writer.ts';
import { descendants, Section } from '../../notice/format/tree.ts';
import { SECTION_KINDS, SECTIONS, type SectionKind } from '../../notice/sections.ts';
import { CellEntry, entryIn, placeOfCell } from '../cell-entry.ts';
import { ColumnReaderMaker } from '../column-readers.ts';
import { unusedColumns } from '../columns.ts';
import { type Draft, type Drafted, type Remark, sectionAt, shiftIn } from '../draft.ts';
import { type Cell, textOf, ungarbled } from '../grid.ts';
import type { Mapping } from '../mapping.ts';
import { keyOfHeader, slotOf } from '../slots.ts';
import { type Column, cellName, type Row, type Table } from '../table.ts';
import { isAsWritten, LITERAL, NUMBERED_KINDS, ordinalColumn, otherColumn } from './ordinal-form.ts';

const headed = (table: Table, name: string) => table.columns.find(({ header }) => header.toLowerCase() === name);

const ordinalIn = (row: Row, column: Column | undefined) =>
  textOf(column && row.cells[column.index]).replace(/[.,]0+$/, '');

export function isOrdinalSheet(table: Table): boolean {
  const notice = headed(table, 'notice');
  const isNumbered = notice && table.rows.some(({ cells }) => /^\d+([.,]0+)?$/.test(textOf(cells[notice.index])));
  return Boolean(isNumbered && headed(table, 'antenna'));
}

function depthOf(value: unknown, depth = 0): number {
  if (typeof value !== 'object' || value === null || depth > 2 * LIMITS.depth) return depth;
  return Object.values(value).reduce((most: number, member) => Math.max(most, depthOf(member, depth + 1)), depth);
}

/** False if the cell is not the JSON that `convert` wrote. */
function addOthers(section: Section, json: string, cell: string): boolean {
  let object: unknown;
  try {
    object = JSON.parse(json);
  } catch {
    return false;
  }
  if (typeof object !== 'object' || object === null || Array.isArray(object)) return false;
  if (depthOf(object) > 2 * LIMITS.depth) throw overLimit('depth', section.line);
  const given = fromObject('', object as Notice);
  for (const member of descendants(given)) for (const place of [member, ...member.entries]) place.cell = cell;
  for (const entry of given.entries) section.entries.push(entry);
  for (const child of given.children) section.children.push(child);
  return true;
}

/** Rows tied to their sections by ordinal columns. Nothing is derived or merged. */
export function draftOrdinal(table: Table, mapping: Mapping, options: CheckSettings): Drafted {
  const maker = new ColumnReaderMaker(table, mapping, options);
  const ordinals = new Map(NUMBERED_KINDS.map((kind) => [kind, headed(table, ordinalColumn(kind))]));
  const others = [...SECTION_KINDS, 'FILE' as const].flatMap((kind) => {
    const column = headed(table, otherColumn(kind));
    return column ? { kind, column } : [];
  });
  const items = table.columns.flatMap((column) => {
    const slot = slotOf(keyOfHeader(column.header) ?? '');
    return slot?.item ? { column, slot, item: slot.item, convert: maker.cellReader(slot, column) } : [];
  });
  const constants = Object.entries(mapping.items).map(([key, { value, unit }]) => maker.make(key, { value, unit }));
  const remarks = unusedColumns(table, [...ordinals.values(), ...[...others, ...items].map(({ column }) => column)]);
  const first = table.columns[0]?.place;
  const outer = {
    HEAD: sectionAt('HEAD', table.headerNumber, first),
    TAIL: sectionAt('TAIL', 0, first),
    FILE: new Section(undefined, '', 0),
  };

  const givenIn = new WeakMap<Section, Set<string>>();
  const put = (section: Section, cell: Cell, place: string, { item, convert }: (typeof items)[number]) => {
    const text = typeof cell === 'string' ? ungarbled(cell).trim() : textOf(cell);
    const isLiteral = text.startsWith(LITERAL);
    const entries =
      isLiteral || isAsWritten(item.value, text)
        ? [new CellEntry(item.key, text.slice(Number(isLiteral)), place)]
        : convert(cell).map((entry) => entry.copy(entry.key, place));
    const given = givenIn.get(section) ?? new Set();
    givenIn.set(section, given);
    for (const entry of entries) {
      // A value that was filled down its column is not given twice.
      if (isLiteral || !given.has(lineOf(entry))) section.entries.push(entry);
      given.add(lineOf(entry));
    }
  };

  const draftOf = (rows: readonly Row[]): Draft => {
    const notice = sectionAt('NOTICE', rows[0]!.number, first);
    const faults: Remark[] = [];
    const made = new Map<string, Section>();
    const ranks = new Map<Section, number>();
    for (const row of rows) {
      const textIn = (column: Column | undefined) => ordinalIn(row, column);
      const ordinalOf = (kind: SectionKind) => textIn(ordinals.get(kind)) || '1';
      const pathOf = (kind: SectionKind | undefined): string =>
        kind ? `${pathOf(SECTIONS[kind].parent)}/${kind}${ordinalOf(kind)}` : '';
      const sectionFor = (kind: SectionKind | 'FILE'): Section => {
        if (kind === 'NOTICE') return notice;
        if (kind === 'HEAD' || kind === 'TAIL' || kind === 'FILE') return outer[kind];
        let section = made.get(pathOf(kind));
        if (!section) {
          section = sectionAt(kind, row.number, first);
          made.set(pathOf(kind), section);
          ranks.set(section, Number(ordinalOf(kind)));
          sectionFor(SECTIONS[kind].parent!).children.push(section);
        }
        return section;
      };
      const shift = shiftIn(table, row);
      if (shift) faults.push(shift);
      for (const [kind, column] of ordinals) {
        if (/^\d+$/.test(textIn(column))) sectionFor(kind);
        else if (column && (kind === 'NOTICE' || textIn(column) !== ''))
          faults.push({
            id: 'unmatched-row.ordinal',
            place: placeOfCell(cellName(column, row)),
            args: { column: column.header },
          });
      }
      for (const one of items) {
        const cell = row.cells[one.column.index];
        if (cell !== undefined && String(cell).trim() !== '')
          put(sectionFor(one.item.section), cell, cellName(one.column, row), one);
      }
      for (const { kind, column } of others) {
        const [json, cell] = [String(row.cells[column.index] ?? '').trim(), cellName(column, row)];
        if (json !== '' && !addOthers(sectionFor(kind), json, cell))
          faults.push({ id: 'unreadable-cell.other', place: placeOfCell(cell), args: { value: json } });
      }
    }
    for (const section of [...descendants(notice), outer.HEAD]) {
      // The user may have sorted the rows.
      section.children.sort((a, b) => (ranks.get(a) ?? Number.MAX_VALUE) - (ranks.get(b) ?? Number.MAX_VALUE));
      for (const {
        slot: { item },
        read,
      } of constants)
        if (item && item.section === section.kind && !entryIn(section, item.key))
          section.entries.push(...read(rows[0]!));
    }
    return {
      notice,
      rows: rows.map((row, index) => [row, index === 0 ? 'written' : 'merged']),
      head: outer.HEAD,
      remarks: faults,
    };
  };

  const byNotice = groupBy(table.rows, (row) => ordinalIn(row, ordinals.get('NOTICE')) || `row ${row.number}`);
  const drafts = [...byNotice].sort(([a], [b]) => Number(a) - Number(b) || 0).map(([, rows]) => draftOf(rows));
  const readers = items.map(({ slot, column }) => ({ slot, companion: undefined, columns: [column], read: () => [] }));
  return {
    bundles: [{ drafts }],
    heads: [outer.HEAD],
    tables: [table],
    readers,
    remarks,
    isExact: true,
    other: outer.FILE,
    tail: outer.TAIL,
  };
}

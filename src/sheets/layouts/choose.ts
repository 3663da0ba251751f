import { Refusal } from '../../base/refusal.ts';
import type { CheckSettings } from '../../check/settings.ts';
import { NOTICE_TYPES } from '../../notice/types.ts';
import { matchCode } from '../../notice/vocabulary.ts';
import type { Drafted } from '../draft.ts';
import { isEmptyRow, type Sheet } from '../grid.ts';
import { headersOf, type Mapping } from '../mapping.ts';
import { keyOfHeader } from '../slots.ts';
import { findHeader, fold, guessHeader, sheetNamed, type Table, tableOf } from '../table.ts';
import { draftFlat } from './flat.ts';
import { headerAboveNumbers } from './odd-rows.ts';
import { draftOrdinal, isOrdinalSheet } from './ordinal.ts';
import { draftWorkbook, isSectionWorkbook } from './workbook.ts';

export const hasContent = ({ rows }: Sheet): boolean => rows.some((cells) => cells && !isEmptyRow(cells));

/** The table that has the columns that are wanted: those that the mapping names, and any headed by keys. */
export function mainTable(sheets: readonly Sheet[], mapping: Mapping): Table {
  const wanted = new Set(headersOf(mapping).map(fold));
  const joined = (mapping.join ?? []).flatMap(({ sheet = '', file }) => (file ? [] : sheetNamed(sheets, sheet)));
  const candidates =
    mapping.sheet === undefined
      ? sheets.filter((sheet) => hasContent(sheet) && !joined.includes(sheet))
      : [sheetNamed(sheets, sheets[0]?.name === '' ? '' : mapping.sheet)];
  if (!candidates.some(hasContent)) throw new Refusal('refusal.sheet-empty');
  const isWanted = (header: string) => wanted.has(fold(header)) || (/t[_ ]/i.test(header) && keyOfHeader(header));
  const scored = candidates.map((sheet) => ({
    sheet,
    ...findHeader(sheet, (headers) => new Set(headers.filter(isWanted)).size),
  }));
  const most = Math.max(...scored.map(({ score }) => score));
  if (most === 0 && wanted.size === 0) throw new Refusal('refusal.needs-mapping');
  if (most === 0 || mapping.header === false) {
    const [sheet, other] = candidates as [Sheet, Sheet?];
    if (other && headersOf(mapping).every((name) => name.startsWith('$')))
      throw new Refusal('refusal.several-sheets', { sheets: candidates.map(({ name }) => name).join(', ') });
    const byNumbers = mapping.header === undefined ? headerAboveNumbers(sheet, mapping) : undefined;
    return tableOf(sheet, mapping.header === false ? -1 : (byNumbers ?? guessHeader(sheet)));
  }
  const tables = scored
    .filter(({ score }) => score > most / 2 || (wanted.size === 0 && score > 4))
    .map(({ sheet, index }) => tableOf(sheet, index));
  const filled = tables.filter(({ rows }) => rows.length > 0);
  if (filled.length > 1)
    throw new Refusal('refusal.several-sheets', { sheets: filled.map(({ sheet }) => sheet.name).join(', ') });
  return filled[0] ?? tables[0]!;
}

export function draftSheets(sheets: readonly Sheet[], mapping: Mapping, options: CheckSettings): Drafted {
  if (mapping.sheet === undefined && !mapping.join && isSectionWorkbook(sheets))
    return draftWorkbook(sheets, mapping, options);
  const table = mainTable(sheets, mapping);
  if (headersOf(mapping).length === 0 && isOrdinalSheet(table)) return draftOrdinal(table, mapping, options);
  // A template's sheet is named after its type.
  const type = matchCode(NOTICE_TYPES, table.sheet.name);
  const items = type
    ? { ...mapping.items, t_notice_type: { value: type, ...mapping.items.t_notice_type } }
    : mapping.items;
  return draftFlat(table, { ...mapping, items }, sheets, options);
}

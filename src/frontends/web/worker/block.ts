import { type CheckedPiece, checkPiece, type Surroundings } from '../../../check/check-piece.ts';
import { isForeignNotice } from '../../../notice/format/canonical.ts';
import { descendants, type Section } from '../../../notice/format/tree.ts';
import { keyId } from '../../../notice/keys.ts';
import { itemOfColumn } from '../../../notice/lookup.ts';
import { SEPARATOR, TABLE_COLUMNS } from '../columns.ts';

/** A piece of the document, with what the views show of it. */
export interface Block extends CheckedPiece {
  /** Whole lines, each ended by LF. */
  readonly text: string;
  readonly kind: Section['kind'];
  readonly isForeign: boolean;
  /** Its values in the table's columns. */
  readonly cells: readonly string[];
}

const COLUMN_ITEMS = TABLE_COLUMNS.map((column) => itemOfColumn(column)!);

/** The keys of broadcasting notices that have the place of a column's. */
const STANDING_IN = new Map(
  Object.entries({ t_erp_h_dbw: 't_pwr_dbw', t_erp_v_dbw: 't_pwr_dbw', t_allot_name: 't_site_name' } as const).map(
    ([key, column]) => [keyId(key), TABLE_COLUMNS.indexOf(column)],
  ),
);

/** More than a table could show. */
const LONGEST_CELL = 500;

function cellsOf(notice: Section): string[] {
  const cells = COLUMN_ITEMS.map(() => '');
  for (const { kind, entries } of descendants(notice)) {
    for (const { id, value } of entries) {
      const index = STANDING_IN.get(id) ?? COLUMN_ITEMS.findIndex((item) => item.id === id && item.section === kind);
      if (index >= 0 && cells[index]!.length < LONGEST_CELL && !cells[index]!.split(SEPARATOR).includes(value))
        cells[index] += (cells[index] && SEPARATOR) + value;
    }
  }
  return cells;
}

export function blockOf(text: string, surroundings: Surroundings): Block {
  const { piece, section } = checkPiece(text, surroundings);
  const isForeign = section !== undefined && isForeignNotice(section);
  return { ...piece, text, kind: section?.kind, isForeign, cells: section?.kind === 'NOTICE' ? cellsOf(section) : [] };
}

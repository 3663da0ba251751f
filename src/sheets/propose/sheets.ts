import { figuresOf } from '../cells/figures.ts';
import { type Cell, isEmptyRow, type Sheet } from '../grid.ts';
import { hasContent } from '../layouts/choose.ts';
import { guessHeader, sheetNamed, type Table, tableOf } from '../table.ts';
import { CLUES, SURE } from './clues.ts';
import { profilesOf, sampleOf, says } from './profile.ts';

const SAMPLED_ROWS = 50;
/** A list of sites or of antennas has several of the keys, but no frequency. */
const WORTH_OF_FREQUENCY = 10;

/** How much of a notice a table has. */
function worthOf(table: Table): number {
  const columns = profilesOf(table, sampleOf(table.rows, SAMPLED_ROWS));
  const keys = Object.keys(CLUES).filter((key) => columns.some((column) => CLUES[key]!(column) >= SURE));
  const isPlaced = columns.some((column) => says(column, 'latitude', 'northing', 'coordinate'));
  return keys.length + (isPlaced ? 2 : 0) + (keys.includes('t_freq_assgn') ? WORTH_OF_FREQUENCY : 0);
}

/** The sheet that is asked for, or else each that could be the table of assignments, the likeliest first. */
export function likelyTables(sheets: readonly Sheet[], name: string | undefined): Table[] {
  const candidates = name === undefined ? sheets : [sheetNamed(sheets, name)];
  const tables = candidates.filter(hasContent).map((sheet) => tableOf(sheet, headerOrNone(sheet)));
  if (tables.length < 2) return tables;
  const rated = tables.map((table) => ({ table, worth: worthOf(table) }));
  rated.sort((a, b) => b.worth - a.worth || b.table.rows.length - a.table.rows.length);
  const most = rated[0]!.worth;
  // A channel plan has frequencies too, but little else.
  const enough = most > WORTH_OF_FREQUENCY ? WORTH_OF_FREQUENCY + (most - WORTH_OF_FREQUENCY) / 2 : most;
  return rated.filter(({ worth }, at) => at === 0 || (worth >= enough && worth > 0)).map(({ table }) => table);
}

export function likelyTable(sheets: readonly Sheet[], name: string | undefined): Table | undefined {
  return likelyTables(sheets, name)[0];
}

/** No header has two decimal numbers in it, so the table then has none. */
function headerOrNone(sheet: Sheet): number {
  const isData = (cells: readonly Cell[] = []) =>
    cells.filter((cell) => /^[+-]?\d+[.,]\d+$/.test(figuresOf(cell))).length >= 2;
  const guessed = guessHeader(sheet);
  const first = sheet.rows.findIndex((cells) => isData(cells));
  if (guessed >= 0 && !isData(sheet.rows[guessed])) return guessed;
  return first < 0 ? guessed : sheet.rows.slice(0, first).findLastIndex((cells) => cells && !isEmptyRow(cells));
}

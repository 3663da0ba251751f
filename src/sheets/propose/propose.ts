import { type Phrase, phrase } from '../../messages/phrase.ts';
import type { Reference } from '../../reference/reference.ts';
import { isTotal } from '../layouts/odd-rows.ts';
import type { Mapping } from '../mapping.ts';
import { OPEN_QUESTION } from '../questions.ts';
import { keyOfHeader } from '../slots.ts';
import type { Table } from '../table.ts';
import { assignColumns, pathsOf } from './assign.ts';
import { CLUES } from './clues.ts';
import { proposeSpecialValues, proposeType, questionHabits } from './details.ts';
import { proposeFilter } from './direction.ts';
import { DraftMapping, listed } from './draft.ts';
import { farColumns } from './ends.ts';
import { proposeDatum, proposeGrid } from './grids.ts';
import { proposeUnits } from './infer-units.ts';
import { proposePositions } from './positions.ts';
import { profilesOf, sampleOf } from './profile.ts';
import { proposeReference } from './reference-id.ts';
import { proposeSeries } from './series.ts';

export { nameOfColumn } from './profile.ts';
export { likelyTable, likelyTables } from './sheets.ts';

export interface Proposal {
  readonly mapping: Mapping;
  readonly table: Table;
  /** What is doubtful about each key, and about each setting such as `filter`. */
  readonly guesses: ReadonlyMap<string, Phrase[]>;
}

/** As a clerk would read a notice: which, where, what, and to whom. */
const ORDER = [
  't_notice_type',
  't_adm_ref_id',
  't_freq_assgn',
  't_site_name',
  't_lat',
  't_long',
  ...Object.keys(CLUES),
];
const placeOf = (key: string) =>
  key.startsWith('rx.') ? ORDER.length + 1 : ORDER.includes(key) ? ORDER.indexOf(key) : ORDER.length;

/**
 * A first mapping, from the headers and the values. Nothing that it guesses goes unmarked.
 * `rivals` are the other sheets that could be the table.
 */
export function propose(
  table: Table,
  isOneOfSeveral: boolean,
  reference: Reference,
  rivals: readonly Table[] = [],
): Proposal {
  const draft = new DraftMapping();
  if (isOneOfSeveral) draft.settings.sheet = rivals.length > 0 ? OPEN_QUESTION : table.sheet.name;
  if (rivals.length > 0)
    draft.note('sheet', phrase('guess.sheet', { sheets: listed([table, ...rivals].map(({ sheet }) => sheet.name)) }));
  if (table.headerNumber === 0) draft.settings.header = false;
  const footers = new Set(table.footers);
  const stations = table.rows.filter((row) => !footers.has(row) && !isTotal(row, table, [], table.columns));
  const all = profilesOf(table, sampleOf(stations));
  for (const column of all) {
    const own = /t_/i.test(column.header) ? keyOfHeader(column.header) : undefined;
    if (own) draft.feed(own, column);
  }
  const columns = proposeSeries(draft, all);
  const far = farColumns(columns);
  const rows = proposeFilter(draft, { ...table, rows: stations }, columns);
  const paths = pathsOf(proposePositions(draft, columns, far, reference));
  proposeGrid(draft, columns, far);
  proposeDatum(draft, columns);
  assignColumns(draft, columns, far, paths);
  // A designator holds both.
  if (draft.items.emission) for (const key of ['t_bdwdth_cde', 't_emi_cls']) draft.drop(key);
  proposeUnits(draft, columns, paths);
  questionHabits(draft);
  proposeSpecialValues(draft, reference);
  proposeType(draft);
  proposeReference(draft, columns, far, rows);
  const items = Object.entries(draft.items).sort(([a], [b]) => placeOf(a) - placeOf(b));
  return { mapping: { ...draft.settings, items: Object.fromEntries(items) }, table, guesses: draft.guesses };
}

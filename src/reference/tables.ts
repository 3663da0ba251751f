import Papa from 'papaparse';
import { Refusal } from '../base/refusal.ts';
import { words } from '../base/text.ts';

const ALLOCATION_COLUMNS = 'region# from_hz# to_hz# service category kind directions qualifiers except';
const FOOTNOTE_COLUMNS = 'footnote from_hz# to_hz# primary_services kind direction regions countries';

/** Every table and the columns that it must have. `#` marks a number, `?` a number that may be blank. */
export const COLUMNS = {
  areas:
    'symbol name iso_alpha2 iso_alpha3 is_whole_iso_entity is_administration notifying_administration regions validity successors',
  special_symbols: 'symbol',
  region_boundaries: 'line lat# lon# path_to_next',
  european_maritime_area: 'lat# lon#',
  call_sign_series: 'from to administration for_areas validity',
  call_sign_single_characters: 'first_character administration',
  article5_allocations: ALLOCATION_COLUMNS,
  article5_footnote_allocations: FOOTNOTE_COLUMNS,
  article5_footnote_conditions:
    'footnote from_hz# to_hz# service application regions countries except_countries subject_to_9_21',
  // Nothing is judged by these two. They let a plan tell which of its changes are due to the newer tables.
  article5_allocations_2012: ALLOCATION_COLUMNS,
  article5_footnote_allocations_2012: FOOTNOTE_COLUMNS,
  article21_bands: 'from_hz# to_hz# regions only_countries_in_footnotes provisions',
  article21_limits: 'provision quantity from_hz? to_hz? value_dbw?',
  appendix17_duplex_channels: 'channel# coast_assigned_khz# calling_or_distress',
  appendix26_27_channels: 'plan carrier_hz# assigned_hz# regions',
  common_frequencies: 'frequency_hz# uses',
  typical_station_limits: 'from_hz? to_hz? analogue_dbw# digital_dbw#',
  time_limits: 'provision amount unit',
  interference_criteria: 'receiver from_hz? to_hz? i_over_n_db#',
  noise_figures: 'receiver from_hz? to_hz? noise_figure_db#',
  planned_bands: 'plan from_hz# to_hz# regions',
  border_triggers: 'f_low_mhz# f_high_mhz# quantity value#',
  standard_zones: 'zone',
  appendix25_allotment_areas: 'allotment_area geographical_area',
  class_of_station: 'symbol service',
  polarization: 'symbol',
  emission_symbols: 'position# symbol',
  ge85m_limits: 'class_of_station from_hz? to_hz? emission_class max_bandwidth_hz# max_coast_service_range_km?',
  ge85_non_parties: 'plan administration',
  ge85m_telephony_channels: 'channel# coast_assigned_khz# ship_assigned_khz?',
  map_feature_symbols: 'wikidata_id feature_name itu_symbol',
  map_extra_boxes: 'itu_symbol inside_symbol min_lon# min_lat# max_lon# max_lat#',
  operating_agencies: 'administration code',
  address_codes: 'administration code',
} as const;

export type TableName = keyof typeof COLUMNS;
export const TABLE_NAMES = Object.keys(COLUMNS) as TableName[];
/** Table 12A/12B is not public. */
export const ONLY_FROM_USERS: readonly TableName[] = ['operating_agencies', 'address_codes'];

/** The reference data, as whoever hosts the engine finds it. Each part is asked for once, when first needed. */
export interface ReferenceSource {
  table(name: TableName): string | undefined;
  map(): Uint8Array;
}

export class ReferenceRow {
  constructor(
    private readonly columns: ReadonlyMap<string, number>,
    private readonly cells: readonly string[],
  ) {}

  text(column: string): string {
    return this.cells[this.columns.get(column) ?? -1]?.trim() ?? '';
  }

  number(column: string, ifBlank = Number.NaN): number {
    const text = this.text(column);
    return text === '' ? ifBlank : Number(text);
  }

  list(column: string, separator = ' '): string[] {
    const text = this.text(column);
    return text === '' ? [] : text.split(separator).filter(Boolean);
  }

  /** Known from general knowledge only. A rule that rests on such a row warns, and does not reject. */
  get recalled(): boolean {
    return this.text('status') === 'recalled';
  }

  get from(): number {
    return this.number('from_hz', 0);
  }

  get to(): number {
    return this.number('to_hz', Number.POSITIVE_INFINITY);
  }

  /** Not to be spread into a row that rules read: objects that begin with a spread are slow to read. */
  get band(): { from: number; to: number } {
    return { from: this.from, to: this.to };
  }

  /** The `regions` column as a bit for each Region. */
  get regions(): number {
    return this.list('regions').reduce((mask, region) => mask | regionBit(Number(region)), 0);
  }
}

export const regionBit = (region: number): number => 1 << region;
export const REGIONS = [1, 2, 3] as const;
export const ALL_REGIONS = regionBit(1) | regionBit(2) | regionBit(3);

export function parseTable(name: TableName, text: string): ReferenceRow[] {
  const body = text.replace(/^"?#.*(\r\n?|\n)/gm, '');
  const delimiter = /[,;\t]/.exec(body)?.[0] ?? ',';
  const parsed = Papa.parse<string[]>(body, { delimiter }).data;
  const [header = [], ...lines] = parsed.filter((cells) => cells.some((cell) => cell.trim() !== ''));
  const columns = new Map(header.map((column, index) => [column.trim().toLowerCase(), index]));
  const rows = lines.map((cells) => new ReferenceRow(columns, cells));
  for (const marked of words(COLUMNS[name])) {
    const column = marked.replace(/[#?]$/, '');
    if (!columns.has(column)) throw new Refusal('refusal.table-column', { table: `${name}.csv`, column });
    if (column === marked) continue;
    const bad = rows.find((row) => Number.isNaN(row.number(column, marked.endsWith('?') ? 0 : Number.NaN)));
    if (bad) throw new Refusal('refusal.table-number', { table: `${name}.csv`, column, value: bad.text(column) });
  }
  return rows;
}

export type Tables = (name: TableName) => ReferenceRow[];

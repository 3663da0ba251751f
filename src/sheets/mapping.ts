import { choice, optionNamed } from '../base/choice.ts';
import type { DateOrder } from '../base/date.ts';
import { Refusal } from '../base/refusal.ts';
import { nearest } from '../base/text.ts';
import type { Sheet } from './grid.ts';
import { type COORDINATE_DIGITS, type DECIMAL_MARKS, HEMISPHERES, PREFERENCES } from './mapping-choices.ts';
import { COMPANIONS, type Companion, SLOTS, type Slot, splitKey } from './slots.ts';
import { matchUnit, UNKNOWN_UNIT, type Unit, unitsOf } from './units.ts';

// A mapping as the engine takes it. docs/spreadsheets.md describes it as users write it.

export const MAPPING_VERSION = 1;
export type DecimalMark = (typeof DECIMAL_MARKS)[number];
export type Hemisphere = (typeof HEMISPHERES)[number];
export type Preference = (typeof PREFERENCES)[number];

/** A test of one of a row's cells. The empty text stands for a blank cell. */
export interface RowTest {
  column: string;
  is?: string[];
  'is-not'?: string[];
  above?: number;
  below?: number;
}

/** Where one key's value comes from. */
export interface ItemSource {
  /** Several columns give a repeated key its values, and any other key the first that is not blank. */
  column?: string[];
  /** The columns of degrees, minutes, seconds and perhaps hemisphere. */
  parts?: string[];
  template?: string;
  hash?: string[];
  /** A constant; with a column, the value of its blank cells. */
  value?: string;
  /** The first that holds gives the value, as it is to be written. */
  when?: (RowTest & { value: string })[];
  unit?: Unit;
  /** The column that gives each row's unit. */
  'unit-column'?: string;
  /** A cell may hold a list, and its row then counts once for each member. */
  split?: boolean;
  /** The column counts the other way, as a downtilt does. */
  negate?: boolean;
  translate?: Record<string, string>;
  /** For values that `translate` does not list. */
  otherwise?: string;
  unknown?: string[];
  hemisphere?: Hemisphere;
  digits?: (typeof COORDINATE_DIGITS)[number];
  codes?: 'iso';
  shorten?: boolean;
  dates?: DateOrder;
  decimal?: DecimalMark;
}

export interface Join {
  /** Of another file, only if that has several. */
  sheet?: string;
  file?: string;
  /** That file's, once it has been read. */
  sheets?: readonly Sheet[];
  /** A column of the main sheet, and the one in the other sheet that it must equal. */
  column: string;
  equals?: string;
  /** The prefix of the other sheet's columns. The default is its name. */
  as?: string;
}

export interface Mapping {
  sheet?: string;
  encoding?: string;
  /** False if the table's first row is data. True says that it is not, though it looks so. */
  header?: boolean;
  /** Columns that seem to give a unit, a hemisphere, a datum or a direction, and do not. */
  ignore?: string[];
  /** What becomes of the rows that a workbook hides. */
  hidden?: 'keep' | 'skip';
  /** Of the latitudes and longitudes: a name or a definition, or the column that names each row's. */
  datum?: string | { column: string };
  /** The grid of `easting` and `northing`: `UTM 29N`, `UTM` with a `zone`, a code such as `EPSG:32629`, or a definition. */
  grid?: string;
  dates?: DateOrder;
  decimal?: DecimalMark;
  /** For the coordinates that have neither sign nor letter: one for latitudes, one for longitudes. */
  hemisphere?: Hemisphere[];
  digits?: ItemSource['digits'];
  filter?: RowTest[];
  /** For a plan: the part of the record that the table covers, as conditions such as `t_stn_cls=FB`. */
  scope?: string[];
  join?: Join[];
  items: Record<string, ItemSource>;
  /** Which to take when the rows of one notice disagree: by key, for `power`, or for any `other` item. */
  prefer?: Record<string, Preference>;
  /** Lets a receiver stand on its transmitter. */
  'same-place'?: 'keep';
  also?: Companion[];
  /** The far end of a link has the same power and antenna as the near end. */
  symmetric?: boolean;
}

/** A key in its right spelling, with its slot. */
export function mappedKey(written: string): { key: string; slot: Slot } {
  const { companion, slot } = splitKey(written);
  if (slot) return { key: companion ? `${companion}.${slot.name}` : slot.name, slot };
  const names = SLOTS.map(({ name }) => name);
  throw new Refusal('refusal.mapping-key', {
    key: written,
    suggestion: nearest(written.toLowerCase(), names) ?? 'none',
  });
}

export function unitFor(key: string, written: string): Unit {
  const allowed = unitsOf(mappedKey(key).slot);
  const unit = matchUnit(written, [...allowed, UNKNOWN_UNIT]);
  if (!unit)
    throw new Refusal('refusal.option', {
      option: `unit (${key})`,
      value: written,
      allowed: allowed.join(', ') || '-',
    });
  return unit;
}

export function preferences(given: Readonly<Record<string, string>>): Record<string, Preference> {
  const entries = Object.entries(given).map(([key, written]) => {
    const name = key === 'power' || key === 'other' ? key : mappedKey(key).key;
    const preference = written === 'earliest' ? 'lowest' : written === 'latest' ? 'highest' : written;
    return [name, choice(`prefer (${key})`, preference, PREFERENCES)];
  });
  return Object.fromEntries(entries);
}

/** The parts of a mapping that can also be given as options. */
export interface MappingFlags {
  readonly column?: Readonly<Record<string, string>>;
  readonly unit?: Readonly<Record<string, string>>;
  readonly set?: Readonly<Record<string, string>>;
  readonly prefer?: Readonly<Record<string, string>>;
  readonly sheet?: string;
  readonly encoding?: string;
  readonly noHeader?: boolean;
  readonly hidden?: Mapping['hidden'];
  readonly datum?: string;
  readonly grid?: string;
  readonly dates?: DateOrder;
  readonly decimal?: DecimalMark;
  readonly digits?: ItemSource['digits'];
  readonly hemisphere?: readonly string[];
  readonly also?: readonly string[];
  readonly symmetric?: boolean;
}

/** Flags add to a mapping, and win where both speak. */
export function withFlags(mapping: Mapping, flags: MappingFlags): Mapping {
  const items = { ...mapping.items };
  const change = (given: MappingFlags['set'], changed: (value: string, key: string) => ItemSource) => {
    for (const [written, value] of Object.entries(given ?? {})) {
      const { key } = mappedKey(written);
      items[key] = { ...items[key], ...changed(value, key) };
    }
  };
  change(flags.column, (header) => ({ column: [header], parts: undefined, template: undefined }));
  change(flags.unit, (unit, key) => ({ unit: unitFor(key, unit) }));
  change(flags.set, (value) => ({ value }));
  const hemispheres = (flags.hemisphere ?? []).flatMap((text) => text.toUpperCase().match(/[^\s,]/g) ?? []);
  return {
    ...mapping,
    items,
    sheet: flags.sheet ?? mapping.sheet,
    encoding: flags.encoding ?? mapping.encoding,
    header: flags.noHeader ? false : mapping.header,
    hidden: flags.hidden ?? mapping.hidden,
    datum: flags.datum ?? mapping.datum,
    grid: flags.grid ?? mapping.grid,
    dates: flags.dates ?? mapping.dates,
    decimal: flags.decimal ?? mapping.decimal,
    digits: flags.digits ?? mapping.digits,
    hemisphere: [
      ...hemispheres.map((one) => choice(optionNamed('hemisphere'), one, HEMISPHERES)!),
      ...(mapping.hemisphere ?? []),
    ],
    prefer: { ...mapping.prefer, ...preferences(flags.prefer ?? {}) },
    also: [
      ...(mapping.also ?? []),
      ...(flags.also ?? []).map((one) => choice(optionNamed('also'), one.toLowerCase(), COMPANIONS)!),
    ],
    symmetric: flags.symmetric ?? mapping.symmetric,
  };
}

/** Every header that a mapping names, by which its sheet and header row are found. */
export function headersOf({ items, filter = [], join = [], datum }: Mapping): string[] {
  const ofItems = Object.values(items).flatMap(({ column = [], parts = [], when = [], 'unit-column': unit = [] }) => [
    ...[unit].flat(),
    ...column,
    ...parts,
    ...when.map((test) => test.column),
  ]);
  return [
    ...ofItems,
    ...[...filter, ...join, ...(typeof datum === 'object' ? [datum] : [])].map(({ column }) => column),
  ];
}

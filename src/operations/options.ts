import { EDITIONS } from '../notice/vocabulary.ts';
import { ROLES, SORT_KEYS } from '../register/vocabulary.ts';
import { COORDINATE_DIGITS, DATE_ORDERS, DECIMAL_MARKS, HIDDEN_ROWS } from '../sheets/mapping-choices.ts';

const flag = { kind: 'flag' } as const;
const text = (hint: string) => ({ kind: 'text', hint }) as const;
/** It may be repeated. */
const list = (hint: string) => ({ kind: 'list', hint }) as const;
const pairs = (hint: string) => ({ kind: 'pairs', hint }) as const;
const count = (least: number) => ({ kind: 'count', hint: 'N', least }) as const;
const oneOf = <Value extends string>(allowed: readonly Value[], hint = allowed.join('|')) =>
  ({ kind: 'choice', hint, allowed }) as const;
/** A further file to read: a path for the command, a part of the form over HTTP, a source in the library. */
const input = (hint: string) => ({ kind: 'input', hint }) as const;
/** Files to pick from: a path for the command, repeated parts of the form over HTTP, a path or sources in the library. */
const folder = (hint: string) => ({ kind: 'folder', hint }) as const;
/** A further file to write: a path for the command, and elsewhere `true`. */
const output = (hint: string) => ({ kind: 'output', hint }) as const;

/**
 * Every option of every operation. Flags, query parameters and the library's types follow from this table, and the
 * help for each is `option.` and its flag in the catalogue.
 */
export const OPTIONS = {
  edition: oneOf(EDITIONS, 'EDITION'),
  asOf: { kind: 'day', hint: 'DATE' },
  rule: pairs('ID=LEVEL'),
  maxFindings: count(0),
  terrain: folder('DIR'),
  effectiveHeights: flag,
  replaceHeights: flag,
  criterion: list('[KIND=]DB'),
  noiseFigure: list('[KIND=]DB'),
  timePercent: text('PERCENT'),
  adjacent: text('DB,DB'),
  sideLobes: oneOf(['peak', 'average']),
  assume: pairs('WHAT=VALUE'),
  deltaN: text('N'),
  n0: text('N'),
  refractivity: folder('DIR'),
  triggers: input('CSV'),
  borders: input('GEOJSON'),
  requests: output('OUT.zip'),
  sea: oneOf(['cold', 'warm']),
  clearance: oneOf(['on', 'off']),
  model: oneOf(['p452', 'p1546']),
  profiles: folder('DIR'),
  unsafe: flag,
  diff: flag,
  summary: flag,
  rows: oneOf(['published', 'recorded']),
  eml: output('OUT.eml'),
  sender: text('NAME'),
  function: text('TITLE'),
  mapping: { ...input('MAP.yaml'), flag: 'map' },
  column: pairs('KEY=HEADER'),
  unit: pairs('KEY=UNIT'),
  set: pairs('KEY=VALUE'),
  sheet: text('NAME'),
  join: input('FILE'),
  encoding: text('NAME'),
  noHeader: flag,
  hidden: oneOf(HIDDEN_ROWS),
  datum: text('NAME'),
  grid: text('NAME'),
  dates: oneOf(DATE_ORDERS),
  decimal: oneOf(DECIMAL_MARKS),
  digits: oneOf(COORDINATE_DIGITS),
  hemisphere: list('N|S|E|W'),
  prefer: pairs('KEY=CHOICE'),
  also: list('reverse|t13'),
  symmetric: flag,
  keepInvalid: flag,
  review: output('OUT.xlsx'),
  split: text('band|N'),
  against: input('FILE'),
  suppressMissing: flag,
  scope: list('KEY=VALUE'),
  tolerance: pairs('KEY=AMOUNT'),
  setAside: list('ROW|REFERENCE'),
  all: flag,
  apply: flag,
  provision: text('NUMBER'),
  note: text('TEXT'),
  expect: oneOf(['in-process', 'provisional']),
  dryRun: flag,
  last: flag,
  reason: text('TEXT'),
  only: list('ID...'),
  adm: text('ADM'),
  fragment: text('FRAGMENT'),
  status: text('STATUS'),
  class: text('CLASS'),
  type: text('TYPE'),
  ituId: text('ID'),
  reference: text('START'),
  site: text('NAME'),
  frequency: text('MHZ-MHZ'),
  near: text('LAT,LON'),
  within: text('KM'),
  limit: count(1),
  after: text('ID'),
  sort: oneOf(SORT_KEYS, 'COLUMN'),
  descending: flag,
  offset: count(0),
  matches: flag,
  role: oneOf(ROLES, 'ROLE'),
} as const;

export type OptionName = keyof typeof OPTIONS;
export type OptionSpec = (typeof OPTIONS)[OptionName];

type Pairs = Readonly<Record<string, string>>;

/** An option's value as a program gives it. `File` is what a file is given as. */
export type GivenValue<Spec extends OptionSpec, File> = Spec extends { allowed: readonly (infer Value)[] }
  ? Value
  : {
      flag: boolean;
      output: boolean;
      text: string | number;
      day: string;
      count: number;
      list: string | readonly string[];
      pairs: Pairs | readonly string[];
      input: File;
      folder: string | readonly { readonly path: string; readonly source: File }[];
      choice: never;
    }[Spec['kind']];

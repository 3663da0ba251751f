import { DIGEST_FORMS, EXTENSIONS, NOTICE_EXTENSIONS, SHEET_EXTENSIONS, STUDY_FORMS } from './forms.ts';
import type { GivenValue, OPTIONS, OptionName } from './options.ts';

export interface Definition {
  readonly options: readonly OptionName[];
  /** What it can write. It then also takes the option `to`. */
  readonly forms?: readonly string[];
}

export const JUDGING = ['edition', 'asOf', 'rule', 'maxFindings'] as const;
// biome-ignore format: a list
export const MAPPING = [
  'mapping', 'column', 'unit', 'set', 'sheet', 'dates', 'decimal', 'digits', 'hemisphere', 'prefer', 'also', 'symmetric',
  'join', 'encoding', 'noHeader', 'hidden', 'datum', 'grid',
] as const;
const CHECKING = ['terrain', ...JUDGING] as const;
const HEIGHTS = ['effectiveHeights', 'replaceHeights'] as const;
// biome-ignore format: a list
const STUDYING = [
  'terrain', 'criterion', 'noiseFigure', 'timePercent', 'adjacent', 'sideLobes', 'assume', 'deltaN', 'n0', 'refractivity',
] as const;
const SCOPE = ['asOf', 'adm', 'fragment'] as const;
// biome-ignore format: a list
const FILTER = [
  ...SCOPE, 'status', 'class', 'type', 'ituId', 'reference', 'site', 'frequency', 'near', 'within', 'limit',
] as const;
const DECIDING = [...SCOPE, 'all', 'note', 'expect', 'dryRun'] as const;

/** What each operation takes. Its code is in the file of its name, which only those who run it load. */
export const OPERATIONS = {
  check: { options: CHECKING },
  fix: { options: ['unsafe', 'diff', ...HEIGHTS, ...CHECKING], forms: NOTICE_EXTENSIONS },
  convert: { options: ['summary', 'adm', 'rows', ...JUDGING], forms: EXTENSIONS },
  explain: { options: ['edition'] },
  pack: { options: ['eml', 'sender', 'function', ...CHECKING] },
  build: { options: [...MAPPING, 'keepInvalid', 'review', 'split', ...HEIGHTS, ...CHECKING], forms: NOTICE_EXTENSIONS },
  proposeMapping: { options: ['sheet', 'encoding', 'edition', 'asOf'] },
  loss: { options: ['model', 'profiles', 'sheet', 'encoding', 'decimal', 'asOf'], forms: ['csv', 'xlsx', 'json'] },
  template: { options: ['edition'], forms: ['xlsx', 'pdf'] },
  plan: {
    options: ['against', 'suppressMissing', 'scope', 'tolerance', 'setAside', ...MAPPING, ...CHECKING],
    forms: NOTICE_EXTENSIONS,
  },
  coordinate: {
    // biome-ignore format: a list
    options: ['terrain', 'triggers', 'borders', 'requests', 'assume', 'sea', 'clearance', 'deltaN', 'n0', 'refractivity', 'asOf'],
    forms: STUDY_FORMS,
  },
  interference: { options: ['against', 'all', ...STUDYING, 'edition', 'asOf'], forms: STUDY_FORMS },
  ific: { options: ['adm', 'apply', 'within', 'all', ...STUDYING, 'asOf'], forms: DIGEST_FORMS },

  submit: { options: CHECKING },
  import: { options: ['adm', ...CHECKING] },
  record: { options: DECIDING },
  return: { options: [...DECIDING, 'provision'] },
  confirm: { options: DECIDING },
  expire: { options: [...SCOPE, 'only', 'dryRun'] },
  outcomes: { options: [...SCOPE, 'sheet', 'encoding', 'dates', 'dryRun'] },
  log: { options: ['limit', 'asOf'] },
  undo: { options: ['last', 'reason', 'only', 'dryRun', 'asOf'] },
  status: { options: SCOPE, forms: ['xlsx', 'html'] },
  list: { options: [...FILTER, 'after'], forms: SHEET_EXTENSIONS },
  search: { options: [...FILTER, 'only', 'sort', 'descending', 'offset', 'matches'] },
  export: { options: [...FILTER, 'only', 'edition'], forms: EXTENSIONS },
  show: { options: SCOPE },
  history: { options: SCOPE },
  overlaps: { options: [...SCOPE, 'within', 'status', 'class', 'limit'], forms: ['xlsx', 'csv'] },
  backup: { options: ['asOf'] },
  restore: { options: ['asOf'] },
  verify: { options: ['asOf'] },
  createToken: { options: ['role', 'adm'] },
  listTokens: { options: [] },
  revokeTokens: { options: [] },
} as const satisfies Record<string, Definition>;

export type OperationName = keyof typeof OPERATIONS;

export const definitionOf = (name: OperationName): Definition => OPERATIONS[name];

export type OptionOf<Name extends OperationName> = (typeof OPERATIONS)[Name]['options'][number];

export type FormOption<Name extends OperationName> = (typeof OPERATIONS)[Name] extends {
  forms: readonly (infer Form)[];
}
  ? { readonly to?: Form }
  : unknown;

/** An operation's options as a program gives them. */
export type GivenOptions<Name extends OperationName, File> = FormOption<Name> & {
  readonly [Option in OptionOf<Name>]?: GivenValue<(typeof OPTIONS)[Option], File>;
};

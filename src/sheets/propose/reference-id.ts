import { phrase } from '../../messages/phrase.ts';
import { textOf } from '../grid.ts';
import { OPEN_QUESTION } from '../questions.ts';
import type { Row } from '../table.ts';
import { HERTZ } from './clues/scoring.ts';
import type { DraftMapping } from './draft.ts';
import { isWhole, mostly, type Profile, says } from './profile.ts';
import { isDate, isReference } from './shapes.ts';

const KEY = 't_adm_ref_id';
const PLACE_KEYS = ['t_long', 't_lat', 'easting', 'northing'];
const SIGNAL_KEYS = ['emission', 't_bdwdth_cde', 't_emi_cls', 't_stn_cls'];
const MOST_IDENTIFIERS = 5;
/** Each try reads the whole table, so a long one gets only a few, after a trial on its first rows. */
const WHOLE_TRIES = 4;
const TRIAL_ROWS = 2000;
const LONGEST_PREFIX = 14;

/** How much a column looks like something that the administration files assignments under. */
function rankOf(c: Profile): number {
  const isUnfit = says(
    c,
    'owner',
    'equipment',
    'kind',
    'class',
    'town',
    'region',
    'country',
    'date',
    'antenna',
    'emission',
    'polarization',
    'unwanted',
    'latitude',
    'longitude',
    'address',
    'name',
    'power',
    'height',
    ...HERTZ,
  );
  if (isUnfit || c.texts.includes('') || /[{}]/.test(c.name) || mostly(c, isDate)) return 0;
  // The numbers of the rows change whenever the table is sorted.
  const isRowNumber = isWhole(c) && c.sorted[0]! <= 1 && !says(c, 'reference', 'licence', 'link', 'station', 'site');
  if (isRowNumber) return 0;
  if (says(c, 'reference')) return 6;
  if (says(c, 'licence')) return c.values.some((text) => /\d/.test(text)) ? 5 : 0;
  if (!says(c, 'id')) return says(c, 'callSign') ? 2 : 0;
  if (says(c, 'link', 'frequency', 'transmit') || c.words.length === 1) return 4;
  return says(c, 'station', 'site') ? 3 : says(c, 'channel') ? 1 : 0;
}

function choices<T>(list: readonly T[], size: number): T[][] {
  if (size === 0) return [[]];
  return list.flatMap((one, at) => choices(list.slice(at + 1), size - 1).map((rest) => [one, ...rest]));
}

const joined = (columns: readonly Profile[], { cells }: Row) =>
  columns.map(({ index }) => textOf(cells[index])).join('-');

/** Whether some columns give each assignment one text, and no two the same. */
function tellApart(
  columns: readonly Profile[],
  rows: readonly Row[],
  identities: readonly string[],
  isValid: (row: Row, text: string) => boolean,
): boolean {
  const owners = new Map<string, string>();
  for (const [at, row] of rows.entries()) {
    const text = joined(columns, row).toUpperCase();
    if (!isValid(row, text) || (owners.get(text) ?? identities[at]) !== identities[at]) return false;
    owners.set(text, identities[at]!);
  }
  // The sectors of a station make one notice, which cannot have the number of each.
  return owners.size <= new Set(owners.values()).size * 1.05;
}

/** A reference from the table's own identifiers if they allow, and else from a hash of what changes least. */
export function proposeReference(
  draft: DraftMapping,
  columns: readonly Profile[],
  far: ReadonlySet<Profile>,
  rows: readonly Row[],
): void {
  const { items } = draft;
  if (items[KEY]) return;
  const present = (keys: readonly string[]) => keys.filter((key) => items[key]);
  const feeding = (keys: readonly string[]) =>
    keys.flatMap((key) => columns.filter(({ name }) => (items[key]?.parts ?? items[key]?.column)?.includes(name)));
  const identity = feeding(['t_freq_assgn', ...PLACE_KEYS, ...SIGNAL_KEYS]);
  const isFrequencyKnown = items.t_freq_assgn && items.t_freq_assgn.column?.[0] !== OPEN_QUESTION;
  const identities = rows.map((row) => (isFrequencyKnown ? joined(identity, row) : String(row.number)));
  const ranked = columns
    .filter((column) => !far.has(column) && column !== draft.columns.get('t_freq_assgn') && rankOf(column) > 0)
    .sort((a, b) => rankOf(b) - rankOf(a))
    .slice(0, MOST_IDENTIFIERS);
  const frequency = feeding(['t_freq_assgn']).filter(({ name }) => !/[{}]/.test(name));
  const sets = [1, 2, 3].flatMap((size) => choices(ranked, size));
  const withFrequency = sets.filter(({ length }) => length < 3).flatMap((set) => frequency.map((one) => [...set, one]));
  let tries = WHOLE_TRIES;
  const suits = (set: readonly Profile[], isValid: Parameters<typeof tellApart>[3]) =>
    tellApart(set, rows.slice(0, TRIAL_ROWS), identities, isValid) &&
    (rows.length <= TRIAL_ROWS || (tries-- > 0 && tellApart(set, rows, identities, isValid)));
  const own = [...sets, ...withFrequency].find((set) =>
    suits(set, ({ cells }, text) => isReference(text) && set.every(({ index }) => textOf(cells[index]) !== '')),
  );
  if (own) {
    // A template writes capitals, as a reference must have.
    const source =
      own.length === 1 && !own[0]!.values.some((text) => /[a-z]/.test(text))
        ? { column: [own[0]!.name] }
        : { template: own.map(({ name }) => `{${name}}`).join('-') };
    draft.guess(KEY, phrase('guess.identifier'), source);
    if (own.includes(frequency[0]!)) draft.note(KEY, phrase('guess.by-frequency'));
    return;
  }
  if (!items.t_freq_assgn) return;
  tries = WHOLE_TRIES;
  const prefix = ranked.find(
    (column) =>
      rankOf(column) > 1 &&
      column.values.every((text) => isReference(text) && text.length <= LONGEST_PREFIX) &&
      column.values.length <= new Set(identities).size,
  );
  const names = draft.columns.get('t_site_name');
  const stable = [...sets.filter(({ length }) => length < 3), ...(names ? [[names]] : [])];
  const hashes = [
    ...stable.map((set) => ({ set, keys: [] })).filter(({ set }) => set[0] !== names),
    ...stable.map((set) => ({ set, keys: ['t_freq_assgn'] })),
    ...stable.map((set) => ({ set, keys: present(['t_freq_assgn', ...SIGNAL_KEYS]) })),
  ];
  const { set, keys } = hashes.find((one) => suits([...one.set, ...feeding(one.keys)], () => true)) ?? {
    set: [],
    keys: present(['t_freq_assgn', ...SIGNAL_KEYS, ...PLACE_KEYS]),
  };
  const template = prefix ? `{${prefix.name}}-{hash:5}` : '{hash:10}';
  draft.guess(KEY, phrase('guess.hash'), { template, hash: [...set.map(({ name }) => name), ...keys] });
  if (keys.includes('t_freq_assgn')) draft.note(KEY, phrase('guess.by-frequency'));
  if (keys.some((key) => PLACE_KEYS.includes(key))) draft.note(KEY, phrase('guess.by-position'));
}

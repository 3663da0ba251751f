import { angleBetween, type Path, roughPathBetween } from '../../base/geodesy.ts';
import { phrase } from '../../messages/phrase.ts';
import { isSheetError } from '../cells/figures.ts';
import { keyOfHeader, slotOf } from '../slots.ts';
import { convertUnit } from '../units.ts';
import { CLUES, type Clue, FAR_KEYS, POSSIBLE, SURE } from './clues.ts';
import type { DraftMapping } from './draft.ts';
import { isLaterOfSeries } from './ends.ts';
import type { Degrees } from './positions.ts';
import { nearlyAll, type Profile, says, within } from './profile.ts';
import { statedUnit } from './stated-units.ts';

interface Candidate {
  readonly key: string;
  readonly column: Profile;
  readonly score: number;
}

/** Scores nearer than this decide nothing. */
const CLOSE = 0.1;
/** Of two names for one place, either will do. */
const ANY_WILL_DO = /t_site_name$|t_ctry$/;

/** The path of each sampled row that has both its ends. */
export function pathsOf(degrees: Degrees): (Path | undefined)[] {
  const at = (end: string, row: number) => ({
    lat: degrees.get(`${end}t_lat`)?.[row] ?? Number.NaN,
    lon: degrees.get(`${end}t_long`)?.[row] ?? Number.NaN,
  });
  return (degrees.get('rx.t_lat') ?? []).map((_, row) => {
    const path = roughPathBetween(at('', row), at('rx.', row));
    return path.km > 0 ? path : undefined;
  });
}

/** A size that nearly every quantity can have. */
const ANY_SIZE = 30;

/** Whether a header is plainly a key's, though none of its cells can be read as a number. */
function isUnreadable(column: Profile, clue: Clue): boolean {
  const isOfFigures = column.values.every((text) => isSheetError(text) || /^[+-]?\d/.test(text));
  return column.sorted.length === 0 && isOfFigures && clue({ ...column, sorted: [ANY_SIZE] }) >= 0.85;
}

/** The near end's column that has a far one's header, but for the word for the end. */
function nearTwinOf(column: Profile, columns: readonly Profile[], far: ReadonlySet<Profile>): Profile | undefined {
  const stem = ({ words }: Profile) => words.filter((word) => !/^([tr]x|near|far|[ab12])$/.test(word)).join(' ');
  return far.has(column) ? columns.find((other) => !far.has(other) && stem(other) === stem(column)) : undefined;
}

function candidatesOf(
  columns: readonly Profile[],
  far: ReadonlySet<Profile>,
  paths: readonly (Path | undefined)[],
): Candidate[] {
  const pointsAlong = (column: Profile, turn: number) =>
    nearlyAll(
      paths.map((path, row) => angleBetween((path?.azimuth ?? Number.NaN) + turn, column.numbers[row]!)),
      0,
      3,
    );
  const hasBareKeys = columns.some(({ header }) => /^(freq_assgn|pwr_ant)$/i.test(header));
  const hasCallSigns = columns.some((column) => says(column, 'callSign'));
  const hasOwnName = columns.some((column) => !says(column, 'link') && CLUES.t_site_name!(column) >= 0.9);
  return columns.flatMap((column) => {
    const filled = column.texts.filter(Boolean).length / column.texts.length;
    const isLater = !far.has(column) && isLaterOfSeries(column, columns);
    const flaws = Math.min(column.strange, 2) * 0.04 + (filled < 0.5 ? 0.06 : 0) + (isLater ? 0.2 : 0);
    // Extracts from ITU's databases have the keys without their prefix, and there `pwr_dbw` is radiated.
    const namesake = column.header.includes('_') ? keyOfHeader(`t_${column.header}`) : undefined;
    if (namesake === 't_pwr_dbw' && hasBareKeys) return { key: namesake, column, score: 1.2 };
    return Object.entries(CLUES).flatMap(([nearKey, clue]) => {
      let score = clue(column) || (isUnreadable(column, clue) ? POSSIBLE + CLOSE * 2 : 0);
      // A far end that lies low has an altitude all the same.
      const twin = nearKey === 't_site_alt' && score === 0 ? nearTwinOf(column, columns, far) : undefined;
      if (twin && column.sorted.length > 0) score = clue(twin);
      if (nearKey === 't_azm_max_e' && paths.length > 0 && within(column, 0, 360)) {
        if (pointsAlong(column, 0) && (score > 0 || column.values.length >= 3)) score = Math.max(score + 0.3, 0.75);
        else if (pointsAlong(column, 180)) score = Math.min(score, 0.45);
      }
      // Where stations go by their call signs, a bare `name` is often the owner's.
      if (nearKey === 't_site_name' && hasCallSigns && says(column, 'name') && column.words.length === 1) score *= 0.85;
      // Beside the station's own name, a `link station` is the one that it links to.
      const isLinked =
        nearKey === 't_site_name' &&
        hasOwnName &&
        says(column, 'link') &&
        says(column, 'station', 'site') &&
        !says(column, 'near', 'transmit');
      const key = far.has(column) || isLinked ? FAR_KEYS[nearKey] : nearKey;
      // A flaw sets a column behind its rivals, but does not alone make a question of it.
      const floor = score >= SURE && !isLater && column.strange < 2 ? SURE : 0;
      return key && score >= POSSIBLE ? { key, column, score: Math.max(score - flaws, floor) } : [];
    });
  });
}

/** Whether two columns say the same, each in its own unit. */
function agree(key: string, one: Profile, two: Profile): boolean {
  if (one.texts.every((text, row) => !text || !two.texts[row] || text === two.texts[row]))
    return one.texts.some((text, row) => text && two.texts[row]);
  const [from, to] = [statedUnit(key, one), statedUnit(key, two)];
  const slot = slotOf(key)!.value;
  const isDecibels = /pwr|gain/.test(key);
  const common = slot.kind === 'number' ? slot.unit : 'Hz';
  const sizes = (column: Profile, unit: typeof from) =>
    column.numbers.map((number) =>
      from && to && unit ? convertUnit(number, unit, common) + (unit === 'dBd' ? 2.15 : 0) : number,
    );
  const [a, b] = [sizes(one, from), sizes(two, to)];
  const isotropic = (column: Profile) => (says(column, 'erp') ? 2.15 : 0);
  if (isDecibels)
    return nearlyAll(
      a.map((size, row) => size + isotropic(one) - b[row]! - isotropic(two)),
      -0.6,
      0.6,
    );
  const tolerance = /freq/.test(key) ? 1e-5 : 0.03;
  return nearlyAll(
    a.map((size, row) => (size === b[row] ? 0 : size / b[row]! - 1)),
    -tolerance,
    tolerance,
  );
}

/** Gives each key its best column and each column one key, the surest pairs first; and asks where it is close. */
export function assignColumns(
  draft: DraftMapping,
  columns: readonly Profile[],
  far: ReadonlySet<Profile>,
  paths: readonly (Path | undefined)[],
): void {
  const free = columns.filter((column) => !draft.taken.has(column));
  const hasUnit = ({ key, column }: Candidate) => Number(statedUnit(key, column) !== undefined);
  const candidates = candidatesOf(free, far, paths)
    .filter(({ key }) => !draft.items[key])
    .sort((a, b) => b.score - a.score || hasUnit(b) - hasUnit(a));
  const chosen = new Map<string, Candidate>();
  const used = new Set<Profile>();
  for (const candidate of candidates) {
    if (candidate.score < SURE || chosen.has(candidate.key) || used.has(candidate.column)) continue;
    chosen.set(candidate.key, candidate);
    used.add(candidate.column);
  }
  for (const key of new Set(candidates.map((candidate) => candidate.key))) {
    const best = chosen.get(key);
    const others = candidates.filter((one) => one.key === key && !used.has(one.column));
    const close = best && !ANY_WILL_DO.test(key) ? others.filter(({ score }) => score > best.score - CLOSE) : [];
    const rivals = best ? close.filter(({ column }) => !agree(key, best.column, column)) : others;
    if (best && rivals.length === 0) {
      const { column } = [best, ...close].find(hasUnit) ?? best;
      draft.feed(key, column, phrase(column.concepts.size > 0 ? 'guess.header' : 'guess.values'));
    } else if (rivals.length > 0 && (best || !key.startsWith('rx.')))
      draft.ask(
        key,
        [...(best ? [best, ...close] : rivals)].map(({ column }) => column.name),
      );
  }
}

import type { Axis } from '../../base/coordinate.ts';
import { phrase } from '../../messages/phrase.ts';
import type { Reference } from '../../reference/reference.ts';
import { maxDegrees, readCoordinate } from '../cells/coordinates.ts';
import type { Spelling } from '../cells/reading.ts';
import type { DraftMapping } from './draft.ts';
import { isWhole, mostly, nearlyAll, type Profile, quantile, says, within } from './profile.ts';

/** One way to read a latitude or a longitude. */
interface Reading {
  /** One column, or its parts. */
  readonly columns: readonly Profile[];
  readonly score: number;
  readonly degrees: readonly number[];
}

/** Each sampled row's degrees, by key. */
export type Degrees = Map<string, readonly number[]>;

const KEYS = { latitude: 't_lat', longitude: 't_long' } as const;
const AXES = ['latitude', 'longitude'] as const;
const LETTERS = {
  latitude: /^([NS]|nor(th|te|d)|south|su[rdl])$/i,
  longitude: /^([EWOL]|east|west|l?este?|oeste|ouest)$/i,
};
const LETTERED = {
  latitude: /^(?=.*\d\D*\d\D*\d)[\d\W]*[NS][\d\W]*$/,
  longitude: /^(?=.*\d\D*\d\D*\d)[\d\W]*[EWO][\d\W]*$/,
};
/** A little over a minute of arc, since one of two columns may be rounded. */
const SAME_DEGREES = 0.02;

function degreesIn(columns: readonly Profile[], axis: Axis): number[] {
  const isPacked = columns.length === 1 && quantile(columns[0]!, 0.5) ** 2 > 180 ** 2;
  const lostZeros = () => (isPacked ? 'dms' : 'none');
  return columns[0]!.texts.map((_, row) => {
    const text = columns
      .map(({ texts }) => texts[row])
      .join(' ')
      .trim();
    const read = (hemisphere?: 'N' | 'E') => readCoordinate(text, axis, { lostZeros, hemisphere } as Spelling).exact;
    return (read() ?? read(axis === 'latitude' ? 'N' : 'E') ?? Number.NaN) / 3600;
  });
}

/** How surely a header names an axis. */
function naming(column: Profile, axis: Axis): number {
  if (says(column, 'unwanted', 'owner', 'distance', 'link') && !says(column, 'site', 'far', 'near', axis)) return 0;
  if (says(column, 'latitude', 'longitude')) return says(column, axis) ? 1 : 0;
  if (
    says(column, 'band', 'channel', 'beam', 'antenna', 'km', 'kHz', 'MHz', 'output', 'frequency') &&
    !says(column, 'coordinate')
  )
    return 0;
  if (axis === 'latitude') return says(column, 'width', 'northing') ? 0.8 : says(column, 'y') ? 0.7 : 0;
  return says(column, 'length', 'easting') ? 0.8 : says(column, 'x') ? 0.7 : 0;
}

const isLetters = (column: Profile, axis: Axis) => column.values.every((text) => LETTERS[axis].test(text));
const isSixtieths = (column: Profile) => within(column, 0, 60);

/** The minutes and seconds that follow a column of whole degrees. */
function partsAfter(degrees: Profile, axis: Axis, columns: readonly Profile[]): Profile[] {
  if (!isWhole(degrees) || !within(degrees, -maxDegrees(axis), maxDegrees(axis))) return [];
  const next = (after: Profile, part: 'minute' | 'second', mark: RegExp) => {
    const later = columns.filter((other) => other.index > after.index && isSixtieths(other));
    const isNamed = (other: Profile) => says(other, part) || mark.test(other.header);
    const beside = later.find(({ index }) => index === after.index + 1);
    const isUnnamed = beside && (beside.header === '' || (naming(beside, axis) > 0 && !says(beside, 'degree')));
    if (beside && !naming(beside, otherAxis(axis)) && (isNamed(beside) || isUnnamed)) return beside;
    return later.find((other) => isNamed(other) && naming(other, axis) > 0);
  };
  const minutes = next(degrees, 'minute', /['′’]/);
  const seconds = minutes && isWhole(minutes) ? next(minutes, 'second', /["″”]|''/) : undefined;
  return minutes ? [degrees, minutes, ...(seconds ? [seconds] : [])] : [];
}

const otherAxis = (axis: Axis) => (axis === 'latitude' ? 'longitude' : 'latitude');

function lettersFor(parts: readonly Profile[], axis: Axis, columns: readonly Profile[]): Profile | undefined {
  const letters = columns.filter((column) => isLetters(column, axis));
  const isBeside = ({ index }: Profile) => index === parts.at(-1)!.index + 1 || index === parts[0]!.index - 1;
  const isNamed = (column: Profile) =>
    naming(column, axis) > 0 || /^(n\W?s|e\W?[wo]|w\W?e)$|h[eé]mis/i.test(column.header);
  // A column of N beside a latitude may also be one of yes and no.
  const couldBe = (column: Profile) => column.strange === 0 && !says(column, 'kind', 'polarization');
  return letters.find((column) => isBeside(column) && (isNamed(column) || couldBe(column))) ?? letters.find(isNamed);
}

function readingsOf(axis: Axis, columns: readonly Profile[]): Reading[] {
  const readings: Reading[] = [];
  const used = new Set<Profile>();
  for (const column of columns) {
    if (used.has(column) || isLetters(column, axis)) continue;
    const split = naming(column, otherAxis(axis)) > 0 ? [] : partsAfter(column, axis, columns);
    const parts = split.length > 0 ? split : [column];
    const isLettered = mostly(column, (text) => LETTERED[axis].test(text));
    const letters = isLettered ? undefined : lettersFor(parts, axis, columns);
    const isShown =
      (isLettered && !says(column, 'power', 'erp', 'eirp', 'id', 'equipment', 'zone') && column.sorted.length === 0) ||
      (split.length > 0 && letters?.index === parts.at(-1)!.index + 1);
    const named = Math.max(naming(column, axis), isShown ? 0.75 : 0);
    if (named === 0) continue;
    for (const part of parts) used.add(part);
    const isSigned = split.length === 0 && quantile(column, 0) < 0;
    const all = letters && !isSigned ? [...parts, letters] : parts;
    const degrees = degreesIn(all, axis);
    const isRead = degrees.filter((one) => !Number.isNaN(one)).length >= column.texts.filter(Boolean).length * 0.6;
    const isMetres = !within(column, -180, 180) && column.sorted.length > 0 && (named < 1 || says(column, 'utm'));
    const isGerman = says(column, 'width', 'length') && says(column, 'coordinate');
    if ((isMetres && !isGerman) || (!isRead && (named < 1 || !mostly(column, (text) => /\d/.test(text))))) continue;
    const isCoarse = split.length === 0 && isWhole(column) && within(column, -180, 180);
    if (isCoarse && named < 1) continue;
    const isUnsigned = split.length > 0 && !letters;
    const flaws =
      (isCoarse ? 0.5 : 0) + (isRead ? 0 : 0.3) + (isUnsigned ? 0.03 : 0) + Math.min(column.strange, 2) * 0.11;
    readings.push({
      columns: all,
      degrees,
      score: named - flaws + (split.length > 0 && letters ? 0.02 : 0) + (says(column, 'transmit') ? 0.11 : 0),
    });
  }
  return readings.sort((a, b) => b.score - a.score);
}

function shareOnLand(lats: readonly number[], lons: readonly number[], { map }: Reference): number {
  const points = lats.map((lat, row) => ({ lat, lon: lons[row]! })).filter(({ lat, lon }) => !Number.isNaN(lat + lon));
  const tried = points.slice(0, 50);
  const isInhabited = ({ lat, lon }: (typeof points)[number]) => lat > -60 && lat < 80 && Math.abs(lon) <= 180;
  return tried.filter((point) => isInhabited(point) && !map.isOffshore(point)).length / tried.length;
}

/** Where no header tells, two neighbouring columns of fine decimals are a position if they fall on land. */
function proposeByValues(
  draft: DraftMapping,
  columns: readonly Profile[],
  degrees: Degrees,
  reference: Reference,
): void {
  const isFine = (column: Profile) =>
    within(column, -180, 180) && !says(column, 'frequency') && mostly(column, (text) => /[.,]\d{3}/.test(text));
  const fine = columns.filter(isFine);
  for (const one of fine) {
    const two = fine.find(({ index }) => index === one.index + 1);
    if (!two) continue;
    const orders = [
      [one, two],
      [two, one],
    ] as const;
    const onLand = orders.filter(([lat, lon]) => shareOnLand(lat.numbers, lon.numbers, reference) >= 0.8);
    if (onLand.length === 0) continue;
    for (const [at, axis] of AXES.entries()) {
      const column = onLand[0]![at]!;
      if (onLand.length > 1) draft.ask(KEYS[axis], [one.name, two.name]);
      else draft.feed(KEYS[axis], column, phrase('guess.values'));
      degrees.set(KEYS[axis], column.numbers);
    }
    return;
  }
}

function take(draft: DraftMapping, key: string, { columns, score }: Reading): void {
  const [first] = columns as [Profile];
  draft.feed(key, first, phrase(score === 0.75 ? 'guess.values' : 'guess.header'));
  if (columns.length > 1) draft.items[key] = { parts: columns.map(({ name }) => name) };
  const isSexagesimal = columns.length > 1 || mostly(first, (text) => /^\d+[^\d.,]+\d|^\d{5}/.test(text));
  if (isSexagesimal && !columns.some(({ values }) => values.some((text) => /^[+−-]|[A-Za-z]/.test(text))))
    draft.note(key, phrase('guess.hemisphere'));
}

/** Surveyors in many countries call the northing X, so the land decides which of X and Y is which. */
function isCrossed(lat: Reading | undefined, lon: Reading | undefined, reference: Reference): boolean {
  if (!lat || !lon || !says(lat.columns[0]!, 'y') || says(lat.columns[0]!, 'latitude')) return false;
  return (
    shareOnLand(lat.degrees, lon.degrees, reference) < 0.3 && shareOnLand(lon.degrees, lat.degrees, reference) > 0.8
  );
}

/** Signs do not count, since one reading may lack its hemisphere. */
function differ(one: Reading, two: Reading): boolean {
  const gaps = one.degrees.map((degrees, row) => Math.abs(degrees) - Math.abs(two.degrees[row]!));
  return gaps.some((gap) => !Number.isNaN(gap)) && !nearlyAll(gaps, -SAME_DEGREES, SAME_DEGREES);
}

/** Proposes the latitude and longitude of both ends. */
export function proposePositions(
  draft: DraftMapping,
  columns: readonly Profile[],
  far: ReadonlySet<Profile>,
  reference: Reference,
): Degrees {
  const degrees: Degrees = new Map();
  const free = columns.filter((column) => !draft.taken.has(column));
  const all = AXES.map((axis) => readingsOf(axis, free));
  for (const end of ['', 'rx.']) {
    const ofEnd = all.map((readings) => readings.filter(({ columns }) => far.has(columns[0]!) === (end !== '')));
    const areCrossed = isCrossed(ofEnd[0]![0], ofEnd[1]![0], reference);
    for (const [at, axis] of AXES.entries()) {
      const key = end + KEYS[axis];
      const readings = ofEnd[at]!;
      const [best] = readings;
      if (!best || draft.items[key]) continue;
      const isRival = (one: Reading) => one.score > best.score - 0.1 && differ(one, best);
      const rivals = areCrossed ? [ofEnd[1 - at]![0]!] : readings.filter(isRival);
      const spent = readings.filter((one) => one === best || one.score > 0.8).flatMap((one) => one.columns);
      for (const column of spent) draft.taken.add(column);
      const names = [best, ...rivals].map((one) => one.columns.map(({ name }) => name).join(' + '));
      if (rivals.length > 0 || best.score < 0.55) draft.ask(key, names);
      else take(draft, key, best);
      degrees.set(key, best.degrees);
    }
  }
  if (!draft.items.t_lat && !draft.items.t_long)
    proposeByValues(
      draft,
      free.filter((column) => !far.has(column) && !draft.taken.has(column)),
      degrees,
      reference,
    );
  return degrees;
}

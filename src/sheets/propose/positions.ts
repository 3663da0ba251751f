import { phrase } from '../../messages/phrase.ts';
import type { Reference } from '../../reference/reference.ts';
import { withHemisphereLetters, withLatinInitials } from '../cells/angle.ts';
import { type Reading, readingsOf } from './coordinate-readings.ts';
import type { DraftMapping } from './draft.ts';
import { mostly, nearlyAll, type Profile, says, within } from './profile.ts';

/** Each sampled row's degrees, by key. */
export type Degrees = Map<string, readonly number[]>;

const KEYS = { latitude: 't_lat', longitude: 't_long' } as const;
const AXES = ['latitude', 'longitude'] as const;
/** A little over a minute of arc, since one of two columns may be rounded. */
const SAME_DEGREES = 0.02;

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

function take(draft: DraftMapping, key: string, { columns }: Reading): void {
  const [first] = columns as [Profile];
  draft.feed(
    key,
    first,
    phrase(says(first, 'latitude', 'longitude', 'width', 'length', 'x', 'y') ? 'guess.header' : 'guess.values'),
  );
  if (columns.length > 1) draft.items[key] = { parts: columns.map(({ name }) => name) };
  const isSexagesimal = columns.length > 1 || mostly(first, (text) => /^\d+[^\d.,]+\d|^\d{5}/.test(text));
  if (
    isSexagesimal &&
    !columns.some(({ values }) =>
      values.some((text) => /^[+−-]|[A-Za-z]/.test(withLatinInitials(withHemisphereLetters(text), 'latitude'))),
    )
  )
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

/** A reading that lacks its hemisphere gives way to the same one with it. */
function bestOf(readings: readonly Reading[]): Reading | undefined {
  const [best] = readings;
  if (!best || best.degrees.some((degrees) => degrees < 0)) return best;
  return readings.find((one) => one.degrees.some((degrees) => degrees < 0) && !differ(one, best)) ?? best;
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
      const best = bestOf(readings);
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

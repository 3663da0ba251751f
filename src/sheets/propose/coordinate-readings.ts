import type { Axis } from '../../base/coordinate.ts';
import { localLetters, withHemisphereLetters, withLatinInitials } from '../cells/angle.ts';
import { maxDegrees, readCoordinate } from '../cells/coordinates.ts';
import { spellingAlone } from '../cells/spelling.ts';
import { hasOtherScript } from '../scripts.ts';
import { isWhole, mostly, type Profile, quantile, says, within } from './profile.ts';

/** One way to read a latitude or a longitude. */
export interface Reading {
  /** One column, or its parts. */
  readonly columns: readonly Profile[];
  readonly score: number;
  readonly degrees: readonly number[];
}

const LETTERS = {
  latitude: /^([NS]|nor(th|te|d)|south|su[rdl])$/i,
  longitude: /^([EWOL]|east|west|l?este?|oeste|ouest)$/i,
};
const LETTERED = {
  latitude: /^(?=.*\d\D*\d\D*\d)[\d\W]*[NS][\d\W]*$/,
  longitude: /^(?=.*\d\D*\d\D*\d)[\d\W]*[EWO][\d\W]*$/,
};

function degreesIn(columns: readonly Profile[], axis: Axis): number[] {
  const digits = Math.abs(quantile(columns[0]!, 0.5)) > 180 ? 'dms' : undefined;
  const letters = localLetters(columns[0]!.header);
  const asWritten = { ...spellingAlone({ digits }, false), letters };
  const unsigned = { ...asWritten, hemisphere: axis === 'latitude' ? 'N' : 'E' } as const;
  return columns[0]!.texts.map((_, row) => {
    const text = columns
      .map(({ texts }) => texts[row])
      .join(' ')
      .trim();
    return (
      (readCoordinate(text, axis, asWritten).exact ?? readCoordinate(text, axis, unsigned).exact ?? Number.NaN) / 3600
    );
  });
}

/** How surely a header names an axis. */
function naming(column: Profile, axis: Axis): number {
  // In Spanish a path has a `longitud` too.
  const isDistance =
    says(column, 'km', 'distance') ||
    (says(column, 'link') && column.words.length <= 2 && column.words.includes('longitud'));
  if (isDistance || says(column, 'unwanted', 'owner')) return 0;
  if (says(column, 'latitude', 'longitude')) return says(column, axis) ? 1 : 0;
  if (
    says(column, 'band', 'channel', 'beam', 'antenna', 'km', 'kHz', 'MHz', 'output', 'frequency') &&
    !says(column, 'coordinate')
  )
    return 0;
  // The length of a mast, in metres.
  if (says(column, 'length', 'width') && (says(column, 'structure') || (says(column, 'm') && !says(column, 'minute'))))
    return 0;
  if (axis === 'latitude') return says(column, 'width', 'northing') ? 0.8 : says(column, 'y') ? 0.7 : 0;
  return says(column, 'length', 'easting') ? 0.8 : says(column, 'x') ? 0.7 : 0;
}

const inLatin = (text: string, axis: Axis) =>
  hasOtherScript(text) ? withLatinInitials(withHemisphereLetters(text), axis).replace(/[度分秒]/g, ' ') : text;
const isLetters = (column: Profile, axis: Axis) =>
  column.values.every((text) => LETTERS[axis].test(inLatin(text, axis)));
const isSixtieths = (column: Profile) => within(column, 0, 60);

/** The minutes and seconds that follow a column of whole degrees. */
function partsAfter(degrees: Profile, axis: Axis, columns: readonly Profile[]): Profile[] {
  if (!isWhole(degrees) || !within(degrees, -maxDegrees(axis), maxDegrees(axis))) return [];
  if (!naming(degrees, axis) && !says(degrees, 'degree') && !degrees.header.includes('°')) return [];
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
    naming(column, axis) > 0 || /^(n\W?s|e\W?[wo]|w\W?e)$|h[eé]mis|полушар|半球|نصف الكر/i.test(column.header);
  const isAnothers = (column: Profile) =>
    columns.some((other) => Math.abs(other.index - column.index) === 1 && says(other, axis) && !parts.includes(other));
  // A column of N beside a latitude may also be one of yes and no.
  const couldBe = (column: Profile) => column.strange === 0 && !says(column, 'kind', 'polarization');
  return (
    letters.find((column) => isBeside(column) && (isNamed(column) || couldBe(column))) ??
    letters.find((column) => isNamed(column) && !isAnothers(column))
  );
}

/** The likeliest first. */
export function readingsOf(axis: Axis, columns: readonly Profile[]): Reading[] {
  const readings: Reading[] = [];
  const used = new Set<Profile>();
  for (const column of columns) {
    if (used.has(column) || isLetters(column, axis)) continue;
    const split = naming(column, otherAxis(axis)) > 0 ? [] : partsAfter(column, axis, columns);
    const parts = split.length > 0 ? split : [column];
    const isLettered = mostly(column, (text) => LETTERED[axis].test(inLatin(text.replace(/ش(?!\p{L})/u, ''), axis)));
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
    const isNamedInFull = says(column, 'width', 'length') && says(column, 'coordinate');
    if ((isMetres && !isNamedInFull) || (!isRead && (named < 1 || !mostly(column, (text) => /\d/.test(text)))))
      continue;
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

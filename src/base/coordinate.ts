import { digitsAt, pad } from './number.ts';

export type Axis = 'longitude' | 'latitude';

/** Signed decimal degrees, north and east positive. */
export interface Position {
  readonly lon: number;
  readonly lat: number;
}

export type CoordinateFault = 'form' | 'sign' | 'sixty' | 'range' | 'hemisphere' | 'letter';

const degreeDigits = (axis: Axis) => (axis === 'longitude' ? 3 : 2);
const maxSeconds = (axis: Axis) => (axis === 'longitude' ? 180 : 90) * 3600;

/** `+DDDMMSS` or `+DDMMSS`, seconds optional, to signed arc-seconds. */
export function parseCoordinate(text: string, axis: Axis): number | CoordinateFault {
  const minutesAt = degreeDigits(axis) + 1;
  const sign = text.charCodeAt(0);
  if (sign !== 43 && sign !== 45) return /^\d{4,7}$/.test(text) ? 'sign' : 'form';
  if (text.length !== minutesAt + 4 && text.length !== minutesAt + 2) return 'form';
  const minutes = digitsAt(text, minutesAt, minutesAt + 2);
  const seconds = digitsAt(text, minutesAt + 2, text.length);
  const total = digitsAt(text, 1, minutesAt) * 3600 + minutes * 60 + seconds;
  if (Number.isNaN(total)) return 'form';
  if (minutes >= 60 || seconds >= 60) return 'sixty';
  if (total > maxSeconds(axis)) return 'range';
  return sign === 45 ? 0 - total : total;
}

export function hasSeconds(text: string, axis: Axis): boolean {
  return text.length === degreeDigits(axis) + 5;
}

const TWO_DIGITS = Array.from({ length: 60 }, (_, number) => pad(number, 2));

function sexagesimalDigits(total: number, axis: Axis): string {
  const degrees = pad(Math.floor(total / 3600), degreeDigits(axis));
  return degrees + TWO_DIGITS[Math.floor(total / 60) % 60] + TWO_DIGITS[total % 60];
}

/** Rounds to the second before splitting, so 59.6″ carries and the sign survives between 0 and -1°. */
export function formatCoordinate(arcSeconds: number, axis: Axis): string {
  // The small term undoes float error at an exact half: 17.5″ must round up however it was computed.
  const whole = Math.floor(Math.abs(arcSeconds) + 0.5 + 1e-7);
  return (arcSeconds < 0 && whole > 0 ? '-' : '+') + sexagesimalDigits(whole, axis);
}

export function describePosition({ lon, lat }: Position): string {
  return `${formatCoordinate(lon * 3600, 'longitude')} ${formatCoordinate(lat * 3600, 'latitude')}`;
}

/** `-0034260` as `-0034300`. Only exactly 60 seconds can come from rounding; anything more is a typing fault. */
export function carrySixtySeconds(text: string, axis: Axis): string | undefined {
  if (!hasSeconds(text, axis) || !text.endsWith('60')) return undefined;
  const before = parseCoordinate(`${text.slice(0, -2)}59`, axis);
  if (typeof before !== 'number' || Math.abs(before) >= maxSeconds(axis)) return undefined;
  return formatCoordinate(before + Math.sign(before), axis);
}

/** `0123454W`, `452314N` or `45N2314` in the electronic spelling. Seconds that were left out stay out. */
export function fromPaperCoordinate(text: string, axis: Axis): string | undefined {
  const pattern =
    axis === 'longitude' ? /^(\d{3})([EW]?)(\d{2}(?:\d{2})?)([EW]?)$/i : /^(\d{2})([NS]?)(\d{2}(?:\d{2})?)([NS]?)$/i;
  const [, degrees, inner = '', rest, last = ''] = pattern.exec(text) ?? [];
  const letter = inner + last;
  if (letter.length !== 1) return undefined;
  return `${/[WS]/i.test(letter) ? '-' : '+'}${degrees}${rest}`;
}

export function fromSexagesimal(parts: readonly number[], sign: number, axis: Axis): number | CoordinateFault {
  const [degrees = 0, minutes = 0, seconds = 0] = parts;
  if (parts.some((part, i) => !(part >= 0) || (i < parts.length - 1 && !Number.isInteger(part)))) return 'form';
  if (minutes >= 60 || seconds >= 60) return 'sixty';
  const total = degrees * 3600 + minutes * 60 + seconds;
  return total > maxSeconds(axis) ? 'range' : sign * total;
}

export const isOnEarth = ({ lat }: Position): boolean => Math.abs(lat) <= 90;

/** The usual ways in which a right position is written wrong. */
export const SLIPS: readonly { name: string; undo(position: Position): Position }[] = [
  { name: 'longitude', undo: ({ lon, lat }) => ({ lon: -lon, lat }) },
  { name: 'latitude', undo: ({ lon, lat }) => ({ lon, lat: -lat }) },
  { name: 'both', undo: ({ lon, lat }) => ({ lon: -lon, lat: -lat }) },
  { name: 'swapped', undo: ({ lon, lat }) => ({ lon: lat, lat: lon }) },
];

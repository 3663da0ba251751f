import {
  type Axis,
  type CoordinateFault,
  formatCoordinate,
  fromSexagesimal,
  parseCoordinate,
} from '../../base/coordinate.ts';
import { type Cell, textOf } from '../grid.ts';
import { failure, type Reading, type Spelling } from './reading.ts';

/** O is Oeste or Ouest, and L is Leste. */
const SIGNS: Record<Axis, Record<string, number>> = {
  latitude: { N: 1, S: -1 },
  longitude: { E: 1, L: 1, W: -1, O: -1 },
};
const HEMISPHERE_WORD =
  /\b(n)or(?:th|te|d)\b|\b(s)(?:outh|u[rdl])\b|\b(e)(?:ast|ste?)\b|\b(w)est\b|\b(o)(?:este|uest)\b|\b(l)este\b/gi;
const ANGLE_MARKS = /[°º˚'’‘′´`"”“″¨:]|deg|min|sec/gi;
const LONGEST_COORDINATE = 80;

export const maxDegrees = (axis: Axis): number => (axis === 'longitude' ? 180 : 90);
export const degreeWidth = (axis: Axis): number => (axis === 'longitude' ? 3 : 2);

function reading(result: number | CoordinateFault, axis: Axis): Reading {
  if (typeof result === 'number') return { value: formatCoordinate(result, axis), exact: result };
  if (result === 'sixty' || result === 'range') return failure(`invalid-coordinate.${result}`, { axis });
  return failure(
    result === 'hemisphere'
      ? 'ambiguous-cell.hemisphere'
      : result === 'letter'
        ? 'unreadable-cell.axis'
        : 'unreadable-cell.coordinate',
    { axis },
  );
}

/** `DDDMMSS.s` as its parts. */
function unpack(digits: string, axis: Axis, withSeconds: boolean): number[] {
  const [whole = '', fraction = '0'] = digits.split('.');
  const padded = whole.padStart(degreeWidth(axis) + (withSeconds ? 4 : 2), '0');
  const parts = withSeconds
    ? [padded.slice(0, -4), padded.slice(-4, -2), padded.slice(-2)]
    : [padded.slice(0, -2), padded.slice(-2)];
  return parts.map((part, index) => Number(index === parts.length - 1 ? `${part}.${fraction}` : part));
}

interface Angle {
  readonly numbers: string[];
  /** 0 if it has neither sign nor letter. */
  readonly sign: number;
  readonly hasLetter: boolean;
}

function parseAngle(written: string, axis: Axis): Angle | CoordinateFault {
  let text = written.replace(/[−–—‐‑]/g, '-').replace(HEMISPHERE_WORD, (word) => word.charAt(0));
  // In 48d51m24s the s is for seconds.
  text = text.replace(/(\d) ?d ?([\d.,]+) ?m(?: ?([\d.,]+) ?s)?/, '$1 $2 $3 ').replace(ANGLE_MARKS, ' ');
  const letters = text.toUpperCase().match(/[A-Z]/g) ?? [];
  const [, mark = '', rest = ''] = /^\s*([+-]?)(.*)$/s.exec(text.replace(/[A-Za-z]/g, ' ')) ?? [];
  const numbers = rest
    .replaceAll(',', '.')
    .split(/[\s-]+/)
    .filter(Boolean);
  if (letters.length > 1 || numbers.length === 0 || numbers.length > 3) return 'form';
  if (!numbers.every((number) => /^(\d+\.?\d*|\.\d+)$/.test(number))) return 'form';
  const [letter] = letters;
  const byLetter = letter ? SIGNS[axis][letter] : 0;
  if (byLetter === undefined) return /[NSEWOL]/.test(letter!) ? 'letter' : 'form';
  if ((mark === '-' && byLetter > 0) || (mark === '+' && byLetter < 0)) return 'form';
  return { numbers, sign: byLetter || (mark === '' ? 0 : Number(`${mark}1`)), hasLetter: byLetter !== 0 };
}

/** Several numbers, or a sign or letter with digits packed as in a notice. */
function partsOf({ numbers, hasLetter }: Angle, axis: Axis, spelling: Spelling): number[] | 'decimal' | 'unknown' {
  const [first = '', second = ''] = numbers;
  // 45N2314
  if (numbers.length === 2 && /^\d{4}(\.|$)/.test(second))
    return [first, second.slice(0, 2), second.slice(2)].map(Number);
  if (numbers.length > 1) return numbers.map(Number);
  const [whole = '', fraction] = first.split('.');
  const widths = { dms: degreeWidth(axis) + 4, dm: degreeWidth(axis) + 2 };
  if (whole.length === widths.dms) return unpack(first, axis, true);
  const isIntact = hasLetter || whole.startsWith('0');
  if (whole.length === widths.dm && isIntact) return unpack(first, axis, false);
  const couldBeDegrees = Number(whole) <= maxDegrees(axis) && whole.length <= 3;
  if (couldBeDegrees && (fraction !== undefined || hasLetter)) return 'decimal';
  const digits = spelling.lostZeros();
  if (digits === 'dms' || digits === 'dm')
    return whole.length > widths[digits] ? 'decimal' : unpack(first, axis, digits === 'dms');
  if (whole.length > widths.dm && whole.length < widths.dms && fraction === undefined) return unpack(first, axis, true);
  return couldBeDegrees || fraction !== undefined || whole.length > widths.dms ? 'decimal' : 'unknown';
}

/** Any common spelling of a latitude or longitude. */
export function readCoordinate(cell: Cell, axis: Axis, spelling: Spelling): Reading {
  const text = textOf(cell);
  const stated = spelling.hemisphere ? SIGNS[axis][spelling.hemisphere] : undefined;
  if (/^-?\d{1,3}\.\d+$/.test(text) && Math.abs(Number(text)) <= maxDegrees(axis))
    return reading(Number(text) * 3600 * (text.startsWith('-') ? 1 : (stated ?? 1)), axis);
  const asWritten = typeof cell === 'string' ? parseCoordinate(text, axis) : 'form';
  // A short one may be a long one that has lost its zeros, unless it shows that it was kept as text.
  const isWhole = text.length === degreeWidth(axis) + 5 || /^(\+|-0)/.test(text);
  if (typeof asWritten === 'number' && (isWhole || spelling.lostZeros() === 'none'))
    return { value: text, exact: asWritten };
  const angle = text.length > LONGEST_COORDINATE ? 'form' : parseAngle(text, axis);
  if (typeof angle === 'string') return reading(angle, axis);
  const parts = partsOf(angle, axis, spelling);
  if (parts === 'unknown') return failure('ambiguous-cell.digits');
  const isDecimal = parts === 'decimal';
  const size = fromSexagesimal(isDecimal ? [Number(angle.numbers[0])] : parts, 1, axis);
  if (typeof size !== 'number') return reading(size, axis);
  // Decimal degrees are signed, and a spreadsheet drops the + of a packed coordinate with its zeros.
  const isSigned = isDecimal || (angle.numbers.length === 1 && /^d/.test(spelling.lostZeros()));
  const sign = angle.sign || stated || (isSigned ? 1 : 0);
  return reading(sign === 0 ? 'hemisphere' : sign * size, axis);
}

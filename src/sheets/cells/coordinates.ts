import {
  type Axis,
  type CoordinateFault,
  formatCoordinate,
  fromSexagesimal,
  parseCoordinate,
} from '../../base/coordinate.ts';
import { parseDecimal } from '../../base/number.ts';
import type { Cell } from '../grid.ts';
import { type Angle, parseAngle, SIGNS, withLocalLetters } from './angle.ts';
import { figuresOf } from './figures.ts';
import { failure, type Reading, type Spelling } from './reading.ts';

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

/** Several numbers, or a sign or letter with digits packed as in a notice. */
function partsOf({ numbers, hasLetter }: Angle, axis: Axis, spelling: Spelling): number[] | 'decimal' | 'unknown' {
  const [first = '', second = ''] = numbers;
  // 45N2314; and 19S304525, which ends in hundredths of a second.
  const [, minutes, seconds, decimals, hundredths] = /^(\d\d)(\d\d)(?:\.(\d*)|(\d\d?))?$/.exec(second) ?? [];
  if (numbers.length === 2 && minutes)
    return [first, minutes, `${seconds}.${decimals ?? hundredths ?? ''}0`].map(Number);
  if (numbers.length > 1) return numbers.map(Number);
  const [whole = '', fraction] = first.split('.');
  if (spelling.digits === 'degrees') return 'decimal';
  if (spelling.digits === 'dd.mmss' || spelling.digits === 'dd.mm') {
    const digits = (fraction ?? '').padEnd(5, '0');
    const rest =
      spelling.digits === 'dd.mm'
        ? [`${digits.slice(0, 2)}.${digits.slice(2)}`]
        : [digits.slice(0, 2), `${digits.slice(2, 4)}.${digits.slice(4)}`];
    return [whole, ...rest].map(Number);
  }
  if (
    spelling.digits &&
    whole.length <= degreeWidth(axis) + (spelling.digits === 'dms' ? 4 : 2) &&
    (fraction === undefined || whole.length > 3)
  )
    return unpack(first, axis, spelling.digits === 'dms');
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
  const text = figuresOf(cell);
  const stated = spelling.hemisphere ? SIGNS[axis][spelling.hemisphere] : undefined;
  const { signs, digits } = spelling;
  const degrees = !signs && !digits?.includes('.') && /^-?\d{1,3}\.\d+$/.test(text) ? parseDecimal(text) : Number.NaN;
  if (Math.abs(degrees) <= maxDegrees(axis))
    return reading(degrees * 3600 * (text.startsWith('-') ? 1 : (stated ?? 1)), axis);
  const asWritten = typeof cell === 'string' && digits !== 'degrees' ? parseCoordinate(text, axis) : 'form';
  // A short one may be a long one that has lost its zeros, unless it shows that it was kept as text.
  const isWhole = text.length === degreeWidth(axis) + 5 || /^(\+|-0)/.test(text);
  const isAsWritten = typeof asWritten === 'number' && (isWhole || spelling.lostZeros() === 'none');
  if (isAsWritten && signs === 'agreeing' && asWritten * stated! < 0)
    return failure('unreadable-cell.sign', { hemisphere: spelling.hemisphere });
  if (isAsWritten && signs !== 'turned') return { value: text, exact: asWritten };
  const angle =
    text.length > LONGEST_COORDINATE ? 'form' : parseAngle(withLocalLetters(text, spelling.letters ?? {}), axis);
  if (typeof angle === 'string') return reading(angle, axis);
  if (signs === 'agreeing' && angle.sign === -stated!)
    return failure('unreadable-cell.sign', { hemisphere: spelling.hemisphere });
  const parts = partsOf(angle, axis, spelling);
  if (parts === 'unknown') return failure('ambiguous-cell.digits');
  const isDecimal = parts === 'decimal';
  const size = fromSexagesimal(isDecimal ? [Number(angle.numbers[0])] : parts, 1, axis);
  if (typeof size !== 'number') return reading(size, axis);
  // Decimal degrees are signed, and a spreadsheet drops the + of a packed coordinate with its zeros.
  const isSigned = signs !== 'needed' && (isDecimal || (angle.numbers.length === 1 && /^d/.test(spelling.lostZeros())));
  const own = signs === 'turned' && !angle.hasLetter ? -angle.sign : angle.sign;
  const sign = own || stated || (isSigned ? 1 : 0);
  return reading(sign === 0 ? 'hemisphere' : sign * size, axis);
}

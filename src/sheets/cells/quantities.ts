import { formatBandwidthCode, parseBandwidthCode } from '../../base/emission.ts';
import { formatMegahertz } from '../../base/frequency.ts';
import {
  formatDecimal,
  parseDecimal,
  readWithDecimalMark,
  scaleToInteger,
  withoutFloatNoise,
  withSign,
} from '../../base/number.ts';
import type { NumberType } from '../../notice/value-types.ts';
import { type Cell, numberText, STORED_AS_NUMBER } from '../grid.ts';
import type { Slot } from '../slots.ts';
import { convertUnit, hertzExponent, matchUnit, UNKNOWN_UNIT, unitsOf } from '../units.ts';
import { figuresOf, membersOf } from './figures.ts';
import { failure, type Reading, type Spelling } from './reading.ts';

/** Unlike a comma or a full stop, it never groups. */
const ARABIC_DECIMAL_MARK = '٫';
const SCIENTIFIC = /^[+-]?\d+([.,]\d+)?e[+-]?\d{1,2}$/i;
const RANGE =
  /^-?\d[\d.,]{0,20} ?(?!e)\p{L}{0,3} ?([-–—~…÷]|\.\.+| (to|a|à|bis|до|الي) |[至到]) ?\d[\d.,]* ?\p{L}{0,3}$/iu;

/** A cell as its digits and whatever follows them, with any kind of minus sign made plain. */
export function splitQuantity(text: string): [digits: string, unit: string] {
  const plain = text.replace(/^[−–—‐‑]/, '-').replace(/^([+-])\s+/, '$1');
  if (SCIENTIFIC.test(plain) || plain.length > 100) return [plain, ''];
  const [, digits = '', unit = ''] = /^([+-]?[\d.,'’\s]*)(.*)$/s.exec(plain) ?? [];
  return [digits.trim(), unit];
}

/** Digits with any separators, as a number with a full stop. */
export function readDigits(digits: string, spelling: Spelling): Reading {
  if (SCIENTIFIC.test(digits)) return { value: numberText(Number(digits.replace(',', '.'))) };
  const [withPoint, withComma] = [readWithDecimalMark(digits, '.'), readWithDecimalMark(digits, ',')];
  if (withPoint === undefined || withComma === undefined || withPoint === withComma) {
    const value = withPoint ?? withComma;
    return value === undefined ? failure('unreadable-cell.number') : { value };
  }
  const mark = digits.includes('.') ? '.' : ',';
  const isDecimal = spelling.isDecimalMark(mark);
  if (isDecimal === undefined) return failure('ambiguous-cell.number', { first: withComma, second: withPoint });
  return { value: isDecimal === (mark === '.') ? withPoint : withComma };
}

/** A number and its unit. A unit typed in the cell counts before the column's. */
function readAmount(cell: Cell, slot: Slot, spelling: Spelling): Reading {
  if (typeof cell === 'number') return { value: numberText(cell), unit: spelling.unit };
  const text = figuresOf(cell);
  const isPlain = !Number.isNaN(parseDecimal(text)) && text.charCodeAt(text.length - 4) !== 46;
  if (isPlain) return { value: withoutFloatNoise(text) ?? text, unit: spelling.unit };
  if (/^\d{4}-\d\d-\d\d/.test(text)) return failure('unreadable-cell.dated');
  if (RANGE.test(text)) return failure('unreadable-cell.range');
  const [digits, written] = splitQuantity(text);
  const isExact =
    (cell?.endsWith(STORED_AS_NUMBER) || cell?.includes(ARABIC_DECIMAL_MARK)) && !Number.isNaN(parseDecimal(digits));
  const reading = isExact ? { value: digits } : readDigits(digits, spelling);
  const members = reading.value === undefined || written !== '' ? membersOf(text) : [];
  if (members.length > 1 && members.every((member) => /^[+-]?\d/.test(member))) return failure('unreadable-cell.list');
  if (reading.value === undefined) return reading;
  const own = slot.value.kind === 'number' ? slot.value.unit : undefined;
  const isOwn =
    written === '' ||
    (own === '°'
      ? /^(°|º|deg\.?|гр(ад(ус(а|ов)?)?)?\.?|درج(ة|ه|ات)|度)$/i.test(written)
      : unitsOf(slot).length <= 2 && written === own);
  const unit = isOwn ? spelling.unit : matchUnit(written, unitsOf(slot));
  if (!isOwn && !unit)
    return failure('unreadable-cell.unit', { unit: written, allowed: unitsOf(slot).join(', ') || own });
  return { value: withoutFloatNoise(reading.value) ?? reading.value, unit };
}

export function readFrequency(cell: Cell, slot: Slot, spelling: Spelling): Reading {
  const amount = readAmount(cell, slot, spelling);
  if (amount.value === undefined) return amount;
  if (amount.unit === UNKNOWN_UNIT) return failure('ambiguous-cell.unit');
  const hertz = scaleToInteger(amount.value, hertzExponent(amount.unit ?? 'MHz'));
  if (!Number.isSafeInteger(hertz)) return failure('unreadable-cell.number');
  const isShortened = typeof cell === 'string' && /^\d[.,]\d{1,2}E\+\d\d$/.test(cell);
  return { value: formatMegahertz(hertz), note: isShortened ? { id: 'changed-value.scientific' } : undefined };
}

export function readNumber(cell: Cell, slot: Slot, type: NumberType, spelling: Spelling): Reading {
  const amount = readAmount(cell, slot, spelling);
  const { unit } = amount;
  if (amount.value === undefined) return amount;
  const value = spelling.negate ? numberText(0 - Number(amount.value)) : amount.value;
  if (unit === UNKNOWN_UNIT) return failure('ambiguous-cell.unit');
  if (!unit || unit === type.unit || unit === 'dBi' || unit === 'dBd')
    return { value: type.signed && spelling.wantsSigns ? withSign(value) : value, unit };
  const converted = convertUnit(Number(value), unit, type.unit);
  if (!Number.isFinite(converted)) return failure('unreadable-cell.power');
  if (Math.abs(converted) >= 1e15) return failure('unreadable-cell.number');
  const text = formatDecimal(converted, type.unit === 'dBW' || type.unit === 'm' ? 2 : 6);
  return { value: type.signed ? withSign(text) : text };
}

/** A bandwidth's code, or a width that has a unit. A bare number could be hertz or megahertz, so it is not read. */
export function readBandwidth(cell: Cell, slot: Slot, spelling: Spelling): Reading {
  const code = figuresOf(cell).toUpperCase();
  if (!Number.isNaN(parseBandwidthCode(code))) return { value: code };
  const amount = readAmount(cell, slot, spelling);
  if (amount.value === undefined) return amount.note?.id === 'ambiguous-cell.number' ? amount : { value: code };
  if (!amount.unit || amount.unit === UNKNOWN_UNIT) return failure('ambiguous-cell.unit');
  const value = formatBandwidthCode(Number(amount.value) * 10 ** hertzExponent(amount.unit));
  return value ? { value } : failure('unreadable-cell.number');
}

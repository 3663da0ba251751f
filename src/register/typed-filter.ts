import { optionNamed } from '../base/choice.ts';
import { type Axis, type Position, parseCoordinate } from '../base/coordinate.ts';
import { parseDecimal, scaleToInteger } from '../base/number.ts';
import { Refusal } from '../base/refusal.ts';
import { readCoordinate } from '../sheets/cells/coordinates.ts';
import { readDigits, readFrequency, splitQuantity } from '../sheets/cells/quantities.ts';
import { spellingAlone } from '../sheets/cells/spelling.ts';
import { slotOf } from '../sheets/slots.ts';

// The quantities of a search, read as a spreadsheet's cells are. What has two readings is refused.

const refusal = (option: string, value: string, allowed: string) =>
  new Refusal('refusal.option', { option: optionNamed(option), value, allowed });

export function kilometres(value: string | undefined): number {
  if (value === undefined) throw new Refusal('refusal.needs', { option: optionNamed('within') });
  const [digits, unit] = splitQuantity(value.trim());
  const amount = parseDecimal(readDigits(digits, spellingAlone({}, false)).value ?? '');
  if (!(amount >= 0 && /^(km|m|)$/i.test(unit))) throw refusal('within', value, '25, 0.5, …');
  return unit.toLowerCase() === 'm' ? amount / 1000 : amount;
}

/** In hertz. The unit at the end of a range holds for both ends. */
export function rangeOf(value: string): [number, number] {
  const ends = value.trim().split(/\s*(?:[-–—]|\.\.)\s*/);
  const [, lastUnit] = splitQuantity(ends.at(-1)!);
  const [from = Number.NaN, to = from, more] = ends.map((end) => {
    const text = splitQuantity(end)[1] ? end : `${end} ${lastUnit}`.trim();
    return scaleToInteger(readFrequency(text, slotOf('t_freq_assgn')!, spellingAlone({}, false)).value ?? '', 6);
  });
  if (!(from <= to && Number.isSafeInteger(to)) || more !== undefined)
    throw refusal('frequency', value, '168.45, 5925-6425 (MHz)');
  return [from, to];
}

function plainDegrees(text: string, axis: Axis): number {
  const seconds = parseCoordinate(text, axis);
  return typeof seconds === 'number' ? seconds / 3600 : parseDecimal(text);
}

const spelledDegrees = (text: string, axis: Axis) =>
  (readCoordinate(text, axis, spellingAlone({}, false)).exact ?? Number.NaN) / 3600;

const isPlace = ({ lat, lon }: Position) => Math.abs(lat) <= 90 && Math.abs(lon) <= 180;

/** A latitude and then a longitude. A comma may part them, or be their decimal mark. */
export function positionOf(value: string): Position {
  const text = value.trim();
  const [first = '', second = '', more] = text.split(/[\s,]+/);
  const plain = { lat: plainDegrees(first, 'latitude'), lon: plainDegrees(second, 'longitude') };
  if (isPlace(plain) && more === undefined) return plain;
  const [only, other] = [...text.matchAll(/[\s,;/]+/g)]
    .map(({ index, 0: gap }) => ({
      lat: spelledDegrees(text.slice(0, index), 'latitude'),
      lon: spelledDegrees(text.slice(index + gap.length), 'longitude'),
    }))
    .filter(isPlace);
  if (!only || other) throw refusal('near', value, 'LAT,LON (38.57,-7.91)');
  return only;
}

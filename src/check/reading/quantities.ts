import { type Axis, carrySixtySeconds, fromPaperCoordinate, parseCoordinate } from '../../base/coordinate.ts';
import { dateReadings, parseDate } from '../../base/date.ts';
import { formatMegahertz, HF_LIMIT, hasDigitsBelowHertz, MHZ, parseMegahertz } from '../../base/frequency.ts';
import { digitsAt, numberReadings, parseDecimal, withoutFloatNoise } from '../../base/number.ts';
import { END_OF_DAY, parseTime, respellTime } from '../../base/time.ts';
import { type Phrase, phrase } from '../../messages/phrase.ts';
import type { NumberType, Range } from '../../notice/value-types.ts';
import type { Context } from '../context.ts';
import type { Fix } from '../finding.ts';
import type { FixKind } from '../fix-kinds.ts';
import type { Field } from './part.ts';

function accept(field: Field, number: number): void {
  field.text = field.entry.value;
  field.number = number;
}

const fixTo = (kind: FixKind, value: string | undefined): Fix | undefined =>
  value === undefined ? undefined : { kind, value };

const within = (value: number, { min, max, aboveMin }: Range) =>
  (aboveMin ? value > min : value >= min) && value <= max;

export function rangePhrase({ min, max, aboveMin }: Range, unit: string): Phrase {
  const id = Number.isFinite(max)
    ? aboveMin
      ? 'range.above-to'
      : 'range.between'
    : aboveMin
      ? 'range.above'
      : 'range.from';
  return phrase(id, { min, max, unit: unit === '°' || unit === '' ? unit : ` ${unit}` });
}

function reportNotANumber(c: Context, field: Field, unit: string): void {
  const [first, second] = numberReadings(field.entry.value);
  if (second) c.report('invalid-number.ambiguous', field, { first, second });
  else if (first) c.report('invalid-number.comma', field, { right: first }, { fix: fixTo('decimal-comma', first) });
  else if (unit) c.report('invalid-number', field, { unit });
  else c.report('invalid-number.plain', field);
}

export function readNumber(c: Context, field: Field, { unit, possible, usual, signed }: NumberType): void {
  const { value } = field.entry;
  const number = parseDecimal(value);
  if (Number.isNaN(number)) reportNotANumber(c, field, unit);
  else if (possible && !within(number, possible))
    c.report('impossible-value', field, () => ({ range: rangePhrase(possible, unit) }));
  else {
    accept(field, number);
    const clean = withoutFloatNoise(value);
    if (usual && !within(number, usual)) c.report('unusual-value', field, () => ({ range: rangePhrase(usual, unit) }));
    if (clean && (!possible || within(Number(clean), possible))) {
      c.report('float-noise', field, { right: clean }, { fix: fixTo('float-noise', clean) });
    } else if (signed && c.edition === '1999' && value[0] !== '+' && value[0] !== '-') {
      c.report('missing-sign', field, {}, { fix: fixTo('plus-sign', `+${value}`) });
    }
  }
}

export function readFrequency(c: Context, field: Field, usual: Range | undefined): void {
  const { value } = field.entry;
  const hertz = parseMegahertz(value);
  if (Number.isNaN(hertz) || hertz > Number.MAX_SAFE_INTEGER) reportNotANumber(c, field, 'MHz');
  else if (hertz <= 0) c.report('impossible-value', field, { range: phrase('range.above', { min: 0, unit: ' MHz' }) });
  else if (c.traits?.isAdaptive && hertz > HF_LIMIT && field.item.key !== 't_freq_carr')
    c.report('impossible-value.adaptive', field);
  else {
    accept(field, hertz);
    if (usual && !within(hertz, usual)) {
      c.report('unusual-value', field, { range: rangePhrase({ min: usual.min / MHZ, max: usual.max / MHZ }, 'MHz') });
    }
    if (hasDigitsBelowHertz(value)) {
      const right = formatMegahertz(hertz);
      c.report('float-noise', field, { right }, { fix: fixTo('float-noise', right) });
    }
  }
}

export function readCount(c: Context, field: Field): void {
  const { value } = field.entry;
  const count = digitsAt(value, 0, value.length);
  if (Number.isNaN(count)) c.report('invalid-number.whole', field);
  else accept(field, count);
}

export function readCoordinate(c: Context, field: Field, axis: Axis): void {
  const { value } = field.entry;
  const result = parseCoordinate(value, axis);
  if (typeof result === 'number') accept(field, result);
  else if (result === 'sixty')
    c.report('invalid-coordinate.sixty', field, {}, { fix: fixTo('sixty-seconds', carrySixtySeconds(value, axis)) });
  else if (result === 'range') c.report('invalid-coordinate.range', field, { axis });
  else if (result === 'sign') c.report('invalid-coordinate.sign', field, { axis });
  else
    c.report(
      'invalid-coordinate',
      field,
      { axis },
      { fix: fixTo('paper-coordinate', fromPaperCoordinate(value, axis)) },
    );
}

export function readDate(c: Context, field: Field): void {
  const { value } = field.entry;
  const day = parseDate(value);
  if (!Number.isNaN(day)) {
    accept(field, day);
    if (day < 1900_01_01) c.report('unusual-value.year', field);
    return;
  }
  const [first, second] = dateReadings(value);
  if (second) c.report('invalid-date.ambiguous', field, { first, second });
  else if (/^\d{4}-\d\d-\d\d$/.test(value)) c.report('invalid-date.impossible', field);
  else c.report('invalid-date', field, {}, { fix: fixTo('date-spelling', first) });
}

export function readTime(c: Context, field: Field, edge: 'start' | 'end', mayLackColon = false): void {
  const { value } = field.entry;
  const minutes = parseTime(mayLackColon ? value.replace(/^(\d\d)(\d\d)$/, '$1:$2') : value);
  if (Number.isNaN(minutes)) c.report('invalid-time', field, {}, { fix: fixTo('time-spelling', respellTime(value)) });
  else if (edge === 'start' && minutes === END_OF_DAY)
    c.report('invalid-time.start', field, {}, { fix: fixTo('midnight', '00:00') });
  else if (edge === 'end' && minutes === 0)
    c.report('invalid-time.end', field, {}, { fix: fixTo('midnight', '24:00') });
  else accept(field, minutes);
}

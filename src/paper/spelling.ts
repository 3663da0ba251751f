import { fromPaperCoordinate, parseCoordinate } from '../base/coordinate.ts';
import { formatDate, parseDate } from '../base/date.ts';
import { customaryUnit, formatMegahertz, formatScaled, parseMegahertz } from '../base/frequency.ts';
import { parseDecimal, scaleToInteger, withSign } from '../base/number.ts';
import { parseTime, respellTime } from '../base/time.ts';
import type { Item } from '../notice/item.ts';

export interface OnPaper {
  readonly text: string;
  /** False if paper has no room for all of the value. */
  readonly isExact: boolean;
}

/** § 2.13 */
const PAPER_DECIMALS = 4;
const EXPONENTS: Record<string, number> = { k: 3, M: 6, G: 9 };

function frequencyOnPaper(hertz: number): OnPaper {
  const step = 10 ** Math.max(0, customaryUnit(hertz).exponent - PAPER_DECIMALS);
  const rounded = Math.round(hertz / step) * step;
  const { unit, exponent } = customaryUnit(rounded);
  return { text: `${formatScaled(rounded, exponent)} ${unit}`, isExact: rounded === hertz };
}

/** A value as the circular spells it on paper. One that is faulty stays as it was written. */
export function toPaper({ value: type, key }: Item, value: string): OnPaper {
  const exact = (text: string) => ({ text, isExact: true });
  const number = parseDecimal(value);
  if (type.kind === 'frequency' && number > 0 && number < 1e9) return frequencyOnPaper(parseMegahertz(value));
  if (type.kind === 'date' && !Number.isNaN(parseDate(value))) return exact(value.split('-').reverse().join(''));
  if (type.kind === 'time' && !Number.isNaN(parseTime(value))) return exact(value.replace(':', ''));
  if (type.kind === 'coordinate' && typeof parseCoordinate(value, type.axis) === 'number')
    return exact(value.slice(1) + (type.axis === 'longitude' ? 'EW' : 'NS').charAt(value.startsWith('-') ? 1 : 0));
  if (type.kind === 'band' && /^\d$/.test(value)) return exact(`0${value}`);
  // § 2.65: paper has three digits for it.
  if (key === 't_traffic' && number >= 0)
    return /^\d{1,3}$/.test(value) ? exact(value.padStart(3, '0')) : { text: value, isExact: false };
  return exact(type.kind === 'number' && type.signed && !Number.isNaN(number) ? withSign(value) : value);
}

/** A paper spelling as a file has it, or undefined if the text is not one. */
export function fromPaper({ value: type, key }: Item, text: string): string | undefined {
  if (type.kind === 'coordinate') return fromPaperCoordinate(text, type.axis);
  if (type.kind === 'time') return /^\d{4}$/.test(text) ? respellTime(text) : undefined;
  if (type.kind === 'band' || key === 't_traffic') return /^\d{2,3}$/.test(text) ? String(Number(text)) : undefined;
  if (type.kind === 'date') {
    const day = parseDate(text.replace(/^(\d\d)(\d\d)((?:19|20)\d\d)$/, '$3-$2-$1'));
    return text.length === 8 && !Number.isNaN(day) ? formatDate(day) : undefined;
  }
  const [, digits, unit = ''] = (type.kind === 'frequency' && /^(\d{1,6}(?:\.\d+)?) ?([kMG])(?:Hz)?$/.exec(text)) || [];
  return digits === undefined ? undefined : formatMegahertz(scaleToInteger(digits, EXPONENTS[unit]!));
}

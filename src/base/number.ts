const POWERS_OF_TEN = Array.from({ length: 16 }, (_, exponent) => 10 ** exponent);

/** A number as notices spell it: optional sign, digits, full stop. Anything else is NaN. */
export function parseDecimal(text: string): number {
  const first = text.charCodeAt(0);
  let digits = 0;
  let whole = 0;
  let point = -1;
  for (let i = first === 43 || first === 45 ? 1 : 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code >= 48 && code <= 57) {
      whole = whole * 10 + (code - 48);
      digits++;
    } else if (code === 46 && point < 0) point = digits;
    else return Number.NaN;
  }
  if (digits === 0) return Number.NaN;
  if (digits > 15) return Number.isFinite(Number(text)) ? Number(text) : Number.NaN;
  const value = point < 0 ? whole : whole / POWERS_OF_TEN[digits - point]!;
  return first === 45 ? -value : value;
}

/** The digits of `text` from `start` up to `end` as a number, or NaN if one of them is not a digit. */
export function digitsAt(text: string, start: number, end: number): number {
  let value = 0;
  for (let i = start; i < end; i++) {
    const digit = text.charCodeAt(i) - 48;
    if (!(digit >= 0 && digit <= 9)) return Number.NaN;
    value = value * 10 + digit;
  }
  return value;
}

/** What a number with separators means to someone whose decimal mark is `mark`, respelled with a full stop. */
export function readWithDecimalMark(written: string, mark: '.' | ','): string | undefined {
  // Where the decimal mark is a comma, some raise it: 165'025.
  const text = mark === ',' ? written.replace(/^([+-]?\d+)['’](?=\d+$)/, '$1,') : written;
  const pattern =
    mark === '.'
      ? /^([+-]?)(\d*|[1-9]\d{0,2}(?:[,'’ \xa0\u2009\u202f]\d{3})+)(?:\.(\d*))?$/
      : /^([+-]?)(\d*|[1-9]\d{0,2}(?:[.'’ \xa0\u2009\u202f]\d{3})+)(?:,(\d*))?$/;
  const [, sign, whole, fraction] = pattern.exec(text) ?? [];
  if (!whole && !fraction) return undefined;
  return `${sign}${whole?.replace(/\D/g, '') || '0'}${fraction ? `.${fraction}` : ''}`;
}

/** Every meaning of a number typed with commas or grouping: `7,6` has one, `165,025` has two. */
export function numberReadings(text: string): string[] {
  const readings = [readWithDecimalMark(text, ','), readWithDecimalMark(text, '.')];
  return [...new Set(readings.filter((reading) => reading !== undefined))];
}

/** Multiplies by a power of ten and rounds half up on the digits themselves, so that no float noise enters. */
export function scaleToInteger(text: string, exponent: number): number {
  const [, sign, whole = '', fraction = ''] = /^([+-]?)(\d*)\.?(\d*)$/.exec(text) ?? [];
  if (whole + fraction === '') return Number.NaN;
  const digits = fraction.padEnd(exponent + 1, '0');
  const value = Number(whole + digits.slice(0, exponent)) + (digits.charAt(exponent) >= '5' ? 1 : 0);
  return sign === '-' ? -value : value;
}

function withPoint(units: number, decimals: number): string {
  if (decimals === 0) return String(units);
  if (units % 10 === 0) return withPoint(units / 10, decimals - 1);
  const scale = POWERS_OF_TEN[decimals]!;
  return `${Math.floor(units / scale)}.${pad(units % scale, decimals)}`;
}

export function formatDecimal(value: number, maxDecimals: number): string {
  const scaled = Math.abs(value) * POWERS_OF_TEN[maxDecimals]!;
  const units = Math.round(scaled);
  // Away from a half, float error cannot turn the rounding, and whole numbers are much quicker to spell.
  if (units < 1e9 && Math.abs(scaled - units) < 0.499)
    return (value < 0 && units > 0 ? '-' : '') + withPoint(units, maxDecimals);
  const text = value.toFixed(maxDecimals);
  const trimmed = text.endsWith('0') && text.includes('.') && !text.includes('e') ? text.replace(/\.?0+$/, '') : text;
  return trimmed === '-0' ? '0' : trimmed;
}

export function withSign(text: string): string {
  return text.startsWith('+') || text.startsWith('-') ? text : `+${text}`;
}

/** `40.300000000000004` without its tail, or undefined if the number has no such tail. */
export function withoutFloatNoise(text: string): string | undefined {
  const meant = text.length < 14 ? undefined : /\.(\d*)(?:0{8}|9{8})\d{0,3}[1-9]$/.exec(text)?.[1];
  if (meant === undefined) return undefined;
  // Nine decimals keep the last hertz of a frequency in GHz.
  const clean = formatDecimal(Number(text), meant.length > 7 ? 9 : 7);
  return text.startsWith('+') ? withSign(clean) : clean;
}

export function pad(value: number, width: number): string {
  const text = String(value);
  return text.length < width ? text.padStart(width, '0') : text;
}

import { pad, parseDecimal, scaleToInteger } from './number.ts';

export const KHZ = 1e3;
export const MHZ = 1e6;
export const GHZ = 1e9;

/** Where the circular's HF rules end. */
export const HF_LIMIT = 28 * MHZ;

export interface Band {
  readonly from: number;
  readonly to: number;
}

/** Megahertz as written in a notice, to whole hertz. */
export function parseMegahertz(text: string): number {
  const megahertz = parseDecimal(text);
  if (Number.isNaN(megahertz)) return megahertz;
  return text.length > 8 && decimalsOf(text) > 6 ? scaleToInteger(text, 6) : Math.round(megahertz * MHZ);
}

function decimalsOf(text: string): number {
  const point = text.indexOf('.');
  return point < 0 ? 0 : text.length - point - 1;
}

export function hasDigitsBelowHertz(megahertz: string): boolean {
  return megahertz.length > 8 && /\.\d{6}0*[1-9]/.test(megahertz);
}

/** Whole hertz in a unit of 10^exponent hertz, exactly. */
export function formatScaled(hertz: number, exponent: number): string {
  const digits = pad(Math.abs(hertz), exponent + 1);
  const point = digits.length - exponent;
  const fraction = digits.slice(point).replace(/0+$/, '');
  return `${hertz < 0 ? '-' : ''}${digits.slice(0, point)}${fraction ? `.${fraction}` : ''}`;
}

export function formatMegahertz(hertz: number): string {
  return formatScaled(hertz, 6);
}

/** The unit that § 2.13 gives a frequency on paper. */
export function customaryUnit(hertz: number): { unit: 'kHz' | 'MHz' | 'GHz'; exponent: number } {
  if (hertz <= HF_LIMIT) return { unit: 'kHz', exponent: 3 };
  return hertz <= 10_500 * MHZ ? { unit: 'MHz', exponent: 6 } : { unit: 'GHz', exponent: 9 };
}

export function describeFrequency(hertz: number): string {
  const { unit, exponent } = customaryUnit(hertz);
  return `${formatScaled(Math.round(hertz), exponent)} ${unit}`;
}

export function describeBand({ from, to }: Band): string {
  const { unit, exponent } = customaryUnit(to);
  return `${formatScaled(Math.round(from), exponent)}-${formatScaled(Math.round(to), exponent)} ${unit}`;
}

export function describeWidth(hertz: number): string {
  if (hertz < KHZ) return `${Number(hertz.toPrecision(6))} Hz`;
  const [unit, exponent] = hertz < MHZ ? ['kHz', 3] : hertz < GHZ ? ['MHz', 6] : ['GHz', 9];
  return `${formatScaled(Math.round(hertz), exponent)} ${unit}`;
}

export function contains(band: Band, hertz: number): boolean {
  return hertz >= band.from && hertz <= band.to;
}

/** An emission that only touches a band's edge is not in it. */
export function overlaps(a: Band, b: Band): boolean {
  return a.from < b.to && a.to > b.from;
}

import type { Slot } from './slots.ts';
import { wordsOf } from './words-of.ts';

const HERTZ_EXPONENTS = { Hz: 0, kHz: 3, MHz: 6, GHz: 9 };
const DBW_OF_ONE = { mW: -30, W: 0, kW: 30 };
const METRES = { m: 1, ft: 0.3048, km: 1000, mi: 1609.344, NM: 1852 };

export const UNITS = [
  'Hz',
  'kHz',
  'MHz',
  'GHz',
  'mW',
  'W',
  'kW',
  'dBm',
  'dBW',
  'dBi',
  'dBd',
  'm',
  'ft',
  'km',
  'mi',
  'NM',
] as const;
/** What a proposed mapping says where it will not guess. */
export const UNKNOWN_UNIT = '?';
export type Unit = (typeof UNITS)[number] | typeof UNKNOWN_UNIT;

/** The units that a slot's column may be in. */
export function unitsOf({ name, value }: Slot): readonly Unit[] {
  const own = value.kind === 'number' ? value.unit : '';
  if (value.kind === 'frequency' || value.kind === 'bandwidth' || own in HERTZ_EXPONENTS)
    return ['Hz', 'kHz', 'MHz', 'GHz'];
  if (own === 'dBW') return ['mW', 'W', 'kW', 'dBm', 'dBW'];
  if (name === 't_gain_max') return ['dBi', 'dBd'];
  return own === 'km' ? ['m', 'ft', 'km', 'mi', 'NM'] : own === 'm' ? ['m', 'ft', 'km'] : [];
}

const SPELLED_OUT: Record<string, Unit> = {
  watt: 'W',
  watts: 'W',
  vatios: 'W',
  feet: 'ft',
  pies: 'ft',
  mts: 'm',
  metros: 'm',
  metres: 'm',
  meters: 'm',
};

/** A unit in any letter case, except that `MW` is never taken for `mW`, which is a billion times less. */
export function matchUnit(text: string, allowed: readonly Unit[]): Unit | undefined {
  const lower = text.toLowerCase();
  const unit = allowed.find((one) => one.toLowerCase() === lower || one === SPELLED_OUT[lower]);
  return unit === 'mW' && text.startsWith('M') ? undefined : unit;
}

/** The unit that a header names: `Power (W)`, `FreqTxMHz`. */
export function unitInHeader(header: string, slot: Slot): Unit | undefined {
  return wordsOf(header)
    .split(' ')
    .map((word) => matchUnit(word === 'mw' && header.includes('MW') ? 'MW' : word, unitsOf(slot)))
    .findLast(Boolean);
}

export function hertzExponent(unit: string): number {
  return HERTZ_EXPONENTS[unit as keyof typeof HERTZ_EXPONENTS];
}

/** A quantity in the unit that its item is notified in. Gains keep their reference, which the band decides later. */
export function convertUnit(value: number, from: Unit, to: string): number {
  if (from === 'dBm') return value - 30;
  if (from in DBW_OF_ONE) return 10 * Math.log10(value) + DBW_OF_ONE[from as keyof typeof DBW_OF_ONE];
  if (from in METRES) return (value * METRES[from as keyof typeof METRES]) / METRES[to as keyof typeof METRES];
  return from in HERTZ_EXPONENTS ? value * 10 ** (hertzExponent(from) - hertzExponent(to)) : value;
}

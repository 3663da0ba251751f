import { words } from '../base/text.ts';
import { OPEN_QUESTION } from './questions.ts';
import type { Slot } from './slots.ts';
import { withUnitSymbols } from './unit-symbols.ts';
import { withPlainDecibels, wordsOf } from './words-of.ts';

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
  'dBk',
  'dBi',
  'dBd',
  'm',
  'ft',
  'km',
  'mi',
  'NM',
] as const;
export const UNKNOWN_UNIT = OPEN_QUESTION;
export type Unit = (typeof UNITS)[number] | typeof UNKNOWN_UNIT;

/** The units that a slot's column may be in. */
export function unitsOf({ name, value }: Slot): readonly Unit[] {
  const own = value.kind === 'number' ? value.unit : '';
  if (value.kind === 'frequency' || value.kind === 'bandwidth' || own in HERTZ_EXPONENTS)
    return ['Hz', 'kHz', 'MHz', 'GHz'];
  if (own === 'dBW') return ['mW', 'W', 'kW', 'dBm', 'dBW', 'dBk'];
  if (name === 't_gain_max') return ['dBi', 'dBd'];
  return own === 'km' ? ['m', 'ft', 'km', 'mi', 'NM'] : own === 'm' ? ['m', 'ft', 'km'] : [];
}

// biome-ignore format: one line for each unit
const SPELLED_OUT = new Map(Object.entries({
  Hz: 'hertz',
  kHz: 'kilohertz kc kcs',
  MHz: 'megahertz mc mcs',
  GHz: 'gigahertz',
  mW: 'milliwatt milliwatts',
  W: 'watt watts vatios vatio',
  kW: 'kilowatt kilowatts',
  dBm: 'dbmw',
  dBk: 'dbkw',
  m: 'mts mt mtr mtrs metro metros metre metres meter meters metri м م',
  ft: 'feet foot pies pieds pes fuß fuss piedi',
  km: 'kms kilometres kilometers kilometros',
  mi: 'mile miles millas milhas meilen',
  NM: 'nmi nautical nauticas seemeilen',
}).flatMap(([unit, list]) => words(list).map((word) => [word, unit])));

/** A unit in any letter case, except that `MW` is never taken for `mW`, which is a billion times less. */
export function matchUnit(text: string, allowed: readonly Unit[]): Unit | undefined {
  const plain = withPlainDecibels(text);
  const lower = plain.replace(/(?<=\p{L})\.$/u, '').toLowerCase();
  const unit = allowed.find((one) => one.toLowerCase() === lower || one === SPELLED_OUT.get(lower));
  return unit === 'mW' && plain.startsWith('M') ? undefined : unit;
}

export const bareDecibelsIn = (header: string): string | undefined =>
  /(?<![\p{L}\d]|\d )dB(?!\p{L})/iu.exec(withUnitSymbols(header))?.[0];
export const isLinearPower = (unit: Unit | undefined): boolean => unit !== undefined && unit in DBW_OF_ONE;

/** The units that a header names: `Power (W)`, `FreqTxMHz`. Brackets come first, and `7 GHz band` names none. */
export function unitsInHeader(written: string, slot: Slot): Unit[] {
  const header = withPlainDecibels(written.normalize('NFKC')).replace(/[([]['′’][)\]]/, '(ft)');
  const allowed = unitsOf(slot);
  const within = (text: string) => {
    const all = wordsOf(text)
      .replace(/nautical miles?|mil[lh]as (nautica|marina|maritima)s|milles? (marin|nautique)s?/, 'nm')
      .split(' ');
    const units = all.map((word, at) =>
      /^\d+$/.test(all[at - 1] ?? '') && /\d ?[a-z]*hz/i.test(text) && at < all.length - 1
        ? undefined
        : matchUnit(word === 'mw' && text.includes('MW') ? 'MW' : word, allowed),
    );
    // Watts beside a bare dB may be what the decibels are relative to.
    if (units.some(isLinearPower) && bareDecibelsIn(text)) units.push('dBW');
    return [...new Set(units.filter((unit) => unit !== undefined))];
  };
  return (header.match(/[([][^()[\]]*/g) ?? []).map(within).findLast(({ length }) => length > 0) ?? within(header);
}

/** Undefined unless it names just one. */
export function unitInHeader(header: string, slot: Slot): Unit | undefined {
  const [unit, other] = unitsInHeader(header, slot);
  return other ? undefined : unit;
}

export function hertzExponent(unit: string): number {
  return HERTZ_EXPONENTS[unit as keyof typeof HERTZ_EXPONENTS];
}

/** A quantity in the unit that its item is notified in. Gains keep their reference, which the band decides later. */
export function convertUnit(value: number, from: Unit, to: string): number {
  if (from === 'dBm' || from === 'dBk') return value + (from === 'dBm' ? -30 : 30);
  if (from in DBW_OF_ONE) return 10 * Math.log10(value) + DBW_OF_ONE[from as keyof typeof DBW_OF_ONE];
  if (from in METRES) return (value * METRES[from as keyof typeof METRES]) / METRES[to as keyof typeof METRES];
  return from in HERTZ_EXPONENTS ? value * 10 ** (hertzExponent(from) - hertzExponent(to)) : value;
}

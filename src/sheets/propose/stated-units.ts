import { slotOf } from '../slots.ts';
import { distantUnits, unitsSaidOf } from '../statements/column-units.ts';
import { otherUnitInHeader } from '../statements/headers.ts';
import { namesAnother, strangeBracket } from '../statements/subjects.ts';
import { fullHeader } from '../table.ts';
import { withUnitSymbols } from '../unit-symbols.ts';
import { matchUnit, type Unit, unitsOf } from '../units.ts';
import type { Concept } from './lexicon.ts';
import { mostly, type Profile, says } from './profile.ts';

export const allowedUnits = (key: string): readonly Unit[] => unitsOf(slotOf(key)!);

const unitAfter = (key: string, text: string) =>
  matchUnit(/\p{Nd} ?(\p{L}[\p{L} .]*)$/u.exec(text)?.[1] ?? '', allowedUnits(key));

/** The units that a header names, in any language. */
export function unitsInHeader(key: string, column: Profile): Unit[] {
  const { units } = unitsSaidOf(column, slotOf(key)!);
  const own = units.length === 1 ? units[0] : undefined;
  const named = allowedUnits(key).filter((unit) => unit === own || says(column, unit as Concept));
  // `m` is also an initial, so any other unit goes before it.
  return named.length > 1 ? named.filter((unit) => unit !== 'm') : named;
}

export const hasUnitsInCells = (key: string, column: Profile): boolean =>
  mostly(column, (text) => unitAfter(key, text));

/** The one unit that a column's cells name, or else its header. */
export function statedUnit(key: string, column: Profile): Unit | undefined {
  const units = hasUnitsInCells(key, column)
    ? [...new Set(column.values.map((text) => unitAfter(key, text)))]
    : unitsInHeader(key, column);
  return units.length === 1 ? units[0] : undefined;
}

/** The column that gives each row's unit: one that has this column's name in its own, or else its neighbour. */
export function unitColumnOf(key: string, column: Profile, columns: readonly Profile[]): Profile | undefined {
  const ofUnits = columns.filter(
    (other) =>
      mostly(other, (text) => matchUnit(text, allowedUnits(key))) &&
      !namesAnother(other.header, column.header, slotOf(key)!),
  );
  const isNamesake = (other: Profile) =>
    column.words.length > 0 && column.words.every((word) => other.words.includes(word));
  const isBeside = ({ index }: Profile) => index === column.index + 1;
  // A lone W or M may be a hemisphere or a code.
  const isTelling = (other: Profile) =>
    says(other, 'unit') || other.header === '' || other.values.some((text) => text.length > 1);
  const isItsUnit = (other: Profile) =>
    says(other, 'unit') && other.words.some((word) => word.length > 2 && column.words.includes(word));
  const distant = distantUnits(
    column,
    slotOf(key)!,
    ofUnits.map((other) => [other, other.values] as const),
    () => columns.filter(({ sorted }) => sorted.length > 0),
  );
  return (
    ofUnits.find((other) => isBeside(other) && (isNamesake(other) || isTelling(other))) ??
    ofUnits.find(isNamesake) ??
    ofUnits.find(isItsUnit) ??
    (distant?.isSure ? distant.column : undefined)
  );
}

/** Whether a header has what may be a unit, and is none of this key's. */
export function hasStrangeUnit(key: string, column: Profile): boolean {
  const header = fullHeader(column);
  return (otherUnitInHeader(header, slotOf(key)!) ?? strangeBracket(header)) !== undefined;
}

/** A power for each hertz or megahertz, as in `dBm/MHz` or `dB(W/4 kHz)`. */
export const isDensity = (column: Profile): boolean =>
  says(column, 'density') || /(W|dBm)\s*[/_每]\s*[\d.,]*\s*[kMG]?Hz/i.test(withUnitSymbols(column.header));

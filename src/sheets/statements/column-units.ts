import { type Concept, meaningOf } from '../propose/lexicon.ts';
import type { Slot } from '../slots.ts';
import { type Column, fullHeader } from '../table.ts';
import { matchUnit, type Unit, unitsInHeader, unitsOf } from '../units.ts';
import { isAbout, speaksOf, subjectOf } from './subjects.ts';

// Where a column's unit is said, other than in its cells.

/** The units that a column's header names, or else a title above it: `Heights in feet`. */
export function unitsSaidOf(column: Column, slot: Slot): { units: Unit[]; by: string } {
  const header = fullHeader(column);
  const units = unitsInHeader(header, slot);
  if (units.length > 0) return { units, by: header };
  // The 400 MHz of a title is a band, and its 25 W a limit.
  const unitsIn = (title: string) => unitsInHeader(title.replace(/\d ?\p{L}+/gu, ''), slot);
  const titles = (column.titles ?? []).filter((title) => unitsIn(title).length > 0 && isAbout(title, slot));
  return { units: [...new Set(titles.flatMap(unitsIn))], by: titles.join('; ') || header };
}

const NEUTRAL: readonly Concept[] = ['unit', 'plain', 'kind', 'minute', 'transmit', 'antenna', 'dB'];

/**
 * A column of units that stands apart from its numbers, known by its values. Without `isSure`, it may be another
 * column's. `ofNumbers` are all the table's columns of numbers.
 */
export function distantUnits<Other extends Column>(
  column: Column,
  slot: Slot,
  candidates: readonly (readonly [Other, values: readonly string[]])[],
  ofNumbers: () => readonly Column[],
): { column: Other; isSure: boolean } | undefined {
  const allowed = unitsOf(slot);
  const { names, kin, others } = subjectOf(slot);
  const own = meaningOf(column.header);
  const found = candidates.flatMap(([other, values]) => {
    const units = values.filter((text) => matchUnit(text, allowed));
    if (2 * units.length < Math.max(values.length, 1)) return [];
    const meaning = meaningOf(other.header);
    // M is a polarization too, and W a hemisphere.
    if (!speaksOf(meaning, ['unit']) && units.every((text) => text.length === 1)) return [];
    const foreign = [...meaning.concepts].filter((one) => !own.concepts.has(one) && !allowed.includes(one as Unit));
    if (!foreign.every((one) => names.includes(one) || NEUTRAL.includes(one))) return [];
    const rivals = ofNumbers().filter(
      (one) =>
        one.index !== column.index && speaksOf(meaningOf(one.header), kin) && unitsSaidOf(one, slot).units.length === 0,
    );
    const isAnothers = rivals.some(({ index }) => index === other.index - 1);
    const hasOwn = unitsSaidOf(column, slot).units.length > 0;
    if (isAnothers || (rivals.length > 0 && hasOwn)) return [];
    const isNamed = meaning.strange === 0 || speaksOf(meaning, ['unit']);
    return {
      column: other,
      isSure: isNamed && !hasOwn && rivals.length === 0 && !foreign.some((one) => others.includes(one)),
    };
  });
  return found.length > 1 ? { column: found[0]!.column, isSure: false } : found[0];
}

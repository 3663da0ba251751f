import type { Concept } from '../lexicon.ts';
import { type Profile, says } from '../profile.ts';

/** The score of the first case that holds. */
export const first = (...cases: [holds: boolean, score: number][]) => cases.find(([holds]) => holds)?.[1] ?? 0;
export const bonus = (column: Profile, amount: number, ...concepts: Concept[]) =>
  says(column, ...concepts) ? amount : 0;
export const saysOnly = ({ concepts, strange }: Profile, ...allowed: Concept[]) =>
  strange === 0 && concepts.size > 0 && [...concepts].every((one) => one === 'plain' || allowed.includes(one));

export const HERTZ: Concept[] = ['Hz', 'kHz', 'MHz', 'GHz'];
export const WATTS: Concept[] = ['W', 'kW', 'dBm', 'dBW', 'dBk'];
export const HEIGHTS: Concept[] = ['height', 'altitude', 'elevation'];
export const NO_QUANTITY: Concept[] = ['unwanted', 'id', 'date'];

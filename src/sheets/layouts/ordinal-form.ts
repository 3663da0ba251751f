import { hasSeconds, parseCoordinate } from '../../base/coordinate.ts';
import { parseDate } from '../../base/date.ts';
import { parseDecimal } from '../../base/number.ts';
import { parseTime } from '../../base/time.ts';
import { SECTION_KINDS, SECTIONS, type SectionKind } from '../../notice/sections.ts';
import type { ValueType } from '../../notice/value-types.ts';

// The sheet that `convert` writes, and that `build` takes back without loss.

/** The column that numbers each kind of section within its parent. */
export const ordinalColumn = (kind: SectionKind): string => SECTIONS[kind].prefix ?? kind.toLowerCase();
export const NUMBERED_KINDS: readonly SectionKind[] = SECTION_KINDS.filter(
  (kind) => kind !== 'HEAD' && kind !== 'TAIL',
);

/** Holds, in JSON, whatever a section has that no column stands for. FILE is for what lies outside all sections. */
export const otherColumn = (kind: SectionKind | 'FILE'): string =>
  `${kind === 'FILE' ? 'file' : ordinalColumn(kind)}.other`;

/** Before a cell's text, it means: exactly this, even if it is empty, faulty or a repeat. */
export const LITERAL = "'";

/** Whether a value is in a notice's own spelling. One that is not may have been changed by a spreadsheet. */
export function isAsWritten(type: ValueType, text: string): boolean {
  if (type.kind === 'number' || type.kind === 'frequency') return !Number.isNaN(parseDecimal(text));
  if (type.kind === 'coordinate')
    return hasSeconds(text, type.axis) && typeof parseCoordinate(text, type.axis) === 'number';
  if (type.kind === 'date') return !Number.isNaN(parseDate(text));
  if (type.kind === 'channel' || type.kind === 'band') return /^\d+$/.test(text);
  return type.kind !== 'time' || !Number.isNaN(parseTime(text));
}

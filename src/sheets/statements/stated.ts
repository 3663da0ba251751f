import type { Axis } from '../../base/coordinate.ts';
import { SIGNS } from '../cells/angle.ts';
import { isBlank } from '../cells/convert.ts';
import { figuresOf } from '../cells/figures.ts';
import type { Note, Spelling } from '../cells/reading.ts';
import { keyOfHeader } from '../columns.ts';
import type { Hemisphere, ItemSource, Mapping } from '../mapping.ts';
import { type Companion, type Slot, splitKey } from '../slots.ts';
import { type Column, columnOf, type Table } from '../table.ts';
import { matchUnit, UNKNOWN_UNIT, unitsInHeader, unitsOf } from '../units.ts';
import { wordsOf } from '../words-of.ts';
import {
  hemisphereInHeader,
  isPowerDensity,
  MINUTES,
  notationInHeader,
  otherMeaningIn,
  otherUnitInHeader,
  SECONDS,
} from './headers.ts';
import { type Neighbours, signOfHemisphere } from './neighbours.ts';

// One key's source, with what its header and its neighbours add to it.

export interface Stated {
  /** What holds for every row. */
  readonly source: ItemSource & Pick<Spelling, 'doubt' | 'signs'>;
  /** A column that says more for each row. */
  readonly byRow?: { readonly column: Column; spell(text: string): Partial<Spelling> };
}

export interface Surroundings {
  readonly table: Table;
  readonly mapping: Mapping;
  readonly neighbours: Neighbours;
  warn(column: Column, note: Note): void;
}

const headerOf = ({ header, subheader }: Column) => (subheader ? `${header} (${subheader})` : header);

/** Whether no other column is mapped to a key of which this holds. */
const isOnlyColumn = ({ items }: Mapping, isLike: (slot: Slot) => boolean) =>
  new Set(
    Object.entries(items).flatMap(
      ([key, { column, parts }]) => (isLike(splitKey(key).slot!) && (parts ?? column)?.[0]) || [],
    ),
  ).size <= 1;

function statedUnit(
  slot: Slot,
  source: ItemSource,
  columns: readonly Column[],
  { table, mapping, neighbours, warn }: Surroundings,
): Stated {
  const [column] = columns as [Column];
  const header = headerOf(column);
  const allowed = unitsOf(slot);
  const named = [...new Set(columns.flatMap((one) => unitsInHeader(headerOf(one), slot)))];
  const other = named.length === 0 ? otherUnitInHeader(header, slot) : undefined;
  if (isPowerDensity(header, slot))
    return { source: { ...source, doubt: { id: 'ambiguous-cell.density', args: { header } } } };
  if (source.unit && (other || (named.length > 0 && !named.includes(source.unit))))
    warn(column, {
      id: 'doubtful-column.contradicted',
      args: { header, stated: other ?? named.join(', '), mapped: source.unit },
    });
  const doubt: Note | undefined =
    other && !source.unit ? { id: 'ambiguous-cell.header-unit', args: { header, unit: other } } : undefined;
  const unit = source.unit ?? (named.length > 1 ? UNKNOWN_UNIT : named[0]);
  const given = source['unit-column'];
  const isAlone = isOnlyColumn(mapping, (one) => unitsOf(one)[0] === allowed[0]);
  const ofUnits = given === undefined ? neighbours.unitsOf(column, slot, isAlone) : columnOf(table, given);
  if (!ofUnits) return { source: { ...source, unit, doubt } };
  if (given === undefined && unit && neighbours.valuesOf(ofUnits)!.some((text) => matchUnit(text, allowed) !== unit))
    warn(ofUnits, { id: 'doubtful-column.units', args: { header: ofUnits.header, unit } });
  const spell = (text: string): Partial<Spelling> => {
    const own = isBlank(text) ? (unit ?? UNKNOWN_UNIT) : matchUnit(text, allowed);
    return own
      ? { unit: own, wantsSigns: true }
      : {
          doubt: {
            id: 'unreadable-cell.unit-column',
            args: { header: ofUnits.header, unit: text, allowed: allowed.join(', ') },
          },
        };
  };
  return { source: { ...source, unit, doubt }, byRow: { column: ofUnits, spell } };
}

/** Decimal degrees have their minutes or seconds at 60 or more in two cells of three. */
const ENOUGH_TO_TELL = 12;

function looksSexagesimal(texts: readonly string[]): boolean {
  const fractions = texts.map((text) => /^-?\d{1,3}[.,](\d{1,4})$/.exec(text)?.[1]?.padEnd(4, '0'));
  return (
    new Set(fractions).size >= ENOUGH_TO_TELL &&
    fractions.every((digits) => digits && /^[0-5]\d[0-5]/.test(digits)) &&
    fractions.some((digits) => !digits!.endsWith('00'))
  );
}

function doubtOnNotation(
  source: ItemSource,
  columns: readonly Column[],
  texts: readonly string[],
  { mapping, neighbours, warn }: Surroundings,
): Note | undefined {
  const [column] = columns as [Column];
  const next = neighbours.at(columns.findLast((one) => one.index <= column.index + 1)!.index + 1);
  const part = next && wordsOf(headerOf(next));
  if (source.parts) {
    const hasMinutes = MINUTES.test(wordsOf(columns[1]!.header));
    if (part && hasMinutes && SECONDS.test(part) && columns.length < 4)
      return { id: 'ambiguous-cell.part', args: { header: headerOf(next) } };
    return undefined;
  }
  if (part && MINUTES.test(part) && texts.every((text) => /^-?\d{1,3}$/.test(text)))
    return { id: 'ambiguous-cell.part', args: { header: headerOf(next) } };
  if (source.digits ?? mapping.digits) return undefined;
  const notation = notationInHeader(headerOf(column));
  if (notation === 'sexagesimal' && texts.some((text) => /^\D?\d{1,3}[.,]\d+ ?\D?$/.test(text)))
    return { id: 'ambiguous-cell.notation', args: { header: headerOf(column) } };
  if (!notation && looksSexagesimal(texts))
    warn(column, { id: 'doubtful-column.sexagesimal', args: { header: column.header } });
  return undefined;
}

function statedCoordinate(
  slot: Slot,
  axis: Axis,
  source: ItemSource,
  columns: readonly Column[],
  around: Surroundings,
): Stated {
  const { table, mapping, neighbours, warn } = around;
  const [column] = columns as [Column];
  const header = headerOf(column);
  const texts = [...new Set(table.rows.slice(0, 5000).map(({ cells }) => cells[column.index]))]
    .map(figuresOf)
    .filter((text) => !isBlank(text));
  const said = hemisphereInHeader(header, axis, source.parts !== undefined);
  const notation = source.parts ? undefined : notationInHeader(header);
  const mapped = { hemisphere: source.hemisphere, digits: source.digits ?? mapping.digits };
  for (const [stated, given] of [
    [said?.hemisphere, mapped.hemisphere],
    [notation === 'sexagesimal' ? undefined : notation, mapped.digits],
  ])
    if (stated && given && stated !== given)
      warn(column, { id: 'doubtful-column.contradicted', args: { header, stated, mapped: given } });
  const isNegative = said && SIGNS[axis][said.hemisphere] === -1 && !mapped.hemisphere;
  const hasBothSigns = texts.some((text) => text.startsWith('-')) && texts.some((text) => /^\+?\d[^A-Z]*$/i.test(text));
  const other = otherUnitInHeader(header, slot);
  const doubt: Note | undefined = other
    ? { id: 'ambiguous-cell.header-unit', args: { header, unit: other } }
    : isNegative && hasBothSigns && !said.isTurned
      ? { id: 'ambiguous-cell.signs', args: { header } }
      : doubtOnNotation(source, columns, texts, around);
  const stated = {
    ...source,
    doubt,
    ...(said && !mapped.hemisphere && { hemisphere: said.hemisphere }),
    ...(isNegative && { signs: said.isTurned ? ('turned' as const) : ('agreeing' as const) }),
    ...(notation && notation !== 'sexagesimal' && !mapped.digits && { digits: notation }),
  };
  const hasOwnLetters =
    source.parts && columns.some((one) => neighbours.valuesOf(one)?.some((text) => signOfHemisphere(text, axis)));
  const isAlone = isOnlyColumn(mapping, ({ value }) => value.kind === 'coordinate' && value.axis === axis);
  const letters = hasOwnLetters ? undefined : neighbours.hemisphereOf(columns, axis, isAlone);
  if (!letters) return { source: stated };
  if (!letters.isSure) {
    const isSouthOrWest = neighbours.valuesOf(letters.column)!.some((text) => signOfHemisphere(text, axis) === -1);
    if (isSouthOrWest && !mapped.hemisphere && texts.every((text) => /^\d[^A-Z]*$/i.test(text)))
      warn(letters.column, { id: 'doubtful-column.letters', args: { header: letters.column.header } });
    return { source: stated };
  }
  const spell = (text: string): Partial<Spelling> => {
    const sign = signOfHemisphere(text, axis);
    if (sign) return { hemisphere: (axis === 'latitude' ? 'S N' : 'W E')[sign + 1] as Hemisphere, signs: 'agreeing' };
    return isBlank(text)
      ? { signs: 'needed' }
      : {
          doubt: {
            id: 'unreadable-cell.unit-column',
            args: { header: letters.column.header, unit: text, allowed: Object.keys(SIGNS[axis]).join(', ') },
          },
        };
  };
  return { source: stated, byRow: { column: letters.column, spell } };
}

export function statedFor(
  slot: Slot,
  companion: Companion | undefined,
  source: ItemSource,
  columns: readonly Column[],
  around: Surroundings,
): Stated {
  const [column] = columns;
  if (!column) return { source };
  const constantOf = (key: string) => (companion ? undefined : around.mapping.items[key]?.value?.toUpperCase());
  const words = keyOfHeader(column.header) ? undefined : otherMeaningIn(headerOf(column), slot, source, constantOf);
  if (words) around.warn(column, { id: 'doubtful-column.meaning', args: { header: headerOf(column), words } });
  const { value } = slot;
  if (value.kind === 'coordinate') return statedCoordinate(slot, value.axis, source, columns, around);
  return ['number', 'frequency', 'bandwidth'].includes(value.kind)
    ? statedUnit(slot, source, columns, around)
    : { source };
}

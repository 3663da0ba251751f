import { isBlank } from '../cells/convert.ts';
import type { Note, Spelling } from '../cells/reading.ts';
import type { ItemSource, Mapping } from '../mapping.ts';
import { type Companion, type Slot, splitKey } from '../slots.ts';
import { type Column, columnOf, fullHeader, type Table } from '../table.ts';
import { bareDecibelsIn, isLinearPower, matchUnit, UNKNOWN_UNIT, type Unit, unitsOf } from '../units.ts';
import { unitsSaidOf } from './column-units.ts';
import { noteAgainst } from './footnotes.ts';
import {
  dateOrderIn,
  isPowerDensity,
  namesTimeZone,
  otherMeaningIn,
  otherUnitInHeader,
  scaleInHeader,
  tellsOfLocalTime,
} from './headers.ts';
import { isOnlyColumn, type Neighbours } from './neighbours.ts';
import { statedCoordinate } from './stated-coordinate.ts';
import { strangeBracket } from './subjects.ts';

// One key's source, with what its header and its neighbours add to it.

export interface Stated {
  /** What holds for every row. */
  readonly source: ItemSource & Pick<Spelling, 'doubt' | 'signs' | 'letters'>;
  /** A column that says more for each row. */
  readonly byRow?: { readonly column: Column; spell(text: string): Partial<Spelling> };
}

export interface Surroundings {
  readonly table: Table;
  readonly mapping: Mapping;
  readonly neighbours: Neighbours;
  warn(column: Column, note: Note): void;
}

/** The column that gives each row's unit. One that only may do so is warned of, if it would change a value. */
function unitColumnOf(slot: Slot, column: Column, unit: Unit | undefined, around: Surroundings): Column | undefined {
  const { mapping, neighbours, warn } = around;
  const allowed = unitsOf(slot);
  if (allowed.length === 0) return undefined;
  const isAlone = isOnlyColumn(mapping, (one) => unitsOf(one)[0] === allowed[0]);
  const near = neighbours.unitsOf(column, slot, isAlone);
  const found = near ? { column: near, isSure: true } : neighbours.distantUnitsOf(column, slot);
  if (!found) return undefined;
  const { header } = found.column;
  const usual = unit ?? (slot.value.kind === 'number' ? slot.value.unit : 'MHz');
  const differs = neighbours.valuesOf(found.column)!.some((text) => matchUnit(text, allowed) !== usual);
  if (differs && !found.isSure) warn(found.column, { id: 'doubtful-column.loose-units', args: { header } });
  else if (differs && unit) warn(found.column, { id: 'doubtful-column.units', args: { header, unit } });
  return found.isSure ? found.column : undefined;
}

function statedUnit(slot: Slot, source: ItemSource, columns: readonly Column[], around: Surroundings): Stated {
  const { table, warn } = around;
  const [column] = columns as [Column];
  const header = fullHeader(column);
  const allowed = unitsOf(slot);
  if (isPowerDensity(header, slot))
    return { source: { ...source, doubt: { id: 'ambiguous-cell.density', args: { header } } } };
  const said = columns.map((one) => unitsSaidOf(one, slot));
  const named = [...new Set(said.flatMap(({ units }) => units))];
  const other = scaleInHeader(header) ?? (named.length === 0 ? otherUnitInHeader(header, slot) : undefined);
  const decibels = named.length === 0 && isLinearPower(source.unit) ? bareDecibelsIn(header) : undefined;
  if (source.unit && (other || decibels || (named.length > 0 && !named.includes(source.unit))))
    warn(column, {
      id: 'doubtful-column.contradicted',
      args: { header: said[0]!.by, stated: other ?? decibels ?? named.join(', '), mapped: source.unit },
    });
  const doubt: Note | undefined =
    other && !source.unit ? { id: 'ambiguous-cell.header-unit', args: { header, unit: other } } : undefined;
  const unit = source.unit ?? (named.length > 1 ? UNKNOWN_UNIT : named[0]);
  const given = source['unit-column'];
  const ofUnits = given === undefined ? unitColumnOf(slot, column, unit, around) : columnOf(table, given);
  if (!ofUnits) {
    const words = unit || other || allowed.length === 0 ? undefined : strangeBracket(header);
    if (words && around.neighbours.sampleOf(column).some((text) => !/\p{L}/u.test(text)))
      warn(column, { id: 'doubtful-column.unit', args: { header, words, allowed: allowed.join(', ') } });
    return { source: { ...source, unit, doubt } };
  }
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

function statedDate(source: ItemSource, column: Column, { mapping, warn }: Surroundings): Stated {
  const header = fullHeader(column);
  const [stated, mapped] = [dateOrderIn(header), source.dates ?? mapping.dates];
  if (stated && mapped && stated !== mapped)
    warn(column, { id: 'doubtful-column.contradicted', args: { header, stated, mapped } });
  return { source: { ...source, dates: mapped ?? stated } };
}

/** What a title, a note or a column of time zones says against UTC. */
function otherClockFor({ titles = [] }: Column, { table, neighbours }: Surroundings): string | undefined {
  const zones = neighbours.free
    .filter(({ header }) => namesTimeZone(header))
    .flatMap((one) => neighbours.valuesOf(one) ?? []);
  return (
    [...titles, ...(table.notes ?? [])].find(tellsOfLocalTime) ??
    zones.find((zone) => !/^(UTC|GMT|Z)?[ +0:]*$/i.test(zone))
  );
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
  const header = `${column.group ?? ''} ${fullHeader(column)}`.trim();
  const words =
    (splitKey(column.header).slot ? undefined : otherMeaningIn(header, slot, source, constantOf)) ??
    (slot.value.kind === 'time' ? otherClockFor(column, around) : undefined);
  if (words) around.warn(column, { id: 'doubtful-column.meaning', args: { header, words } });
  const { value } = slot;
  if (value.kind === 'date') return statedDate(source, column, around);
  if (!['coordinate', 'number', 'frequency', 'bandwidth'].includes(value.kind)) return { source };
  const stated =
    value.kind === 'coordinate'
      ? statedCoordinate(slot, value.axis, source, columns, around)
      : statedUnit(slot, source, columns, around);
  const note = noteAgainst(slot, column, stated, around);
  if (note) around.warn(column, { id: 'doubtful-column.note', args: { note } });
  return stated;
}

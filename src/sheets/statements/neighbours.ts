import { isBlank } from '../cells/convert.ts';
import { figuresOf } from '../cells/figures.ts';
import { type Cell, textOf } from '../grid.ts';
import type { Mapping } from '../mapping.ts';
import { type Slot, splitKey } from '../slots.ts';
import type { Column, Row, Table } from '../table.ts';
import { matchUnit, unitsOf } from '../units.ts';
import { wordsOf } from '../words-of.ts';
import { distantUnits } from './column-units.ts';
import { receivingValues } from './roles.ts';
import { namesAnother } from './subjects.ts';

// What the columns that a mapping does not read say about those that it does: a unit, a hemisphere, a direction.

const UNIT_WORDS =
  /(?<!\p{L})(units?|uom|uni[dt]\p{L}*|einheit|satuan|ед|единиц\p{L}*|изм\p{L}*|(ال)?وحد[ةه]|type|tipo|measure)(?!\p{L})|单位/u;
/** A column of more different values than this is no list of units or letters. */
const FEW_VALUES = 12;
const SAMPLED_ROWS = 5000;

/** Whether no other column is mapped to a key of which this holds. */
export const isOnlyColumn = ({ items }: Mapping, isLike: (slot: Slot) => boolean): boolean =>
  new Set(
    Object.entries(items).flatMap(
      ([key, { column, parts }]) => (isLike(splitKey(key).slot!) && (parts ?? column)?.[0]) || [],
    ),
  ).size <= 1;

export class Neighbours {
  private readonly known = new Map<Column, string[] | undefined>();

  /** `free` are the columns that nothing reads or ignores. */
  constructor(
    private readonly table: Table,
    readonly free: readonly Column[],
  ) {}

  /** Its different texts, with those that mean blank. Undefined if it has many, or none. */
  textsOf(column: Column): string[] | undefined {
    if (!this.known.has(column)) {
      const cells = new Set<Cell>();
      for (const row of this.table.rows) if (cells.add(row.cells[column.index]).size > 2 * FEW_VALUES) break;
      const values = [...new Set([...cells].map(textOf))].filter(Boolean);
      this.known.set(column, values.length > 0 && values.length <= FEW_VALUES ? values : undefined);
    }
    return this.known.get(column);
  }

  valuesOf(column: Column): string[] | undefined {
    const values = this.textsOf(column)?.filter((text) => !isBlank(text));
    return values?.length ? values : undefined;
  }

  /** The different values of its first rows, as figures. */
  sampleOf({ index }: Column, size = SAMPLED_ROWS): string[] {
    const cells = new Set(this.table.rows.slice(0, size).map(({ cells }) => cells[index]));
    return [...cells].map(figuresOf).filter((text) => !isBlank(text));
  }

  at(index: number): Column | undefined {
    return this.free.find((column) => column.index === index);
  }

  /** The column that gives the unit of each of this one's cells. `isAlone` if no other column could take those units. */
  unitsOf(column: Column, slot: Slot, isAlone: boolean): Column | undefined {
    const allowed = unitsOf(slot);
    const own = wordsOf(column.header).split(' ');
    const rankOf = (other: Column) => {
      const units = (this.valuesOf(other) ?? []).filter((text) => matchUnit(text, allowed));
      const text = wordsOf(other.header);
      const isNamed = UNIT_WORDS.test(text);
      // M is a polarization too, and W a hemisphere.
      if (units.length === 0 || !(isNamed || text === '' || units.some((unit) => unit.length > 1))) return 0;
      if (namesAnother(other.header, column.header, slot)) return 0;
      const rest = text
        .replace(new RegExp(UNIT_WORDS, 'gu'), '')
        .split(' ')
        .filter((word) => word.length > 2);
      if (
        isNamed &&
        rest.length > 0 &&
        rest.every((word) => own.some((one) => one.startsWith(word) || word.startsWith(one)))
      )
        return 3;
      return other.index === column.index + 1 ? 2 : isNamed && rest.length === 0 && isAlone ? 1 : 0;
    };
    return allowed.length === 0
      ? undefined
      : this.free
          .filter(rankOf)
          .sort(
            (a, b) => rankOf(b) - rankOf(a) || Math.abs(a.index - column.index) - Math.abs(b.index - column.index),
          )[0];
  }

  distantUnitsOf(column: Column, slot: Slot): { column: Column; isSure: boolean } | undefined {
    const candidates = this.free.map((other) => [other, this.valuesOf(other) ?? []] as const);
    const hasNumbers = (other: Column) => this.sampleOf(other, 100).some((text) => /^[+-]?[\d.,]+$/.test(text));
    return distantUnits(column, slot, candidates, () => this.table.columns.filter(hasNumbers));
  }

  /** The column that tells receiving rows from transmitting ones, if there are any of the former. */
  direction(): { column: Column; isReceiving(row: Row): boolean } | undefined {
    for (const column of this.free) {
      const receiving = receivingValues(column.header, this.valuesOf(column) ?? []);
      if (receiving.length > 0)
        return { column, isReceiving: (row) => receiving.includes(textOf(row.cells[column.index])) };
    }
    return undefined;
  }
}

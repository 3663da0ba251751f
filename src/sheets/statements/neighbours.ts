import type { Axis } from '../../base/coordinate.ts';
import { SIGNS, withHemisphereLetters } from '../cells/angle.ts';
import { isBlank } from '../cells/convert.ts';
import { type Cell, textOf } from '../grid.ts';
import type { Slot } from '../slots.ts';
import type { Column, Row, Table } from '../table.ts';
import { matchUnit, unitsOf } from '../units.ts';
import { wordsOf } from '../words-of.ts';

// What the columns that a mapping does not read say about those that it does: a unit, a hemisphere, a direction.

const UNIT_WORDS = /(?<!\p{L})(units?|uom|uni[dt]\p{L}*|einheit|satuan|ед|type|tipo|measure)(?!\p{L})/u;
const HEMISPHERE_WORDS =
  /^$|hem|dir|sign|orient|card|sens|ref|lat|lon|(?<!\p{L})(n ?s|s ?n|[ew] ?[ewo]|[ow] ?[el]|l ?[ow])(?!\p{L})/u;
const RECEIVING = /^(rx|r|rec(ei|ie)v\p{L}*|r[eé]cep\p{L}*|empf\p{L}*|penerima|при[её]м\p{L}*)( only)?$/iu;
const SENDING =
  /^(tx|t|e|trx|tx ?\/? ?rx|t\/?r|both|trans\p{L}*|[eé]mi\p{L}*|[eé]met\p{L}*|send\p{L}*|pemancar|перед\p{L}*)( only)?$/iu;
/** A column of more different values than this is no list of units or letters. */
const FEW_VALUES = 12;

export class Neighbours {
  private readonly known = new Map<Column, string[] | undefined>();

  /** `free` are the columns that nothing reads or ignores. */
  constructor(
    private readonly table: Table,
    readonly free: readonly Column[],
  ) {}

  /** Undefined if it has many, or none. */
  valuesOf(column: Column): string[] | undefined {
    if (!this.known.has(column)) {
      const cells = new Set<Cell>();
      for (const row of this.table.rows) if (cells.add(row.cells[column.index]).size > 2 * FEW_VALUES) break;
      const values = [...new Set([...cells].map(textOf))].filter((text) => !isBlank(text));
      this.known.set(column, values.length > 0 && values.length <= FEW_VALUES ? values : undefined);
    }
    return this.known.get(column);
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

  /** The column of hemisphere letters for a coordinate. Without `isSure`, it may be about something else. */
  hemisphereOf(
    columns: readonly Column[],
    axis: Axis,
    isAlone: boolean,
  ): { column: Column; isSure: boolean } | undefined {
    const hasLetters = (column: Column) => {
      const values = this.valuesOf(column) ?? [];
      return 2 * values.filter((text) => signOfHemisphere(text, axis)).length > values.length;
    };
    const indexes = columns.map(({ index }) => index);
    const lettered = this.free.filter(hasLetters);
    const named = lettered.filter(({ header }) => HEMISPHERE_WORDS.test(wordsOf(header)));
    const beside = (some: Column[]) =>
      some.find(({ index }) => index === Math.max(...indexes) + 1) ??
      some.find(({ index }) => index === Math.min(...indexes) - 1);
    const sure = beside(named) ?? (isAlone && named.length === 1 ? named[0] : undefined);
    const column = sure ?? beside(lettered) ?? named[0];
    return column && { column, isSure: sure !== undefined };
  }

  /** The column that tells receiving rows from transmitting ones, if there are any of the former. */
  direction(): { column: Column; isReceiving(row: Row): boolean } | undefined {
    const column = this.free.find((one) => {
      const values = this.valuesOf(one) ?? [];
      const isNamed = /\btx\b|\brx\b|direction|\bt r\b|station type|function/.test(wordsOf(one.header));
      const isPlain = values.some((text) => text.length > 1) || values.length > 1 || isNamed;
      return (
        isPlain &&
        values.some((text) => RECEIVING.test(text)) &&
        values.every((text) => RECEIVING.test(text) || SENDING.test(text))
      );
    });
    return column && { column, isReceiving: (row) => RECEIVING.test(textOf(row.cells[column.index])) };
  }
}

/** 1 or -1 for a letter or a word of this axis. */
export const signOfHemisphere = (text: string, axis: Axis): number | undefined =>
  SIGNS[axis][withHemisphereLetters(text).toUpperCase()];

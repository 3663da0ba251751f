import { textOf } from '../grid.ts';
import type { Neighbours } from '../statements/neighbours.ts';
import { type Column, fullHeader, type Row } from '../table.ts';
import { wordsOf } from '../words-of.ts';
import { datumIn } from './datums.ts';
import { UTM_CODES } from './grids.ts';

// Where a table says which zone of UTM its positions are in.

const SURELY = /(?<!\p{L})(utm|huso|fuseau|fuso|epsg|srid)(?!\p{L})/u;
const PERHAPS = /^(zone|zona|зона)$/;
/** A column that is only called Zone may be of sales zones. One of UTM would not lie far from the mapping's. */
const NEAR_ZONES = 2;

const ZONE = new RegExp(`^(?:(?:EPSG:? ?)?(${Object.keys(UTM_CODES).join('|')})|UTM ?)?(\\d\\d?) ?[C-X]?$`, 'i');

/** Gives what a header or an unread column says of a row, where that is another zone than its grid's. */
export function zoneAgainst(
  columns: readonly Column[],
  { free }: Neighbours,
): (row: Row, grid: string) => string | undefined {
  const above = columns.flatMap((column) => [fullHeader(column), ...(column.titles ?? [])]);
  const [named, ...more] = new Set(above.flatMap((text) => /UTM ?(?:zone )?(\d\d?)(?!\d)/i.exec(text)?.[1] ?? []));
  const beside = free
    .map((column) => ({ column, words: wordsOf(column.header) }))
    .filter(({ words }) => SURELY.test(words) || PERHAPS.test(words));
  return (row, grid) => {
    const zone = Number(/^\+proj=utm .*?\+zone=(\d+)/.exec(grid)?.[1]);
    for (const { column, words } of beside) {
      const text = textOf(row.cells[column.index]);
      const [, prefix, number] = ZONE.exec(text) ?? [];
      const apart = Math.abs(Number(number) - zone);
      // A code names its datum too.
      const datum = prefix && apart === 0 ? datumIn(UTM_CODES[prefix]![0])!.definition : undefined;
      if (datum && !grid.includes(datum)) return text;
      if (apart > 0 && (apart <= NEAR_ZONES || SURELY.test(words))) return text;
    }
    return more.length === 0 && Math.abs(Number(named) - zone) > 0 ? named : undefined;
  };
}

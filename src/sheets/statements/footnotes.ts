import { datumAbove } from '../positions/stated-datum.ts';
import type { Slot } from '../slots.ts';
import type { Column } from '../table.ts';
import { unitsSaidOf } from './column-units.ts';
import { notationOf } from './notations.ts';
import type { Stated, Surroundings } from './stated.ts';

/** A note under the table may tell of its past, as in “converted from feet”. So it is questioned, and never obeyed. */
export function noteAgainst(
  slot: Slot,
  column: Column,
  { source, byRow }: Stated,
  { table, mapping }: Surroundings,
): string | undefined {
  const { value } = slot;
  return table.notes?.find((note) => {
    const isMarked = note.startsWith('*') && column.header.includes('*');
    const titled = { ...column, header: isMarked ? note : '', subheader: undefined, titles: [note] };
    if (value.kind === 'coordinate') {
      const { notation } = notationOf(titled);
      const isOther = notation && notation !== 'sexagesimal' && !source.parts && !(source.digits ?? mapping.digits);
      const datum = datumAbove([titled]);
      return isOther || (!mapping.datum && (datum ? datum.definition : /^datum: \p{L}[\p{L} ]+$/iu.test(note)));
    }
    const { units } = unitsSaidOf(titled, slot);
    const used = source.unit ?? (value.kind === 'number' ? value.unit : 'MHz');
    return (
      units.length > 0 && !units.some((unit) => unit === used) && !byRow && unitsSaidOf(column, slot).units.length === 0
    );
  });
}

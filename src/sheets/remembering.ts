import type { Cell } from './grid.ts';

/** Enough for a column of dates, heights or channels. One with more different cells is of references or positions. */
const REMEMBERED = 5000;

/** Remembers the answers for a column of few values; and for any column the last, since a site's rows come together. */
export function remembering<T>(work: (cell: Cell) => T): (cell: Cell) => T {
  let known: Map<Cell, T> | undefined = new Map();
  let last: Cell;
  let answer: T | undefined;
  return (cell) => {
    if (cell === last && answer !== undefined) return answer;
    answer = known?.get(cell);
    if (answer === undefined) {
      answer = work(cell);
      known = known && known.size < REMEMBERED ? known.set(cell, answer) : undefined;
    }
    last = cell;
    return answer;
  };
}

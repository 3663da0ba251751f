/** A cell of a table that is written for people. */
export type TableCell = string | number | Date | undefined;

export const withoutDates = (cells: readonly TableCell[]) =>
  cells.map((cell) => (cell instanceof Date ? cell.toISOString().slice(0, 10) : cell));

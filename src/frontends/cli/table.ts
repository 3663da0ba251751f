import { padded, widthOf } from '../../base/text-width.ts';
import { visible } from '../../notice/format/markup.ts';

type Cells = readonly (string | number | null | undefined)[];

/** Rows as lines in aligned columns. A column that is empty below its header is left out. */
export const tableLines = (header: Cells, rows: readonly Cells[]): string[] => [...eachTableLine(header, rows)];

/** The same for a long table. It goes through the rows twice, and holds none. */
export function* eachTableLine(header: Cells, rows: Iterable<Cells>): Generator<string> {
  const textsOf = (row: Cells) => row.map((cell) => visible(String(cell ?? '')));
  const below = header.map(() => 0);
  for (const row of rows)
    for (const [column, text] of textsOf(row).entries())
      if (column < below.length) below[column] = Math.max(below[column]!, widthOf(text));
  const widths = textsOf(header).map((text, column) => below[column] && Math.max(below[column], widthOf(text)));
  const lineOf = (row: Cells) =>
    textsOf(row)
      .flatMap((text, column) => (widths[column] ? padded(text, Math.min(widths[column], 60)) : []))
      .join('  ')
      .trimEnd();
  yield lineOf(header);
  for (const row of rows) yield lineOf(row);
}

import { padded, widthOf } from '../../base/text-width.ts';
import { visible } from '../../notice/format/markup.ts';

type Cells = readonly (string | number | null | undefined)[];

/** Rows as lines in aligned columns. A column that is empty below its header is left out. */
export function tableLines(header: Cells, rows: readonly Cells[]): string[] {
  const texts = [header, ...rows].map((row) => row.map((cell) => visible(String(cell ?? ''))));
  const widths = header.map(
    (_, column) =>
      texts.slice(1).reduce((most, row) => Math.max(most, widthOf(row[column] ?? '')), 0) &&
      texts.reduce((most, row) => Math.max(most, widthOf(row[column] ?? '')), 0),
  );
  return texts.map((row) =>
    row
      .flatMap((text, column) => (widths[column] ? padded(text, Math.min(widths[column], 60)) : []))
      .join('  ')
      .trimEnd(),
  );
}

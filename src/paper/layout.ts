import type { Box, Panel } from './form.ts';

// In points, on A4.
export const [LEFT, WIDTH, PADDING, LINE_HEIGHT] = [38, 520, 4, 11];
export const QUARTER = WIDTH / 4;
const [TOP, BOTTOM, BOX_HEIGHT, TITLE_HEIGHT] = [78, 796, 29, 16];
/** Courier's characters all have this width, so lines can be cut by counting. */
const CHARACTER = 6;

/** Boxes side by side, each with those of its lines that are on this sheet. */
export interface Row {
  readonly y: number;
  readonly height: number;
  readonly title: { readonly text: string; readonly y: number } | undefined;
  readonly boxes: readonly Box[];
  readonly lines: readonly (readonly string[])[];
}

export type Sheet = Row[];

function linesOf({ text, span }: Box): string[] {
  const length = Math.floor((span * QUARTER - 2 * PADDING) / CHARACTER);
  return text.split('\n').flatMap((line) => line.match(new RegExp(`.{1,${length}}(?: |$)|.{${length}}`, 'g')) ?? []);
}

function boxesByRow({ boxes }: Panel): Box[][] {
  const rows: Box[][] = [];
  let free = 0;
  for (const box of boxes) {
    // Ninths do not add up exactly.
    if (box.span > free + 1e-9) {
      rows.push([]);
      free = 4;
    }
    rows.at(-1)!.push(box);
    free -= box.span;
  }
  return rows;
}

/** Lays panels out on as many sheets as they need. Their number is then known before any is drawn. */
export function* sheetsOf(panels: readonly Panel[]): Generator<Sheet> {
  let sheet: Sheet = [];
  let y = TOP;
  for (const panel of panels) {
    for (const [index, boxes] of boxesByRow(panel).entries()) {
      const texts = boxes.map(linesOf);
      let needsTitle = index === 0;
      // A long text goes on over the next sheet.
      do {
        if (y + BOX_HEIGHT + (needsTitle ? TITLE_HEIGHT : 0) > BOTTOM) {
          yield sheet;
          [sheet, y, needsTitle] = [[], TOP, true];
        }
        const title = needsTitle ? { text: panel.title, y: y + 6 } : undefined;
        if (title) y += TITLE_HEIGHT;
        const room = 1 + Math.floor((BOTTOM - y - BOX_HEIGHT) / LINE_HEIGHT);
        const lines = texts.map((rest) => rest.splice(0, room));
        const height = BOX_HEIGHT + LINE_HEIGHT * Math.max(0, ...lines.map(({ length }) => length - 1));
        sheet.push({ y, height, title, boxes, lines });
        y += height;
      } while (texts.some((rest) => rest.length > 0));
    }
  }
  yield sheet;
}

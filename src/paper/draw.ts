import { transliterate } from '../base/transliterate.ts';
import type { Translate } from '../messages/translate.ts';
import type { Box, Panel, PaperForm } from './form.ts';

// In points, on A4.
const [LEFT, WIDTH, TOP, BOTTOM] = [38, 520, 84, 796];
const QUARTER = WIDTH / 4;
const [BOX_HEIGHT, TITLE_HEIGHT, LINE_HEIGHT, PADDING] = [29, 16, 11, 4];
const [INK, QUIET, RULE, SHADE, ACCENT] = ['#16222e', '#4d5a67', '#8b97a3', '#e8ebef', '#1f4e79'];
/** Courier's characters all have this width, so lines can be cut by counting. */
const CHARACTER = 6;

/** The standard fonts have only Windows-1252. */
const printable = (text: string) =>
  text.replace(/[^\x20-\x7e\xa0-\xff‘’“”–—…œŒ]+/gu, (run) => transliterate(run) || ' ');

function linesOf({ text, span }: Box): string[] {
  const length = Math.floor((span * QUARTER - 2 * PADDING) / CHARACTER);
  return text.split('\n').flatMap((line) => line.match(new RegExp(`.{1,${length}}(?: |$)|.{${length}}`, 'g')) ?? []);
}

function rowsOf({ boxes }: Panel): Box[][] {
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

/** Draws one form on as many sheets as it needs. */
export class FormDrawer {
  private y = TOP;
  private sheets = 0;

  constructor(
    private readonly pdf: PDFKit.PDFDocument,
    private readonly form: PaperForm,
    private readonly place: string,
    /** It stands at the foot of each sheet. */
    private readonly remark: string,
    private readonly t: Translate,
  ) {}

  draw(): void {
    const { pdf, form, t } = this;
    this.newSheet();
    for (const panel of form.panels) this.panel(panel);
    const notes = form.losses.slice(0, 40).map((one) => printable(t(one)));
    if (notes.length > 0)
      this.panel({
        title: t('paper.notes'),
        boxes: [{ number: '', label: '', isShaded: false, text: notes.join('\n'), span: 4 }],
      });
    // Only now is the number of sheets known.
    const { start } = pdf.bufferedPageRange();
    for (let sheet = 1; sheet <= this.sheets; sheet++) {
      pdf.switchToPage(start + sheet - 1);
      this.write(
        t('paper.sheet', { sheet, sheets: this.sheets }),
        LEFT + WIDTH - 170,
        56,
        'Helvetica',
        8,
        QUIET,
        170,
        'right',
      );
    }
    pdf.flushPages();
  }

  /** One line, made smaller if it would not fit. */
  private write(
    text: string,
    x: number,
    y: number,
    font: string,
    size: number,
    colour: string,
    width: number,
    align = 'left',
  ): void {
    const { pdf } = this;
    const line = printable(text);
    const natural = pdf.font(font).fontSize(size).widthOfString(line);
    pdf.fontSize(size * Math.min(1, width / natural)).fillColor(colour);
    pdf.text(line, align === 'right' ? x + Math.max(0, width - natural) : x, y, { lineBreak: false });
  }

  private newSheet(): void {
    const { pdf, form, t } = this;
    pdf.addPage({ size: 'A4', margin: 0 });
    pdf.roundedRect(LEFT, 34, 54, 34, 4).fill(ACCENT);
    this.write(form.type, LEFT + 10, 43, 'Helvetica-Bold', 20, 'white', 36);
    this.write(form.title, LEFT + 64, 38, 'Helvetica-Bold', 13, INK, 300);
    this.write(
      t(++this.sheets > 1 ? 'paper.continuation' : 'paper.subtitle'),
      LEFT + 64,
      56,
      'Helvetica',
      8.5,
      QUIET,
      300,
    );
    this.write(
      [this.place, form.reference].filter(Boolean).join(' · '),
      LEFT + WIDTH - 150,
      41,
      'Helvetica-Bold',
      9,
      INK,
      150,
      'right',
    );
    this.write(t('paper.legend'), LEFT, 804, 'Helvetica', 7, QUIET, WIDTH);
    this.write(t('paper.disclaimer'), LEFT, 814, 'Helvetica-Bold', 7, QUIET, WIDTH);
    if (this.remark) this.write(this.remark, LEFT, 824, 'Helvetica', 7, QUIET, WIDTH);
    this.y = TOP - 6;
  }

  private title(text: string): void {
    this.write(text, LEFT, this.y + 6, 'Helvetica-Bold', 8.5, ACCENT, WIDTH);
    this.y += TITLE_HEIGHT;
  }

  private panel(panel: Panel): void {
    for (const [index, boxes] of rowsOf(panel).entries()) {
      const texts = boxes.map(linesOf);
      let needsTitle = index === 0;
      // A long text goes on over the next sheet.
      do {
        if (this.y + BOX_HEIGHT + (needsTitle ? TITLE_HEIGHT : 0) > BOTTOM) {
          this.newSheet();
          needsTitle = true;
        }
        if (needsTitle) this.title(panel.title);
        const room = 1 + Math.floor((BOTTOM - this.y - BOX_HEIGHT) / LINE_HEIGHT);
        const shown = texts.map((lines) => lines.splice(0, room));
        const height = BOX_HEIGHT + LINE_HEIGHT * Math.max(0, ...shown.map((lines) => lines.length - 1));
        let x = LEFT;
        for (const [column, box] of boxes.entries()) {
          this.box(box, shown[column]!, x, height);
          x += box.span * QUARTER;
        }
        this.y += height;
      } while (texts.some((lines) => lines.length > 0));
    }
  }

  private box(
    { number, label, isShaded, ticks, span }: Box,
    lines: readonly string[],
    left: number,
    height: number,
  ): void {
    const { pdf, y } = this;
    const width = span * QUARTER - 2 * PADDING;
    let x = left + PADDING;
    pdf
      .lineWidth(0.5)
      .rect(left, y, span * QUARTER, height)
      .fillAndStroke(isShaded ? SHADE : 'white', RULE);
    const indent = number ? pdf.font('Helvetica-Bold').fontSize(6.5).widthOfString(`${number}  `) : 0;
    if (number) this.write(number, x, y + 3.5, 'Helvetica-Bold', 6.5, ACCENT, width);
    this.write(label, x + indent, y + 3.5, 'Helvetica', 6.5, QUIET, width - indent);
    if (!ticks)
      for (const [index, line] of lines.entries())
        this.write(line.trimEnd(), x, y + 15.5 + index * LINE_HEIGHT, 'Courier-Bold', 10, INK, width);
    for (const { label, isTicked } of ticks ?? []) {
      pdf
        .lineWidth(0.6)
        .rect(x, y + 15, 8, 8)
        .fillAndStroke('white', INK);
      if (isTicked)
        pdf
          .lineWidth(1.4)
          .moveTo(x + 1.5, y + 19)
          .lineTo(x + 3.4, y + 21.4)
          .lineTo(x + 7, y + 16.2)
          .stroke(INK);
      this.write(label, x + 11, y + 16, isTicked ? 'Helvetica-Bold' : 'Helvetica', 8, INK, width);
      x += 18 + pdf.widthOfString(label);
    }
  }
}

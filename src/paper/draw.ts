import { transliterate } from '../base/transliterate.ts';
import type { Translate } from '../messages/translate.ts';
import type { Box, PaperForm } from './form.ts';
import { LEFT, LINE_HEIGHT, PADDING, QUARTER, type Row, type Sheet, sheetsOf, WIDTH } from './layout.ts';

const [INK, QUIET, RULE, SHADE, ACCENT] = ['#16222e', '#4d5a67', '#8b97a3', '#e8ebef', '#1f4e79'];

/** The standard fonts have only Windows-1252. */
const printable = (text: string) =>
  text.replace(/[^\x20-\x7e\xa0-\xff‘’“”–—…œŒ]+/gu, (run) => transliterate(run) || ' ');

/** A form's sheets. The last tells where it differs from the file. */
export function sheetsOfForm({ panels, losses }: PaperForm, t: Translate): Generator<Sheet> {
  const text = losses.map((one) => printable(t(one))).join('\n');
  const notes = { title: t('paper.notes'), boxes: [{ number: '', label: '', isShaded: false, text, span: 4 }] };
  return sheetsOf(losses.length > 0 ? [...panels, notes] : panels);
}

/** Draws one form, a sheet at a time. */
export class FormDrawer {
  constructor(
    private readonly pdf: PDFKit.PDFDocument,
    private readonly form: PaperForm,
    private readonly place: string,
    /** It stands at the foot of each sheet. */
    private readonly remark: string,
    private readonly t: Translate,
  ) {}

  draw(rows: Sheet, sheet: number, sheets: number): void {
    this.newSheet(sheet);
    for (const row of rows) this.row(row);
    this.write(this.t('paper.sheet', { sheet, sheets }), LEFT + WIDTH - 170, 56, 'Helvetica', 8, QUIET, 170, 'right');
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

  private newSheet(sheet: number): void {
    const { pdf, form, t } = this;
    pdf.addPage({ size: 'A4', margin: 0 });
    pdf.roundedRect(LEFT, 34, 54, 34, 4).fill(ACCENT);
    this.write(form.type, LEFT + 10, 43, 'Helvetica-Bold', 20, 'white', 36);
    this.write(form.title, LEFT + 64, 38, 'Helvetica-Bold', 13, INK, 300);
    this.write(t(sheet > 1 ? 'paper.continuation' : 'paper.subtitle'), LEFT + 64, 56, 'Helvetica', 8.5, QUIET, 300);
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
  }

  private row({ y, height, title, boxes, lines }: Row): void {
    if (title) this.write(title.text, LEFT, title.y, 'Helvetica-Bold', 8.5, ACCENT, WIDTH);
    let x = LEFT;
    for (const [column, box] of boxes.entries()) {
      this.box(box, lines[column]!, x, y, height);
      x += box.span * QUARTER;
    }
  }

  private box(
    { number, label, isShaded, ticks, span }: Box,
    lines: readonly string[],
    left: number,
    y: number,
    height: number,
  ): void {
    const { pdf } = this;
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

import { ByteWriter } from '../../base/byte-writer.ts';
import type { Put } from '../../base/output.ts';
import { assertReadable, within } from '../../base/read-back.ts';
import { Refusal } from '../../base/refusal.ts';
import { escapeMarkup, NOT_IN_XML } from '../../notice/format/markup.ts';
import { columnLetter, EPOCHS } from '../grid.ts';
import { type Style, Styles } from './xlsx-styles.ts';

export type OutCell = string | number | Date | undefined | (Style & { readonly value: string | number | undefined });

/** Excel's own limits. */
export const MOST_ROWS = 1_048_576;
export const LONGEST_CELL = 32_767;

/**
 * A cell that follows another need not give its address, and is a quarter shorter without. Sheets of a usual length
 * give them all even so, for the sake of simple readers.
 */
const FULLY_ADDRESSED_ROWS = 10_000;
/** Then they are forgotten, and a text that comes again is stored again. */
const MOST_REMEMBERED_TEXTS = 100_000;
const MILLISECONDS_A_DAY = 86_400_000;

/** The format's own escape is for what XML cannot hold, and for text that looks like that escape. */
const UNFIT = new RegExp(`_(?=x[\\da-fA-F]{4}_)|\\r|${NOT_IN_XML.source}`, 'gu');
const NEEDS_CARE = /[^ !#-%'-;=?-~]|_x|^ | $/;

function textElement(text: string): string {
  if (!NEEDS_CARE.test(text)) return `<t>${text}</t>`;
  const fit = text.replace(UNFIT, (char) => `_x${char.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`);
  return `<t xml:space="preserve">${escapeMarkup(fit)}</t>`;
}

const heightOf = (cell: OutCell) => (typeof cell === 'object' && 'value' in cell && cell.height) || 0;

/** Writes the rows of a workbook's sheets, and gathers the texts and styles that they refer to by number. */
export class CellWriter {
  readonly styles = new Styles();
  private readonly textChunks: Uint8Array[] = [];
  private readonly texts = new ByteWriter(within('workbookExpandedBytes', (bytes) => this.textChunks.push(bytes)));
  private readonly numbersOfTexts = new Map<string, number>();
  private textCount = 0;
  private cells = 0;

  constructor(private readonly out: ByteWriter) {}

  /** Rows count from 1. */
  row(number: number, cells: readonly OutCell[], isHidden = false): void {
    const { out } = this;
    if (number > MOST_ROWS) throw new Refusal('refusal.xlsx-size');
    let height = 0;
    for (const cell of cells) height = Math.max(height, heightOf(cell));
    out.text('<row r="').digits(number);
    if (isHidden) out.text('" hidden="1');
    out.text(height ? `" ht="${height}" customHeight="1">` : '">');
    let next = 0;
    for (let column = 0; column < cells.length; column++) {
      if (cells[column] === undefined) continue;
      if (column === next && number > FULLY_ADDRESSED_ROWS) out.text('<c');
      else out.text('<c r="').text(columnLetter(column)).digits(number).text('"');
      this.content(cells[column]!);
      next = column + 1;
    }
    out.text('</row>');
    this.cells += Math.max(next, 1);
    assertReadable(next, 'sheetColumns');
    assertReadable(this.cells, 'sheetCells');
  }

  /** The members of the table of texts. */
  putTexts(put: Put): void {
    this.texts.flush();
    for (const chunk of this.textChunks) put(chunk);
  }

  /** Text is stored and formatted as text, so that nothing runs as a formula or turns into a number when edited. */
  private content(cell: NonNullable<OutCell>): void {
    const { styles } = this;
    if (typeof cell === 'string') this.text(cell, styles.plain.text);
    else if (typeof cell === 'number') this.number(cell, styles.plain.number);
    else if (cell instanceof Date) this.number(cell.getTime() / MILLISECONDS_A_DAY + EPOCHS[1900], styles.plain.date);
    else if (typeof cell.value === 'number') this.number(cell.value, styles.numberOf('number', cell));
    else this.text(cell.value ?? '', styles.numberOf('text', cell));
  }

  private number(value: number, style: number): void {
    if (style > 0) this.out.text(' s="').digits(style).text('"');
    this.out.text('><v>').text(String(value)).text('</v></c>');
  }

  private text(value: string, style: number): void {
    this.out.text(' s="').digits(style);
    if (value === '') this.out.text('"/>');
    else this.out.text('" t="s"><v>').digits(this.numberOfText(value)).text('</v></c>');
  }

  private numberOfText(text: string): number {
    const known = this.numbersOfTexts.get(text);
    if (known !== undefined) return known;
    if (text.length > LONGEST_CELL) throw new Refusal('refusal.xlsx-size');
    if (this.numbersOfTexts.size === MOST_REMEMBERED_TEXTS) this.numbersOfTexts.clear();
    this.numbersOfTexts.set(text, this.textCount);
    this.texts.text(`<si>${textElement(text)}</si>`);
    return this.textCount++;
  }
}

export interface Style {
  readonly fontWeight?: 'bold';
  /** As `#RRGGBB`. */
  readonly backgroundColor?: string;
  readonly alignVertical?: 'top';
  readonly wrap?: boolean;
  /** Of its row, in points. */
  readonly height?: number;
}

/** By the number of each format. */
const FORMATS = { number: 0, text: 49, date: 164 };
export type Format = keyof typeof FORMATS;

const font = (weight: string) => `<font>${weight}<sz val="11"/><name val="Calibri"/><family val="2"/></font>`;
const fill = (pattern: string, colours = '') =>
  `<fill><patternFill patternType="${pattern}">${colours}</patternFill></fill>`;

function numberIn(list: string[], member: string): number {
  const index = list.indexOf(member);
  return index < 0 ? list.push(member) - 1 : index;
}

const listed = (name: string, members: readonly string[]) =>
  `<${name} count="${members.length}">${members.join('')}</${name}>`;

/** The few looks that a workbook's cells have, each under a number. */
export class Styles {
  /** Excel keeps the first two for itself. */
  private readonly fills = [fill('none'), fill('gray125')];
  private readonly looks: string[] = [];
  /** A cell that names no style has the first. */
  readonly plain: Record<Format, number> = {
    number: this.numberOf('number', {}),
    text: this.numberOf('text', {}),
    date: this.numberOf('date', {}),
  };

  numberOf(format: Format, { fontWeight, backgroundColor, alignVertical, wrap }: Style): number {
    const colours = backgroundColor && `<fgColor rgb="FF${backgroundColor.slice(1)}"/><bgColor indexed="64"/>`;
    const fillId = colours ? numberIn(this.fills, fill('solid', colours)) : 0;
    const alignment = (alignVertical ? ` vertical="${alignVertical}"` : '') + (wrap ? ' wrapText="1"' : '');
    const ids = `numFmtId="${FORMATS[format]}" fontId="${fontWeight ? 1 : 0}" fillId="${fillId}" borderId="0" xfId="0"`;
    const applied = 'applyNumberFormat="1" applyFont="1" applyFill="1" applyAlignment="1"';
    return numberIn(this.looks, `<xf ${ids} ${applied}>${alignment && `<alignment${alignment}/>`}</xf>`);
  }

  /** What the part's root holds. */
  toString(): string {
    return [
      listed('numFmts', [`<numFmt numFmtId="${FORMATS.date}" formatCode="yyyy-mm-dd"/>`]),
      listed('fonts', [font(''), font('<b/>')]),
      listed('fills', this.fills),
      listed('borders', ['<border><left/><right/><top/><bottom/><diagonal/></border>']),
      listed('cellStyleXfs', ['<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>']),
      listed('cellXfs', this.looks),
      listed('cellStyles', ['<cellStyle name="Normal" xfId="0" builtinId="0"/>']),
    ].join('');
  }
}

/** Free text that a spreadsheet would run as a formula, or that already looks guarded. Signed numbers are neither. */
const NEEDS_GUARD = /^'*(?![+-]\d+(\.\d+)?$)[=+\-@\t\r]/;

/** An apostrophe makes a spreadsheet take the cell as text. */
const guardFormula = (text: string): string => (NEEDS_GUARD.test(text) ? `'${text}` : text);

type Cells = readonly (string | number | undefined)[];

export const csvLine = (cells: Cells): string => quotedLine(cells.map((cell) => guardFormula(String(cell ?? ''))));

export function quotedLine(cells: Cells): string {
  const quoted = cells.map((cell) => {
    const text = String(cell ?? '');
    return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  });
  return `${quoted.join(',')}\r\n`;
}

/** Without it, Excel reads UTF-8 as Windows-1252. */
export const BYTE_ORDER_MARK = '\ufeff';

/** Free text that a spreadsheet would run as a formula, or that already looks guarded. Signed numbers are neither. */
const NEEDS_GUARD = /^'*(?![+-]\d+(\.\d+)?$)[=+\-@\t\r]/;

/** An apostrophe makes a spreadsheet take the cell as text. */
export const guardFormula = (text: string): string => (NEEDS_GUARD.test(text) ? `'${text}` : text);
export const unguardFormula = (text: string): string =>
  text.startsWith("'") && NEEDS_GUARD.test(text) ? text.slice(1) : text;

export function csvLine(cells: readonly (string | number | undefined)[]): string {
  const quoted = cells.map((cell) => {
    const text = guardFormula(String(cell ?? ''));
    return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  });
  return `${quoted.join(',')}\r\n`;
}

/** Without it, Excel reads UTF-8 as Windows-1252. */
export const BYTE_ORDER_MARK = '\ufeff';

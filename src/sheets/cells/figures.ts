import { type Cell, textOf } from '../grid.ts';
import { inPlainScript } from '../scripts.ts';

/** A cell that is to be read as a number, a date or an angle, with the digits of any script as 0 to 9. */
export const figuresOf = (cell: Cell): string => inPlainScript(textOf(cell));

const ERROR = /^(#[¡¿]?[\p{L}/0 _]{2,12}[!?]|#(N\/[ADB]|N\.D\.|NV|NA|Н\/Д|YOK|SAKNAS|#{3,})|Err:5\d\d)$/u;

/** `#REF!` and its like, in the language of whoever saved the file. */
export const isSheetError = (text: string): boolean =>
  (text.charCodeAt(0) === 35 || text.startsWith('Err')) && ERROR.test(text);

/** The members of a cell that holds several values. A comma or a space may belong to one number. */
export function membersOf(text: string): string[] {
  const byComma = /,\s|\..*,.*\./.test(text) ? ',' : ';';
  return text
    .split(new RegExp(`[\\r\\n;|/&${byComma}]`))
    .map((member) => member.trim())
    .filter(Boolean);
}

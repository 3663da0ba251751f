import { type Cell, textOf } from '../grid.ts';

const DIGIT = /\p{Nd}/u;

/** Each script's ten digits stand in a row, from zero. */
function valueOfDigit(digit: string): string {
  let steps = 0;
  for (let code = digit.codePointAt(0)! - 1; DIGIT.test(String.fromCodePoint(code)); code--) steps++;
  return String(steps % 10);
}

const SIGNS: Record<string, string> = {
  '٫': '.',
  '٬': ' ',
  '．': '.',
  '，': ',',
  '－': '-',
  '＋': '+',
  '／': '/',
  '：': ':',
};

/** A cell that is to be read as a number, a date or an angle, with the digits of any script as 0 to 9. */
export function figuresOf(cell: Cell): string {
  const text = textOf(cell);
  if (!/[\u0660-\uffff]/.test(text)) return text;
  return text.replace(/(?![0-9])\p{Nd}/gu, valueOfDigit).replace(/[٫٬．，－＋／：]/g, (sign) => SIGNS[sign]!);
}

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

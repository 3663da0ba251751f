import { type CellObject, read, SSF, type WorkBook, type WorkSheet } from '@e965/xlsx';
import { pad } from '../base/number.ts';
import { Refusal } from '../base/refusal.ts';
import { type Cell, CellCounter, numberText, type Sheet, UNCALCULATED } from './grid.ts';

const SECONDS_A_DAY = 86_400;
const EPOCHS = { 1900: 25_569, 1904: 24_107 };

function clock(seconds: number): string {
  return [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60]
    .map((part) => pad(part, 2))
    .join(':');
}

/** Worked out from the serial number, since a `Date` would pass through the machine's time zone. */
function momentOf(serial: number, format: string, epoch: number): Cell {
  const seconds = Math.round(serial * SECONDS_A_DAY);
  const codes = format.replace(/"[^"]*"|\\.|\[[^\]]*\]/g, '');
  if (!(serial >= 0 && serial < 2_900_000)) return serial;
  if (serial <= 1 || !/[dy]/i.test(codes)) return clock(seconds);
  const day = new Date((seconds - epoch * SECONDS_A_DAY) * 1000).toISOString().slice(0, 10);
  return seconds % SECONDS_A_DAY === 0 ? day : `${day} ${clock(seconds % SECONDS_A_DAY)}`;
}

function contentOf(cell: CellObject | undefined, epoch: number): Cell {
  if (!cell) return undefined;
  const { t: type, v: value, z: format, f: formula } = cell;
  if (value === undefined || type === 'z') return formula ? UNCALCULATED : undefined;
  if (type === 'e') return value === 0x2a ? '#N/A' : '#VALUE!';
  if (typeof value === 'boolean') return String(value).toUpperCase();
  if (value instanceof Date) return value.toISOString().slice(0, 10);
  if (typeof value !== 'number') return value.normalize('NFC');
  if (typeof format !== 'string' || format === 'General') return value;
  if (SSF.is_date(format)) return momentOf(value, format, epoch);
  // A format such as 0 "ft" or 0.0000"°W" says what the number is.
  const [positive = '', negative] = format.split(';');
  const suffix =
    /[0#]((?:"[^"]*"|\\.| )+)$/.exec((value < 0 && negative) || positive)?.[1]?.replace(/["\\]/g, '') ?? '';
  if (/[a-z]/i.test(suffix))
    return `${numberText(negative && !negative.includes('-') ? Math.abs(value) : value)} ${suffix.trim()}`;
  // A format such as +0000000 is how a sheet keeps a code's sign and leading zeros.
  return Number.isInteger(value) && /^[\\"+]*00+(;[\\"-]*0+)*$/.test(format) ? SSF.format(format, value) : value;
}

function sheetOf(name: string, worksheet: WorkSheet, epoch: number, counter: CellCounter): Sheet {
  const rows: Cell[][] = [];
  (worksheet['!data'] ?? []).forEach((cells: CellObject[] | undefined, index: number) => {
    const row: Cell[] = [];
    cells?.forEach((cell, column) => {
      const content = contentOf(cell, epoch);
      if (content !== undefined && content !== '') row[column] = content;
    });
    counter.add(row.length);
    rows[index] = row;
  });
  // A cell merged down several rows belongs to each of them.
  for (const { s: first, e: last } of worksheet['!merges'] ?? []) {
    const content = rows[first.r]?.[first.c];
    for (let index = first.r + 1; index <= Math.min(last.r, rows.length - 1) && content !== undefined; index++) {
      counter.add(1);
      if (rows[index]?.length) rows[index]![first.c] = content;
    }
  }
  return { name, rows, epoch };
}

/** xlsx, xls and ods, and the HTML and XML that databases export under those names. */
export function readWorkbook(content: Uint8Array | string): Sheet[] {
  let workbook: WorkBook;
  // The library complains on the console of number formats that it does not know.
  const { error: complain } = console;
  console.error = () => {};
  try {
    const type = typeof content === 'string' ? 'string' : 'array';
    const wanted = { cellNF: true, cellText: false, cellHTML: false, sheetStubs: true };
    workbook = read(content, { type, dense: true, raw: true, UTC: true, ...wanted });
  } catch (error) {
    throw new Refusal(/password|encrypt/i.test(String(error)) ? 'refusal.sheet-password' : 'refusal.sheet-damaged');
  } finally {
    console.error = complain;
  }
  const epoch = EPOCHS[workbook.Workbook?.WBProps?.date1904 ? 1904 : 1900];
  const counter = new CellCounter();
  return workbook.SheetNames.map((name) => {
    const worksheet = workbook.Sheets[name];
    if (!worksheet) throw new Refusal('refusal.sheet-damaged');
    return sheetOf(name, worksheet, epoch, counter);
  });
}

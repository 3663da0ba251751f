import { type CellObject, read, SSF, type WorkBook, type WorkSheet } from '@e965/xlsx';
import { pad } from '../base/number.ts';
import { Refusal } from '../base/refusal.ts';
import { type Cell, CellCounter, EPOCHS, type Sheet, UNCALCULATED } from './grid.ts';
import { asAngle, asFormatted, asShown } from './number-format.ts';

const SECONDS_A_DAY = 86_400;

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

interface Book {
  readonly epoch: number;
  /** It was written by a program that works out no formulas, and stores 0 for each. */
  readonly isUncalculated: boolean;
}

function contentOf(cell: CellObject | undefined, { epoch, isUncalculated }: Book): Cell {
  if (!cell) return undefined;
  const { t: type, v: value, z: format, f: formula, w: shown } = cell;
  if (value === undefined || type === 'z') return formula ? UNCALCULATED : undefined;
  if (formula && isUncalculated && value === 0) return UNCALCULATED;
  if (type === 'e') return value === 0x2a ? '#N/A' : '#VALUE!';
  if (typeof value === 'boolean') return String(value).toUpperCase();
  if (value instanceof Date) return value.toISOString().slice(0, 10);
  if (typeof value !== 'number') return value.normalize('NFC');
  if (typeof format === 'string' && SSF.is_date(format))
    return asAngle(value, format) ?? (shown?.includes('°') ? shown : momentOf(value, format, epoch));
  if (shown !== undefined) return asShown(value, shown);
  return typeof format !== 'string' || format === 'General' ? value : asFormatted(value, format);
}

function isUncalculated({ Workbook, Props, Sheets }: WorkBook): boolean {
  const { fullCalcOnLoad } = (Workbook as { CalcPr?: { fullCalcOnLoad?: unknown } } | undefined)?.CalcPr ?? {};
  if (/^(1|true)$/.test(String(fullCalcOnLoad))) return true;
  if (!Props?.Application || /excel|office|calc|numbers/i.test(Props.Application)) return false;
  const isWorkedOut = (cell: CellObject | undefined) => cell?.f && cell.v;
  return !Object.values(Sheets).some((sheet) =>
    sheet['!data']?.some((row: CellObject[] | undefined) => row?.some(isWorkedOut)),
  );
}

/** What is known of a zipped workbook from its own XML. */
export interface Hints {
  /** For an ods file: the hidden rows of each sheet, which the library does not read. */
  readonly hiddenInOds?: readonly ReadonlySet<number>[];
  /** The library tells of them only if it reads every style. */
  readonly mayHideRows: boolean;
}

function sheetOf(name: string, worksheet: WorkSheet, book: Book, counter: CellCounter): Sheet {
  const rows: Cell[][] = [];
  (worksheet['!data'] ?? []).forEach((cells: CellObject[] | undefined, index: number) => {
    const row: Cell[] = [];
    cells?.forEach((cell, column) => {
      const content = contentOf(cell, book);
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
  const hidden = new Set(worksheet['!rows']?.flatMap((row, index) => (row?.hidden ? index : [])));
  return { name, rows, epoch: book.epoch, hidden };
}

/** xlsx, xls and ods, and the HTML and XML that databases export under those names. */
export function readWorkbook(content: Uint8Array | string, { hiddenInOds, mayHideRows }: Hints): Sheet[] {
  let workbook: WorkBook;
  // The library complains on the console of number formats that it does not know.
  const { error: complain } = console;
  console.error = () => {};
  try {
    const type = typeof content === 'string' ? 'string' : 'array';
    // The library loses the formats of an ods file's columns, but the file keeps what each cell shows.
    const wanted = {
      cellNF: true,
      cellText: Boolean(hiddenInOds),
      cellHTML: false,
      sheetStubs: true,
      cellStyles: mayHideRows,
    };
    workbook = read(content, { type, dense: true, raw: true, UTC: true, ...wanted });
  } catch (error) {
    throw new Refusal(/password|encrypt/i.test(String(error)) ? 'refusal.sheet-password' : 'refusal.sheet-damaged');
  } finally {
    console.error = complain;
  }
  const book = {
    epoch: EPOCHS[workbook.Workbook?.WBProps?.date1904 ? 1904 : 1900],
    isUncalculated: isUncalculated(workbook),
  };
  const counter = new CellCounter();
  return workbook.SheetNames.map((name, index) => {
    const worksheet = workbook.Sheets[name];
    if (!worksheet) throw new Refusal('refusal.sheet-damaged');
    const sheet = sheetOf(name, worksheet, book, counter);
    return hiddenInOds ? { ...sheet, hidden: hiddenInOds[index] } : sheet;
  });
}

import Papa from 'papaparse';
import { LIMITS } from '../base/limits.ts';
import { groupBy } from '../base/lists.ts';
import { overLimit, Refusal } from '../base/refusal.ts';
import { type Cell, CellCounter, type Sheet } from './grid.ts';
import { remembering } from './remembering.ts';

const DELIMITERS = ['\t', ';', '|', ','];

/** How well a delimiter cuts the first lines into a table: many rows of one width, led by a row of names. */
function fitOf(start: string, delimiter: string): number {
  const parse = (fastMode?: true) => Papa.parse<string[]>(start, { delimiter, newline: '\n', preview: 60, fastMode });
  const quoted = parse();
  // A stray quote must not hand the table to another delimiter, whose headers would then take the blame.
  const isSpoiled = quoted.errors.some(({ code }) => code === 'InvalidQuotes') && !start.startsWith('"');
  const rows = (isSpoiled ? parse(true) : quoted).data.filter((row) => row.length > 1);
  const [usual] = [...groupBy(rows, (row) => row.length).values()].sort((a, b) => b.length - a.length);
  if (!usual) return 0;
  const hasNames = usual[0]!.every((cell) => !/^\s*[+-]?\d+([.,]|\s*$)|[\t;]/.test(cell));
  return usual.length + (hasNames ? 3 : 0) + Math.min(usual[0]!.length, 50) / 10;
}

/** Papa holds a row's cells before anything can count them, so a table of absurd size is looked for first. */
function assertWithinLimits(text: string, delimiter: string): void {
  let [cells, inLine, rows] = [0, 0, 0];
  const code = delimiter.charCodeAt(0);
  for (let i = 0; i < text.length; i++) {
    const char = text.charCodeAt(i);
    if (char === 10 && ++rows > LIMITS.sheetRows) throw overLimit('sheetRows');
    if (char === 10) inLine = 0;
    else if (char !== code) continue;
    else if (++inLine > LIMITS.lineBytes) throw overLimit('sheetColumns');
    if (++cells > LIMITS.sheetCells) throw overLimit('sheetCells');
  }
}

const NARROWEST_TOLD = 5;

/** Between two stray quotes, such as ditto marks, whole rows read as the lines of one cell. */
function holdsRows(source: string, delimiter: string, width: number): boolean {
  const isRow = (line: string) =>
    [line, line.replace(/"[^"]*"/g, '')]
      .map((one) => one.split(delimiter))
      .some((cells) => cells.length === width && cells.some((cell) => /^[+-]?\d[\d.,]*$/.test(cell)));
  return width >= NARROWEST_TOLD && source.split('\n').filter(isRow).length > 1;
}

/** Equal cells of a column share one string, which makes a long table small and quick to go through. */
function rowsOf(text: string, delimiter: string): Cell[][] {
  const rows: Cell[][] = [];
  const counter = new CellCounter();
  const sharers: ((cell: Cell) => Cell)[] = [];
  const hasQuotes = text.includes('"');
  let [start, width] = [0, 0];
  const step = ({ data, errors, meta: { cursor } }: Papa.ParseStepResult<Cell[]>) => {
    const hasLines = hasQuotes && text.lastIndexOf('\n', cursor - 2) > start;
    // After a stray quote, rows would vanish into one cell.
    if (errors.length > 0 || (hasLines && holdsRows(text.slice(start, cursor), delimiter, width)))
      throw new Refusal('refusal.sheet-quote', { row: String(rows.length + 1) });
    start = cursor;
    if (data.length >= NARROWEST_TOLD) width = data.length;
    counter.add(data.length);
    while (sharers.length < data.length) sharers.push(remembering((cell) => cell));
    rows.push(data.map((cell, index) => sharers[index]!(cell)));
  };
  Papa.parse<Cell[]>(text, { delimiter, newline: '\n', step });
  return rows;
}

/** CSV or TSV, with whatever separator and line ends it has. */
export function readDelimited(decoded: string): Sheet {
  const [declaration = '', declared] = /^"?sep=(.)"?[ \t]*(?:\r\n?|\n)/.exec(decoded) ?? [];
  let text = decoded.slice(declaration.length);
  if (text.endsWith('\x1a')) text = text.slice(0, -1);
  if (text.includes('\r')) text = text.replace(/\r\n?/g, '\n');
  const start = text.slice(0, 100_000);
  const fits = DELIMITERS.map((candidate) => fitOf(start, candidate));
  const delimiter = declared ?? (Math.max(...fits) > 0 ? DELIMITERS[fits.indexOf(Math.max(...fits))]! : ',');
  // With a space after each separator, a quote would not be seen to open its cell.
  if (DELIMITERS.includes(delimiter) && start.includes(`${delimiter} "`))
    text = text.replace(new RegExp(`("[^"]*")|([${delimiter}]) +(?=")`, 'g'), '$1$2');
  assertWithinLimits(text, delimiter);
  return { name: '', rows: rowsOf(text, delimiter) };
}

import Papa from 'papaparse';
import { LIMITS } from '../base/limits.ts';
import { groupBy } from '../base/lists.ts';
import { overLimit, Refusal } from '../base/refusal.ts';
import { CellCounter, type Sheet } from './grid.ts';

const DELIMITERS = ['\t', ';', '|', ','];

/** How well a delimiter cuts the first lines into a table: many rows of one width, led by a row of names. */
function fitOf(start: string, delimiter: string): number {
  const rows = Papa.parse<string[]>(start, { delimiter, newline: '\n', preview: 60 }).data.filter(
    (row) => row.length > 1,
  );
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
  const { data, errors } = Papa.parse<string[]>(text, { delimiter, newline: '\n' });
  // After a stray quote, rows would vanish into one cell.
  if (errors[0]) throw new Refusal('refusal.sheet-quote', { row: String((errors[0].row ?? 0) + 1) });
  const counter = new CellCounter();
  for (const row of data) counter.add(row.length);
  return { name: '', rows: data };
}

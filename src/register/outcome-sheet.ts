import { dateReadings, parseDate } from '../base/date.ts';
import { Refusal } from '../base/refusal.ts';
import type { CheckSettings } from '../check/settings.ts';
import { type Phrase, phrase } from '../messages/phrase.ts';
import { isBlank } from '../sheets/cells/convert.ts';
import { figuresOf } from '../sheets/cells/figures.ts';
import { dateText, isHijri } from '../sheets/cells/moments.ts';
import { ColumnReaderMaker } from '../sheets/column-readers.ts';
import { type Sheet, textOf } from '../sheets/grid.ts';
import type { Mapping } from '../sheets/mapping.ts';
import { slotOf } from '../sheets/slots.ts';
import { type Column, cellName, findHeader, sheetNamed, tableOf } from '../sheets/table.ts';
import type { Decision } from './decide.ts';
import { heads, isVagueHeader, OUTCOME_COLUMNS, type OutcomeColumn, rulingOf } from './outcome-words.ts';
import { tidyProvision } from './provision.ts';

export type OutcomeRow = { readonly cell: string } & (
  | { readonly decision: Decision }
  | { readonly given: string; readonly problem: Phrase }
);

/** One outcome for each row of a sheet. A row without a date takes the command's. */
export function readOutcomes(
  sheets: readonly Sheet[],
  { sheet: name, dates }: Pick<Mapping, 'sheet' | 'dates'>,
  options: CheckSettings,
): OutcomeRow[] {
  const isHeader = (headers: string[]) =>
    Number(
      headers.some((header) => heads(header, 'reference') || heads(header, 'ituId')) &&
        headers.some((header) => heads(header, 'result')),
    );
  const [found, another] = (name === undefined ? sheets : [sheetNamed(sheets, name)])
    .map((sheet) => ({ sheet, ...findHeader(sheet, isHeader) }))
    .filter(({ score }) => score > 0);
  if (!found) throw new Refusal('refusal.outcome-columns');
  if (another) throw new Refusal('refusal.several-sheets', { sheets: `${found.sheet.name}, ${another.sheet.name}` });
  const table = tableOf(found.sheet, found.index);
  const textsOf = ({ index }: Column) => table.rows.map(({ cells }) => dateText(cells[index]));
  const columnOf = (key: OutcomeColumn) => {
    const headed = table.columns.filter(({ header }) => heads(header, key));
    // One date may be given in both calendars.
    const gregorian = key === 'date' ? headed.filter((column) => !textsOf(column).some(isHijri)) : [];
    const fitting =
      gregorian.length > 0 && headed.some(({ header }) => /هجري|hijri/i.test(header)) ? gregorian : headed;
    if (key === 'date' && fitting.length > 1)
      throw new Refusal('refusal.outcome-dates', { names: fitting.map(({ header }) => header).join(', ') });
    return fitting.find(({ header }) => !isVagueHeader(header)) ?? fitting[0];
  };
  const dateColumn = columnOf('date');
  const hasDates = (column: Column) =>
    textsOf(column).some((text) => /\D/.test(text) && (dateReadings(text).length > 0 || isHijri(text)));
  const unnamed = dateColumn
    ? undefined
    : table.columns.find((column) => column !== columnOf('reference') && hasDates(column));
  if (unnamed) throw new Refusal('refusal.outcome-date-header', { name: unnamed.header });
  const readDate =
    dateColumn &&
    new ColumnReaderMaker(table, { items: {}, dates }, options).cellReader(slotOf('t_d_inuse')!, dateColumn);
  const columns = new Map(OUTCOME_COLUMNS.map((key) => [key, columnOf(key)]));
  return table.rows.map((row): OutcomeRow => {
    const text = (key: OutcomeColumn) => {
      const value = textOf(row.cells[columns.get(key)?.index ?? -1]);
      return isBlank(value) ? undefined : key === 'note' || key === 'result' ? value : figuresOf(value);
    };
    const at = (key: OutcomeColumn) => cellName(columns.get(key) ?? columns.get('ituId')!, row);
    const given = text('reference') ?? text('ituId') ?? '';
    const ruling = rulingOf(text('result') ?? '');
    const [date] = readDate?.(row.cells[dateColumn!.index]) ?? [];
    if (row.cells.length > table.width)
      return {
        cell: at('reference'),
        given,
        problem: phrase('unmatched-row.cells', { found: row.cells.length, wanted: table.width }),
      };
    if (!ruling)
      return { cell: at('result'), given, problem: phrase('decision.result', { value: text('result') ?? '' }) };
    if (date?.failed)
      return {
        cell: at('date'),
        given,
        problem: { id: date.note!.id, args: { ...date.note!.args, key: dateColumn!.header } },
      };
    return {
      cell: at('reference'),
      decision: {
        id: given,
        ruling,
        day: date && parseDate(date.value),
        isRow: true,
        provision: text('provision') && tidyProvision(text('provision')!),
        note: text('note'),
        ituId: text('ituId'),
      },
    };
  });
}

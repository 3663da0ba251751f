import { dateReadings, parseDate } from '../base/date.ts';
import { Refusal } from '../base/refusal.ts';
import type { CheckSettings } from '../check/settings.ts';
import { type Phrase, phrase } from '../messages/phrase.ts';
import { isBlank } from '../sheets/cells/convert.ts';
import { ColumnReaderMaker } from '../sheets/column-readers.ts';
import { type Sheet, textOf } from '../sheets/grid.ts';
import type { Mapping } from '../sheets/mapping.ts';
import { slotOf } from '../sheets/slots.ts';
import { type Column, cellName, findHeader, fold, sheetNamed, tableOf } from '../sheets/table.ts';
import type { Decision, Ruling } from './decide.ts';
import { tidyProvision } from './provision.ts';

/** Folded headers, in English, Spanish and French. */
const HEADERS = {
  reference: /^(tadmrefid|ref|referenc(e|ia)|id)$/,
  result: /^(result|resultado|resultat|outcome|status|estado|etat|finding|conclusion)$/,
  date: /date|fecha/,
  provision: /provision|disposicion|disposition/,
  ituId: /^(?=.*(itu|uit|^br|terrakey)).*(id|key|no|num|ref)/,
  note: /^(notes?|notas?|remarks?|reason|motivo|motif)$/,
};

const RULINGS: readonly (readonly [RegExp, Ruling])[] = [
  [/^(record(ed)?|provisional|favou?rable|inscrit[aeo]?)$/, 'record'],
  [/^(return(ed)?|(un|des|de)favou?rable|devuelt[ao]|retournee?|renvoyee?)$/, 'return'],
  [/^confirm(ed|ad[ao]|ee?)?$/, 'confirm'],
];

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
      [[HEADERS.reference, HEADERS.ituId], [HEADERS.result]].every((patterns) =>
        headers.some((header) => patterns.some((pattern) => pattern.test(fold(header)))),
      ),
    );
  const [found, another] = (name === undefined ? sheets : [sheetNamed(sheets, name)])
    .map((sheet) => ({ sheet, ...findHeader(sheet, isHeader) }))
    .filter(({ score }) => score > 0);
  if (!found) throw new Refusal('refusal.outcome-columns');
  if (another) throw new Refusal('refusal.several-sheets', { sheets: `${found.sheet.name}, ${another.sheet.name}` });
  const table = tableOf(found.sheet, found.index);
  const columnOf = (key: keyof typeof HEADERS) => {
    const fitting = table.columns.filter(({ header }) => HEADERS[key].test(fold(header)));
    if (key === 'date' && fitting.length > 1)
      throw new Refusal('refusal.outcome-dates', { names: fitting.map(({ header }) => header).join(', ') });
    return fitting.find(({ header }) => fold(header) !== 'id') ?? fitting[0];
  };
  const dateColumn = columnOf('date');
  const hasDates = ({ index }: Column) =>
    table.rows.some(({ cells }) => /\D/.test(textOf(cells[index])) && dateReadings(textOf(cells[index])).length > 0);
  const unnamed = dateColumn
    ? undefined
    : table.columns.find((column) => column !== columnOf('reference') && hasDates(column));
  if (unnamed) throw new Refusal('refusal.outcome-date-header', { name: unnamed.header });
  const readDate =
    dateColumn &&
    new ColumnReaderMaker(table, { items: {}, dates }, options).cellReader(slotOf('t_d_inuse')!, dateColumn);
  const columns = new Map((Object.keys(HEADERS) as (keyof typeof HEADERS)[]).map((key) => [key, columnOf(key)]));
  return table.rows.map((row): OutcomeRow => {
    const text = (key: keyof typeof HEADERS) => {
      const value = textOf(row.cells[columns.get(key)?.index ?? -1]);
      return isBlank(value) ? undefined : value;
    };
    const at = (key: keyof typeof HEADERS) => cellName(columns.get(key) ?? columns.get('ituId')!, row);
    const given = text('reference') ?? text('ituId') ?? '';
    const ruling = RULINGS.find(([pattern]) => pattern.test(fold(text('result') ?? '')))?.[1];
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

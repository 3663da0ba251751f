import { headersOf, type ItemSource, type Mapping, type RowTest } from '../../../../sheets/mapping.ts';
import { OPEN_QUESTION, promisedBy, questionsIn, withoutQuestions } from '../../../../sheets/questions.ts';
import { findColumn, type Table } from '../../../../sheets/table.ts';
import { unlessRefused } from './spreadsheet.ts';

// What the user has still to settle: a proposal's questions, and controls that are half filled in.

const isHalfTest = ({ is, 'is-not': isNot, above, below }: RowTest) =>
  is?.length === 0 || isNot?.length === 0 || Number.isNaN(above) || Number.isNaN(below);

const isHalfSource = ({ parts, template, hash, when }: ItemSource) =>
  (parts !== undefined && parts.length < 2) ||
  template === '' ||
  (/\{hash(:\d+)?\}/.test(template ?? '') && !hash?.length) ||
  when?.some(isHalfTest);

const isWholeJoin = ({ column, equals }: NonNullable<Mapping['join']>[number]) => column !== '' && equals !== '';

/** Keys, and names of settings. */
export const unfinishedIn = ({ items, filter, join }: Mapping): string[] => [
  ...(filter?.some(isHalfTest) ? ['filter'] : []),
  ...(join?.every(isWholeJoin) === false ? ['join'] : []),
  ...Object.keys(items).filter((key) => isHalfSource(items[key]!)),
];

export const openIn = (mapping: Mapping): string[] => [
  ...new Set([...questionsIn(mapping).map((question) => question.split(' ')[0]!), ...unfinishedIn(mapping)]),
];

/** The columns that a mapping names and a table does not have. */
export const absentFrom = (table: Table, mapping: Mapping): string[] =>
  headersOf(mapping).filter(
    (name) => name !== '' && name !== OPEN_QUESTION && !unlessRefused(() => findColumn(table, name)),
  );

/** The keys and settings that name such a column, as last month's mapping may. */
export function outdatedIn({ items, filter, join, datum }: Mapping, table: Table): string[] {
  const parts: [string, Mapping][] = [
    ['filter', { items: {}, filter }],
    ['join', { items: {}, join }],
    ['datum', { items: {}, datum }],
    ...Object.entries(items).map(([key, source]): [string, Mapping] => [key, { items: { [key]: source } }]),
  ];
  return parts.flatMap(([name, part]) => (absentFrom(table, part).length > 0 ? name : []));
}

/** What can be tried of a mapping meanwhile, and the keys that the trial will lack for that reason alone. */
export function triable(mapping: Mapping): { mapping: Mapping; promised: string[] } {
  const unfinished = unfinishedIn(mapping);
  const whole = {
    ...mapping,
    filter: mapping.filter?.filter((test) => !isHalfTest(test)),
    join: mapping.join?.filter(isWholeJoin),
    items: Object.fromEntries(Object.entries(mapping.items).filter(([key]) => !unfinished.includes(key))),
  };
  return { mapping: withoutQuestions(whole), promised: [...promisedBy(whole), ...unfinished] };
}

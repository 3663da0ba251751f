import type { Translate } from '../messages/translate.ts';
import type { CaseLoss } from './shapes.ts';

type Cell = string | number | undefined;

/** In a file, which has no `t`, the words are the JSON's in every language, as those of the table of cases are. */
export function lossTable(
  results: readonly CaseLoss[],
  shown: (decibels: number) => Cell,
  t?: Translate,
): { header: string[]; rows: Cell[][] } {
  const hasFields = results.some((result) => 'E' in result);
  const figure = (value: number | null | undefined) => (value == null ? undefined : shown(value));
  const wordFor = (mechanism: string | undefined) =>
    mechanism && t ? t('loss.mechanism', { mechanism: mechanism.replaceAll('-', '') }) : mechanism;
  return {
    header: ['case', 'Lb', hasFields ? 'E' : 'mechanism', 'assumed', 'problem'].map(
      (column) => t?.('loss.heading', { column }) ?? column,
    ),
    rows: results.map((result) => [
      result.case,
      figure(result.Lb),
      hasFields ? figure(result.E) : wordFor(result.mechanism),
      result.assumed.join(' '),
      result.problem,
    ]),
  };
}

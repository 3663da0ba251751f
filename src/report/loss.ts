import type { CaseLoss } from './shapes.ts';

type Cell = string | number | undefined;

/** The headers are the JSON's names in every language, as those of the table of cases are. */
export function lossTable(
  results: readonly CaseLoss[],
  shown: (decibels: number) => Cell,
): { header: string[]; rows: Cell[][] } {
  const hasFields = results.some((result) => 'E' in result);
  const figure = (value: number | null | undefined) => (value == null ? undefined : shown(value));
  return {
    header: ['case', 'Lb', hasFields ? 'E' : 'mechanism', 'assumed', 'problem'],
    rows: results.map((result) => [
      result.case,
      figure(result.Lb),
      hasFields ? figure(result.E) : result.mechanism,
      result.assumed.join(' '),
      result.problem,
    ]),
  };
}

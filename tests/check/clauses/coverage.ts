import { CASES } from './cases.ts';

const numbered = (prefix: string, last: number) => Array.from({ length: last }, (_, index) => `${prefix}${index + 1}`);

/** Every clause of Annex 4. */
export const CLAUSES = [
  ...numbered('1.', 5),
  ...numbered('1.6.', 4),
  ...numbered('2.', 71).flatMap((clause) =>
    clause === '2.24' || clause === '2.27' ? [clause, `${clause}bis`] : clause,
  ),
];

/** Why a clause has no rule. */
export const REASONS: Record<string, string> = {
  '1.1': 'Describes the annex’s scope.',
  '1.2':
    'Says which stations must be notified, which a file cannot show. Typical stations are examined by `typical-station`.',
  '1.4': 'States that incomplete notices are returned; the clauses of § 2 say what is complete.',
  '1.5': 'Introduces the forms.',
  '1.6.1': 'Explains unshaded boxes on paper. The workbench and the PDF follow it.',
  '1.6.2': 'Explains shaded boxes on paper. The workbench and the PDF follow it.',
  '2.70': 'Remarks are not validated. They must only fit the file’s character set.',
};

export function casesOf(clause: string) {
  return CASES.filter(([own]) => own === clause);
}

/** The rules that a clause's cases prove to fire. */
export function rulesOf(clause: string): string[] {
  return [
    ...new Set(
      casesOf(clause).flatMap(([, , , expected]) => expected.split('; ').flatMap((one) => one.split(' ')[1] ?? [])),
    ),
  ];
}

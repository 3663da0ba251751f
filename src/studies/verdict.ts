/** The gravest first. `not-ruled-out` exceeds only on worst-case assumptions, such as no terrain. */
export const VERDICTS = ['exceeds', 'not-ruled-out', 'not-assessed', 'clear'] as const;
export type Verdict = (typeof VERDICTS)[number];

export const gravityOf = (verdict: Verdict): number => VERDICTS.length - VERDICTS.indexOf(verdict);

export const gravestOf = (verdicts: Iterable<Verdict>): Verdict =>
  [...verdicts].reduce((gravest, one) => (gravityOf(one) > gravityOf(gravest) ? one : gravest), 'clear');

export const verdictOf = (exceeds: boolean, isWorstCase: boolean): Verdict =>
  exceeds ? (isWorstCase ? 'not-ruled-out' : 'exceeds') : 'clear';

import type { Condition, Conditions, Objection } from './facts.ts';

type Why = Condition['why'];
type Predicate = (...input: Parameters<Condition['test']>) => unknown;

export const fixed = (why: Why, objection: Objection): Condition => ({ why, fixed: objection, test: () => objection });
export const errorIf = (why: Why, test: Predicate): Condition => ({
  why,
  test: (s, f) => (test(s, f) ? 'error' : false),
});
export const warningIf = (why: Why, test: Predicate): Condition => ({
  why,
  test: (s, f) => (test(s, f) ? 'warning' : false),
});

export const ALWAYS = fixed('when.always', 'error');
export const IN_ADDITION = fixed('when.adding', 'error');
export const IN_REMOVAL = fixed('when.removing', 'error');
export const NEEDLESS_IN_REMOVAL = fixed('when.removing', 'warning');
export const UNLISTED = fixed('when.other-type', 'warning');
export const BARRED_FOR_TYPE = fixed('when.other-type', 'error');

/** ITU's own table was not seen: the programs that write such notices always give it. */
export const PRESUMED = fixed('when.presumed', 'warning');

export const presumed: Conditions = () => [PRESUMED];
export const always: Conditions = () => [ALWAYS];

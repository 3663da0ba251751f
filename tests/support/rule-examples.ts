import { ALL_EXAMPLES as EXAMPLES } from '../../src/notice/examples.ts';
import { exampleText } from '../../src/notice/fxm/examples.ts';

/** The day that the examples are judged by. */
export const EXAMPLES_AS_OF = '2026-06-15';

/** The two whole files that an example stands for. */
export function exampleFiles({ notice, good, bad, edition, changes, after }: RuleExample): {
  good: string;
  bad: string;
} {
  const text = exampleText([...(after ? [EXAMPLES[after]] : []), { ...EXAMPLES[notice], ...changes }], edition);
  return { good: text, bad: text.replace(good, bad) };
}

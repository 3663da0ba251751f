import { BROADCASTING_EXAMPLES } from './broadcasting/examples.ts';
import { EXAMPLES } from './fxm/examples.ts';
import { GE06_EXAMPLES } from './ge06/examples.ts';

/** Those of every family. */
export const ALL_EXAMPLES = { ...EXAMPLES, ...GE06_EXAMPLES, ...BROADCASTING_EXAMPLES };

export type ExampleName = keyof typeof ALL_EXAMPLES;

import type { Problem } from './tree.ts';

/** Thrown by a reader that cannot go on. It becomes a finding on the file. */
export class Unreadable extends Error {
  constructor(readonly problem: Problem) {
    super(problem.id);
  }
}

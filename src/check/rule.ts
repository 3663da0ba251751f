import type { RuleId } from '../messages/catalogue.ts';
import type { ExampleName } from '../notice/examples.ts';
import type { Notice } from '../notice/format/json-shape.ts';
import type { Edition, Severity } from '../notice/vocabulary.ts';
import type { Context } from './context.ts';
import type { FixKind } from './fix-kinds.ts';
import type { Part } from './reading/part.ts';

/** How rules are listed for users. */
export const CATEGORIES = [
  'syntax',
  'presence',
  'values',
  'consistency',
  'examination',
  'terrain',
  'sheets',
  'register',
] as const;
export type Category = (typeof CATEGORIES)[number];

/**
 * The order in which a notice is checked. A rule that finds a value faulty discards it, so a rule that leans on
 * that value belongs to a later phase.
 * - `header`: any notice whose tags balance. What is missing is looked for next.
 * - `procedure`: any notice whose type and action are known.
 * - `assignment`: an ADD or a MODIFY.
 */
export const NOTICE_PHASES = ['header', 'procedure', 'assignment'] as const;
/** Then, for each antenna of an ADD or a MODIFY: its items against one another, against physics, and against limits. */
export const ANTENNA_PHASES = ['antenna', 'plausibility', 'limits'] as const;

export interface RuleExample {
  /** A made-up notice, some of its lines, and what to put in their place to break the rule. */
  readonly notice: ExampleName;
  readonly good: string;
  readonly bad: string;
  readonly edition?: Edition;
  /** Items changed in the notice, for both the good and the bad example. */
  readonly changes?: Notice;
  /** A notice that comes before it in the file. */
  readonly after?: ExampleName;
}

interface Description {
  readonly id: RuleId;
  readonly category: Category;
  /** Its usual severity. The edition or the strength of the evidence can lower it. */
  readonly severity: Severity;
  /** Absent where the clause is that of the item at fault. */
  readonly clause?: string;
  readonly fixes?: readonly FixKind[];
  /** It is about how a file was saved, and is said once however often it applies. */
  readonly isOnceAFile?: boolean;
  /** Its documentation and its test. A rule about terrain, sheets or the register has no notice to show. */
  readonly example?: RuleExample;
}

export interface NoticeRule extends Description {
  readonly phase: (typeof NOTICE_PHASES)[number];
  check(c: Context): void;
}

export interface AntennaRule extends Description {
  readonly phase: (typeof ANTENNA_PHASES)[number];
  check(c: Context, antenna: Part): void;
}

/** Its findings come from the item table, from a reader, from the fold over a file, or from the job named. */
interface DeclaredRule extends Description {
  readonly phase: 'reading' | 'presence' | 'file' | 'build' | 'register' | 'plan';
}

export type Rule = NoticeRule | AntennaRule | DeclaredRule;

/** The file syntax is in the circular's Annex 3. Every other numbered clause is one of Annex 4. */
export const SYNTAX = 'Annex 3';

/** For work that several rules need for one notice or antenna: it is done once, when the first asks. */
export function workedOutOnce<Subject, Result>(work: (c: Context, subject: Subject) => Result): typeof work {
  let last: { subject: Subject; result: Result } | undefined;
  return (c, subject) => {
    if (last?.subject !== subject) last = { subject, result: work(c, subject) };
    return last.result;
  };
}

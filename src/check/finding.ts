import type { FindingId, RuleId } from '../messages/catalogue.ts';
import type { Args, ArgsFor, ArgsOf } from '../messages/phrase.ts';
import type { Place } from '../notice/format/tree.ts';
import type { Severity } from '../notice/vocabulary.ts';
import type { FixKind } from './fix-kinds.ts';

/** A new value for the finding's key. Without a value, the kind of fix says what to do. */
export interface Fix {
  readonly kind: FixKind;
  readonly value?: string;
}

/** A finding is data. It gets its words, in one language, only when it is shown. */
export interface Finding {
  readonly rule: RuleId;
  readonly id: FindingId;
  readonly severity: Severity;
  readonly args: Args;
  readonly key: string | undefined;
  readonly clause: string;
  /** From 1; absent for the file as a whole. */
  readonly notice: number | undefined;
  /** The notice's own reference. */
  readonly reference: string | undefined;
  readonly place: Place | undefined;
  /** Where a file is checked in pieces: the lines before the piece that its place counts from. */
  readonly lineOffset?: number;
  /** Whether the fault is in the key's name, and not in its value. */
  readonly inKey: boolean;
  readonly fix: Fix | undefined;
  /** How many more of its rule and severity it stands for. They are counted, and never listed. */
  readonly alike?: number;
}

export interface Details {
  readonly severity?: Severity;
  readonly key?: string;
  readonly clause?: string;
  readonly inKey?: boolean;
  readonly fix?: Fix;
}

/** Arguments that are costly to work out are given as a function, which runs only if the finding is listed. */
type Lazy<T> = T | (() => T);

export const resolved = (args: Lazy<Args> | undefined): Args | undefined =>
  typeof args === 'function' ? args() : args;

/** The last parameters of a call that reports a finding. `key`, and whatever else is `Given`, need not be passed. */
export type Particulars<Id extends FindingId, Given extends string = never> =
  [] extends ArgsFor<Id, 'key' | Given>
    ? [args?: Lazy<Args>, details?: Details]
    : [args: Lazy<ArgsOf<Id, 'key' | Given>>, details?: Details];

/** What a rule found, before a report gives it its severity and its notice. */
export interface Fault {
  readonly id: FindingId;
  readonly place?: Place;
  readonly args?: Lazy<Args>;
  readonly details?: Details;
}

export const lineOfFinding = ({ place, lineOffset = 0 }: Finding): number =>
  place?.line ? place.line + lineOffset : 0;

const rulesOfFindings = new Map<FindingId, RuleId>();

/** A finding's id is its rule's id, with a variant after a full stop. */
export function ruleOf(id: FindingId): RuleId {
  let rule = rulesOfFindings.get(id);
  if (!rule) {
    rule = id.split('.')[0] as RuleId;
    rulesOfFindings.set(id, rule);
  }
  return rule;
}

import type { FindingId, RuleId } from '../messages/catalogue.ts';
import type { Args } from '../messages/phrase.ts';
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
  /** Whether the fault is in the key's name, and not in its value. */
  readonly inKey: boolean;
  readonly fix: Fix | undefined;
}

export interface Details {
  readonly severity?: Severity;
  readonly key?: string;
  readonly clause?: string;
  readonly inKey?: boolean;
  readonly fix?: Fix;
}

/** Arguments that are costly to work out are given as a function, which runs only if the finding is listed. */
export type LazyArgs = Args | (() => Args);

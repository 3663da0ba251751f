import type { Day } from '../base/date.ts';
import type { RuleId } from '../messages/catalogue.ts';
import type { Edition, Severity } from '../notice/vocabulary.ts';
import type { Reference } from '../reference/reference.ts';
import type { SiteGround } from './site-ground.ts';

export type RuleLevels = Partial<Record<RuleId, Severity | 'off'>>;

export interface Listing {
  readonly levels?: RuleLevels;
  /** Listed for each rule; 0 lists all. Totals count every finding either way. */
  readonly maxFindings?: number;
  /** For a run whose findings are only shown: they let go of their notices, and all its reports share one limit. */
  readonly shown?: { count: number };
}

export interface CheckSettings extends Listing {
  readonly reference: Reference;
  /** Without it, each notice is judged by the edition that its provision is spelled in. */
  readonly edition?: Edition | undefined;
  readonly asOf: Day;
  /** For a job that passes foreign notices over: their faults are then only warnings. */
  readonly sparesForeign?: boolean;
  /** Only where the user gave terrain. */
  readonly ground?: SiteGround;
}

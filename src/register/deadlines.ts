import type { Day } from '../base/date.ts';
import { loadReference } from '../node/reference.ts';
import { lastDayOf, type TimedProvision, type TimeLimit } from '../reference/time-limits.ts';

// A register's deadlines must be the same for all who use it, so no one's own tables replace these periods.

export const builtInLimit = (provision: TimedProvision): TimeLimit => loadReference().timeLimits[provision];

export const lastDayUnder = (provision: TimedProvision, start: Day): Day => lastDayOf(builtInLimit(provision), start);

const after = (provision: TimedProvision) => (start: Day) => lastDayUnder(provision, start);

/** From the date of use on record. */
export const lastDayToStartUse = after('11.45');
/** From the day of the return. */
export const lastDayToResubmit = after('11.46');
/** From the date of use, which a MODIFY may have postponed. */
export const lastDayToConfirm = after('11.47');

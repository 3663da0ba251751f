import { addDays, addMonths, type Day } from '../base/date.ts';
import { Refusal } from '../base/refusal.ts';
import type { ReferenceRow, Tables } from './tables.ts';

// biome-ignore format: Article 11, and the periods to answer
const PROVISIONS = [
  '11.24', '11.25', '11.26', '11.26A', '11.28', '11.45', '11.46', '11.47',
  '9.52', 'GE06 4.2', 'GE85-MM-R1 4',
] as const;
export type TimedProvision = (typeof PROVISIONS)[number];

export interface TimeLimit {
  readonly provision: TimedProvision;
  /** One of these two is 0. */
  readonly months: number;
  readonly days: number;
  readonly recalled: boolean;
}

export type TimeLimits = Readonly<Record<TimedProvision, TimeLimit>>;

const UNITS = new Map([
  ['days', { months: 0, days: 1 }],
  ['weeks', { months: 0, days: 7 }],
  ['months', { months: 1, days: 0 }],
  ['years', { months: 12, days: 0 }],
]);

function limitOf(provision: TimedProvision, row: ReferenceRow | undefined): TimeLimit {
  const [amount, unit] = [row?.number('amount') ?? 0, UNITS.get(row?.text('unit') ?? '')];
  if (!row || !unit || !Number.isInteger(amount) || amount <= 0)
    throw new Refusal('refusal.table-period', { table: 'time_limits.csv', provision });
  return { provision, months: amount * unit.months, days: amount * unit.days, recalled: row.recalled };
}

export function readTimeLimits(tables: Tables): TimeLimits {
  const rows = tables('time_limits');
  // A row may be for several, as `GE06 4.1 and 4.2` is. The first that names one counts.
  const rowFor = (provision: string) =>
    rows.find((row) => provision.split(' ').every((word) => row.list('provision').includes(word)));
  return Object.fromEntries(PROVISIONS.map((one) => [one, limitOf(one, rowFor(one))])) as TimeLimits;
}

/** The last day of a period, which is still in time. */
export const lastDayOf = ({ months, days }: TimeLimit, start: Day): Day =>
  months > 0 ? addMonths(start, months) : addDays(start, days);

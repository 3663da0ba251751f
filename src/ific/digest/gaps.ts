import { addDays, type Day } from '../../base/date.ts';
import { type Phrase, phrase } from '../../messages/phrase.ts';
import type { IssueGap } from './shapes.ts';

const DAYS_BETWEEN_ISSUES = 14;

export function gapsAmong(numbers: readonly number[]): IssueGap[] {
  const sorted = numbers.toSorted((a, b) => a - b);
  return sorted.flatMap((number, at) =>
    at > 0 && number - sorted[at - 1]! > 1 ? { from: sorted[at - 1]! + 1, to: number - 1 } : [],
  );
}

export function warningOn(gaps: readonly IssueGap[]): Phrase[] {
  const numbers = gaps.map(({ from, to }) => (from === to ? `${from}` : `${from}–${to}`)).join(', ');
  return gaps.length > 0 ? [phrase('digest.gap', { numbers })] : [];
}

/** Whatever was sent from this day on can have appeared, up to the issue `last`, only in those that were read. */
export function coveredFrom(dates: ReadonlyMap<number, Day>, last: number): Day {
  let first = last;
  while (dates.has(first - 1)) first--;
  return addDays(dates.get(first)!, -DAYS_BETWEEN_ISSUES);
}

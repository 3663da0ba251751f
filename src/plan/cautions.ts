import { formatMegahertz, parseMegahertz } from '../base/frequency.ts';
import { Refusal } from '../base/refusal.ts';
import type { Section } from '../notice/format/tree.ts';
import type { Key } from '../notice/keys.ts';
import { NameIndex } from './matching.ts';
import { isSameBand } from './outline.ts';
import type { Plan } from './planner.ts';
import { Remarks, whereIs } from './remarks.ts';
import { type Assignment, labelOf } from './states.ts';
import type { Wanted } from './wanted.ts';

// A table of microwave links says nothing of coast stations. These warnings tell where a plan has taken it to.

const LARGE_SHARE = 0.25;
const FEW_ENTRIES = 2;

function hasSameBand(sorted: Float64Array, frequency: number): boolean {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sorted[middle]! < frequency) low = middle + 1;
    else high = middle;
  }
  return [sorted[low - 1], sorted[low]].some((one) => one !== undefined && isSameBand(one, frequency));
}

/** Says which of a notice's traits none of the others has. */
function strangenessAmong(
  others: Iterable<Section>,
): (notice: Section) => { trait: string; value: string } | undefined {
  const symbolOf = (notice: Section, key: Key) => notice.value(key)?.toUpperCase() ?? '';
  const hertzOf = (notice: Section) => Number(parseMegahertz(notice.value('t_freq_assgn') ?? ''));
  const [types, classes, channels] = [new Set<string>(), new Set<string>(), new Set<number>()];
  for (const other of others) {
    types.add(symbolOf(other, 't_notice_type'));
    classes.add(symbolOf(other, 't_stn_cls'));
    if (hertzOf(other) > 0) channels.add(hertzOf(other));
  }
  const frequencies = Float64Array.from(channels).sort();
  return (notice) => {
    const [type, stationClass, hertz] = [
      symbolOf(notice, 't_notice_type'),
      symbolOf(notice, 't_stn_cls'),
      hertzOf(notice),
    ];
    if (!types.has(type)) return { trait: 'type', value: type };
    if (!classes.has(stationClass)) return { trait: 'class', value: stationClass };
    return hertz > 0 && !hasSameBand(frequencies, hertz) ? { trait: 'band', value: formatMegahertz(hertz) } : undefined;
  };
}

function* everyNoticeOf({ notices, refused, others }: Wanted): Generator<Section> {
  for (const { notice } of notices) yield notice.open();
  for (const { notice } of [...refused, ...others]) yield notice;
}

/** The rows that a filter leaves out need not be fit to build. */
async function leftOutOf(wanted: Wanted): Promise<NameIndex<Assignment>> {
  const all = await wanted.unfiltered?.().catch((error) => (error instanceof Refusal ? [] : Promise.reject(error)));
  return new NameIndex(all ?? [], (one) => one);
}

export async function cautionOn(
  { changes, removals, entries }: Plan,
  wanted: Wanted,
  hasScope: boolean,
): Promise<void> {
  const remarks = new Remarks(wanted.report);
  if (removals.length > 0) {
    const strangenessOf = hasScope ? undefined : strangenessAmong(everyNoticeOf(wanted));
    const leftOut = await leftOutOf(wanted);
    for (const { action, subject } of removals) {
      const args = { action, other: labelOf(subject) };
      const [row] = leftOut.withEitherName(subject);
      const strangeness = strangenessOf?.(subject.notice.open());
      if (row) remarks.onEntry(subject, { id: 'doubtful-removal.filtered', args: { ...args, row: whereIs(row) } });
      else if (strangeness) remarks.onEntry(subject, { id: 'doubtful-removal', args: { ...args, ...strangeness } });
    }
  }
  const count = changes.filter(({ action }) => action !== 'ADD').length;
  if (count > FEW_ENTRIES && count > entries * LARGE_SHARE)
    remarks.onPlan({ id: 'large-change', args: { count, entries: Math.max(entries, count) } });
}

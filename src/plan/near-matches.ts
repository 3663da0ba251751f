import { groupBy } from '../base/lists.ts';
import type { CheckSettings } from '../check/settings.ts';
import { apart, isSameBand, isSameSite, type Outline, outlineOf, SAME_SITE_SECONDS } from './outline.ts';
import { type Assignment, comingOf, type EntryState } from './states.ts';
import type { Tolerance } from './tolerance.ts';

/** A wanted station that no entry has the names of, and an entry that it probably is all the same. */
export interface NearMatch {
  readonly wanted: Assignment;
  readonly state: EntryState;
  readonly isTolerated: boolean;
  /** Another pairing is just as close. */
  isDoubtful: boolean;
  readonly distance: number;
}

export interface Nearness {
  readonly settings: CheckSettings;
  readonly tolerance: Tolerance | undefined;
  /** Whether one of these could be the other, retuned. If not, it is a second channel on the same path. */
  mayBeRetuned(wanted: Assignment, entry: Assignment): boolean;
}

const hasSameEnds = ({ ends }: Outline, other: Outline) =>
  ends.length === other.ends.length && ends.every((end) => other.ends.some((one) => isSameSite(end, one)));

/** Another emission counts for most, then the frequency, and the place for least. */
function distanceOf(wanted: Outline, entry: Outline): number {
  const { lat, lon } = wanted.position && entry.position ? apart(wanted.position, entry.position) : { lat: 0, lon: 0 };
  const others = [wanted.rest !== entry.rest, wanted.bandwidth !== entry.bandwidth, !hasSameEnds(wanted, entry)];
  return (
    others.filter(Boolean).length * 1e12 + Math.abs(wanted.frequency - entry.frequency) + Math.hypot(lat, lon) / 100
  );
}

/** A crowded site would otherwise pair each of its stations with every other. */
const NEAREST_KEPT = 8;

function candidatesOf(wanted: readonly Assignment[], states: readonly EntryState[], nearness: Nearness): NearMatch[] {
  const { settings, tolerance, mayBeRetuned } = nearness;
  const strip = Math.max(SAME_SITE_SECONDS, tolerance?.reach ?? 0) + 1;
  const cellOf = (fragment: string, { kind, position }: Outline, step = 0) =>
    `${fragment} ${kind} ${Math.floor(((position?.lat ?? 0) * 3600) / strip) + step}`;
  const cells = groupBy(
    states.map((state) => ({
      state,
      entry: comingOf(state)!,
      outline: outlineOf(comingOf(state)!.notice.open(), settings),
    })),
    ({ entry, outline }) => cellOf(entry.fragment, outline),
  );
  return wanted.flatMap((one) => {
    const ours = outlineOf(one.notice.open(), settings);
    const found: NearMatch[] = [];
    for (const step of [-1, 0, 1])
      for (const { state, entry, outline } of cells.get(cellOf(one.fragment, ours, step)) ?? []) {
        const isTolerated = tolerance?.allows(ours, outline) ?? false;
        const isThere = ours.position && outline.position ? isSameSite(ours.position, outline.position) : false;
        const isRetuned = () =>
          isSameBand(ours.frequency, outline.frequency) && hasSameEnds(ours, outline) && mayBeRetuned(one, entry);
        if (isTolerated || (isThere && (ours.frequency === outline.frequency || isRetuned())))
          found.push({ wanted: one, state, isTolerated, isDoubtful: false, distance: distanceOf(ours, outline) });
      }
    return found.sort(closestFirst).slice(0, NEAREST_KEPT);
  });
}

const closestFirst = (a: NearMatch, b: NearMatch) =>
  Number(b.isTolerated) - Number(a.isTolerated) || a.distance - b.distance;

/** Pairs them off, the closest first. Each station and each entry is in one pair at most. */
export function nearMatches(
  wanted: readonly Assignment[],
  states: readonly EntryState[],
  nearness: Nearness,
): NearMatch[] {
  if (wanted.length === 0 || states.length === 0) return [];
  const pairs = new Map<Assignment | EntryState, NearMatch>();
  for (const candidate of candidatesOf(wanted, states, nearness).sort(closestFirst)) {
    const earlier = [pairs.get(candidate.wanted), pairs.get(candidate.state)].filter((one) => one !== undefined);
    if (earlier.length === 0) pairs.set(candidate.wanted, candidate).set(candidate.state, candidate);
    else if (earlier.every((one) => closestFirst(one, candidate) === 0))
      for (const one of earlier) one.isDoubtful = true;
  }
  return [...new Set(pairs.values())];
}

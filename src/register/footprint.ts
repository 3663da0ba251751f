import type { Position } from '../base/coordinate.ts';
import { roughPathBetween } from '../base/geodesy.ts';
import type { Context } from '../check/context.ts';
import { numberOf, type Part, positionOf } from '../check/part.ts';

export interface Spot extends Position {
  readonly radiusKm: number;
}

/** Every place that a notice gives coordinates for, its own site first. */
export function spotsOf(part: Part, spots: Spot[] = []): Spot[] {
  const position = positionOf(part);
  if (position) spots.push({ lon: position.lon, lat: position.lat, radiusKm: numberOf(part.t_radius) || 0 });
  for (const child of part.parts) spotsOf(child, spots);
  return spots;
}

/** How far from the first spot the others reach, with a margin for the sphere. */
export function reachOf(spots: readonly Spot[]): number {
  const [first] = spots;
  let reach = 0;
  for (const spot of spots)
    reach = Math.max(
      reach,
      (spot.lon === first!.lon && spot.lat === first!.lat ? 0 : roughPathBetween(first!, spot).km * 1.01) +
        spot.radiusKm,
    );
  return Math.min(Math.ceil(reach), 20_100);
}

/** In hertz. An allotment has a channel in place of a frequency. */
export function frequencyOf(c: Context): number | undefined {
  return c.frequency > 0
    ? c.frequency
    : c.reference.plans.channels.AP25.get(numberOf(c.notice.t_chan_pref))?.frequencies[0];
}

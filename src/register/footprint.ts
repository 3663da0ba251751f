import type { Position } from '../base/coordinate.ts';
import { roughPathBetween } from '../base/geodesy.ts';
import { placesOf, type Station, type StationPlace } from '../notice/station.ts';

export interface Spot extends Position {
  readonly radiusKm: number;
  readonly place: StationPlace;
}

/** Every place that a notice gives coordinates for, its own site first. */
export function spotsOf(station: Station): Spot[] {
  const spots: Spot[] = [];
  for (const place of placesOf(station))
    if (place.position)
      spots.push({ lon: place.position.lon, lat: place.position.lat, radiusKm: place.radiusKm, place });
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

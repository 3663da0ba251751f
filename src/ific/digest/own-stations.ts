import type { Position } from '../../base/coordinate.ts';
import { KM_PER_DEGREE, roughPathBetween } from '../../base/geodesy.ts';
import { groupBy } from '../../base/lists.ts';
import { assumedWidth } from '../../studies/interference/neighbours.ts';
import type { OwnStation } from './register-side.ts';

export interface Circle {
  readonly position: Position;
  readonly radiusKm: number;
}

export interface Sharing {
  readonly count: number;
  /** The one with the nearest site. `km` is Infinity if either side has no position. */
  readonly nearest: OwnStation | undefined;
  readonly km: number;
  /** Whether the site, a receiver or an area of any of them may be within the distance. */
  readonly isNear: boolean;
}

/** Our stations by frequency. Those of like width stand together, so that a search stays narrow. */
export class OwnStations {
  private readonly byWidth: Map<number, OwnStation[]>;

  constructor(
    stations: readonly OwnStation[],
    private readonly withinKm: number,
  ) {
    const sorted = stations
      .map((one) => (one.width > 0 ? one : { ...one, width: assumedWidth(one.frequency) }))
      .sort((a, b) => a.frequency - b.frequency);
    this.byWidth = groupBy(sorted, ({ width }) => 4 ** Math.ceil(Math.log2(width + 1) / 2));
  }

  /** Those whose emission overlaps this one, or may where a width is not known. Adjacent channels touch, and share nothing. */
  sharing(frequency: number, width: number, circles: readonly Circle[]): Sharing {
    const span = width > 0 ? width : assumedWidth(frequency);
    const found = {
      count: 0,
      nearest: undefined as OwnStation | undefined,
      km: Number.POSITIVE_INFINITY,
      isNear: false,
    };
    for (const [widest, stations] of this.byWidth) {
      const reach = (widest + span) / 2;
      for (let at = firstFrom(stations, frequency - reach); at < stations.length; at++) {
        const station = stations[at]!;
        if (station.frequency > frequency + reach) break;
        const gap = 2 * Math.abs(station.frequency - frequency) - station.width - span;
        if (gap >= 0) continue;
        found.count++;
        found.nearest ??= station;
        if (!station.position) continue;
        const matters = Math.max(found.km, found.isNear ? 0 : this.withinKm + station.reach);
        for (const { position, radiusKm } of circles) {
          if (Math.abs(position.lat - station.position.lat) * KM_PER_DEGREE - radiusKm > matters) continue;
          const km = Math.max(0, roughPathBetween(position, station.position).km - radiusKm);
          found.isNear ||= km - station.reach <= this.withinKm;
          if (km < found.km) Object.assign(found, { km, nearest: station });
        }
      }
    }
    return found;
  }
}

function firstFrom(stations: readonly OwnStation[], frequency: number): number {
  let [low, high] = [0, stations.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (stations[middle]!.frequency < frequency) low = middle + 1;
    else high = middle;
  }
  return low;
}

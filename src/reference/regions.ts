import type { Position } from '../base/coordinate.ts';
import { RADIANS } from '../base/geodesy.ts';
import { groupBy } from '../base/lists.ts';
import { regionBit, type Tables } from './tables.ts';

interface Corner extends Position {
  readonly greatCircle: boolean;
}

/** Where a boundary line, which runs from pole to pole, crosses a latitude. */
function longitudeAt(line: readonly Corner[], lat: number): number {
  const index = line.findIndex((corner, i) => i > 0 && corner.lat <= lat && corner.lat < line[i - 1]!.lat);
  const [from, to] = [line[index - 1], line[index]];
  if (!from || !to) return Number.NaN;
  if (!from.greatCircle || from.lon === to.lon) return from.lon;
  const span = ((to.lon - from.lon + 540) % 360) - 180;
  const latitudeAt = (part: number) => {
    const north = Math.tan(from.lat * RADIANS) * Math.sin((1 - part) * span * RADIANS);
    const south = Math.tan(to.lat * RADIANS) * Math.sin(part * span * RADIANS);
    return Math.atan((north + south) / Math.sin(span * RADIANS)) / RADIANS;
  };
  let part = 0.5;
  for (let step = 0.25; step > 1e-6; step /= 2) part += latitudeAt(part) > lat ? step : -step;
  return from.lon + part * span;
}

/** The three ITU Regions by lines A, B and C. A country's own Region, from the table of areas, comes before these. */
export class Regions {
  private readonly lines: ReadonlyMap<string, Corner[]>;
  private readonly maritimeArea: readonly Position[];

  constructor(tables: Tables) {
    const corners = tables('region_boundaries').map((row) => ({
      line: row.text('line'),
      lon: row.number('lon'),
      lat: row.number('lat'),
      greatCircle: row.text('path_to_next') === 'great circle',
    }));
    this.lines = groupBy(corners, ({ line }) => line);
    this.maritimeArea = tables('european_maritime_area').map((row) => ({
      lon: row.number('lon'),
      lat: row.number('lat'),
    }));
  }

  /** The Region's bit. */
  at({ lon, lat }: Position): number {
    const crossing = (line: string) => longitudeAt(this.lines.get(line) ?? [], lat);
    const lineB = crossing('B');
    const eastOfB = (longitude: number) => (longitude - lineB + 720) % 360;
    if (eastOfB(lon) < eastOfB(crossing('A'))) return regionBit(1);
    if (eastOfB(lon) >= eastOfB(crossing('C'))) return regionBit(2);
    // The sea north of Russia is in Region 1, although it lies east of line A.
    return regionBit(lat > 66 ? 1 : 3);
  }

  inEuropeanMaritimeArea({ lon, lat }: Position): boolean {
    const corners = this.maritimeArea;
    // Its sides are meridians and parallels: count the meridians to the east.
    const crossed = corners.filter(
      (a, i) => a.lon > lon && a.lat > lat !== corners[(i + 1) % corners.length]!.lat > lat,
    );
    return crossed.length % 2 === 1;
  }
}

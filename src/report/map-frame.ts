import type { Position } from '../base/coordinate.ts';
import { KM_PER_DEGREE, RADIANS } from '../base/geodesy.ts';

/** In the picture's units, from its top left corner. */
export type Spot = readonly [x: number, y: number];

export const MAP_WIDTH = 960;
const [LEAST_HEIGHT, MOST_HEIGHT] = [420, 680];
/** One site alone is shown with this much around it. */
const LEAST_SPAN_KM = 20;
/** Room for labels. */
const MARGIN = 1.3;

/** The shortest stretch of longitudes that holds them all: what is left of the circle without its widest gap. */
function spanOf(lons: Float64Array): [west: number, east: number] {
  lons.sort();
  let [west, east] = [lons[0]!, lons.at(-1)!];
  for (let i = 1; i < lons.length; i++)
    if (lons[i - 1]! + 360 - lons[i]! < east - west) [west, east] = [lons[i]!, lons[i - 1]! + 360];
  return [west, east];
}

/** A part of the world, with north up, and true to scale along its middle parallel. */
export class MapFrame {
  readonly height: number;
  readonly centre: Position;
  private readonly perLat: number;
  private readonly perLon: number;

  /** Without positions, it is the whole world. */
  constructor(positions: readonly Position[]) {
    let [south, north] = positions.length > 0 ? [90, -90] : [-50, 70];
    for (const { lat } of positions) [south, north] = [Math.min(south, lat), Math.max(north, lat)];
    const [west, east] = positions.length > 0 ? spanOf(Float64Array.from(positions, ({ lon }) => lon)) : [-180, 180];
    this.centre = { lon: (west + east) / 2, lat: (south + north) / 2 };
    const squeeze = Math.max(0.05, Math.cos(this.centre.lat * RADIANS));
    const least = LEAST_SPAN_KM / KM_PER_DEGREE;
    const wide = Math.min(360 * squeeze, Math.max(least, (east - west) * squeeze * MARGIN));
    const high = Math.max(least, (north - south) * MARGIN);
    this.height = Math.round(Math.max(LEAST_HEIGHT, Math.min(MOST_HEIGHT, (MAP_WIDTH * high) / wide)));
    this.perLat = Math.min(MAP_WIDTH / wide, this.height / high);
    this.perLon = this.perLat * squeeze;
  }

  get unitsPerKm(): number {
    return this.perLat / KM_PER_DEGREE;
  }

  /** The width of a whole turn of longitude. */
  get turn(): number {
    return 360 * this.perLon;
  }

  /** For a longitude as it stands, however many turns away. */
  x(lon: number): number {
    return MAP_WIDTH / 2 + (lon - this.centre.lon) * this.perLon;
  }

  y(lat: number): number {
    return this.height / 2 - (lat - this.centre.lat) * this.perLat;
  }

  spotOf({ lon, lat }: Position): Spot {
    return [this.x(lon - 360 * Math.round((lon - this.centre.lon) / 360)), this.y(lat)];
  }

  positionAt([x, y]: Spot): Position {
    const lon = this.centre.lon + (x - MAP_WIDTH / 2) / this.perLon;
    return { lon: lon - 360 * Math.round(lon / 360), lat: this.centre.lat - (y - this.height / 2) / this.perLat };
  }
}

/** Keeps the ends, and the spots that are at least `gap` from the last one kept. */
export function thinned(spots: readonly Spot[], gap: number): Spot[] {
  const kept: Spot[] = [];
  for (const [i, spot] of spots.entries()) {
    const last = kept.at(-1);
    if (!last || i === spots.length - 1 || Math.hypot(spot[0] - last[0], spot[1] - last[1]) >= gap) kept.push(spot);
  }
  return kept;
}

/** SVG's path data, in relative steps of a tenth of a unit. */
export function pathData(spots: readonly Spot[]): string {
  const tenths = spots.map(([x, y]) => [Math.round(x * 10), Math.round(y * 10)] as const);
  const steps = tenths.map(
    ([x, y], i) => `${(x - (tenths[i - 1]?.[0] ?? 0)) / 10} ${(y - (tenths[i - 1]?.[1] ?? 0)) / 10}`,
  );
  return `M${steps[0]}l${steps.slice(1).join(' ') || '0 0'}`.replaceAll(' -', '-');
}

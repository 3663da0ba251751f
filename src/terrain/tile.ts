import { pad } from '../base/number.ts';

export const VOID = -32768;

/** No ground lies outside these, in metres. A sample that does is the sea bed, or a mark for "no data". */
export const [LOWEST_GROUND, HIGHEST_GROUND] = [-1000, 9000];

/** In degrees. `east` is past 180 where they cross the antimeridian. */
export interface Bounds {
  readonly west: number;
  readonly south: number;
  readonly east: number;
  readonly north: number;
}

/** A grid of heights, in rows from north to south, that is read block by block. */
export interface Raster {
  /** Where the first sample is centred. */
  readonly west: number;
  readonly north: number;
  readonly lonStep: number;
  readonly latStep: number;
  readonly columns: number;
  readonly rows: number;
  readonly blockColumns: number;
  readonly blockRows: number;
  /** A height in metres is `base + unit * sample`. */
  readonly base: number;
  readonly unit: number;
  /** The samples from a first column and row up to, and without, a last. `spare` may be overwritten. */
  read(left: number, top: number, right: number, bottom: number, spare?: ArrayBufferLike): Promise<Int16Array>;
}

/** One file of heights. What it covers is known without reading them. */
export interface Tile extends Bounds {
  /** In degrees of latitude, where it is known before the file is opened. */
  readonly step?: number;
  open(): Promise<Raster>;
}

/** About a millimetre, so that rounding puts no point off the edge of a tile. */
export const EDGE = 1e-8;

/** Degrees east of a meridian, from a little below 0 up to 359. */
export function eastOf(west: number, lon: number): number {
  const degrees = lon - west;
  return degrees < -1 ? degrees + 360 : degrees >= 359 && west > -179 ? degrees - 360 : degrees;
}

export function covers({ west, south, east, north }: Bounds, lon: number, lat: number): boolean {
  const along = eastOf(west, lon);
  return lat >= south - EDGE && lat <= north + EDGE && along >= -EDGE && along <= east - west + EDGE;
}

/** A number for the square degree that holds a point. */
export const squareOf = (lon: number, lat: number): number =>
  (Math.min(89, Math.floor(lat)) + 90) * 360 + ((Math.floor(lon) + 540) % 360);

/** As SRTM names it, by its south-west corner: `N50E006`. */
export function nameOfSquare(square: number): string {
  const [south, west] = [Math.floor(square / 360) - 90, (square % 360) - 180];
  return `${south < 0 ? 'S' : 'N'}${pad(Math.abs(south), 2)}${west < 0 ? 'W' : 'E'}${pad(Math.abs(west), 3)}`;
}

/** The square degree in a name such as `N50E006.hgt` or `…_N50_00_E006_00_DEM.tif`. */
export function boundsInName(name: string): Bounds | undefined {
  const [, ns, lat, ew = '', lon] = /([NS])(\d\d)(?:_00)?_?([EW])(\d{3})(?!\d)/.exec(name.toUpperCase()) ?? [];
  const [south, west] = [ns === 'S' ? -Number(lat) : Number(lat), ew === 'W' ? -Number(lon) : Number(lon)];
  if (!(south >= -90 && south < 90 && west >= -180 && west < 180)) return undefined;
  return { west, south, east: west + 1, north: south + 1 };
}

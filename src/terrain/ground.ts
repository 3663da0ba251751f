import type { Cache } from './cache.ts';
import { covers, EDGE, eastOf, type Raster, squareOf, type Tile, VOID } from './tile.ts';
import type { Track } from './track.ts';

/** A part of a raster, in memory. */
interface Block {
  readonly raster: Raster;
  readonly left: number;
  readonly top: number;
  readonly columns: number;
  readonly rows: number;
  readonly samples: Int16Array;
}

/** A share of a step that only rounding can explain. */
const ROUNDING = 1e-5;
const NO_TILES: readonly Tile[] = [];

const clamped = (value: number, most: number) => (value <= 0 || most <= 0 ? 0 : Math.min(value, most));
const columnAt = ({ west, lonStep }: Raster, lon: number) => eastOf(west, lon) / lonStep;
const rowAt = ({ north, latStep }: Raster, lat: number) => (north - lat) / latStep;
const isWithin = (index: number, count: number) => index >= -ROUNDING && index <= count - 1 + ROUNDING;

/** Bilinear, at a column and row of the block. Voids are left out; NaN if there is nothing else. */
function interpolate({ raster, columns, rows, samples }: Block, x: number, y: number): number {
  const column = clamped(x | 0, columns - 2);
  const row = clamped(y | 0, rows - 2);
  const east = clamped(x - column, 1);
  const south = clamped(y - row, 1);
  const first = row * columns + column;
  const right = columns > 1 ? 1 : 0;
  const down = rows > 1 ? columns : 0;
  const a = samples[first]!;
  const b = samples[first + right]!;
  const c = samples[first + down]!;
  const d = samples[first + down + right]!;
  const ofA = a === VOID ? 0 : (1 - east) * (1 - south);
  const ofB = b === VOID ? 0 : east * (1 - south);
  const ofC = c === VOID ? 0 : (1 - east) * south;
  const ofD = d === VOID ? 0 : east * south;
  const sum = ofA * a + ofB * b + ofC * c + ofD * d;
  const weights = ofA + ofB + ofC + ofD;
  return weights > ROUNDING ? raster.base + (raster.unit * sum) / weights : Number.NaN;
}

/** The heights that a set of tiles gives. NaN stands wherever they give none. */
export class Ground {
  private readonly bySquare = new Map<number, Tile[]>();
  private readonly opened = new Map<Tile, { readonly id: number; readonly raster: Promise<Raster> }>();

  /** Of tiles that overlap, the earlier is used. */
  constructor(
    tiles: readonly Tile[],
    private readonly cache: Cache,
  ) {
    // In each square, the tiles that only touch its edge come last.
    for (const margin of [-EDGE, EDGE]) for (const tile of tiles) this.file(tile, margin);
  }

  private file(tile: Tile, margin: number): void {
    for (let lat = Math.max(-90, Math.floor(tile.south - margin)); lat <= Math.min(89, tile.north + margin); lat++) {
      for (let lon = Math.floor(tile.west - margin); lon <= tile.east + margin; lon++) {
        const there = this.tilesNear(lon, lat);
        if (!there.includes(tile)) this.bySquare.set(squareOf(lon, lat), [...there, tile]);
      }
    }
  }

  tileAt(lon: number, lat: number): Tile | undefined {
    for (const tile of this.tilesNear(lon, lat)) if (covers(tile, lon, lat)) return tile;
    return undefined;
  }

  /** Degrees between the rows of the tile at a point. */
  async stepAt(lon: number, lat: number): Promise<number | undefined> {
    const tile = this.tileAt(lon, lat);
    if (!tile) return undefined;
    // Reading a block now leaves no unpacked bytes waiting outside the cache.
    return tile.step ?? (await this.blockAt(tile, lon, lat)).raster.latStep;
  }

  /** It waits only where the track enters another block, or meets a seam or a void. */
  async heightsAlong({ lons, lats }: Track): Promise<Float64Array> {
    const heights = new Float64Array(lons.length).fill(Number.NaN);
    for (let i = 0; i < heights.length; ) {
      const tile = this.tileAt(lons[i]!, lats[i]!);
      const next = tile ? this.fill(heights, i, lons, lats, tile, await this.blockAt(tile, lons[i]!, lats[i]!)) : i;
      if (tile && next === i) heights[i] = await this.heightAt(lons[i]!, lats[i]!);
      i = Math.max(next, i + 1);
    }
    return heights;
  }

  async heightAt(lon: number, lat: number): Promise<number> {
    for (const tile of this.tilesNear(lon, lat)) {
      if (!covers(tile, lon, lat)) continue;
      const block = await this.blockAt(tile, lon, lat);
      const [x, y] = [columnAt(block.raster, lon) - block.left, rowAt(block.raster, lat) - block.top];
      const isInside = isWithin(x, block.columns) && isWithin(y, block.rows);
      const height = isInside ? interpolate(block, x, y) : await this.acrossSeam(tile, block, x, y);
      if (!Number.isNaN(height)) return height;
    }
    return Number.NaN;
  }

  private tilesNear(lon: number, lat: number): readonly Tile[] {
    return this.bySquare.get(squareOf(lon, lat)) ?? NO_TILES;
  }

  /** Fills in heights for as long as one block gives them, and says where it stopped. */
  private fill(heights: Float64Array, from: number, lons: Float64Array, lats: Float64Array, tile: Tile, block: Block) {
    const { raster, left, top, columns, rows } = block;
    let [west, south] = [Number.NaN, Number.NaN];
    let isFirstChoice = false;
    let i = from;
    for (; i < heights.length; i++) {
      const lon = lons[i]!;
      const lat = lats[i]!;
      const x = columnAt(raster, lon) - left;
      const y = rowAt(raster, lat) - top;
      if (!(isWithin(x, columns) && isWithin(y, rows))) break;
      if (Math.floor(lon) !== west || Math.floor(lat) !== south) {
        west = Math.floor(lon);
        south = Math.floor(lat);
        isFirstChoice = this.tilesNear(lon, lat)[0] === tile;
      }
      if (!isFirstChoice && this.tileAt(lon, lat) !== tile) break;
      heights[i] = interpolate(block, x, y);
      if (Number.isNaN(heights[i])) break;
    }
    return i;
  }

  /** Between the last samples of one block and the first of the next, which may be another tile's. */
  private async acrossSeam(tile: Tile, block: Block, x: number, y: number): Promise<number> {
    const { west, north, lonStep, latStep } = block.raster;
    let [sum, weights] = [0, 0];
    for (const column of [Math.floor(x), Math.floor(x) + 1]) {
      for (const row of [Math.floor(y), Math.floor(y) + 1]) {
        const weight = (1 - Math.abs(x - column)) * (1 - Math.abs(y - row));
        if (weight < ROUNDING) continue;
        const height = await this.sampleAt(
          tile,
          west + (block.left + column) * lonStep,
          north - (block.top + row) * latStep,
        );
        if (Number.isNaN(height)) continue;
        sum += weight * height;
        weights += weight;
      }
    }
    if (weights > 0) return sum / weights;
    // At the very edge of what a tile covers, with no neighbour, its last samples stand.
    return interpolate(block, x, y);
  }

  private async sampleAt(preferred: Tile, lon: number, lat: number): Promise<number> {
    for (const tile of [preferred, ...this.tilesNear(lon, lat)]) {
      if (!covers(tile, lon, lat)) continue;
      const block = await this.blockAt(tile, lon, lat);
      const { raster, left, top } = block;
      const [x, y] = [columnAt(raster, lon), rowAt(raster, lat)];
      if (isWithin(x, raster.columns) && isWithin(y, raster.rows)) return interpolate(block, x - left, y - top);
    }
    return Number.NaN;
  }

  private async blockAt(tile: Tile, lon: number, lat: number): Promise<Block> {
    const opened = this.opened.get(tile) ?? { id: this.opened.size, raster: tile.open() };
    this.opened.set(tile, opened);
    const raster = await opened.raster;
    const startOf = (index: number, count: number, size: number) =>
      size * Math.floor(Math.max(0, Math.min(count - 1, index + ROUNDING)) / size);
    const left = startOf(columnAt(raster, lon), raster.columns, raster.blockColumns);
    const top = startOf(rowAt(raster, lat), raster.rows, raster.blockRows);
    const columns = Math.min(raster.blockColumns, raster.columns - left);
    const rows = Math.min(raster.blockRows, raster.rows - top);
    const read = (spare?: ArrayBufferLike) => raster.read(left, top, left + columns, top + rows, spare);
    return { raster, left, top, columns, rows, samples: await this.cache.get(`${opened.id} ${left} ${top}`, read) };
  }
}

import type { Position } from '../base/coordinate.ts';
import type { Folder } from '../base/folder.ts';
import { KM_PER_DEGREE, pathBetween } from '../base/geodesy.ts';
import { COASTAL, INLAND, type Profile, SEA } from '../propagation/profile.ts';
import type { WorldMap } from '../reference/world-map.ts';
import { Cache } from './cache.ts';
import { Coast } from './coast.ts';
import { findTiles } from './find-tiles.ts';
import { Ground } from './ground.ts';
import { nameOfSquare, squareOf } from './tile.ts';
import { type Track, trackBetween } from './track.ts';

/** Heights that one `Terrain` keeps in memory: the 4 tiles at 1″ that meet at a corner, or 14 if all are at 3″. */
export const CACHE_BYTES = 100 * 2 ** 20;
const COARSE_CACHE_BYTES = 40 * 2 ** 20;

const [FEWEST_STEPS, MOST_STEPS] = [3, 4000];
const [FINEST_STEP_KM, USUAL_STEP_KM] = [0.03, KM_PER_DEGREE / 1200];
const [SMOOTH_STEP_KM, FEWEST_SMOOTH_STEPS, MOST_SMOOTH_STEPS] = [1, 10, 200];
/** Distances must rise, so two ends at one place are taken to be a metre apart. */
const SHORTEST_KM = 0.001;
/** A longer gap in a tile could hide a hill or a valley, and counts as a missing tile. */
const LONGEST_BRIDGE_KM = 2;
/** P.452's coastal land is no higher than this. */
const COASTAL_METRES = 100;
/** At sea, a tile that goes deeper than the Caspian's surface gives the sea bed. */
const LOWEST_WATER = -30;

export interface TerrainProfile extends Profile {
  /** Such as `N50E006`. While any is named, some heights are NaN. */
  readonly missingTiles: string[];
  /** Points at which the tiles have a gap, and whose height is drawn from its edges. */
  readonly bridgedVoids: number;
}

const lengthOf = (from: Position, to: Position) => Math.max(SHORTEST_KM, pathBetween(from, to).km);

const stepsOf = (km: number, stepKm: number, fewest = FEWEST_STEPS, most = MOST_STEPS) =>
  Math.max(fewest, Math.min(most, Math.ceil(km / stepKm)));

function evenDistances(km: number, steps: number): Float64Array {
  const distances = new Float64Array(steps + 1);
  for (let i = 1; i <= steps; i++) distances[i] = km * (i / steps);
  return distances;
}

function tilesWhere({ lons, lats }: Track, isLacking: (index: number) => boolean): string[] {
  const squares = new Set<number>();
  let named = -1;
  for (let i = 0; i < lons.length; i++) {
    const square = squareOf(lons[i]!, lats[i]!);
    if (square === named || !isLacking(i)) continue;
    squares.add(square);
    named = square;
  }
  return [...squares].map(nameOfSquare).sort();
}

/** The name of the tile that a place lies in. */
export const tileNameAt = ({ lon, lat }: Position): string => nameOfSquare(squareOf(lon, lat));

/** The user's own height tiles, with land and sea from our map. Nothing is ever downloaded. */
export class Terrain {
  private readonly coast: Coast;

  private constructor(
    private readonly ground: Ground,
    map: WorldMap,
    /** False if no folder was given. */
    readonly hasTiles: boolean,
  ) {
    this.coast = new Coast(map.data.land);
  }

  /** Finds the tiles. Their heights are read when a path first needs them, so a damaged one may be refused later. */
  static async open(folder: Folder | undefined, map: WorldMap, cacheBytes = CACHE_BYTES): Promise<Terrain> {
    const cache = new Cache(cacheBytes);
    const tiles = folder ? await findTiles(folder, cache) : [];
    if (tiles.every(({ step = 0 }) => step > 1 / 1300)) cache.mostBytes = Math.min(cacheBytes, COARSE_CACHE_BYTES);
    return new Terrain(new Ground(tiles, cache), map, tiles.length > 0);
  }

  /** Metres above sea level. Undefined in a void, and without a tile even at sea: our map lacks small islands. */
  async heightAt({ lon, lat }: Position): Promise<number | undefined> {
    const height = await this.ground.heightAt(lon === 180 ? -180 : lon, lat);
    if (Number.isNaN(height)) return undefined;
    const isSeaBed = height < LOWEST_WATER && this.isSea({ lon, lat });
    return isSeaBed ? 0 : height;
  }

  async profile(from: Position, to: Position): Promise<TerrainProfile> {
    const km = lengthOf(from, to);
    const degrees = Math.min(
      (await this.ground.stepAt(from.lon, from.lat)) ?? Number.POSITIVE_INFINITY,
      (await this.ground.stepAt(to.lon, to.lat)) ?? Number.POSITIVE_INFINITY,
    );
    const steps = stepsOf(km, Math.max(FINEST_STEP_KM, Math.min(USUAL_STEP_KM, degrees * KM_PER_DEGREE)));
    const track = trackBetween(from, to, steps);
    const zones = this.coast.zonesAlong(track);
    const heights = await this.ground.heightsAlong(track);
    for (let i = 0; i <= steps; i++) if (zones[i] === SEA && !(heights[i]! >= LOWEST_WATER)) heights[i] = 0;
    const bridgedVoids = this.bridgeVoids(heights, track, (LONGEST_BRIDGE_KM * steps) / km);
    let isWhole = true;
    for (let i = 0; i <= steps; i++) {
      if (zones[i] === COASTAL && heights[i]! > COASTAL_METRES) zones[i] = INLAND;
      if (Number.isNaN(heights[i])) isWhole = false;
    }
    const missingTiles = isWhole ? [] : tilesWhere(track, (i) => Number.isNaN(heights[i]));
    return { distancesKm: evenDistances(km, steps), heights, zones, missingTiles, bridgedVoids };
  }

  /** The path at sea level, in coarse steps: the worst case where there is no terrain. */
  smoothProfile(from: Position, to: Position): Profile {
    const km = lengthOf(from, to);
    const steps = stepsOf(km, SMOOTH_STEP_KM, FEWEST_SMOOTH_STEPS, MOST_SMOOTH_STEPS);
    const zones = this.coast.zonesAlong(trackBetween(from, to, steps));
    return { distancesKm: evenDistances(km, steps), heights: new Float64Array(steps + 1), zones };
  }

  /** A quick look at a few points of a path. False if one on land has no tile, so that its profile would have a gap. */
  mayCover(from: Position, to: Position): boolean {
    if (!this.hasTiles) return false;
    const track = trackBetween(from, to, FEWEST_STEPS);
    const zones = this.coast.zonesAlong(track);
    return zones.every((zone, i) => zone === SEA || this.ground.tileAt(track.lons[i]!, track.lats[i]!));
  }

  /** The tiles that a path needs and the folder lacks. It reads none, so `profile` may yet find a wide gap in one. */
  tilesLacking(from: Position, to: Position): string[] {
    const track = trackBetween(from, to, stepsOf(lengthOf(from, to), USUAL_STEP_KM));
    const zones = this.coast.zonesAlong(track);
    return tilesWhere(track, (i) => zones[i] !== SEA && !this.ground.tileAt(track.lons[i]!, track.lats[i]!));
  }

  private isSea({ lon, lat }: Position): boolean {
    return this.coast.zonesAlong({ lons: Float64Array.of(lon), lats: Float64Array.of(lat) })[0] === SEA;
  }

  /** Draws a straight line over each short gap that lies within the tiles, and counts its points. */
  private bridgeVoids(heights: Float64Array, { lons, lats }: Track, mostPoints: number): number {
    let bridged = 0;
    for (let start = 0; start < heights.length; start++) {
      if (!Number.isNaN(heights[start])) continue;
      let end = start;
      let isCovered = true;
      for (; Number.isNaN(heights[end]); end++) isCovered &&= this.ground.tileAt(lons[end]!, lats[end]!) !== undefined;
      const before = heights[start - 1] ?? heights[end];
      const after = heights[end] ?? before;
      if (isCovered && end - start <= mostPoints && before !== undefined && after !== undefined) {
        for (let i = start; i < end; i++)
          heights[i] = before + ((after - before) * (i - start + 1)) / (end - start + 1);
        bridged += end - start;
      }
      start = end;
    }
    return bridged;
  }
}

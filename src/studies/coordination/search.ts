import type { Position } from '../../base/coordinate.ts';
import { KM_PER_DEGREE, RADIANS } from '../../base/geodesy.ts';
import { tileNameAt } from '../../terrain/terrain.ts';
import type { Method } from './methods.ts';
import type { TestPoint } from './neighbour.ts';
import { type Field, isWorstCase, type Radiator } from './radiator.ts';

export interface Strongest {
  readonly field: Field;
  readonly point: TestPoint;
  /** The strongest of the fields that were found and are no worst case. */
  readonly sureStrength: number;
  readonly missingTiles: readonly string[];
}

export interface Search {
  readonly radiator: Radiator;
  readonly method: Method;
  /** In dB(µV/m). */
  readonly threshold: number;
  /** A point whose worst case is below this is of no interest. */
  readonly floor: number;
  pause(): Promise<void> | undefined;
}

/** The ceiling falls slowly, so it is worked out again only when the distance has grown by this factor. */
const CEILING_STEP = 1.1;
/** The worst case is worked out on coarser steps than the terrain, and may fall a little short of it. */
const SLACK_DB = 1;

/** Whether every tile in the box round a path is among them, which is far quicker to tell than which tiles it crosses. */
function areAllNamed(site: Position, point: TestPoint, tiles: ReadonlySet<string>): boolean {
  const [south, north] = [Math.min(site.lat, point.lat), Math.max(site.lat, point.lat)];
  // A great circle bulges towards the pole by less than this.
  const bulge = ((point.km / KM_PER_DEGREE) ** 2 * RADIANS * Math.tan(Math.max(north, -south) * RADIANS)) / 4;
  for (let lat = Math.floor(south - bulge); lat <= north + bulge; lat++)
    for (let lon = Math.floor(Math.min(site.lon, point.lon)); lon <= Math.max(site.lon, point.lon); lon++)
      if (!tiles.has(tileNameAt({ lon, lat }))) return false;
  return true;
}

/** The strongest field on a line, whose nearest point comes first. A point that can change nothing is passed over. */
export async function strongestOn(line: readonly TestPoint[], search: Search): Promise<Strongest | undefined> {
  const { radiator, method, threshold, floor } = search;
  let strongest: { field: Field; point: TestPoint } | undefined;
  let sureStrength = Number.NEGATIVE_INFINITY;
  const missingTiles = new Set<string>();
  const matters = (smooth: number, km: number) => {
    const most = strongest?.field.strength ?? Number.NEGATIVE_INFINITY;
    const bar = sureStrength > threshold ? most : Math.min(most, threshold);
    return smooth >= floor && Math.max(smooth, radiator.overRidges(km, method)) + SLACK_DB > bar;
  };
  let ceilingKm = 0;
  for (const point of line) {
    if (point.km > ceilingKm * CEILING_STEP) {
      ceilingKm = point.km;
      if (!matters(radiator.ceiling(point.km, method), point.km)) break;
      await search.pause();
    }
    const worstCase = radiator.worstCase(point, method);
    if (!matters(worstCase.strength, point.km)) continue;
    const field = (await radiator.fieldAt(point, method)) ?? worstCase;
    if (!strongest || field.strength > strongest.field.strength) strongest = { field, point };
    if (!isWorstCase(field)) sureStrength = Math.max(sureStrength, field.strength);
    else if (field.strength > threshold && !areAllNamed(radiator.transmitter.position, point, missingTiles))
      for (const tile of await radiator.tilesLacking(point)) missingTiles.add(tile);
  }
  if (!strongest) return undefined;
  return { ...strongest, sureStrength, missingTiles: isWorstCase(strongest.field) ? [...missingTiles] : [] };
}

/** Beyond this distance the field is below `level` on any smooth path. It is `mostKm` if there is none such. */
export function reachOf(radiator: Radiator, method: Method, level: number, mostKm: number): number {
  let km = 10;
  while (km < mostKm && radiator.ceiling(km, method) >= level) km *= 1.25;
  return Math.min(km, mostKm);
}

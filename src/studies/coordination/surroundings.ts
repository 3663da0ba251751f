import type { Position } from '../../base/coordinate.ts';
import { P1546_RANGE } from '../../propagation/p1546/input.ts';
import type { Borders } from './borders.ts';
import { Neighbour, pointsAlong } from './neighbour.ts';

export interface Surroundings {
  /** The nearest first. That one is there even if it is out of reach, so that a clear notice has a margin too. */
  readonly neighbours: readonly Neighbour[];
  /** In km, where the map's border is much nearer than the user's own line, which may then be only a part of it. */
  readonly nearerByMap: ReadonlyMap<string, number>;
}

/** Test points lie on a sphere, and the methods measure on the ellipsoid, where a path may be 0.6% longer. */
export const FURTHEST_KM = P1546_RANGE.km * 0.994;
/** The map's border is wrong by less than this. */
export const MAP_DOUBT_KM = 10;

function neighboursWithin(site: Position, km: number, borders: Borders, own: readonly string[]): Neighbour[] {
  const near = borders.near(site, km);
  for (const adm of borders.holdersOf(site)) if (!near.has(adm)) near.set(adm, []);
  return [...near]
    .filter(([adm]) => !own.includes(adm))
    .map(([adm, cells]) => new Neighbour(adm, pointsAlong(cells, site, km), site, borders))
    .filter((neighbour) => neighbour.line(0).length > 0)
    .sort((a, b) => a.nearest.km - b.nearest.km);
}

/** `own` are the administrations that are no neighbours. */
export function surroundingsOf(
  site: Position,
  reachKm: number,
  borders: Borders,
  own: readonly string[],
): Surroundings {
  let neighbours = neighboursWithin(site, reachKm, borders, own);
  for (let km = reachKm; neighbours.length === 0 && km < FURTHEST_KM; ) {
    km = Math.min(2 * km, FURTHEST_KM);
    neighbours = neighboursWithin(site, km, borders, own).slice(0, 1);
  }
  const nearerByMap = new Map<string, number>();
  const replaced = borders.replaced.filter((adm) => !own.includes(adm));
  const byMap = replaced.length > 0 ? borders.near(site, reachKm, { byMapAlone: true }) : undefined;
  for (const adm of replaced) {
    const [nearest] = pointsAlong(byMap!.get(adm) ?? [], site, reachKm);
    const ownKm = neighbours.find((one) => one.adm === adm)?.nearest.km ?? reachKm;
    if (nearest && nearest.km + MAP_DOUBT_KM < ownKm) nearerByMap.set(adm, nearest.km);
  }
  return { neighbours, nearerByMap };
}

import type { Position } from '../../base/coordinate.ts';
import { RADIANS, roughPathBetween } from '../../base/geodesy.ts';
import { kmToOutline } from '../../reference/map-layer.ts';
import type { Reference } from '../../reference/reference.ts';
import { administrationOf } from '../../studies/coordination/administrations.ts';
import { Borders, type Stretch } from '../../studies/coordination/borders.ts';

/** Further than this, the outline that takes in our waters stands for our land. It is never further away. */
const EXACT_UP_TO_KM = 600;

/** Our land, by the built-in map. */
export class Territory {
  /** Whether the map has it at all. */
  readonly isDrawn: boolean;
  private readonly borders: Borders;
  /** For each of the map's features, its administration. */
  private readonly holders: readonly string[];
  /** A very small country is only a box within another's outline. */
  private readonly hasOutline: boolean;
  private readonly neighbours = new Map<string, boolean>();

  constructor(
    private readonly adm: string,
    private readonly withinKm: number,
    private readonly reference: Reference,
  ) {
    const { map, areas } = reference;
    this.borders = new Borders(reference);
    this.holders = map.symbols.map((symbol) => administrationOf(symbol, areas));
    this.hasOutline = this.holders.includes(adm);
    const area = areas.get(adm);
    this.isDrawn = this.hasOutline || (area !== undefined && map.draws(area));
  }

  /** From the edge of a circle. Infinity if it is not within the distance. */
  kmFrom(position: Position, radiusKm: number): number {
    if (!this.isDrawn) return Number.POSITIVE_INFINITY;
    const km = Math.max(0, this.kmToLand(position, this.withinKm + radiusKm) - radiusKm);
    return km <= this.withinKm ? km : Number.POSITIVE_INFINITY;
  }

  /** Whether a station somewhere in an area could be within the distance. It could, in one that the map lacks. */
  mayBeNear(symbol: string): boolean {
    const known = this.neighbours.get(symbol);
    if (known !== undefined) return known;
    const { map, areas } = this.reference;
    const { points, owners } = map.data.areas;
    const adm = administrationOf(symbol, areas);
    let isNear = adm === this.adm || !this.hasOutline || !this.holders.includes(adm);
    for (let at = 0; at < owners.length && !isNear; at++)
      if (this.holders[owners[at]!] === adm)
        isNear = this.kmToWaters({ lon: points[2 * at]!, lat: points[2 * at + 1]! }, this.withinKm) <= this.withinKm;
    this.neighbours.set(symbol, isNear);
    return isNear;
  }

  private kmToWaters(position: Position, mostKm: number): number {
    return kmToOutline(this.reference.map.data.areas, position, mostKm, (owner) => this.holders[owner] === this.adm);
  }

  private kmToLand(position: Position, mostKm: number): number {
    const { map, areas } = this.reference;
    if (this.borders.holds(this.adm, position)) return 0;
    if (this.hasOutline) {
      const symbol = map.symbolAt(position);
      const isInWaters = symbol !== undefined && administrationOf(symbol, areas) === this.adm;
      const toWaters = isInWaters ? 0 : this.kmToWaters(position, mostKm * 1.1);
      if (!Number.isFinite(toWaters) || mostKm > EXACT_UP_TO_KM) return toWaters;
    }
    const squeeze = Math.cos(position.lat * RADIANS);
    let [nearest, least]: [Stretch | undefined, number] = [undefined, Number.POSITIVE_INFINITY];
    for (const stretches of this.borders.near(position, Math.min(mostKm, EXACT_UP_TO_KM)).get(this.adm) ?? [])
      for (const stretch of stretches) {
        const across = ((stretch.from.lon - position.lon + 540) % 360) - 180;
        const square = (across * squeeze) ** 2 + (stretch.from.lat - position.lat) ** 2;
        if (square < least) [nearest, least] = [stretch, square];
      }
    return nearest ? roughPathBetween(position, nearest.from).km : Number.POSITIVE_INFINITY;
  }
}

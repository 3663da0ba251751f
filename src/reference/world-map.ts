import type { Position } from '../base/coordinate.ts';
import { KM_PER_DEGREE } from '../base/geodesy.ts';
import type { Area } from './areas.ts';
import { type MapData, NO_OWNER, unpackMap } from './map-format.ts';
import { kmToOutline, ownerAt } from './map-layer.ts';
import type { Tables } from './tables.ts';

/** § 2.27 */
export const TOLERANCE_KM = 10;

interface Bounds {
  readonly symbol: string;
  readonly parent: string;
  holds(position: Position, margin: number): boolean;
}

/** Our stand-in for ITU's digitized world map. Its areas reach far out to sea, so land is a layer of its own. */
export class WorldMap {
  readonly data: MapData;
  /** For each feature, its ITU symbol; empty where ITU's view is not known. */
  readonly symbols: readonly string[];
  private readonly boxes: readonly Bounds[];
  private readonly drawn: ReadonlySet<string>;

  constructor(tables: Tables, packed: Uint8Array) {
    this.data = unpackMap(packed);
    const byFeature = new Map(
      tables('map_feature_symbols').map((row) => [row.text('wikidata_id'), row.text('itu_symbol')]),
    );
    this.symbols = Array.from(this.data.features, (id) => byFeature.get(`Q${id}`) ?? '');
    this.boxes = tables('map_extra_boxes').map((row) => {
      const [west = 0, south = 0, east = 0, north = 0] = ['min_lon', 'min_lat', 'max_lon', 'max_lat'].map((side) =>
        row.number(side),
      );
      return {
        symbol: row.text('itu_symbol'),
        parent: row.text('inside_symbol'),
        holds: ({ lon, lat }, margin) =>
          lon >= west - margin && lon <= east + margin && lat >= south - margin && lat <= north + margin,
      };
    });
    this.drawn = new Set([...this.symbols, ...this.boxes.map(({ symbol }) => symbol)]);
  }

  draws(area: Area): boolean {
    return this.drawn.has(area.symbol) || area.successors.some((symbol) => this.drawn.has(symbol));
  }

  /** The area whose land or nearby waters hold a point: empty if ITU's view is not known, undefined on the high seas. */
  symbolAt(position: Position): string | undefined {
    const owner = ownerAt(this.data.areas, position);
    if (owner === NO_OWNER) return undefined;
    const symbol = this.symbols[owner];
    for (const box of this.boxes) if (box.parent === symbol && box.holds(position, 0)) return box.symbol;
    return symbol;
  }

  /** 0 on land, and Infinity further out than `maxKm`. */
  kmFromLand(position: Position, maxKm: number): number {
    return ownerAt(this.data.land, position) === NO_OWNER ? kmToOutline(this.data.land, position, maxKm) : 0;
  }

  isOffshore(position: Position): boolean {
    return this.kmFromLand(position, TOLERANCE_KM) > TOLERANCE_KM;
  }

  /** Whether a site lies in an area, or within 10 km of its land. */
  places(position: Position, area: Area): boolean {
    const found = this.symbolAt(position);
    return (found === area.symbol || this.isNear(position, area, found)) && !this.isOffshore(position);
  }

  private isNear(position: Position, area: Area, found: string | undefined): boolean {
    const isArea = (symbol: string | undefined) => symbol === area.symbol || area.successors.includes(symbol ?? '');
    if (isArea(found)) return true;
    const margin = TOLERANCE_KM / KM_PER_DEGREE;
    if (this.boxes.some((box) => box.symbol === area.symbol && box.holds(position, margin))) return true;
    return kmToOutline(this.data.areas, position, TOLERANCE_KM, (owner) => isArea(this.symbols[owner])) <= TOLERANCE_KM;
  }
}

import { KM_PER_DEGREE } from '../base/geodesy.ts';
import { COASTAL, INLAND, SEA } from '../propagation/profile.ts';
import { CELL_DEGREES, COLUMNS, columnOf, type Layer, NO_OWNER, rowOf } from '../reference/map-format.ts';
import { kmToOutline, ownerAt } from '../reference/map-layer.ts';
import type { Track } from './track.ts';

/** P.452's coastal land lies within this of the sea. */
const COASTAL_KM = 50;

/** Near a coast, a cell of the map is cut into this many patches each way, and each is worked out once. */
const PATCHES = 32;
const PATCH_DEGREES = CELL_DEGREES / PATCHES;
const MOST_CELLS_KEPT = 8000;
const [SHORE, UNKNOWN] = [3, 4];

const halfDiagonalKm = (degrees: number) => degrees * KM_PER_DEGREE * Math.SQRT1_2 * 1.01;

/** Sea, land near the sea, and other land, by our map's coastline. */
export class Coast {
  /** For each cell of the map that was asked about: its one zone, or those of its patches. */
  private readonly cells = new Map<number, number | Uint8Array>();

  constructor(private readonly land: Layer) {}

  /** All land near the sea is coastal here, whatever its height. */
  zonesAlong({ lons, lats }: Track): Uint8Array {
    const zones = new Uint8Array(lons.length);
    let [column, row] = [-1, -1];
    let cell: number | Uint8Array = UNKNOWN;
    for (let i = 0; i < zones.length; i++) {
      const lon = lons[i]!;
      const lat = lats[i]!;
      if (columnOf(lon) !== column || rowOf(lat) !== row) {
        column = columnOf(lon);
        row = rowOf(lat);
        cell = this.cellAt(column, row);
      }
      zones[i] = typeof cell === 'number' ? cell : this.zoneIn(cell, column, row, lon, lat);
    }
    return zones;
  }

  private cellAt(column: number, row: number): number | Uint8Array {
    const index = row * COLUMNS + column;
    const known = this.cells.get(index);
    if (known !== undefined) return known;
    const { starts, anchors } = this.land;
    const centre = { lon: (column + 0.5) * CELL_DEGREES - 180, lat: (row + 0.5) * CELL_DEGREES - 90 };
    const isSea = starts[index] === starts[index + 1] && anchors[index] === NO_OWNER;
    const isInland =
      !isSea && !Number.isFinite(kmToOutline(this.land, centre, COASTAL_KM + halfDiagonalKm(CELL_DEGREES)));
    const cell = isSea ? SEA : isInland ? INLAND : new Uint8Array(PATCHES ** 2).fill(UNKNOWN);
    if (this.cells.size >= MOST_CELLS_KEPT) this.cells.clear();
    this.cells.set(index, cell);
    return cell;
  }

  private zoneIn(patches: Uint8Array, column: number, row: number, lon: number, lat: number): number {
    const west = column * CELL_DEGREES - 180;
    const south = row * CELL_DEGREES - 90;
    const x = Math.min(PATCHES - 1, Math.floor((lon - west) / PATCH_DEGREES));
    const y = Math.min(PATCHES - 1, Math.floor((lat - south) / PATCH_DEGREES));
    const patch = y * PATCHES + x;
    if (patches[patch] === UNKNOWN)
      patches[patch] = this.zoneOfPatch(west + (x + 0.5) * PATCH_DEGREES, south + (y + 0.5) * PATCH_DEGREES);
    if (patches[patch] !== SHORE) return patches[patch]!;
    return ownerAt(this.land, { lon, lat }) === NO_OWNER ? SEA : COASTAL;
  }

  private zoneOfPatch(lon: number, lat: number): number {
    const centre = { lon, lat };
    if (Number.isFinite(kmToOutline(this.land, centre, halfDiagonalKm(PATCH_DEGREES)))) return SHORE;
    if (ownerAt(this.land, centre) === NO_OWNER) return SEA;
    return Number.isFinite(kmToOutline(this.land, centre, COASTAL_KM)) ? COASTAL : INLAND;
  }
}

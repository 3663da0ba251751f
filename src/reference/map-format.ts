// The prebuilt map: two layers of outlines (areas and land), each indexed by a half-degree grid.

export const CELL_DEGREES = 0.5;
export const COLUMNS = 360 / CELL_DEGREES;
export const ROWS = 180 / CELL_DEGREES;
export const NO_OWNER = 0xffff;

export interface Layer {
  /** Longitude and latitude of each point. Segment `i` runs from point `i` to point `i + 1`. */
  readonly points: Float32Array;
  /** The feature that each segment outlines; NO_OWNER on the last point of an outline. */
  readonly owners: Uint16Array;
  /** For each cell, where its segments start in `segments`. */
  readonly starts: Uint32Array;
  readonly segments: Uint32Array;
  /** For each cell, the feature that holds its anchor. */
  readonly anchors: Uint16Array;
}

export interface MapData {
  /** The Wikidata id of each feature of `areas`, without its Q. */
  readonly features: Uint32Array;
  readonly areas: Layer;
  readonly land: Layer;
}

export const columnOf = (lon: number): number =>
  Math.max(0, Math.min(COLUMNS - 1, Math.floor((lon + 180) / CELL_DEGREES)));
export const rowOf = (lat: number): number => Math.max(0, Math.min(ROWS - 1, Math.floor((lat + 90) / CELL_DEGREES)));

// A cell's anchor is a little off its centre, because borders like round numbers.
export const anchorLon = (column: number): number => (column + 0.503719) * CELL_DEGREES - 180;
export const anchorLat = (row: number): number => (row + 0.496283) * CELL_DEGREES - 90;

/** Each array is its length in bytes, then its bytes, padded to a multiple of four. */
export function packMap({ features, areas, land }: MapData): Uint8Array {
  const arrays = [features, ...[areas, land].flatMap((l) => [l.points, l.owners, l.starts, l.segments, l.anchors])];
  const bytes = new Uint8Array(arrays.reduce((size, array) => size + 4 + padded(array.byteLength), 0));
  let offset = 0;
  for (const array of arrays) {
    new DataView(bytes.buffer).setUint32(offset, array.byteLength, true);
    bytes.set(new Uint8Array(array.buffer, array.byteOffset, array.byteLength), offset + 4);
    offset += 4 + padded(array.byteLength);
  }
  return bytes;
}

const padded = (length: number) => Math.ceil(length / 4) * 4;

export function unpackMap(packed: Uint8Array): MapData {
  const bytes = packed.byteOffset % 4 === 0 ? packed : new Uint8Array(packed);
  const buffer = bytes.buffer as ArrayBuffer;
  let offset = bytes.byteOffset;
  function next<T>(View: {
    new (buffer: ArrayBuffer, offset: number, length: number): T;
    BYTES_PER_ELEMENT: number;
  }): T {
    const length = new DataView(buffer).getUint32(offset, true);
    const array = new View(buffer, offset + 4, length / View.BYTES_PER_ELEMENT);
    offset += 4 + padded(length);
    return array;
  }
  const layer = (): Layer => ({
    points: next(Float32Array),
    owners: next(Uint16Array),
    starts: next(Uint32Array),
    segments: next(Uint32Array),
    anchors: next(Uint16Array),
  });
  return { features: next(Uint32Array), areas: layer(), land: layer() };
}

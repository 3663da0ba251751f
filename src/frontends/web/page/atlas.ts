import { feature } from 'topojson-client';
import { unpack } from '../packed.ts';
import { type Bounds, boundsOf, closedOver, POLE, project, turnTowards, windingOf } from './map-plane.ts';
import { partOfPage } from './worker-line.ts';

export { type Bounds, yOf } from './map-plane.ts';

/** An island, or a country's part of a continent. */
export interface Land {
  /** ISO 3166's two letters, if it has any. */
  readonly country: string | undefined;
  /** Its outline and its holes, on the plane. */
  readonly rings: readonly Float32Array[];
  readonly bounds: Bounds;
  /** Made when it first comes into sight. */
  path(): Path2D;
  /** The path without the cut that the atlas makes along the antimeridian, which would pass for a border. */
  border(): Path2D;
}

const isOnAntimeridian = (x: number) => Math.abs((Math.abs(x) % 360) - 180) < 0.005;

function pathOf(rings: readonly Float32Array[], skipsCut: boolean): Path2D {
  const path = new Path2D();
  for (const ring of rings) {
    path.moveTo(ring[0]!, ring[1]!);
    for (let at = 2; at < ring.length; at += 2) {
      const isSkipped = skipsCut && isOnAntimeridian(ring[at]!) && isOnAntimeridian(ring[at - 2]!);
      path[isSkipped ? 'moveTo' : 'lineTo'](ring[at]!, ring[at + 1]!);
    }
  }
  return path;
}

function landOf(coordinates: number[][][], country: string | undefined): Land {
  const projected = coordinates.map((points) => project(Float32Array.from(points.flat())));
  // Only Antarctica goes round a pole.
  const rings = projected.map((ring) => (windingOf(ring) === 0 ? ring : closedOver(POLE, ring)));
  const bounds = boundsOf(rings[0]!);
  for (const hole of rings.slice(1)) {
    const [left, top, right] = boundsOf(hole);
    const turn = turnTowards((bounds[0] + bounds[2]) / 2, (left + right) / 2);
    for (let at = 0; at < hole.length; at += 2) hole[at]! += turn;
    Object.assign(bounds, [
      Math.min(bounds[0], left + turn),
      Math.min(bounds[1], top),
      Math.max(bounds[2], right + turn),
    ]);
  }
  let whole: Path2D | undefined;
  let uncut: Path2D | undefined;
  const path = () => (whole ??= pathOf(rings, false));
  const isCut = bounds[0] < -179.9 || bounds[2] > 179.9;
  return { country, rings, bounds, path, border: isCut ? () => (uncut ??= pathOf(rings, true)) : path };
}

const atlases = new Map<string, Promise<Land[]>>();

export function atlas(scale: '110m' | '10m'): Promise<Land[]> {
  const load = async () => {
    const topology = await unpack(partOfPage(`atlas-${scale}`)).json();
    const { features } = feature(topology, topology.objects.countries) as unknown as GeoJSON.FeatureCollection<
      GeoJSON.Polygon | GeoJSON.MultiPolygon | null
    >;
    return features.flatMap(({ id, geometry }) => {
      // The atlas has ISO's numbers, which a locale turns into its letters.
      const country = id === undefined ? undefined : new Intl.Locale(`und-${id}`).region;
      const polygons = geometry?.type === 'Polygon' ? [geometry.coordinates] : (geometry?.coordinates ?? []);
      return polygons.map((polygon) => landOf(polygon, country));
    });
  };
  if (!atlases.has(scale)) atlases.set(scale, load());
  return atlases.get(scale)!;
}

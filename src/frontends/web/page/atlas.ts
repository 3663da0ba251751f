import { geoMercator, geoPath } from 'd3-geo';
import { feature } from 'topojson-client';
import { unpack } from '../packed.ts';
import { partOfPage } from './engine.ts';

// The map's plane is Mercator's, in degrees: x is the longitude, and y grows southwards.

const projection = geoMercator()
  .scale(180 / Math.PI)
  .translate([0, 0])
  .precision(0);

export const yOf = (lat: number): number =>
  (-Math.log(Math.tan(Math.PI / 4 + (Math.max(-85, Math.min(85, lat)) * Math.PI) / 360)) * 180) / Math.PI;

export type Bounds = [left: number, top: number, right: number, bottom: number];

export interface Land {
  readonly bounds: Bounds;
  /** Made when it first comes into sight. */
  path(): Path2D;
}

function landOf(coordinates: number[][][]): Land {
  const bounds: Bounds = [180, 180, -180, -180];
  for (const [lon = 0, lat = 0] of coordinates[0] ?? [])
    Object.assign(bounds, [
      Math.min(bounds[0], lon),
      Math.min(bounds[1], -lat),
      Math.max(bounds[2], lon),
      Math.max(bounds[3], -lat),
    ]);
  let path: Path2D | undefined;
  return {
    bounds: [bounds[0], yOf(-bounds[1]), bounds[2], yOf(-bounds[3])],
    path() {
      // An islet whose few points run the wrong way round would be drawn as the whole sphere.
      const isTiny = bounds[2] - bounds[0] < 1;
      path ??= new Path2D(
        isTiny
          ? `M${coordinates[0]!.map(([lon, lat]) => `${lon},${yOf(lat!)}`).join('L')}Z`
          : (geoPath(projection).digits(5)({ type: 'Polygon', coordinates }) ?? ''),
      );
      return path;
    },
  };
}

const atlases = new Map<string, Promise<Land[]>>();

export function atlas(scale: '110m' | '10m'): Promise<Land[]> {
  const load = async () => {
    const topology = await unpack(partOfPage(`atlas-${scale}`)).json();
    const { features } = feature(topology, topology.objects.countries) as unknown as GeoJSON.FeatureCollection<
      GeoJSON.Polygon | GeoJSON.MultiPolygon | null
    >;
    return features.flatMap(({ geometry }) =>
      (geometry?.type === 'Polygon' ? [geometry.coordinates] : (geometry?.coordinates ?? [])).map(landOf),
    );
  };
  if (!atlases.has(scale)) atlases.set(scale, load());
  return atlases.get(scale)!;
}

import type { Position } from '../../base/coordinate.ts';
import { Refusal } from '../../base/refusal.ts';
import type { Areas } from '../../reference/areas.ts';
import { administrationNamed, administrationOf } from './administrations.ts';

/** The user's own border of one neighbour. */
export interface OwnBorder {
  readonly lines: Position[][];
  /** The closed ones among them, where they came as polygons. */
  readonly rings: Position[][];
}

/** The properties that may name a feature's administration, in the order of trust. */
const NAMING = ['adm', 't_adm', 'administration', 'symbol', 'itu', 'iso_a3', 'iso_a2', 'iso', 'country', 'name'];

type Json = Record<string, unknown>;

function administrationIn(properties: unknown, areas: Areas): string | undefined {
  const values = new Map(Object.entries(Object(properties)).map(([key, value]) => [key.toLowerCase(), value]));
  for (const key of NAMING) {
    const value = values.get(key);
    // Natural Earth writes -99 for a code that it does not give.
    if (typeof value !== 'string' || value === '' || value === '-99') continue;
    if (!key.startsWith('iso')) return administrationNamed(value, areas);
    // A few ISO codes are ITU's symbols for other countries.
    const area = areas.fromIsoCode(value.toUpperCase());
    return area && administrationOf(area.symbol, areas);
  }
  return undefined;
}

/** How many lists lie round a geometry's lines. */
const DEPTHS = new Map([
  ['LineString', 0],
  ['MultiLineString', 1],
  ['Polygon', 1],
  ['MultiPolygon', 2],
]);

export function readBorders(text: string, path: string, areas: Areas): Map<string, OwnBorder> {
  let json: Json;
  try {
    json = Object(JSON.parse(text));
  } catch {
    throw new Refusal('refusal.borders-json', { path });
  }
  const features = json.type === 'Feature' ? [json] : json.features;
  if (!Array.isArray(features) || features.length === 0) throw new Refusal('refusal.borders-json', { path });
  const system = Object(Object(json.crs).properties).name;
  if (typeof system === 'string' && !/CRS84|4326|4258|4269/.test(system))
    throw new Refusal('refusal.borders-degrees', { path, value: system });

  const borders = new Map<string, OwnBorder>();
  const positionOf = (pair: unknown): Position => {
    const [lon, lat] = Array.isArray(pair) ? pair : [];
    if (!(typeof lon === 'number' && typeof lat === 'number' && Math.abs(lon) <= 180.001 && Math.abs(lat) <= 90))
      throw new Refusal('refusal.borders-degrees', { path, value: JSON.stringify(pair) });
    return { lon, lat };
  };
  for (const [index, feature] of features.entries()) {
    const where = { path, feature: index + 1 };
    const { properties, geometry } = Object(feature);
    const adm = administrationIn(properties, areas);
    if (!adm) throw new Refusal('refusal.borders-adm', where);
    const border = borders.get(adm) ?? { lines: [], rings: [] };
    borders.set(adm, border);
    const shapes: unknown[] = Array.isArray(geometry?.geometries) ? geometry.geometries : [];
    for (const { type, coordinates } of (shapes.length > 0 ? shapes : [geometry]).map((shape) => Object(shape))) {
      const lines: unknown[] = DEPTHS.has(type) ? [coordinates].flat(DEPTHS.get(type)) : [];
      if (lines.length === 0) throw new Refusal('refusal.borders-shape', where);
      for (const line of lines) {
        if (!Array.isArray(line) || line.length < 2) throw new Refusal('refusal.borders-shape', where);
        const positions = line.map(positionOf);
        border.lines.push(positions);
        if (type.endsWith('Polygon')) border.rings.push(positions);
      }
    }
  }
  return borders;
}

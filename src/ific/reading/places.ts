import { phrase } from '../../messages/phrase.ts';
import { FAMILIES } from '../../notice/families.ts';
import { type Section, sectionOf } from '../../notice/format/tree.ts';
import { itemsOfFamily } from '../../notice/items.ts';
import type { Key } from '../../notice/keys.ts';
import type { SectionKind } from '../../notice/sections.ts';
import { NOTICE_TYPES, traitsOf } from '../../notice/types.ts';
import { matchCode } from '../../notice/vocabulary.ts';
import { codeOf, keyOf, textOf } from './cells.ts';
import type { TableRow, Tables } from './tables.ts';
import type { Values } from './values.ts';

const ITEMS_OF_TYPES = new Set(
  FAMILIES.flatMap(itemsOfFamily).flatMap(({ types, section, key }) => types.map((type) => type + section + key)),
);

/** A type that we do not know may have any key. */
export function typeHas(type: string, section: SectionKind | undefined, key: Key): boolean {
  const known = matchCode(NOTICE_TYPES, type);
  return known === undefined || ITEMS_OF_TYPES.has(known + section + key);
}

/** What a notice says of an area of each kind. ITU's row has more, such as the country that a circle lies in. */
const KEYS_OF_AREA: Readonly<Partial<Record<string, readonly Key[]>>> = {
  CIRCLE: ['t_geo_type', 't_long', 't_lat', 't_radius'],
  ZONE: ['t_geo_type', 't_zone_id'],
  COUNTRY: ['t_geo_type', 't_ctry', 't_zone_id'],
  MULTIPOINT: ['t_geo_type', 't_site_name', 't_ctry'],
};

/** Fills a NOTICE, RX_STATION or TX_STATION from the row of `fxm_geo` that `owner` names. */
export function addPlace(section: Section, owner: TableRow, type: string, tables: Tables, values: Values): void {
  if (textOf(owner.geo_key) === undefined) return;
  const key = keyOf(owner.geo_key);
  const [geo] = key === undefined ? [] : tables.find('fxm_geo', 'geo_key', key);
  const points = key === undefined ? [] : tables.find('fxm_geo_pt', 'geo_key', key);
  if (!geo) values.report(phrase('reading.absent-row', { table: 'fxm_geo', key: textOf(owner.geo_key) }));
  const geoType = codeOf(geo?.geo_type);
  const isOutline = geoType === 'MULTIPOINT' || points.length > 1;
  const place = geo ?? {};
  // The old structure keeps a single point with the points of areas.
  const point = (isOutline ? undefined : points[0]) ?? {};
  const holder = ['longitude_dms', 'long_dec'].some((column) => textOf(place[column])) ? place : point;
  const isSite = section.kind === 'NOTICE' && traitsOf(type)?.place === 'site';
  const wanted = isSite ? undefined : KEYS_OF_AREA[geoType ?? ''];
  // Many notices share a row, so it has items that this type lacks.
  const add = (name: Key, read: () => string | undefined) => {
    const value = typeHas(type, section.kind, name) && (wanted?.includes(name) ?? true) ? read() : undefined;
    if (value !== undefined) section.add(name, value);
  };
  const isPlainSite = section.kind === 'NOTICE' && geoType === 'POINT';
  if (isSite && geoType && !isPlainSite) values.report(phrase('reading.site-is-area', { value: geoType }));
  add('t_geo_type', () => (isPlainSite ? undefined : textOf(place.geo_type)));
  add('t_site_name', () => values.read(place, 'site_name', 'text'));
  add('t_ctry', () => values.read(place, 'ctry', 'text'));
  add('t_zone_id', () => values.read(place, 'zone_id', 'text'));
  add('t_long', () => values.coordinate(holder, 'longitude'));
  add('t_lat', () => values.coordinate(holder, 'latitude'));
  add('t_radius', () => (geoType === 'POINT' ? undefined : values.read(place, 'radius', 'number')));
  add('t_site_alt', () => values.read(place, 'site_alt', 'number') ?? values.read(point, 'site_alt', 'number'));
  if (!isOutline) return;
  for (const row of points.toSorted((a, b) => (keyOf(a.geo_pt) ?? 0) - (keyOf(b.geo_pt) ?? 0))) {
    const corner = sectionOf('POINT');
    const [lon, lat] = [values.coordinate(row, 'longitude'), values.coordinate(row, 'latitude')];
    if (lon) corner.add('t_long', lon);
    if (lat) corner.add('t_lat', lat);
    section.children.push(corner);
  }
}

import { type Position, parseCoordinate } from '../base/coordinate.ts';
import { destination, pathBetween } from '../base/geodesy.ts';
import { parseDecimal } from '../base/number.ts';
import { descendants, type Section } from '../notice/format/tree.ts';

export type Shape = 'site' | 'receiver' | 'link' | 'beam' | 'area';

/** Something of a notice that can be drawn. A site or receiver has one point; an area's ring is left open. */
export interface Feature {
  readonly shape: Shape;
  readonly name: string;
  readonly points: readonly Position[];
  /** For a site or a receiver: the lines of its section's items. */
  readonly lines?: readonly number[];
}

export function pointOf(section: Section, prefix: 't_' | 't_trg_' = 't_'): Position | undefined {
  const lon = parseCoordinate(section.value(`${prefix}long`) ?? '', 'longitude');
  const lat = parseCoordinate(section.value(`${prefix}lat`) ?? '', 'latitude');
  return typeof lon === 'number' && typeof lat === 'number' ? { lon: lon / 3600, lat: lat / 3600 } : undefined;
}

const linesIn = ({ entries }: Section) => entries.map(({ line }) => line);
const steps = (count: number) => Array.from({ length: count + 1 }, (_, step) => step / count);

/** Along the geodesic, since a long path is no straight line on a map. */
function linkBetween(from: Position, to: Position): Position[] {
  if (Math.abs(from.lon - to.lon) + Math.abs(from.lat - to.lat) < 2) return [from, to];
  const { km, azimuth } = pathBetween(from, to);
  return [
    from,
    ...steps(Math.ceil(km / 250))
      .slice(1, -1)
      .map((part) => destination(from, azimuth, km * part)),
    to,
  ];
}

/** Anticlockwise, as GeoJSON wants an outer ring. */
const circle = (centre: Position, km: number) =>
  steps(48)
    .slice(1)
    .map((part) => destination(centre, -360 * part, km));

/** How long a beam is drawn when no receiver says how far it reaches. */
const BEAM_KM = 3;

function beamOf(site: Position, antenna: Section): Position[] | undefined {
  const [azimuth, width] = [
    parseDecimal(antenna.value('t_azm_max_e') ?? ''),
    parseDecimal(antenna.value('t_bmwdth') ?? ''),
  ];
  if (!(azimuth >= 0 && azimuth <= 360 && width > 0 && width < 360)) return undefined;
  const reach =
    antenna.children.map((place) => parseDecimal(place.value('t_radius') ?? '')).find((km) => km > 0 && km < 5000) ??
    BEAM_KM;
  return [
    site,
    ...steps(Math.ceil(width / 10)).map((part) => destination(site, azimuth + width * (0.5 - part), reach)),
  ];
}

/** The site, receivers, links and areas that a notice has coordinates for. A zone or country has none. */
export function featuresOf(notice: Section, withBeams = false): Feature[] {
  const features: Feature[] = [];
  const site = pointOf(notice) ?? pointOf(notice, 't_trg_');
  const siteName =
    notice.value('t_site_name') ?? notice.value('t_adm_ref_id') ?? notice.value('t_trg_adm_ref_id') ?? '';
  if (site) features.push({ shape: 'site', name: siteName, points: [site], lines: linesIn(notice) });
  for (const section of descendants(notice)) {
    const [point, radius] = [pointOf(section), parseDecimal(section.value('t_radius') ?? '')];
    const name = section.value('t_site_name') ?? '';
    const beam = withBeams && site && section.kind === 'ANTENNA' && beamOf(site, section);
    if (beam) features.push({ shape: 'beam', name: siteName, points: beam });
    if (!point) continue;
    if (radius > 0 && radius < 19_000) features.push({ shape: 'area', name: siteName, points: circle(point, radius) });
    else if (section.kind === 'COAST_STATION')
      features.push({ shape: 'site', name, points: [point], lines: linesIn(section) });
    else if (section !== notice) features.push({ shape: 'receiver', name, points: [point], lines: linesIn(section) });
    if (site && section.kind === 'RX_STATION' && section.value('t_geo_type')?.toUpperCase() === 'POINT')
      features.push({ shape: 'link', name: `${siteName} - ${name}`, points: linkBetween(site, point) });
  }
  return features;
}

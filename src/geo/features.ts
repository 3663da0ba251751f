import type { Position } from '../base/coordinate.ts';
import { destination, pathBetween } from '../base/geodesy.ts';
import { sum } from '../base/lists.ts';
import type { TypedNotice } from '../check/typed-notice.ts';
import { positionOf } from '../notice/facts.ts';
import type { Section } from '../notice/format/tree.ts';
import { targetItems } from '../notice/identity.ts';
import { type Antenna, farPlacesOf, type StationPlace } from '../notice/station.ts';
import { circle } from './circle.ts';

export type Shape = 'site' | 'receiver' | 'link' | 'beam' | 'area';

/** Something of a notice that can be drawn. A site or receiver has one point; an area's ring is left open. */
export interface Feature {
  readonly shape: Shape;
  readonly name: string;
  readonly points: readonly Position[];
  /** For a site or a receiver: the lines of its section's items. */
  readonly lines?: readonly number[];
}

const linesIn = ({ entries }: Section) => entries.map(({ line }) => line);
const steps = (count: number) => Array.from({ length: count + 1 }, (_, step) => step / count);

/** Along the geodesic, since a long path is no straight line on a map. */
export function linkBetween(from: Position, to: Position): Position[] {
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

function anticlockwise(ring: readonly Position[]): readonly Position[] {
  const clockwise = sum(
    [...ring.entries()],
    ([at, { lon, lat }]) => (lon - ring.at(at - 1)!.lon) * (lat + ring.at(at - 1)!.lat),
  );
  return clockwise > 0 ? ring.toReversed() : ring;
}

/** A wider circle would close round the other side of the Earth. */
const WIDEST_CIRCLE_KM = 19_000;

/** How long a beam is drawn when no receiver says how far it reaches. */
const BEAM_KM = 3;

function beamOf(site: Position, antenna: Antenna): Position[] | undefined {
  const { azimuth, beamwidth: width } = antenna;
  if (!(azimuth >= 0 && width < 360)) return undefined;
  const reach = farPlacesOf(antenna).find(({ radiusKm }) => radiusKm > 0 && radiusKm < 5000)?.radiusKm ?? BEAM_KM;
  return [
    site,
    ...steps(Math.ceil(width / 10)).map((part) => destination(site, azimuth + width * (0.5 - part), reach)),
  ];
}

/** The site, receivers, links and areas that a notice has coordinates for. A zone or country has none. */
export function featuresOf(typed: TypedNotice, withBeams = false): Feature[] {
  const features: Feature[] = [];
  const { section, notice } = typed;
  const station = typed.family.stationOf(typed);
  // A SUPPRESS has no site of its own, and is shown where its target is.
  const site = station.site.position ?? positionOf(targetItems(notice));
  const siteName = station.site.name ?? section.value('t_adm_ref_id') ?? section.value('t_trg_adm_ref_id') ?? '';
  const draw = (place: StationPlace, shape?: 'site' | 'receiver') => {
    const { position, radiusKm, name = '' } = place;
    if (!position) return;
    if (radiusKm > 0 && radiusKm < WIDEST_CIRCLE_KM)
      features.push({ shape: 'area', name: siteName, points: circle(position, radiusKm) });
    else if (shape) features.push({ shape, name, points: [position], lines: linesIn(place.section) });
  };
  if (site) features.push({ shape: 'site', name: siteName, points: [site], lines: linesIn(section) });
  draw(station.site);
  const outline = station.site.outline.flatMap(({ position }) => position ?? []);
  if (outline.length >= 3 && outline.length === station.site.outline.length)
    features.push({ shape: 'area', name: siteName, points: anticlockwise(outline) });
  for (const other of station.otherSites) draw(other, 'site');
  for (const antenna of station.antennas) {
    const beam = withBeams && site && beamOf(site, antenna);
    if (beam) features.push({ shape: 'beam', name: siteName, points: beam });
    for (const place of farPlacesOf(antenna)) {
      draw(place, 'receiver');
      if (site && place.position && place.isPoint && antenna.receivers.includes(place))
        features.push({
          shape: 'link',
          name: `${siteName} - ${place.name ?? ''}`,
          points: linkBetween(site, place.position),
        });
    }
  }
  return features;
}

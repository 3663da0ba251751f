import type { Position } from '../base/coordinate.ts';
import type { Section } from './format/tree.ts';

// What a notice says about radio equipment on the ground, whatever its family. Unknown numbers are NaN.

/** A site, or an area that far stations are in. One that is only a zone or a country has no position. */
export interface StationPlace {
  readonly name: string | undefined;
  readonly position: Position | undefined;
  /** 0 unless it is a circle. */
  readonly radiusKm: number;
  /** One station, at the far end of a link. */
  readonly isPoint: boolean;
  /** The points of an area that is given by several. */
  readonly outline: readonly StationPlace[];
  /** Where the notice says so. */
  readonly section: Section;
}

export interface Antenna {
  /** In degrees. */
  readonly azimuth: number;
  readonly beamwidth: number;
  /** Relative to the reference antenna that the notice names. */
  readonly radiatedDbw: number;
  /** Those that it sends to; or, at a receiving station, those that it hears. */
  readonly receivers: readonly StationPlace[];
  readonly transmitters: readonly StationPlace[];
  readonly section: Section;
}

/** The part of a station that each family writes in its own way. */
export interface StationLayout {
  readonly site: StationPlace;
  /** Sites that stand for it, such as the coast stations of an allotment. */
  readonly otherSites: readonly StationPlace[];
  readonly antennas: readonly Antenna[];
}

export interface Station extends StationLayout {
  /** In hertz. An allotment has that of its channel. */
  readonly frequency: number;
  readonly bandwidth: number;
  /** The spectrum round its frequency that it may use: more than its bandwidth, if it moves within a range. */
  readonly span: number;
}

function addFarPlaces({ receivers, transmitters }: Antenna, places: StationPlace[]): StationPlace[] {
  for (const place of transmitters.length > 0 ? [...receivers, ...transmitters] : receivers) {
    places.push(place);
    for (const point of place.outline) places.push(point);
  }
  return places;
}

export const farPlacesOf = (antenna: Antenna): StationPlace[] => addFarPlaces(antenna, []);

/** Its own site first. */
export function placesOf({ site, otherSites, antennas }: StationLayout): StationPlace[] {
  const places = [site, ...otherSites];
  for (const antenna of antennas) addFarPlaces(antenna, places);
  return places;
}

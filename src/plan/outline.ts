import type { Position } from '../base/coordinate.ts';
import { searchable } from '../base/text.ts';
import { readNotice } from '../check/read-notice.ts';
import type { CheckSettings } from '../check/settings.ts';
import type { Section } from '../notice/format/tree.ts';
import { farPlacesOf } from '../notice/station.ts';

/** What a station can be recognised by. What is missing or faulty is NaN or undefined. */
export interface Outline {
  /** In hertz. */
  readonly frequency: number;
  readonly bandwidth: number;
  readonly position: Position | undefined;
  readonly name: string | undefined;
  /** The far ends, if it is a link. */
  readonly ends: readonly Position[];
  /** Its type and its class of station. */
  readonly kind: string;
  /** The identifying items that are none of the above. */
  readonly rest: string | undefined;
}

export function outlineOf(notice: Section, settings: CheckSettings): Outline {
  const c = readNotice(notice, { ...settings, edition: undefined });
  const { frequency, bandwidth, site, antennas } = c.station();
  const identity = c.identity();
  return {
    frequency,
    bandwidth,
    position: site.position,
    name: site.name && searchable(site.name),
    ends: antennas.flatMap(farPlacesOf).flatMap(({ isPoint, position }) => (isPoint && position) || []),
    kind: `${c.type} ${c.stationClass} ${identity?.area}`,
    rest: identity && [identity.emission, identity.from, identity.to].join(),
  };
}

/** Two surveys of one mast, or two datums, seldom differ by more than this many arc-seconds. */
export const SAME_SITE_SECONDS = 30;
/** A retuned station stays within this share of its frequency, and so in its band. */
export const SAME_BAND_SHARE = 0.15;

/** In arc-seconds. */
export function apart(one: Position, other: Position): { lat: number; lon: number } {
  const lon = Math.abs(one.lon - other.lon);
  return { lat: Math.round(Math.abs(one.lat - other.lat) * 3600), lon: Math.round(Math.min(lon, 360 - lon) * 3600) };
}

export function isSameSite(one: Position, other: Position): boolean {
  const { lat, lon } = apart(one, other);
  return lat <= SAME_SITE_SECONDS && lon <= SAME_SITE_SECONDS;
}

export const isSameBand = (one: number, other: number): boolean => Math.abs(one - other) <= SAME_BAND_SHARE * other;

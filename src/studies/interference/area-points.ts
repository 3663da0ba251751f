import type { Position } from '../../base/coordinate.ts';
import { angleBetween, destination, RADIANS, roughPathBetween } from '../../base/geodesy.ts';
import type { Aerial } from '../aerial.ts';

/** Just beyond the shortest path that the methods take. */
const CLOSEST_KM = 0.11;
const [ON_THE_EDGE, HALF_WAY] = [8, 4];

/** The point of a circle that is nearest to a place, along a line from that place. Undefined if the line misses it. */
function entryAlong(from: Position, azimuth: number, { position, radiusKm }: Aerial): Position | undefined {
  const centre = roughPathBetween(from, position);
  if (centre.km <= radiusKm) return destination(from, azimuth, CLOSEST_KM);
  const angle = angleBetween(azimuth, centre.azimuth) * RADIANS;
  const aside = centre.km * Math.sin(angle);
  if (angle >= Math.PI / 2 || aside > radiusKm) return undefined;
  return destination(
    from,
    azimuth,
    Math.max(CLOSEST_KM, centre.km * Math.cos(angle) - Math.sqrt(radiusKm ** 2 - aside ** 2)),
  );
}

/** Where a station that may be anywhere in its circle is tried: nearest to the other, in its beam, and all round. */
function pointsOf(area: Aerial, other: Aerial): Position[] {
  const { position, radiusKm } = area;
  if (radiusKm === 0) return [position];
  const ring = (count: number, km: number) =>
    Array.from({ length: count }, (_, at) => destination(position, (360 * at) / count, km));
  const azimuths = [
    roughPathBetween(other.position, position).azimuth,
    ...(Number.isNaN(other.azimuth) ? [] : [other.azimuth]),
  ];
  return [
    ...azimuths.flatMap((azimuth) => entryAlong(other.position, azimuth, area) ?? []),
    position,
    ...ring(ON_THE_EDGE, radiusKm),
    ...ring(HALF_WAY, radiusKm / 2),
  ];
}

/** The places of a transmitter and a receiver that are tried together. */
export function placesToTry(tx: Aerial, rx: Aerial): [Position, Position][] {
  if (tx.radiusKm === 0 || rx.radiusKm === 0)
    return pointsOf(tx, rx).flatMap((from) => pointsOf(rx, tx).map((to): [Position, Position] => [from, to]));
  const { km, azimuth } = roughPathBetween(tx.position, rx.position);
  const nearest = destination(tx.position, azimuth, Math.min(km, tx.radiusKm));
  const facing = entryAlong(nearest, km > tx.radiusKm ? roughPathBetween(nearest, rx.position).azimuth : azimuth, rx)!;
  return [
    [nearest, facing],
    ...pointsOf(tx, rx).map((from): [Position, Position] => [from, facing]),
    ...pointsOf(rx, tx).map((to): [Position, Position] => [nearest, to]),
  ];
}

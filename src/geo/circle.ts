import geodesic from 'geographiclib-geodesic';
import type { Position } from '../base/coordinate.ts';

const { WGS84, LATITUDE, LONGITUDE, DISTANCE_IN } = geodesic.Geodesic;

const wrapped = (lon: number) => (lon > 180 ? lon - 360 : lon < -180 ? lon + 360 : lon);

/**
 * Anticlockwise, as GeoJSON wants an outer ring, and ending in the north. Geodesics are most of the cost of a map,
 * so each gives four points: one at either end, and their mirror images in the centre's meridian.
 */
export function circle({ lon, lat }: Position, km: number): Position[] {
  const count = km > 1000 ? 240 : 48;
  const ring = new Array<Position>(count);
  const place = (step: number, { lon2: east = 0, lat2 = 0 }) => {
    ring[(2 * count - step - 1) % count] = { lon: wrapped(lon - east), lat: lat2 };
    ring[(count + step - 1) % count] = { lon: wrapped(lon + east), lat: lat2 };
  };
  for (let step = 0; step <= count / 4; step++) {
    const line = WGS84.DirectLine(lat, 0, (-360 * step) / count, 0, LATITUDE | LONGITUDE | DISTANCE_IN);
    place(step, line.Position(km * 1000, LATITUDE | LONGITUDE));
    if (step < count / 4) place(step + count / 2, line.Position(-km * 1000, LATITUDE | LONGITUDE));
  }
  return ring;
}

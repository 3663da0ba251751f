import type proj4 from 'proj4';
import type { Position } from '../../base/coordinate.ts';
import { Refusal } from '../../base/refusal.ts';
import type { Mapping } from '../mapping.ts';

/** From two numbers of some datum or grid, the easterly first, to WGS 84. Undefined if they are no place in it. */
export type ToWgs84 = (east: number, north: number) => Position | undefined;

let library: typeof proj4 | undefined;

/** Few tables need the library, and readers cannot wait for it. */
export async function prepareProjections({ datum, grid }: Mapping): Promise<void> {
  if (datum ?? grid) library ??= (await import('proj4')).default;
}

export const isDefinition = (text: string): boolean => /^\s*(\+\w+=|(PROJ|GEOG)CR?S\[)/i.test(text);

/** proj4's own numbers for a datum that it has no shift for, or one that needs grid files. */
const UNSHIFTED = [3, 5];

export function projectionOf(definition: string, setting: 'datum' | 'grid'): ToWgs84 {
  const refusal = (cause: 'unknown' | 'shift') => new Refusal('refusal.projection', { setting, definition, cause });
  let converter: ReturnType<typeof proj4>;
  try {
    converter = library!(definition, 'WGS84') as never;
  } catch {
    throw refusal('unknown');
  }
  const { a, datum } = new library!.Proj(definition) as unknown as { a: number; datum: { datum_type: number } };
  if (UNSHIFTED.includes(datum.datum_type) && Math.abs(a - 6_378_137) > 1) throw refusal('shift');
  const { forward, inverse } = converter as unknown as Record<'forward' | 'inverse', (point: number[]) => number[]>;
  return (east, north) => {
    try {
      const [lon = Number.NaN, lat = Number.NaN] = forward([east, north]);
      const [backEast = Number.NaN, backNorth = Number.NaN] = inverse([lon, lat]);
      // Far outside its zone, a projection gives numbers that do not lead back.
      return Math.hypot(backEast - east, backNorth - north) < 1 ? { lon, lat } : undefined;
    } catch {
      return undefined;
    }
  };
}

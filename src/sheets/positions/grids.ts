import { Refusal } from '../../base/refusal.ts';
import type { Note } from '../cells/reading.ts';
import { datumIn } from './datums.ts';
import { isDefinition } from './projection.ts';

/** The definition of a row's grid, from its zone if the mapping leaves that open; or why there is none. */
export type GridOf = (zone: string | undefined, northing: number) => string | Note;

const UTM = /^utm\s*(?:zone\s*)?(\d\d?)?\s*(n|s|north|south)?$/i;
/** The EPSG codes of UTM are a prefix and the zone. */
export const UTM_CODES: Record<string, readonly [datum: string, side: string]> = {
  326: ['WGS84', 'n'],
  327: ['WGS84', 's'],
  258: ['WGS84', 'n'],
  230: ['ED50', 'n'],
};
/** Band S of the military grid lies between 32° and 40° north. */
const isInBandS = (northing: number) => northing > 3_500_000 && northing < 4_450_000;

const utm = (zone: number, side: string, datum: string | undefined) =>
  `+proj=utm +zone=${zone}${side === 's' ? ' +south' : ''} ${datum ?? '+datum=WGS84'}`;

/** `datum` is the definition of the mapping's, if it is not WGS 84. */
export function gridNamed(name: string, datum: string | undefined): GridOf {
  if (isDefinition(name)) return () => name;
  const [, prefix = '', digits] = /^(?:EPSG:?\s*)?(\d{3})(\d\d)$/i.exec(name.trim()) ?? [];
  const coded = UTM_CODES[prefix];
  const isZone = (zone: number) => zone >= 1 && zone <= 60;
  const isEuropean = Number(digits) >= 28 && Number(digits) <= 38;
  if (coded && isZone(Number(digits)) && (prefix.startsWith('3') || isEuropean))
    return () => utm(Number(digits), coded[1], datumIn(coded[0])!.definition);
  const [isUtm, fixed, written = ''] = UTM.exec(name.trim()) ?? [];
  const side = written.charAt(0).toLowerCase();
  if (!isUtm || (fixed && !(isZone(Number(fixed)) && side)))
    throw new Refusal('refusal.projection', { setting: 'grid', definition: name, cause: 'unknown' });
  return (zone = '', northing) => {
    const [, number = fixed, band = ''] = /^(\d\d?) ?([C-X]?)$/.exec(zone.toUpperCase()) ?? [];
    const byBand = band === '' || (band === 'S' && isInBandS(northing)) ? '' : band === 'S' || band < 'N' ? 's' : 'n';
    const isClear =
      isZone(Number(number)) &&
      (side || byBand) &&
      (!side || !byBand || side === byBand) &&
      Number(fixed ?? number) === Number(number);
    return isClear ? utm(Number(number), side || byBand, datum) : { id: 'ambiguous-cell.zone', args: { zone } };
  };
}

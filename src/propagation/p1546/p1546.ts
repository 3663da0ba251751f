// Recommendation ITU-R P.1546-6: the field strength of a base station, from 30 to 4000 MHz and up to 1000 km.
// Its adjustment for other climates (Annex 7) is left out, as it is in ITU-R's reference program.

import {
  apparentClutterHeight,
  clearanceCorrection,
  locationCorrection,
  rxHeightCorrection,
  scatterAngle,
  shortPathField,
  slopeCorrection,
  troposcatterField,
  txClutterCorrection,
} from './corrections.ts';
import { mixedPathField, readCurves, type Surface } from './curves.ts';
import { greatestField } from './functions.ts';
import { checkInput, type P1546Input } from './input.ts';
import { type PathGeometry, pathGeometry } from './path.ts';

export { P1546_RANGE, type P1546Input, RECEIVER_AREAS, type ReceiverArea } from './input.ts';
export { effectiveHeight } from './path.ts';

/** Fields are in dB(µV/m), and all but `E` are for 1 kW e.r.p. Corrections are in dB. */
export interface P1546Result {
  /** Exceeded for the given percentages of time and locations, at the given e.r.p. */
  readonly E: number;
  /** The equivalent basic transmission loss, in dB. */
  readonly Lb: number;
  readonly E1kW: number;
  readonly path: PathGeometry;
  readonly Emax: number;
  readonly Ecurves: number;
  /** Only with a profile. */
  readonly terrain: TerrainEffects | undefined;
  readonly rxClutterHeight: number;
  readonly corrections: Readonly<Record<'rxHeight' | 'txClutter' | 'slope' | 'locations', number>>;
}

interface TerrainEffects {
  readonly clearanceCorrection: number;
  readonly scatterAngle: number;
  readonly Escatter: number;
}

function fieldOfCurves(input: P1546Input, path: PathGeometry, km: number, Emax: number): number {
  const { frequencyMhz, timePercent, sea = 'cold' } = input;
  const over = (surface: Surface, h1: number) => readCurves({ surface, frequencyMhz, timePercent, h1, Emax }, km);
  if (path.seaKm === 0) return over('land', path.h1);
  const overSea = over(sea === 'cold' ? 'cold-sea' : 'warm-sea', Math.max(3, path.h1));
  return path.landKm === 0 ? overSea : mixedPathField(over('land', path.h1), overSea, path.seaFraction);
}

function terrainEffects(input: P1546Input, { clearanceAngles }: PathGeometry, km: number): TerrainEffects | undefined {
  if (!clearanceAngles || (input.profile && input.skipsClearance)) return undefined;
  const angle = scatterAngle(km, clearanceAngles.tx, clearanceAngles.rx);
  return {
    clearanceCorrection: clearanceCorrection(input.frequencyMhz, clearanceAngles.rx),
    scatterAngle: angle,
    Escatter: troposcatterField(input, km, angle),
  };
}

export function fieldStrength(input: P1546Input): P1546Result {
  checkInput(input);
  const path = pathGeometry(input);
  const Emax = greatestField(path.km, path.seaFraction, input.timePercent) + slopeCorrection(path.km, path.drop);

  // A path under 1 km is worked out for 1 km, and shortened afterwards.
  const km = Math.max(1, path.km);
  const Ecurves = fieldOfCurves(input, path, km, Emax);
  const terrain = terrainEffects(input, path, km);
  const rxClutterHeight = apparentClutterHeight(input, km, path.h1);
  const corrections = {
    rxHeight: rxHeightCorrection(input, km, path.h1, rxClutterHeight),
    txClutter: txClutterCorrection(input),
    slope: slopeCorrection(km, path.drop),
    locations: locationCorrection(input),
  };

  let field = terrain ? Math.max(Ecurves + terrain.clearanceCorrection, terrain.Escatter) : Ecurves;
  field += corrections.rxHeight + corrections.txClutter + corrections.slope;
  if (path.km < 1) field = shortPathField(path.km, path.drop, field);
  const E1kW = Math.min(field + corrections.locations, Emax);

  return {
    E: E1kW + 10 * Math.log10(input.erpKw ?? 1),
    Lb: 139.3 - E1kW + 20 * Math.log10(input.frequencyMhz),
    E1kW,
    path,
    Emax,
    Ecurves,
    terrain,
    rxClutterHeight,
    corrections,
  };
}

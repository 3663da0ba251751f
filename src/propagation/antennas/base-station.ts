// What the omnidirectional and sector patterns of Recommendation ITU-R F.1336-5 share.
import { Refusal } from '../../base/refusal.ts';

export interface BaseStationAntenna {
  readonly frequencyGhz: number;
  readonly maxGainDbi: number;
  /** Peak for one interferer, average for a sum of many. */
  readonly sideLobes: 'peak' | 'average';
  /** With better side lobes than a typical antenna's, as an IMT base station has. */
  readonly improved?: boolean;
  /** The 3 dB beamwidth in degrees. It follows from the gain if it is not given. */
  readonly verticalBeamwidth?: number;
  /** In degrees, and positive downwards. */
  readonly electricalTilt?: number;
}

/** How far the side lobes lie below the main one, in dB. */
export const SIDE_LOBE_DROP = { peak: 12, average: 15 } as const;

export const f1336Covers = (frequencyGhz: number): boolean => frequencyGhz >= 0.4 && frequencyGhz <= 70;

export function requireCovered({ frequencyGhz, maxGainDbi }: BaseStationAntenna, hasUsableShape = true): void {
  if (f1336Covers(frequencyGhz) && Number.isFinite(maxGainDbi) && hasUsableShape) return;
  throw new Refusal('refusal.antenna-pattern', {
    pattern: 'F.1336',
    ghz: String(frequencyGhz),
    gain: String(maxGainDbi),
  });
}

/** The elevation at which to read the untilted pattern. The zenith and the nadir stay where they are. */
export function withElectricalTilt(elevation: number, tilt = 0): number {
  const fromBeam = elevation + tilt;
  if (fromBeam === 0) return 0;
  return (90 * fromBeam) / (fromBeam > 0 ? 90 + tilt : 90 - tilt);
}

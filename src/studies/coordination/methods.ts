import type { Position } from '../../base/coordinate.ts';
import { GHZ, MHZ } from '../../base/frequency.ts';
import { analysePath, leastLoss, lossOn, P452_RANGES, USUAL_AIR } from '../../propagation/p452/p452.ts';
import { rxHeightCorrection, troposcatterField } from '../../propagation/p1546/corrections.ts';
import { freeSpaceField } from '../../propagation/p1546/functions.ts';
import { fieldStrength, P1546_RANGE } from '../../propagation/p1546/p1546.ts';
import { landAndSea } from '../../propagation/p1546/path.ts';
import { type Profile, SEA } from '../../propagation/profile.ts';
import type { Refractivity } from '../../terrain/refractivity.ts';
import { p1546Megahertz } from '../equipment.ts';
import type { Trigger } from './trigger.ts';

export interface MethodSettings {
  readonly sea: 'cold' | 'warm';
  readonly usesClearance: boolean;
  readonly refractivity: Refractivity;
}

export interface Way {
  readonly from: Position;
  readonly to: Position;
  readonly profile: Profile;
}

/** A propagation method, set for one frequency and trigger. Each field is in dB(µV/m), for an e.i.r.p. of 1 W. */
export interface Method {
  readonly name: 'P.1546-6' | 'P.452-18';
  overTerrain(way: Way, antennaHeight: number): number;
  /** The worst case: on a profile at sea level, with the antenna `height` above it. */
  overSmoothEarth(way: Way, height: number): number;
  withEffectiveHeight?(way: Way, antennaHeight: number, effectiveHeight: number): number;
  /** What terrain can bring beyond the smooth Earth's field, as when the border runs along a ridge. */
  overRidges(km: number): number;
}

/** 1 kW e.r.p., as e.i.r.p. in dBW. */
const CURVES_POWER = 32.15;
/** The square over which locations vary, in metres, in the middle of the method's range. */
const AREA_WIDTH = 500;
const LOWEST_AT_SEA = 3;

function p1546(frequency: number, trigger: Trigger, { sea, usesClearance }: MethodSettings): Method {
  const { timePercent, locationPercent, rxHeight } = trigger;
  const frequencyMhz = p1546Megahertz(frequency);
  const inputFor = ({ zones }: Profile, txHeight: number) => {
    const isOnShore = rxHeight >= LOWEST_AT_SEA && (zones.at(-1) === SEA || zones.at(-2) === SEA);
    const rxArea = isOnShore ? ('sea' as const) : ('rural' as const);
    return { frequencyMhz, timePercent, locationPercent, rxHeight, rxArea, sea, txHeight };
  };
  const over = (profile: Profile, txHeight: number) =>
    fieldStrength(
      Object.assign(inputFor(profile, txHeight), { profile, areaWidth: AREA_WIDTH, skipsClearance: !usesClearance }),
    );
  const anyPath = { frequencyMhz, timePercent, rxHeight, txHeight: 1, landKm: 1, seaKm: 0, effectiveHeight: 1 };
  const heightGain = Math.max(0, rxHeightCorrection(anyPath, 1, 1, 10));
  return {
    name: 'P.1546-6',
    overTerrain: ({ profile }, antennaHeight) => over(profile, antennaHeight).E1kW - CURVES_POWER,
    overSmoothEarth({ profile }, height) {
      const { E1kW, corrections, path } = over(profile, height);
      // The border may lie as high as the antenna, so the path's slope must not count.
      return (path.km < 1 ? freeSpaceField(path.km) : E1kW - corrections.slope) - CURVES_POWER;
    },
    withEffectiveHeight: ({ profile }, antennaHeight, effectiveHeight) =>
      fieldStrength({ ...inputFor(profile, antennaHeight), ...landAndSea(profile), effectiveHeight }).E1kW -
      CURVES_POWER,
    overRidges: (km) =>
      usesClearance
        ? troposcatterField(anyPath, Math.max(1, km), 0) + heightGain - CURVES_POWER
        : Number.NEGATIVE_INFINITY,
  };
}

function p452(frequency: number, { timePercent, rxHeight }: Trigger, { refractivity }: MethodSettings): Method {
  const frequencyGhz = frequency / GHZ;
  const fieldOf = (loss: number) => 107.2 + 20 * Math.log10(frequency / MHZ) - loss;
  const over = ({ from, to, profile }: Way, txHeight: number, rxHeight: number) => {
    const { deltaN, n0 } = refractivity.at(from);
    const path = analysePath({ profile, tx: from, rx: to, txHeight, rxHeight, deltaN });
    return fieldOf(lossOn(path, { frequencyGhz, timePercent, txGainDbi: 0, rxGainDbi: 0, n0 }).Lb);
  };
  return {
    name: 'P.452-18',
    overTerrain: (way, antennaHeight) => over(way, antennaHeight, rxHeight),
    // The border's own altitude is not known, and is taken to be the antenna's.
    overSmoothEarth: (way, height) => over(way, height, height + rxHeight),
    overRidges: (km) => fieldOf(leastLoss(km, frequencyGhz, timePercent, USUAL_AIR)),
  };
}

/** P.1546, in whose terms the agreements are written, and P.452 where it does not reach. */
export function methodFor(frequency: number, trigger: Trigger, settings: MethodSettings): Method | undefined {
  if (frequency <= P1546_RANGE.toMhz * MHZ && trigger.timePercent >= 1) return p1546(frequency, trigger, settings);
  const { from, to } = P452_RANGES.frequency;
  return frequency >= from * GHZ && frequency <= to * GHZ ? p452(frequency, trigger, settings) : undefined;
}

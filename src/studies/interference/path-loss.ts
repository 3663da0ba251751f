import type { Position } from '../../base/coordinate.ts';
import { GHZ } from '../../base/frequency.ts';
import { RADIANS } from '../../base/geodesy.ts';
import {
  analysePath,
  freeSpaceLoss,
  gasAttenuation,
  leastLoss,
  lossOn,
  type Mechanism,
  P452_RANGES,
  pathCentre,
  USUAL_AIR,
} from '../../propagation/p452/p452.ts';
import { fieldStrength } from '../../propagation/p1546/p1546.ts';
import { landAndSea } from '../../propagation/p1546/path.ts';
import type { Profile } from '../../propagation/profile.ts';
import type { Refractivity } from '../../terrain/refractivity.ts';
import { p1546Megahertz } from '../equipment.ts';

// The loss between two antennas, by the method that covers their frequency.

export const { from: SHORTEST_KM, to: LONGEST_KM } = P452_RANGES.distance;
const P1546_LONGEST_KM = 1000;
/** In g/m³. Dry air absorbs the least. */
const DRY_AIR = 3;

export type Method = 'P.452' | 'P.1546' | 'free-space';

export function methodFor(frequency: number): Method {
  const { from, to } = P452_RANGES.frequency;
  return frequency < from * GHZ ? 'P.1546' : frequency > to * GHZ ? 'free-space' : 'P.452';
}

/** No path of this length loses less. */
export function unobstructedLoss(km: number, frequency: number, timePercent: number): number {
  const [method, ghz] = [methodFor(frequency), frequency / GHZ];
  if (method === 'P.452') return leastLoss(km, ghz, timePercent, USUAL_AIR);
  // P.1546 allows a field over the sea this much above free space.
  if (method === 'P.1546') return freeSpaceLoss(km, ghz) - 2.38 * Math.log10(50 / Math.max(1, timePercent));
  return freeSpaceLoss(km, ghz) + km * gasAttenuation(ghz, DRY_AIR, USUAL_AIR);
}

export interface End {
  readonly position: Position;
  /** Above the profile's ground, in metres. */
  readonly height: number;
  /** Along a ray that leaves at this elevation, in degrees. */
  gainAt(elevation: number): number;
}

export interface Link {
  readonly tx: End;
  readonly rx: End;
  readonly profile: Profile;
  readonly isSmooth: boolean;
  readonly frequency: number;
  readonly timePercent: number;
  readonly polarization: 'H' | 'V' | undefined;
  readonly refractivity: Refractivity;
}

export interface LinkLoss {
  readonly lossDb: number;
  readonly txGainDbi: number;
  readonly rxGainDbi: number;
  readonly mechanism?: Mechanism;
  readonly air?: { readonly deltaN: number; readonly n0: number };
}

const degreesOf = (milliradians: number) => milliradians / 1000 / RADIANS;

function byP452({ tx, rx, profile, frequency, timePercent, polarization, refractivity }: Link): LinkLoss {
  const { deltaN, n0 } = refractivity.at(pathCentre(tx.position, rx.position, profile.distancesKm.at(-1)!));
  const path = analysePath({
    profile,
    tx: tx.position,
    rx: rx.position,
    txHeight: tx.height,
    rxHeight: rx.height,
    deltaN,
  });
  const [txGainDbi, rxGainDbi] = [tx.gainAt(degreesOf(path.thetaT)), rx.gainAt(degreesOf(path.thetaR))];
  const { Lb, mechanism } = lossOn(path, {
    frequencyGhz: frequency / GHZ,
    timePercent,
    polarization,
    n0,
    txGainDbi,
    rxGainDbi,
  });
  return { lossDb: Lb, txGainDbi, rxGainDbi, mechanism, air: { deltaN, n0 } };
}

const reversed = ({ distancesKm, heights, zones }: Profile): Profile => ({
  distancesKm: distancesKm.toReversed().map((km) => distancesKm.at(-1)! - km),
  heights: heights.toReversed(),
  zones: zones.toReversed(),
});

/** The curves are for a base station, so the higher antenna is taken as that. */
function byP1546({ tx, rx, profile, isSmooth, frequency, timePercent }: Link): number {
  const [base, other, ground] = tx.height >= rx.height ? [tx, rx, profile] : [rx, tx, reversed(profile)];
  const stations = {
    frequencyMhz: p1546Megahertz(frequency),
    timePercent: Math.max(1, timePercent),
    txHeight: base.height,
    rxHeight: other.height,
  };
  if (!isSmooth) return fieldStrength({ ...stations, profile: ground }).Lb;
  const { landKm, seaKm } = landAndSea(ground);
  const share = Math.min(1, (P1546_LONGEST_KM - 1e-6) / (landKm + seaKm));
  return fieldStrength({ ...stations, landKm: landKm * share, seaKm: seaKm * share, effectiveHeight: base.height }).Lb;
}

export function lossOf(link: Link): LinkLoss {
  const { tx, rx, profile, frequency, timePercent } = link;
  const method = methodFor(frequency);
  if (method === 'P.452') return byP452(link);
  const lossDb =
    method === 'P.1546' ? byP1546(link) : unobstructedLoss(profile.distancesKm.at(-1)!, frequency, timePercent);
  return { lossDb, txGainDbi: tx.gainAt(Number.NaN), rxGainDbi: rx.gainAt(Number.NaN) };
}

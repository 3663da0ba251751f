import { Refusal } from '../../base/refusal.ts';
import type { After } from '../../messages/catalogue.ts';
import { phrase } from '../../messages/phrase.ts';
import type { Profile } from '../profile.ts';

/** `sea` is on the water or at its edge, open towards the transmitter. */
export const RECEIVER_AREAS = ['rural', 'suburban', 'urban', 'dense-urban', 'sea'] as const;
export type ReceiverArea = (typeof RECEIVER_AREAS)[number];

/** Heights are in metres above the ground. */
interface Stations {
  readonly frequencyMhz: number;
  readonly timePercent: number;
  /** 50 unless given. */
  readonly locationPercent?: number;
  /** Towards the receiver, relative to a half-wave dipole. 1 unless given. */
  readonly erpKw?: number;
  readonly txHeight: number;
  readonly rxHeight: number;
  /** The height of the clutter round the transmitter. Without it there is no correction, which 0 does not ensure. */
  readonly txClutter?: number;
  /** Unless given, what is usual in the area. */
  readonly rxClutter?: number;
  /** Rural unless given. */
  readonly rxArea?: ReceiverArea;
  /** Cold unless given. It is warm if any part of it is. */
  readonly sea?: 'cold' | 'warm';
}

interface OverTerrain {
  readonly profile: Profile;
  /** The side of the square over which locations vary, in metres. Needed unless their percentage is 50. */
  readonly areaWidth?: number;
  /** Some agreements leave out the clearance angle's correction and the troposcatter that goes with it. */
  readonly skipsClearance?: boolean;
}

interface WithoutTerrain {
  readonly profile?: undefined;
  readonly landKm: number;
  readonly seaKm: number;
  /** Above the mean ground 3 to 15 km away towards the receiver. It may be negative. */
  readonly effectiveHeight: number;
}

export type P1546Input = Stations & (OverTerrain | WithoutTerrain);

export const P1546_RANGE = { fromMhz: 30, toMhz: 4000, km: 1000, h1: 3000 } as const;

type Quantity = After<'p1546.'>;

const named = (quantity: Quantity) => phrase(`p1546.${quantity}`);

function need(quantity: Quantity, value: number | undefined): asserts value is number {
  if (!Number.isFinite(value)) throw new Refusal('refusal.p1546-needs', { quantity: named(quantity) });
}

function within(quantity: Quantity, value: number, least: number, most: number, unit: string): void {
  need(quantity, value);
  if (value < least || value > most)
    throw new Refusal('refusal.p1546-range', { quantity: named(quantity), value, least, most, unit });
}

function atLeast(quantity: Quantity, value: number, least: number, unit: string): void {
  need(quantity, value);
  if (value < least) throw new Refusal('refusal.p1546-least', { quantity: named(quantity), value, least, unit });
}

function positive(quantity: Quantity, value: number | undefined, unit: string): void {
  need(quantity, value);
  if (value <= 0) throw new Refusal('refusal.p1546-positive', { quantity: named(quantity), value, unit });
}

function checkProfile({ distancesKm, heights, zones }: Profile): void {
  const count = distancesKm.length;
  let isSound = count >= 2 && heights.length === count && zones.length === count && distancesKm[0] === 0;
  for (let i = 0; i < count && isSound; i++)
    isSound = Number.isFinite(heights[i]) && (i === 0 || distancesKm[i]! > distancesKm[i - 1]!);
  if (!isSound) throw new Refusal('refusal.p1546-profile');
}

export function checkInput(input: P1546Input): void {
  const { locationPercent = 50, rxArea } = input;
  within('frequency', input.frequencyMhz, P1546_RANGE.fromMhz, P1546_RANGE.toMhz, 'MHz');
  within('time', input.timePercent, 1, 50, '%');
  within('locations', locationPercent, 1, 99, '%');
  positive('power', input.erpKw ?? 1, 'kW');
  positive('tx-height', input.txHeight, 'm');
  if (rxArea === 'sea') atLeast('rx-height-at-sea', input.rxHeight, 3, 'm');
  else atLeast('rx-height', input.rxHeight, 1, 'm');
  atLeast('clutter', input.txClutter ?? 0, 0, 'm');
  atLeast('clutter', input.rxClutter ?? 0, 0, 'm');
  if (input.profile) {
    checkProfile(input.profile);
    if (locationPercent !== 50 && rxArea !== 'sea') positive('area-width', input.areaWidth, 'm');
  } else {
    atLeast('land', input.landKm, 0, 'km');
    atLeast('sea', input.seaKm, 0, 'km');
    need('effective-height', input.effectiveHeight);
  }
  const km = input.profile ? input.profile.distancesKm.at(-1)! : input.landKm + input.seaKm;
  positive('distance', km, 'km');
  within('distance', km, 0, P1546_RANGE.km, 'km');
}

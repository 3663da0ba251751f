import { pathBetween } from '../../base/geodesy.ts';
import type { Equipment } from '../equipment.ts';
import { type Verdict, verdictOf } from '../verdict.ts';
import type { Method } from './methods.ts';
import type { Neighbour, TestPoint } from './neighbour.ts';
import type { Field, Radiator } from './radiator.ts';
import { type Search, strongestOn } from './search.ts';
import { type Trigger, thresholdOf } from './trigger.ts';

/** One antenna against one row of an agreement, towards one neighbour. Its figures are in the row's unit. */
export interface Check {
  readonly trigger: Trigger;
  readonly radiator: Radiator;
  readonly verdict: Verdict;
  readonly threshold: number;
  readonly value: number;
  /** Below 0, it exceeds. */
  readonly margin: number;
  readonly point: TestPoint;
  /** Not for a distance. `sureMargin` leaves out the points that are worst cases. */
  readonly propagation?: { readonly method: Method['name']; readonly field: Field; readonly sureMargin: number };
  readonly missingTiles: readonly string[];
}

/** A neighbour is listed if it comes this near to a trigger. It also covers what ridges add to the worst case. */
export const LISTED_MARGIN_DB = 20;
export const LISTED_DISTANCE_FACTOR = 1.5;
/** From dB(W/m²) to dB(µV/m). */
const PFD_TO_FIELD = 145.8;

const offsetOf = ({ quantity }: Trigger) => (quantity === 'pfd' ? PFD_TO_FIELD : 0);

/** In dB(µV/m), whatever the row's unit. */
export const fieldThresholdOf = (trigger: Trigger, station: Equipment): number =>
  thresholdOf(trigger, station) + offsetOf(trigger);

/** Whether the antenna stands as high as the row asks. Undefined if that is not known. */
export function isHighEnough({ above }: Trigger, { altitude, transmitter }: Radiator): boolean | undefined {
  if (above === undefined || altitude >= above) return true;
  const height = altitude + transmitter.height;
  return Number.isNaN(height) ? undefined : height >= above;
}

export function checkDistance(trigger: Trigger, radiator: Radiator, { nearest }: Neighbour): Check {
  const { position, radiusKm } = radiator.transmitter;
  const value = Math.max(0, pathBetween(position, nearest).km - radiusKm);
  const margin = value - trigger.value;
  const verdict = verdictOf(margin < 0, isHighEnough(trigger, radiator) === undefined);
  return { trigger, radiator, verdict, threshold: trigger.value, value, margin, point: nearest, missingTiles: [] };
}

/** Undefined if nothing on the line reaches the search's floor. */
export async function checkField(
  trigger: Trigger,
  line: readonly TestPoint[],
  search: Search,
): Promise<Check | undefined> {
  const strongest = await strongestOn(line, search);
  if (!strongest) return undefined;
  const { field, point, sureStrength, missingTiles } = strongest;
  const { radiator, method, threshold } = search;
  const margin = threshold - field.strength;
  return {
    trigger,
    radiator,
    verdict: verdictOf(margin < 0, sureStrength <= threshold || isHighEnough(trigger, radiator) === undefined),
    threshold: threshold - offsetOf(trigger),
    value: field.strength - offsetOf(trigger),
    margin,
    point,
    propagation: { method: method.name, field, sureMargin: threshold - sureStrength },
    missingTiles,
  };
}

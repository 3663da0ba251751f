import { Refusal } from '../../base/refusal.ts';
import type { Profile } from '../profile.ts';
import { P452_RANGES, requireWithin } from './ranges.ts';

const LEAST_POINTS = 4;

export function requireUsable({ distancesKm, heights, zones, clutter }: Profile): void {
  const count = distancesKm.length;
  if (heights.length !== count || zones.length !== count || (clutter && clutter.length !== count)) {
    throw new RangeError('The arrays of a profile differ in length.');
  }
  if (count < LEAST_POINTS) throw new Refusal('refusal.p452-points', { count, least: LEAST_POINTS });
  if (distancesKm[0] !== 0) throw new Refusal('refusal.p452-distances', { point: 1 });
  for (let i = 1; i < count; i++) {
    if (!(distancesKm[i]! > distancesKm[i - 1]!)) throw new Refusal('refusal.p452-distances', { point: i + 1 });
  }
  requireWithin('distance', distancesKm[count - 1]!);
  requireAllWithin('ground', heights);
  if (clutter) requireAllWithin('clutter', clutter);
}

function requireAllWithin(quantity: 'ground' | 'clutter', values: Float64Array): void {
  const { from, to } = P452_RANGES[quantity];
  for (let i = 0; i < values.length; i++) {
    if (!(values[i]! >= from && values[i]! <= to)) requireWithin(quantity, values[i]!);
  }
}

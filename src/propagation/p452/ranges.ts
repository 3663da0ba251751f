import { Refusal } from '../../base/refusal.ts';

/** What the method covers. Where the Recommendation sets no end, the range is wider than any real value. */
export const P452_RANGES = {
  frequency: { from: 0.1, to: 50, unit: 'GHz' },
  gasFrequency: { from: 0.000001, to: 1000, unit: 'GHz' },
  time: { from: 0.001, to: 50, unit: '%' },
  distance: { from: 0.1, to: 10_000, unit: 'km' },
  antennaHeight: { from: 0.01, to: 20_000, unit: 'm' },
  ground: { from: -500, to: 9000, unit: 'm' },
  clutter: { from: 0, to: 1000, unit: 'm' },
  longitude: { from: -180, to: 360, unit: '°' },
  latitude: { from: -90, to: 90, unit: '°' },
  coast: { from: 0, to: 40_000, unit: 'km' },
  gain: { from: -100, to: 100, unit: 'dBi' },
  deltaN: { from: 1, to: 156, unit: 'N/km' },
  n0: { from: 200, to: 500, unit: 'N' },
  pressure: { from: 100, to: 1200, unit: 'hPa' },
  temperature: { from: -90, to: 60, unit: '°C' },
  vapour: { from: 0, to: 100, unit: 'g/m³' },
} as const;

export type Quantity = keyof typeof P452_RANGES;

export function requireWithin(quantity: Quantity, value: number): void {
  const { from, to, unit } = P452_RANGES[quantity];
  if (value >= from && value <= to) return;
  throw new Refusal('refusal.p452-range', { quantity, value: String(value), from: String(from), to: String(to), unit });
}

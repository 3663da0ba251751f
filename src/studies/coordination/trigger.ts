import { type Band, MHZ, overlaps } from '../../base/frequency.ts';
import { regionBit } from '../../reference/tables.ts';
import type { Equipment } from '../equipment.ts';

/** The last is no trigger, but a limit that even a coordinated station must keep. */
export const QUANTITIES = [
  'field_strength',
  'pfd',
  'coordination_distance',
  'field_strength_at_cross_border_range',
] as const;
export type Quantity = (typeof QUANTITIES)[number];

export const UNITS: Record<Quantity, string> = {
  field_strength: 'dB(µV/m)',
  pfd: 'dB(W/m²)',
  coordination_distance: 'km',
  field_strength_at_cross_border_range: 'dB(µV/m)',
};

export const BANDWIDTH_RULES = ['none', '10log', '10log_if_wider', '6log_if_wider_digital'] as const;

/** One row of an agreement. */
export interface Trigger {
  readonly source: string;
  readonly condition: string;
  readonly isOwn: boolean;
  readonly isRecalled: boolean;
  /** The one neighbour or the pair that it holds for. Empty for all. */
  readonly administrations: readonly string[];
  readonly service: string;
  readonly region: number | undefined;
  readonly band: Band;
  /** In hertz: only for emissions wider than this. */
  readonly widerThan: number;
  /** In metres above the sea: only for antennas at least this high. */
  readonly above: number | undefined;
  readonly quantity: Quantity;
  readonly value: number;
  readonly bandwidthRule: (typeof BANDWIDTH_RULES)[number];
  readonly referenceBandwidth: number;
  readonly kmBeyondBorder: number;
  readonly rxHeight: number;
  readonly timePercent: number;
  readonly locationPercent: number;
}

export const isLimit = ({ quantity }: Trigger): boolean => quantity === 'field_strength_at_cross_border_range';

/** A notice does not name its technology, so its width tells IMT from GSM. */
const NARROWEST_IMT = MHZ;

const isLandBase = ({ service, transmitters }: Equipment) =>
  (service === 'land mobile' || service === 'mobile') && transmitters.some(({ isMobile }) => !isMobile);

/** Besides these, a row may name any service of Article 5. */
export const SERVICE_GROUPS = new Map<string, (station: Equipment) => boolean>([
  ['', () => true],
  ['any', () => true],
  ['mobile', ({ service }) => service.includes('mobile')],
  ['land mobile', ({ service }) => service === 'land mobile' || service === 'mobile'],
  ['imt', (station) => isLandBase(station) && station.bandwidth > NARROWEST_IMT],
  ['imt base station', (station) => isLandBase(station) && station.bandwidth > NARROWEST_IMT],
  ['gsm base station', (station) => isLandBase(station) && station.bandwidth <= NARROWEST_IMT],
]);

/** The rows for a station's service and emission. `regions` has a bit for each Region that it may be in. */
export function triggersFor(triggers: readonly Trigger[], station: Equipment, regions: number): Trigger[] {
  const { frequency, bandwidth } = station;
  const emission = { from: frequency - bandwidth / 2, to: frequency + bandwidth / 2 };
  return triggers.filter(
    ({ band, widerThan, region, service }) =>
      overlaps(band, emission) &&
      bandwidth > widerThan &&
      (region === undefined || regions === 0 || (regions & regionBit(region)) !== 0) &&
      (SERVICE_GROUPS.get(service)?.(station) ?? station.service.replace(/ \(.*/, '') === service),
  );
}

/** Of those, the rows towards one neighbour. An agreement with it goes before the user's others, and those before ours. */
export function triggersTowards(triggers: readonly Trigger[], own: string, neighbour: string): Trigger[] {
  const rankOf = ({ administrations, isOwn }: Trigger) => {
    if (administrations.length === 0) return isOwn ? 2 : 1;
    const isParty =
      administrations.includes(neighbour) && (administrations.length === 1 || administrations.includes(own));
    return isParty ? (isOwn ? 4 : 3) : 0;
  };
  const best = Math.max(1, ...triggers.filter((trigger) => !isLimit(trigger)).map(rankOf));
  return triggers.filter((trigger) => rankOf(trigger) === best || (isLimit(trigger) && rankOf(trigger) > best));
}

/** Appendix 1: the second symbol of these classes is for digital information alone. */
const DIGITAL = /^.[127]/;

/** A trigger's value for the whole of an emission. */
export function thresholdOf(trigger: Trigger, { bandwidth, emission = '' }: Equipment): number {
  const { value, bandwidthRule, referenceBandwidth } = trigger;
  if (bandwidthRule === 'none') return value;
  const decades = Math.log10(bandwidth / referenceBandwidth);
  if (bandwidthRule === '10log') return value + 10 * decades;
  if (bandwidthRule === '10log_if_wider') return value + 10 * Math.max(0, decades);
  return DIGITAL.test(emission) ? value + 6 * Math.max(0, decades) : value;
}

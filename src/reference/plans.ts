import { type Band, KHZ, overlaps } from '../base/frequency.ts';
import type { Tables } from './tables.ts';

export interface PlannedBand extends Band {
  readonly plan: string;
  readonly regions: number;
  readonly recalled: boolean;
}

export interface Channel {
  /** Assigned frequencies in hertz: the coast station's, then the ship's if it is known. */
  readonly frequencies: readonly number[];
  readonly calling: boolean;
}

/** A channel of Appendix 26 or 27, in hertz. */
export interface AeronauticalChannel {
  readonly carrier: number;
  readonly assigned: number;
  readonly regions: number;
}

export interface Ge85Limit extends Band {
  readonly classes: readonly string[];
  readonly emission: string;
  readonly maxBandwidth: number;
  readonly maxRangeKm: number;
}

/** The planned bands, their channels, and the limits of the GE85 agreements. */
export class Plans {
  readonly bands: readonly PlannedBand[];
  readonly channels: Record<'AP25' | 'GE85M', ReadonlyMap<number, Channel>>;
  readonly ge85Limits: readonly Ge85Limit[];
  private readonly nonParties: ReadonlySet<string>;
  private readonly highest: number;
  private aeronauticalChannels: readonly AeronauticalChannel[] | undefined;

  constructor(private readonly tables: Tables) {
    this.bands = tables('planned_bands').map((row) => ({
      from: row.from,
      to: row.to,
      plan: row.text('plan'),
      regions: row.regions,
      recalled: row.recalled,
    }));
    this.highest = Math.max(...this.bands.map(({ to }) => to));
    const channels = (table: Parameters<Tables>[0]) =>
      new Map(
        tables(table).map((row) => {
          const kilohertz = [row.number('coast_assigned_khz'), row.number('ship_assigned_khz')].filter(Number.isFinite);
          const frequencies = kilohertz.map((value) => Math.round(value * KHZ));
          return [row.number('channel'), { frequencies, calling: row.text('calling_or_distress') === 'yes' }];
        }),
      );
    this.channels = { AP25: channels('appendix17_duplex_channels'), GE85M: channels('ge85m_telephony_channels') };
    this.ge85Limits = tables('ge85m_limits').map((row) => ({
      from: row.from,
      to: row.to,
      classes: row.list('class_of_station'),
      emission: row.text('emission_class'),
      maxBandwidth: row.number('max_bandwidth_hz'),
      maxRangeKm: row.number('max_coast_service_range_km'),
    }));
    this.nonParties = new Set(
      tables('ge85_non_parties').map((row) => `${row.text('plan')} ${row.text('administration')}`),
    );
  }

  /** The bands of these plans that an emission overlaps. */
  overlapping(plans: readonly string[], emission: Band, regions: number): PlannedBand[] {
    if (emission.from > this.highest) return [];
    return this.bands.filter((band) => overlaps(band, emission) && band.regions & regions && plans.includes(band.plan));
  }

  /** The channel on this very carrier, or else the one whose assigned frequency is nearest. */
  aeronauticalChannelNear(hertz: number, regions: number): AeronauticalChannel | undefined {
    this.aeronauticalChannels ??= this.tables('appendix26_27_channels').map((row) => ({
      carrier: row.number('carrier_hz'),
      assigned: row.number('assigned_hz'),
      regions: row.regions,
    }));
    let nearest: AeronauticalChannel | undefined;
    for (const channel of this.aeronauticalChannels) {
      if (!(channel.regions & regions)) continue;
      if (channel.carrier === hertz) return channel;
      if (!nearest || Math.abs(channel.assigned - hertz) < Math.abs(nearest.assigned - hertz)) nearest = channel;
    }
    return nearest;
  }

  isParty(plan: string, administration: string): boolean {
    return !this.nonParties.has(`${plan} ${administration}`);
  }
}

import type { Band } from '../base/frequency.ts';
import { parseService, type Service } from './services.ts';
import type { Tables } from './tables.ts';

export interface CommonFrequency {
  readonly hertz: number;
  readonly uses: readonly string[];
  /** Those whose stations use it for these purposes. If there is none, any may. */
  readonly services: readonly Service[];
}

export interface TypicalStationLimit extends Band {
  readonly analogueDbw: number;
  readonly digitalDbw: number;
}

/** What the Rules of Procedure add on the assignments that are not notified, or not as typical stations. */
export class Receivability {
  /** No. 11.13, by frequency. */
  readonly commonFrequencies: ReadonlyMap<number, CommonFrequency>;
  readonly highestCommonFrequency: number;
  private readonly typicalLimits: readonly TypicalStationLimit[];

  constructor(tables: Tables) {
    const common = tables('common_frequencies').map((row) => ({
      hertz: row.number('frequency_hz'),
      uses: row.list('uses', ';'),
      services: row.list('services', ';').map(parseService),
    }));
    this.commonFrequencies = new Map(common.map((one) => [one.hertz, one]));
    this.highestCommonFrequency = Math.max(...this.commonFrequencies.keys());
    this.typicalLimits = tables('typical_station_limits').map((row) => ({
      from: row.from,
      to: row.to,
      analogueDbw: row.number('analogue_dbw'),
      digitalDbw: row.number('digital_dbw'),
    }));
  }

  /** No. 11.21 */
  typicalLimitAt(hertz: number): TypicalStationLimit | undefined {
    return this.typicalLimits.find(({ from, to }) => hertz >= from && hertz <= to);
  }
}

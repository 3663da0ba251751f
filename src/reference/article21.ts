import { type Band, overlaps } from '../base/frequency.ts';
import type { Tables } from './tables.ts';

export interface ProtectedBand extends Band {
  readonly regions: number;
  /** If any, the band counts only in the countries that these footnotes name. */
  readonly footnotes: readonly string[];
  readonly provisions: readonly string[];
}

export interface PowerLimit extends Band {
  readonly provision: string;
  readonly dbw: number;
  readonly perMegahertz: boolean;
  /** Degrees from the geostationary orbit that go with the limit, or NaN. */
  readonly separation: number;
}

/** The bands in which Article 21 protects space stations, and its limits on terrestrial power. */
export class Article21 {
  private readonly bands: readonly ProtectedBand[];
  private readonly limits: readonly PowerLimit[];

  constructor(tables: Tables) {
    this.bands = tables('article21_bands')
      .map((row) => ({
        from: row.from,
        to: row.to,
        regions: row.regions,
        footnotes: row.list('only_countries_in_footnotes'),
        provisions: row.list('provisions'),
      }))
      .sort((a, b) => a.from - b.from);
    this.limits = tables('article21_limits').map((row) => ({
      from: row.from,
      to: row.to,
      provision: row.text('provision'),
      dbw: row.number('value_dbw'),
      perMegahertz: row.text('quantity').endsWith('per MHz'),
      separation: row.number('separation_deg'),
    }));
  }

  bandOf(
    emission: Band,
    regions: number,
    namesArea: (footnotes: readonly string[]) => boolean,
  ): ProtectedBand | undefined {
    for (const band of this.bands) {
      if (band.from >= emission.to) break;
      if (!overlaps(band, emission) || !(band.regions & regions)) continue;
      if (band.footnotes.length === 0 || namesArea(band.footnotes)) return band;
    }
    return undefined;
  }

  limit(provision: string, hertz: number): PowerLimit | undefined {
    for (const limit of this.limits)
      if (hertz > limit.from && hertz <= limit.to && limit.provision === provision) return limit;
    return undefined;
  }
}

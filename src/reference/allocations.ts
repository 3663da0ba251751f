import type { Band } from '../base/frequency.ts';
import type { Area, Areas } from './areas.ts';
import { readConditions, readFootnotes, TableRow } from './article5.ts';
import { type Article5Rows, LocalTable } from './local-table.ts';
import { parseService } from './services.ts';
import { type BandStatus, combined, Spectrum, UNKNOWN_BAND } from './spectrum.ts';
import { REGIONS, regionBit, type Tables } from './tables.ts';

interface Locality {
  readonly table: LocalTable;
  readonly byClass: Map<string, Spectrum>;
}

/** Article 5: the table, and the footnotes that we have. */
export class Allocations {
  private readonly rows: Article5Rows;
  private readonly services: ReadonlyMap<string, string>;
  private readonly byArea = new Map<Area | undefined, (Locality | undefined)[]>();

  constructor(
    tables: Tables,
    private readonly areas: Areas,
  ) {
    this.services = new Map(tables('class_of_station').map((row) => [row.text('symbol'), row.text('service')]));
    this.rows = {
      table: tables('article5_allocations').map((row) => new TableRow(row)),
      footnotes: readFootnotes(tables('article5_footnote_allocations')),
      conditions: readConditions(tables('article5_footnote_conditions')),
    };
  }

  serviceOf(stationClass: string): string {
    return this.services.get(stationClass) ?? '';
  }

  localTable(region: number, area: Area | undefined): LocalTable {
    return this.localityOf(region, area).table;
  }

  spectrum(stationClass: string, region: number, area: Area | undefined): Spectrum {
    const { table, byClass } = this.localityOf(region, area);
    let spectrum = byClass.get(stationClass);
    if (!spectrum) {
      spectrum = new Spectrum(table, parseService(this.serviceOf(stationClass)));
      byClass.set(stationClass, spectrum);
    }
    return spectrum;
  }

  /** A station that may be in several Regions has the best allocation of any, and the sharing of all. */
  statusOf(stationClass: string, regions: number, area: Area | undefined, emission: Band): BandStatus {
    let status: BandStatus | undefined;
    for (const region of REGIONS) {
      if (!(regions & regionBit(region))) continue;
      const here = this.spectrum(stationClass, region, area).statusOf(emission);
      status = status ? combined(status, here, Math.max) : here;
    }
    return status ?? UNKNOWN_BAND;
  }

  /** Whether one of these footnotes lists an area by name, for a band that the emission overlaps. */
  isNamedBy(footnotes: readonly string[], regions: number, area: Area | undefined, emission: Band): boolean {
    return REGIONS.some(
      (region) => regions & regionBit(region) && this.localTable(region, area).isNamedBy(footnotes, emission),
    );
  }

  /** The terrestrial bands of the table itself. */
  bandsOf(service: string, regions: number): Band[] {
    return this.rows.table.filter((one) => one.regions & regions && one.allocation.service.name === service);
  }

  /** The bands that footnotes identify for an application, in any country. */
  bandsFor(application: string): Band[] {
    return this.rows.conditions.filter((one) => one.application === application);
  }

  private localityOf(region: number, area: Area | undefined): Locality {
    let byRegion = this.byArea.get(area);
    if (!byRegion) {
      byRegion = [];
      this.byArea.set(area, byRegion);
    }
    byRegion[region] ??= {
      table: new LocalTable(this.rows, region, area, this.areas.get(area?.administration)),
      byClass: new Map(),
    };
    return byRegion[region];
  }
}

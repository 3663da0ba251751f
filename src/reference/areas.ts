import { countryPhrase, nameOfCountry } from '../messages/country.ts';
import type { Phrase } from '../messages/phrase.ts';
import type { Tables } from './tables.ts';

export interface Area {
  readonly symbol: string;
  readonly name: string;
  /** ISO's three letters, which a part of a country shares with the whole. */
  readonly isoCode: string;
  /** ISO's two letters, if it is the whole of what they stand for. */
  readonly country: string | undefined;
  readonly isAdministration: boolean;
  /** Who notifies for it, where that is known. */
  readonly administration: string;
  /** A bit for each ITU Region that it lies in. */
  readonly regions: number;
  readonly withdrawn: boolean;
  readonly successors: readonly string[];
}

export const areaName = ({ name, country, withdrawn }: Area): Phrase =>
  countryPhrase(name, withdrawn ? undefined : country);

export const nameOfArea = (area: Area, language: string): string => nameOfCountry(areaName(area).args!, language);

/** Administrations, geographical areas and standard zones: Tables B1 and 4E1 of the Preface. */
export class Areas {
  readonly bySymbol = new Map<string, Area>();
  /** Symbols such as XUN that are in ITU's list but are no ordinary area. */
  readonly special: ReadonlySet<string>;
  readonly zones: ReadonlySet<string>;
  private readonly byIsoCode = new Map<string, Area>();
  private readonly allotmentAreas: ReadonlyMap<string, string>;

  constructor(tables: Tables) {
    for (const row of tables('areas')) {
      const area: Area = {
        symbol: row.text('symbol'),
        name: row.text('name'),
        isoCode: row.text('iso_alpha3'),
        country: row.text('is_whole_iso_entity') === 'yes' ? row.text('iso_alpha2') : undefined,
        isAdministration: row.text('is_administration') === 'yes',
        administration: row.text('notifying_administration'),
        regions: row.regions,
        withdrawn: row.text('validity') === 'withdrawn',
        successors: row.list('successors'),
      };
      this.bySymbol.set(area.symbol, area);
      if (row.text('is_whole_iso_entity') !== 'yes' || area.withdrawn) continue;
      this.byIsoCode.set(row.text('iso_alpha2'), area).set(row.text('iso_alpha3'), area);
    }
    this.special = new Set(tables('special_symbols').map((row) => row.text('symbol')));
    this.zones = new Set(tables('standard_zones').map((row) => row.text('zone')));
    this.allotmentAreas = new Map(
      tables('appendix25_allotment_areas').map((row) => [row.text('allotment_area'), row.text('geographical_area')]),
    );
  }

  get(symbol: string | undefined): Area | undefined {
    return symbol === undefined ? undefined : this.bySymbol.get(symbol);
  }

  fromIsoCode(code: string): Area | undefined {
    return this.byIsoCode.get(code);
  }

  /** An Appendix 25 allotment area is an area's symbol, perhaps with a suffix: `AUS E`. */
  ofAllotment(zone: string | undefined): Area | undefined {
    if (zone === undefined) return undefined;
    return this.get(this.allotmentAreas.get(zone) ?? /^([A-Z0-9]+)(?:[ -][A-Z]{1,2})?$/.exec(zone)?.[1]);
  }
}

import type { Band } from '../base/frequency.ts';
import { NOT_SHARED, SHARED_BY_FOOTNOTE, SHARED_BY_TABLE } from '../notice/facts.ts';
import type { Area, Areas } from './areas.ts';
import { regionBit, type Tables } from './tables.ts';

interface Allocation extends Band {
  readonly regions: number;
  readonly service: string;
  readonly qualifiers: readonly string[];
  readonly except: string;
  readonly primary: boolean;
  readonly terrestrial: boolean;
  readonly uplink: boolean;
  readonly downlink: boolean;
  readonly footnote: string | undefined;
  readonly countries: readonly string[];
  /** A footnote or a recalled row: enough for a warning, not for an error. */
  readonly uncertain: boolean;
}

export const UNALLOCATED = 0;
export const SECONDARY = 1;
export const PRIMARY = 2;

/** What Article 5 means for one service at one place, over a stretch of spectrum. */
export interface BandStatus extends Band {
  readonly allocation: number;
  readonly uplinkSharing: number;
  readonly downlinkSharing: number;
}

const SERVICES_WITHIN: Record<string, readonly string[]> = {
  mobile: ['land mobile', 'maritime mobile', 'aeronautical mobile'],
  radionavigation: ['maritime radionavigation', 'aeronautical radionavigation'],
};

/** Whether an allocation includes a station's service, such as `aeronautical mobile (OR)`, given whole and in its parts. */
function covers(allocation: Allocation, service: string, base: string, qualifier: string | undefined): boolean {
  if (allocation.service !== base) {
    return (
      Boolean(SERVICES_WITHIN[allocation.service]?.includes(base)) &&
      allocation.except !== base &&
      allocation.except !== service
    );
  }
  const routes = allocation.qualifiers.filter((name) => name === 'R' || name === 'OR');
  return !qualifier || routes.length === 0 || routes.some((route) => route === qualifier);
}

function directionsOf(service: string, kind: string, directions: readonly string[]) {
  const downlink = directions.includes('space-to-Earth') || service === 'broadcasting-satellite';
  return { terrestrial: kind === 'terrestrial', uplink: directions.includes('Earth-to-space'), downlink };
}

function sharing(own: readonly Allocation[], space: readonly Allocation[]): number {
  if (own.length === 0 || space.length === 0) return NOT_SHARED;
  const certain = (list: readonly Allocation[]) => list.some(({ uncertain }) => !uncertain);
  return certain(own) && certain(space) ? SHARED_BY_TABLE : SHARED_BY_FOOTNOTE;
}

/** The spectrum cut into stretches, sorted and without gaps, for one service. Each is worked out when first needed. */
export class Spectrum {
  private readonly own: readonly Allocation[];
  /** A station of a general service may work in a band of one of its kinds. */
  private readonly kinds: readonly Allocation[];
  private readonly space: readonly Allocation[];
  private readonly edges: Float64Array;
  private readonly stretches: (BandStatus | undefined)[];

  constructor(allocations: readonly Allocation[], service: string) {
    const [, base = service, route] = /^(.*) \((R|OR)\)$/.exec(service) ?? [];
    this.own = allocations.filter((a) => a.terrestrial && covers(a, service, base, route));
    this.kinds = allocations.filter((a) => SERVICES_WITHIN[service]?.includes(a.service));
    this.space = allocations.filter((a) => a.primary && (a.uplink || a.downlink));
    const edges = new Set([0, Number.MAX_VALUE]);
    for (const { from, to } of [...this.own, ...this.kinds, ...this.space]) edges.add(from).add(to);
    this.edges = Float64Array.from(edges).sort();
    this.stretches = new Array(edges.size - 1).fill(undefined);
  }

  /** Over a whole emission: the weakest allocation under it, and any sharing that it overlaps. */
  statusOf(emission: Band): BandStatus {
    const { edges, stretches } = this;
    let [low, high] = [0, stretches.length - 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (edges[middle + 1]! <= emission.from) low = middle + 1;
      else high = middle;
    }
    let result = stretches[low] ?? this.workOut(low);
    for (let i = low + 1; i < stretches.length && edges[i]! < emission.to; i++) {
      const next = stretches[i] ?? this.workOut(i);
      result = {
        from: result.from,
        to: next.to,
        allocation: Math.min(result.allocation, next.allocation),
        uplinkSharing: Math.max(result.uplinkSharing, next.uplinkSharing),
        downlinkSharing: Math.max(result.downlinkSharing, next.downlinkSharing),
      };
    }
    return result;
  }

  private workOut(index: number): BandStatus {
    const [from, to] = [this.edges[index]!, this.edges[index + 1]!];
    const here = (allocation: Allocation) => allocation.from <= from && allocation.to >= to;
    const own = this.own.filter(here);
    const usable = [...own, ...this.kinds.filter(here)];
    const primary = own.filter((a) => a.primary);
    const space = primary.length > 0 ? this.space.filter(here) : [];
    const [uplinks, downlinks] = [space.filter((a) => a.uplink), space.filter((a) => a.downlink)];
    this.stretches[index] = {
      from,
      to,
      allocation: usable.some((a) => a.primary) ? PRIMARY : usable.length > 0 ? SECONDARY : UNALLOCATED,
      uplinkSharing: sharing(primary, uplinks),
      downlinkSharing: sharing(primary, downlinks),
    };
    return this.stretches[index];
  }
}

/** Article 5: the table, and the footnotes that we have. */
export class Allocations {
  private readonly table: readonly Allocation[];
  private readonly footnotes: readonly Allocation[];
  private readonly services: ReadonlyMap<string, string>;
  private readonly byArea = new Map<Area | undefined, Map<string, Spectrum>[]>();
  private readonly bySignature = new Map<string, Spectrum>();

  constructor(
    tables: Tables,
    private readonly areas: Areas,
  ) {
    this.services = new Map(tables('class_of_station').map((row) => [row.text('symbol'), row.text('service')]));
    this.table = tables('article5_allocations').map((row) => ({
      from: row.number('from_hz'),
      to: row.number('to_hz'),
      regions: regionBit(row.number('region')),
      service: row.text('service'),
      qualifiers: row.list('qualifiers', ';'),
      except: row.text('except'),
      primary: row.text('category') === 'primary',
      footnote: undefined,
      countries: [],
      uncertain: row.recalled,
      ...directionsOf(row.text('service'), row.text('kind'), row.list('directions', ';')),
    }));
    this.footnotes = tables('article5_footnote_allocations').flatMap((row) =>
      row.list('primary_services', ';').map((name) => {
        const [service = name, except = ''] = name.split(' except ');
        const scope = { footnote: row.text('footnote'), countries: row.list('countries'), uncertain: true };
        const directions = directionsOf(service, row.text('kind'), row.list('direction', ';'));
        return {
          ...row.band,
          regions: row.regions,
          service,
          qualifiers: [],
          except,
          primary: true,
          ...scope,
          ...directions,
        };
      }),
    );
  }

  serviceOf(stationClass: string): string {
    return this.services.get(stationClass) ?? '';
  }

  spectrum(stationClass: string, region: number, area: Area | undefined): Spectrum {
    let byRegion = this.byArea.get(area);
    if (!byRegion) {
      byRegion = [new Map(), new Map(), new Map(), new Map()];
      this.byArea.set(area, byRegion);
    }
    let spectrum = byRegion[region]!.get(stationClass);
    if (!spectrum) {
      spectrum = this.derive(this.serviceOf(stationClass), region, area);
      byRegion[region]!.set(stationClass, spectrum);
    }
    return spectrum;
  }

  /** The footnotes whose country lists name an area. */
  footnotesNaming(area: Area | undefined): string[] {
    return this.footnotes.flatMap((row) => (this.names(row, area) ? (row.footnote ?? []) : []));
  }

  /** The terrestrial bands of the table itself. */
  bandsOf(service: string, regions: number): Band[] {
    return this.table.filter((allocation) => allocation.service === service && allocation.regions & regions);
  }

  servicesAt(hertz: number, regions: number): string[] {
    const here = this.table.filter((a) => a.regions & regions && a.from <= hertz && a.to > hertz);
    return [...new Set(here.map(({ service }) => service))];
  }

  /** A footnote that names a country also covers its dependent areas in the same Region. */
  private names({ countries }: Allocation, area: Area | undefined): boolean {
    if (!area) return false;
    const parent = this.areas.get(area.administration);
    return countries.includes(area.symbol) || (parent?.regions === area.regions && countries.includes(parent.symbol));
  }

  private derive(service: string, region: number, area: Area | undefined): Spectrum {
    const inRegion = (allocation: Allocation) => (allocation.regions & regionBit(region)) !== 0;
    const footnotes = this.footnotes.filter((footnote) => inRegion(footnote) || this.names(footnote, area));
    const signature = [service, region, ...footnotes.map((footnote) => this.footnotes.indexOf(footnote))].join();
    const spectrum =
      this.bySignature.get(signature) ?? new Spectrum([...this.table.filter(inRegion), ...footnotes], service);
    this.bySignature.set(signature, spectrum);
    return spectrum;
  }
}

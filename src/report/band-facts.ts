import { HF_LIMIT } from '../base/frequency.ts';
import { groupBy } from '../base/lists.ts';
import { type BandQuery, type Demand, demandsOfBand, type StationKind } from '../check/band-demands.ts';
import type { CheckSettings } from '../check/settings.ts';
import { NOT_SHARED, SHARED_BY_TABLE } from '../notice/facts.ts';
import { familyOf } from '../notice/types.ts';
import type { Agreement, Allocation, FootnoteType } from '../reference/article5.ts';
import type { Stretch } from '../reference/local-table.ts';
import { nameOfService } from '../reference/services.ts';
import { type BandStatus, UNALLOCATED } from '../reference/spectrum.ts';

export interface ReportedAllocation {
  readonly service: string;
  readonly category: 'primary' | 'secondary';
  readonly directions: readonly string[];
  /** Null for a row of the table itself. */
  readonly footnote: string | null;
  readonly type: FootnoteType | null;
  readonly agreement: Agreement;
  readonly status: 'sourced' | 'recalled';
}

/** What a band asks of some kinds of station. */
export interface Demands {
  readonly stations: readonly StationKind[];
  readonly items: readonly Demand[];
  /** What it is to give a site without its seconds. */
  readonly seconds: Demand['severity'] | null;
}

/** The facts of an explanation of a frequency, for programs. */
export interface ReportedBand {
  readonly frequencyHz: number;
  readonly area: string | null;
  readonly region: number;
  readonly fromHz: number;
  readonly toHz: number;
  readonly allocations: readonly ReportedAllocation[];
  /** The table's allocations that a footnote overrides here. */
  readonly overridden: readonly ReportedAllocation[];
  readonly conditions: readonly {
    footnote: string;
    services: string[];
    application: string | null;
    agreement: Agreement;
  }[];
  readonly mandatory: readonly Demands[];
}

/** Every kind of station that can be notified to the Master Register at a frequency, outside any agreement. */
function kindsAt(hertz: number): StationKind[] {
  const { types, provisions } = familyOf(undefined);
  const notified = provisions.provisions.flatMap((one) => (one.fragment === 'NTFD_RR' ? one.types : []));
  return notified.toSorted().flatMap((type) => {
    const { stationClasses, isAdaptive } = types[type]!;
    return stationClasses
      .filter((stationClass) => hertz < HF_LIMIT || !(isAdaptive || stationClass === 'BC'))
      .map((stationClass) => ({ type, stationClass }));
  });
}

export interface DemandsWithBasis extends Demands {
  /** Set where the sharing rests on a footnote or a recalled row. */
  readonly doubtfulSharing: BandStatus | undefined;
}

/** For one kind of station, or else for all whose service is allocated. Those that are asked the same stand together. */
export function demandsAt(query: BandQuery, settings: CheckSettings, only?: StationKind): DemandsWithBasis[] {
  const each = (only ? [only] : kindsAt(query.hertz)).flatMap((station) => {
    const { demands: items, notice } = demandsOfBand(query, station, settings);
    const { band, sharing, traits } = notice;
    const severity: Demand['severity'] = sharing === SHARED_BY_TABLE ? 'error' : 'warning';
    const seconds = sharing !== NOT_SHARED && traits?.place === 'site' ? severity : null;
    const isAsked = (only || band.allocation !== UNALLOCATED) && (items.length > 0 || seconds);
    const isDoubtful = sharing !== NOT_SHARED && (sharing !== SHARED_BY_TABLE || band.uplinkBy.length > 0);
    return isAsked ? { station, items, seconds, doubtfulSharing: isDoubtful ? band : undefined } : [];
  });
  const footnotesOf = (band: BandStatus | undefined) =>
    band && [...band.uplinkBy, ...band.downlinkBy].map(({ number }) => number);
  const alike = groupBy(each, (one) => JSON.stringify([one.items, one.seconds, footnotesOf(one.doubtfulSharing)]));
  return [...alike.values()].map((group) => {
    const { items, seconds, doubtfulSharing } = group[0]!;
    return { stations: group.map(({ station }) => station), items, seconds, doubtfulSharing };
  });
}

const reported = ({ service, primary, directions, footnote, recalled }: Allocation): ReportedAllocation => ({
  service: nameOfService(service),
  category: primary ? 'primary' : 'secondary',
  directions,
  footnote: footnote?.number ?? null,
  type: footnote?.type ?? null,
  agreement: footnote?.agreement ?? 'no',
  status: recalled ? 'recalled' : 'sourced',
});

export function reportedBand(query: BandQuery, stretch: Stretch, demands: readonly Demands[]): ReportedBand {
  return {
    frequencyHz: query.hertz,
    area: query.area?.symbol ?? null,
    region: query.region,
    fromHz: stretch.from,
    toHz: stretch.to,
    allocations: stretch.inForce.map(reported),
    overridden: stretch.overridden.map(reported),
    conditions: stretch.conditions.map(({ number, services, application, agreement }) => ({
      footnote: number,
      services: services.map(nameOfService),
      application: application || null,
      agreement,
    })),
    mandatory: demands.map(({ stations, items, seconds }) => ({ stations, items, seconds })),
  };
}

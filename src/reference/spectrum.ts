import type { Band } from '../base/frequency.ts';
import { NOT_SHARED, SHARED_BY_FOOTNOTE, SHARED_BY_TABLE } from '../notice/facts.ts';
import type { Allocation, BandCondition, Footnote } from './article5.ts';
import type { LocalTable, Stretch } from './local-table.ts';
import { includes, meets, type Service } from './services.ts';

export const UNALLOCATED = 0;
export const SECONDARY = 1;
export const PRIMARY = 2;

type Footnotes = readonly NonNullable<Allocation['footnote']>[];

/** What Article 5 means for one service at one place, over a stretch of spectrum. */
export interface BandStatus extends Band {
  readonly allocation: number;
  /** The footnotes that give the service its category or, where it has none, that keep the band from it. */
  readonly decidedBy: Footnotes;
  /** Those of its footnotes that make its allocation subject to No. 9.21. */
  readonly underAgreement: Footnotes;
  /** Footnotes that put the service under No. 9.21 where it is allocated already. */
  readonly conditions: readonly BandCondition[];
  readonly uplinkSharing: number;
  readonly downlinkSharing: number;
  /** The footnotes that sharing rests on, where the table alone does not give it. */
  readonly uplinkBy: readonly Footnote[];
  readonly downlinkBy: readonly Footnote[];
  /** Footnotes that end the table's sharing with a downlink, but are recalled or may not reach this area. */
  readonly downlinkDoubtedBy: readonly Footnote[];
  /** The band has a downlink, and only recalled rows say that the service is not primary beside it. */
  readonly mayShareDownlink: boolean;
}

const NONE: readonly never[] = [];

/** For a notice whose band cannot be told: nothing is held against it. */
export const UNKNOWN_BAND: BandStatus = {
  from: Number.NaN,
  to: Number.NaN,
  allocation: PRIMARY,
  decidedBy: NONE,
  underAgreement: NONE,
  conditions: NONE,
  uplinkSharing: NOT_SHARED,
  downlinkSharing: NOT_SHARED,
  uplinkBy: NONE,
  downlinkBy: NONE,
  downlinkDoubtedBy: NONE,
  mayShareDownlink: false,
};

function union<T>(a: readonly T[], b: readonly T[]): readonly T[] {
  return a.length === 0 ? b : b.length === 0 ? a : [...new Set([...a, ...b])];
}

/** Two statuses as one. Any sharing counts, and `pick` chooses between their categories. */
export function combined(a: BandStatus, b: BandStatus, pick: (a: number, b: number) => number): BandStatus {
  const allocation = pick(a.allocation, b.allocation);
  return {
    from: Math.min(a.from, b.from),
    to: Math.max(a.to, b.to),
    allocation,
    decidedBy: union(
      a.allocation === allocation ? a.decidedBy : NONE,
      b.allocation === allocation ? b.decidedBy : NONE,
    ),
    underAgreement: union(a.underAgreement, b.underAgreement),
    conditions: union(a.conditions, b.conditions),
    uplinkSharing: Math.max(a.uplinkSharing, b.uplinkSharing),
    downlinkSharing: Math.max(a.downlinkSharing, b.downlinkSharing),
    uplinkBy: union(a.uplinkBy, b.uplinkBy),
    downlinkBy: union(a.downlinkBy, b.downlinkBy),
    downlinkDoubtedBy: union(a.downlinkDoubtedBy, b.downlinkDoubtedBy),
    mayShareDownlink: a.mayShareDownlink || b.mayShareDownlink,
  };
}

const footnotesOf = (allocations: readonly Allocation[]): Footnotes =>
  allocations.length === 0 ? NONE : [...new Set(allocations.flatMap(({ footnote }) => footnote ?? []))];

/** None if the table itself is among these allocations. */
const neededFootnotesOf = (allocations: readonly Allocation[]) =>
  allocations.some(({ footnote }) => !footnote) ? NONE : footnotesOf(allocations);

/** A footnote or a recalled row is enough for a warning, but not for an error. */
function sharingOf(own: readonly Allocation[], space: readonly Allocation[]): [number, readonly Footnote[]] {
  if (own.length === 0 || space.length === 0) return [NOT_SHARED, NONE];
  const isCertain = ({ footnote, recalled }: Allocation) => !footnote && !recalled;
  if (own.some(isCertain) && space.some(isCertain)) return [SHARED_BY_TABLE, NONE];
  return [SHARED_BY_FOOTNOTE, union(neededFootnotesOf(own), neededFootnotesOf(space))];
}

/** Article 5 for one service at one place. Each stretch is worked out when first needed. */
export class Spectrum {
  private readonly statuses: (BandStatus | undefined)[];

  constructor(
    private readonly local: LocalTable,
    private readonly service: Service,
  ) {
    this.statuses = new Array(local.size).fill(undefined);
  }

  /** Over a whole emission: the weakest allocation under it, and any sharing that it overlaps. */
  statusOf(emission: Band): BandStatus {
    let index = this.local.indexAt(emission.from);
    let status = this.at(index);
    while (status.to < emission.to && ++index < this.statuses.length)
      status = combined(status, this.at(index), Math.min);
    return status;
  }

  private at(index: number): BandStatus {
    this.statuses[index] ??= this.workOut(this.local.stretch(index));
    return this.statuses[index];
  }

  private workOut({ from, to, inForce, overridden, excepted, conditions }: Stretch): BandStatus {
    const { service, local } = this;
    const isUsable = (one: Allocation) => one.terrestrial && meets(one.service, service);
    const isOwnPrimary = (one: Allocation) => one.primary && one.terrestrial && includes(one.service, service);
    const isDownlink = (one: Allocation) => one.primary && one.downlink;
    const usable = inForce.filter(isUsable);
    const isPrimary = usable.some(({ primary }) => primary);
    const giving = neededFootnotesOf(usable.filter(({ primary }) => primary === isPrimary));
    const overriding = footnotesOf(inForce).filter(
      ({ type }) => type === 'alternative' || type === 'different category',
    );
    const withholding = overridden.some(isUsable)
      ? overriding.filter(({ type }) => type === 'alternative')
      : footnotesOf(excepted.filter(isUsable));

    const own = inForce.filter(isOwnPrimary);
    const [uplinkSharing, uplinkBy] = sharingOf(
      own,
      inForce.filter((one) => one.primary && one.uplink),
    );
    const [downlinkSharing, downlinkBy] = sharingOf(own, inForce.filter(isDownlink));
    const withTable = [...inForce, ...overridden];
    const hasLostDownlink =
      downlinkSharing === NOT_SHARED && withTable.some(isOwnPrimary) && withTable.some(isDownlink);
    const isDoubtful = (footnote: Footnote) => footnote.recalled || local.isInherited(footnote);
    return {
      from,
      to,
      allocation: isPrimary ? PRIMARY : usable.length > 0 ? SECONDARY : UNALLOCATED,
      decidedBy: usable.length > 0 ? giving : withholding,
      underAgreement: giving.every(({ agreement }) => agreement !== 'no') ? giving : NONE,
      conditions: conditions.filter(
        (one) => usable.length > 0 && one.agreement !== 'no' && one.services.some((named) => includes(named, service)),
      ),
      uplinkSharing,
      downlinkSharing,
      uplinkBy,
      downlinkBy,
      downlinkDoubtedBy: hasLostDownlink && overriding.every(isDoubtful) ? overriding : NONE,
      mayShareDownlink: own.length === 0 && inForce.some((one) => one.recalled && isDownlink(one)),
    };
  }
}

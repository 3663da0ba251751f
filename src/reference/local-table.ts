import type { Band } from '../base/frequency.ts';
import type { Area } from './areas.ts';
import type { Allocation, BandCondition, Footnote, TableRow } from './article5.ts';
import { meets } from './services.ts';
import { regionBit } from './tables.ts';

export interface Article5Rows {
  readonly table: readonly TableRow[];
  readonly footnotes: readonly Allocation[];
  readonly conditions: readonly BandCondition[];
}

/** What holds at one place, over a stretch in which nothing changes. */
export interface Stretch extends Band {
  readonly inForce: readonly Allocation[];
  /** The table's rows that a footnote replaces here, or puts in another category. */
  readonly overridden: readonly Allocation[];
  /** Allocations of footnotes that make an exception of this place. */
  readonly excepted: readonly Allocation[];
  readonly conditions: readonly BandCondition[];
}

/** A row of the table, less the parts of its service that footnotes put in the other category. */
function remainderOf(row: Allocation, footnotes: readonly Allocation[]): Allocation | undefined {
  let { parts } = row.service;
  for (const { footnote, primary, service } of footnotes) {
    if (footnote!.type === 'alternative') return undefined;
    if (footnote!.type === 'different category' && primary !== row.primary && meets(service, row.service))
      parts &= ~service.parts;
  }
  if (parts === row.service.parts) return row;
  return parts === 0 ? undefined : { ...row, service: { ...row.service, parts } };
}

/** Article 5 as it stands in one area of one Region: the table, with the footnotes that apply there. */
export class LocalTable {
  private readonly rows: Article5Rows;
  private readonly excepted: readonly Allocation[];
  private readonly edges: Float64Array;
  private readonly stretches: (Stretch | undefined)[];
  /** The symbols by which a footnote names this area. */
  private readonly names: readonly string[];

  constructor(
    { table, footnotes, conditions }: Article5Rows,
    private readonly region: number,
    private readonly area: Area | undefined,
    parent: Area | undefined,
  ) {
    // A footnote that names a country also covers its dependent areas in the same Region.
    this.names = !area ? [] : parent?.regions === area.regions ? [area.symbol, parent.symbol] : [area.symbol];
    const reaching = footnotes.filter(({ footnote }) => this.isReachedBy(footnote!));
    this.excepted = reaching.filter(({ footnote }) => this.isIn(footnote!.exceptions));
    this.rows = {
      table: table.filter(({ regions }) => regions & regionBit(region)),
      footnotes: reaching.filter((one) => !this.excepted.includes(one)),
      conditions: conditions.filter((one) => this.isReachedBy(one) && !this.isIn(one.exceptions)),
    };
    const edges = new Set([0, Number.MAX_VALUE]);
    for (const bands of [this.rows.table, reaching, this.rows.conditions])
      for (const { from, to } of bands) edges.add(from).add(to);
    this.edges = Float64Array.from(edges).sort();
    this.stretches = new Array(edges.size - 1).fill(undefined);
  }

  get size(): number {
    return this.stretches.length;
  }

  /** The stretch that holds a frequency. At an edge, it is the one above. */
  indexAt(hertz: number): number {
    const { edges } = this;
    let [low, high] = [0, edges.length - 2];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (edges[middle + 1]! <= hertz) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  stretch(index: number): Stretch {
    this.stretches[index] ??= this.workOut(this.edges[index]!, this.edges[index + 1]!);
    return this.stretches[index];
  }

  /** Whether a footnote applies only because it names the country that the area depends on, which is recalled. */
  isInherited({ regions, countries }: Footnote): boolean {
    return !(regions & regionBit(this.region)) && !countries.includes(this.area?.symbol ?? '');
  }

  /** Whether one of these footnotes lists the area by name, for a band that the emission overlaps. */
  isNamedBy(numbers: readonly string[], { from, to }: Band): boolean {
    return this.rows.footnotes.some(
      ({ footnote }) =>
        footnote!.from < to &&
        footnote!.to > from &&
        numbers.includes(footnote!.number) &&
        this.isIn(footnote!.countries),
    );
  }

  private isIn(countries: readonly string[]): boolean {
    return this.names.some((name) => countries.includes(name));
  }

  private isReachedBy({ regions, countries }: Footnote): boolean {
    return (regions & regionBit(this.region)) !== 0 || this.isIn(countries);
  }

  private workOut(from: number, to: number): Stretch {
    const isHere = (band: Band) => band.from <= from && band.to >= to;
    const footnotes = this.rows.footnotes.filter(isHere);
    const [standing, overridden]: [Allocation[], Allocation[]] = [[], []];
    for (const { allocation: row } of this.rows.table.filter(isHere)) {
      const remainder = remainderOf(row, footnotes);
      if (remainder) standing.push(remainder);
      if (remainder !== row) overridden.push(row);
    }
    return {
      from,
      to,
      inForce: [...standing, ...footnotes],
      overridden,
      excepted: this.excepted.filter(isHere),
      conditions: this.rows.conditions.filter(isHere),
    };
  }
}

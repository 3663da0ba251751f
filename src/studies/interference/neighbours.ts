import type { Position } from '../../base/coordinate.ts';
import { KM_PER_DEGREE, RADIANS, roughPathBetween } from '../../base/geodesy.ts';
import type { Equipment } from '../equipment.ts';
import type { Spectrum } from './coupling.ts';

const CELL_DEGREES = 5;
const COLUMNS = 360 / CELL_DEGREES;
/** A notice that reaches further than this from its site is filed under no cell, like one with no position. */
const WIDEST_IN_CELL_KM = 200;
/** Stands in for a bandwidth that is not known, as a share of the frequency. */
const UNKNOWN_WIDTH = 0.02;

export const assumedWidth = (frequency: number): number => Math.round(frequency * UNKNOWN_WIDTH);

export const spectrumOf = (notice: Equipment): Spectrum =>
  notice.bandwidth > 0 ? notice : { frequency: notice.frequency, bandwidth: assumedWidth(notice.frequency) };

/** How far from its site a notice has equipment. Infinite if part of it could be anywhere. */
export function extentOf({ position, transmitters, receivers, transmitterGap, receiverGap }: Equipment): number {
  if (!position) return Number.POSITIVE_INFINITY;
  const least = transmitterGap === 'gap.zone' || receiverGap === 'gap.zone' ? WIDEST_IN_CELL_KM : 0;
  return [...transmitters, ...receivers].reduce(
    (most, one) =>
      Math.max(most, (one.position === position ? 0 : roughPathBetween(position, one.position).km) + one.radiusKm),
    least,
  );
}

/** Notices in the order of their frequencies. Those of like width stand together, so that a search stays narrow. */
export class Shelf<Notice extends Equipment = Equipment> {
  private readonly byWidth = new Map<number, Notice[]>();

  static of(notices: readonly Equipment[]): Shelf {
    const shelf = new Shelf();
    for (const notice of notices) shelf.add(notice);
    shelf.sort();
    return shelf;
  }

  add(notice: Notice): void {
    const width = 4 ** Math.ceil(Math.log2(spectrumOf(notice).bandwidth) / 2);
    if (!this.byWidth.get(width)?.push(notice)) this.byWidth.set(width, [notice]);
  }

  sort(): void {
    for (const notices of this.byWidth.values()) notices.sort((a, b) => a.frequency - b.frequency);
  }

  reaches(spectrum: Spectrum, channels: number): boolean {
    return this.some(spectrum, channels, () => true);
  }

  /** Goes through those that may be on a frequency or within some channels of it, until `isEnough` says so. */
  some({ frequency, bandwidth }: Spectrum, channels: number, isEnough: (notice: Notice) => boolean): boolean {
    for (const [width, notices] of this.byWidth) {
      const reach = (width + bandwidth) / 2 + channels * Math.max(width, bandwidth);
      let [low, high] = [0, notices.length];
      while (low < high) {
        const middle = (low + high) >> 1;
        if (notices[middle]!.frequency < frequency - reach) low = middle + 1;
        else high = middle;
      }
      for (; low < notices.length && notices[low]!.frequency <= frequency + reach; low++)
        if (isEnough(notices[low]!)) return true;
    }
    return false;
  }
}

const rowOf = (lat: number) => Math.floor((lat + 90) / CELL_DEGREES);
const columnOf = (lon: number) => Math.floor((lon + 180) / CELL_DEGREES);
const cellAt = (row: number, column: number) => row * COLUMNS + (((column % COLUMNS) + COLUMNS) % COLUMNS);

function* cellsWithin({ lon, lat }: Position, km: number): Generator<number> {
  const degrees = km / KM_PER_DEGREE;
  const across =
    Math.abs(lat) + degrees >= 89 ? 180 : Math.min(180, degrees / Math.cos((Math.abs(lat) + degrees) * RADIANS));
  const first = columnOf(lon - across);
  const last = Math.min(columnOf(lon + across), first + COLUMNS - 1);
  for (let row = rowOf(Math.max(-90, lat - degrees)); row <= rowOf(Math.min(90, lat + degrees)); row++)
    for (let column = first; column <= last; column++) yield cellAt(row, column);
}

/** An index of notices by place and by frequency. */
export class Neighbours<Notice extends Equipment> {
  private readonly cells = new Map<number, Shelf<Notice>>();
  private readonly anywhere = new Shelf<Notice>();

  /** `channels` is how many neighbouring channels count. */
  constructor(
    notices: Iterable<Notice>,
    private readonly channels: number,
  ) {
    for (const one of notices) {
      if (extentOf(one) > WIDEST_IN_CELL_KM) this.anywhere.add(one);
      else {
        const cell = cellAt(rowOf(one.position!.lat), columnOf(one.position!.lon));
        (this.cells.get(cell) ?? this.cells.set(cell, new Shelf()).get(cell)!).add(one);
      }
    }
    for (const shelf of [this.anywhere, ...this.cells.values()]) shelf.sort();
  }

  /** All that may have equipment within a distance of a notice's, on or beside its frequency; and some others. */
  of(notice: Equipment, km: number): Notice[] {
    const reach = km + extentOf(notice) + WIDEST_IN_CELL_KM;
    const cells = Number.isFinite(reach) ? cellsWithin(notice.position!, reach) : this.cells.keys();
    const [found, spectrum]: [Notice[], Spectrum] = [[], spectrumOf(notice)];
    const collect = (one: Notice) => found.push(one) < 0;
    this.anywhere.some(spectrum, this.channels, collect);
    for (const cell of cells) this.cells.get(cell)?.some(spectrum, this.channels, collect);
    return found;
  }
}

import type { Tables } from './tables.ts';

export interface Series {
  readonly from: string;
  readonly to: string;
  readonly holder: string;
  readonly forAreas: readonly string[];
  readonly only1999: boolean;
  readonly recalled: boolean;
}

/** Appendix 42. */
export class CallSigns {
  private readonly series: readonly Series[];
  private readonly singleCharacters: readonly Series[];
  private readonly byPrefix = new Map<string, Series[]>();

  constructor(tables: Tables) {
    this.series = tables('call_sign_series').map((row) => ({
      from: row.text('from'),
      to: row.text('to'),
      holder: row.text('administration'),
      forAreas: row.list('for_areas'),
      only1999: row.text('validity') === '1999',
      recalled: row.recalled,
    }));
    this.singleCharacters = tables('call_sign_single_characters').map((row) => {
      const first = row.text('first_character');
      return {
        from: first,
        to: first,
        holder: row.text('administration'),
        forAreas: [],
        only1999: false,
        recalled: row.recalled,
      };
    });
  }

  /** The series that a call sign can belong to: by one character or two, and by a third letter in a half series. */
  seriesOf(callSign: string): readonly Series[] {
    const prefix = callSign.slice(0, 3);
    let found = this.byPrefix.get(prefix);
    if (!found) {
      const length = /^..[A-Z]$/.test(prefix) ? 3 : 2;
      const start = prefix.slice(0, length);
      const within = ({ from, to }: Series) => start >= from.slice(0, length) && start <= to.slice(0, length);
      found = [...this.singleCharacters.filter(({ from }) => prefix.startsWith(from)), ...this.series.filter(within)];
      if (this.byPrefix.size < 50_000) this.byPrefix.set(prefix, found);
    }
    return found;
  }

  heldBy(administration: string): Series[] {
    return this.series.filter(({ holder }) => holder === administration);
  }
}

import { contains } from '../base/frequency.ts';
import type { ReferenceRow, Tables } from './tables.ts';

export interface Figure {
  readonly db: number;
  readonly isRecalled: boolean;
}

/** What is usual for a kind of receiver in a band: the interference that it bears, and its noise. */
export class Receivers {
  private readonly criteria: ReturnType<typeof figuresIn>;
  private readonly noiseFigures: ReturnType<typeof figuresIn>;

  constructor(tables: Tables) {
    this.criteria = figuresIn(tables('interference_criteria'), 'i_over_n_db');
    this.noiseFigures = figuresIn(tables('noise_figures'), 'noise_figure_db');
  }

  criterionFor(kind: string, hertz: number): Figure | undefined {
    return this.criteria.find((row) => row.kind === kind && contains(row.band, hertz));
  }

  noiseFigureFor(kind: string, hertz: number): Figure | undefined {
    return this.noiseFigures.find((row) => row.kind === kind && contains(row.band, hertz));
  }
}

const figuresIn = (rows: readonly ReferenceRow[], column: string) =>
  rows.map((row) => ({ kind: row.text('receiver'), band: row.band, db: row.number(column), isRecalled: row.recalled }));

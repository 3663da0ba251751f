/** The result for one row of a table of cases. A row that cannot be worked out has nulls, and a `problem`. */
export interface CaseLoss {
  /** Its cell `case`, or else its row's number. */
  case: string;
  row: number;
  /** The basic transmission loss, in dB. */
  Lb: number | null;
  /** For P.1546: the field strength, in dB(µV/m). */
  E?: number | null;
  /** For P.452: what carries most of the signal. */
  mechanism?: 'line-of-sight' | 'diffraction' | 'ducting' | 'troposcatter';
  /** The values that stood in for empty cells, as `delta_n=45`. */
  assumed: string[];
  problem?: string;
}

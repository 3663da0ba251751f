/** How far a job has come with one input. */
export interface Progress {
  readonly path: string;
  /** An input is read in bytes, and a spreadsheet then built in rows. A study counts its notices as rows. */
  readonly unit: 'bytes' | 'rows';
  readonly done: number;
  /** Unknown for a stream. */
  readonly total: number | undefined;
}

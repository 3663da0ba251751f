/** One row's cells, each beside what it has become. */
export interface PreviewedRow {
  readonly row: number;
  readonly cells: { key: string; column: string; cell: string; value: string | null }[];
}

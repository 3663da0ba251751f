import { groupBy } from '../base/lists.ts';
import type { ReferenceRow, Tables } from './tables.ts';

const codesByAdministration = (rows: ReferenceRow[]) =>
  new Map(
    [...groupBy(rows, (row) => row.text('administration').toUpperCase())].map(([administration, own]) => [
      administration,
      new Set(own.map((row) => row.text('code').toUpperCase())),
    ]),
  );

/** The short lists of symbols: Appendix 1, Table 9D1 and, if the user supplied it, Table 12A/12B. */
export class Symbols {
  /** For each of a class of emission's five places, the symbols that may stand there. */
  readonly emission: readonly string[];
  readonly polarizations: readonly string[];
  readonly table12: Record<'agency' | 'address', ReadonlyMap<string, ReadonlySet<string>>>;

  constructor(tables: Tables) {
    const byPosition = groupBy(tables('emission_symbols'), (row) => row.number('position'));
    this.emission = [1, 2, 3, 4, 5].map((position) =>
      (byPosition.get(position) ?? []).map((row) => row.text('symbol')).join(''),
    );
    this.polarizations = tables('polarization').map((row) => row.text('symbol'));
    this.table12 = {
      agency: codesByAdministration(tables('operating_agencies')),
      address: codesByAdministration(tables('address_codes')),
    };
  }
}

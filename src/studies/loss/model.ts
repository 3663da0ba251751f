import type { Profile } from '../../propagation/profile.ts';
import type { FixedTable, Headers } from '../../sheets/fixed-table.ts';
import type { Row } from '../../sheets/table.ts';
import type { CaseLoss } from './case-loss.ts';
import type { ZoneWords } from './profile-files.ts';

/** A method of propagation, as a table of cases calls on it. */
export interface Model<Name extends string = string> {
  readonly headers: Headers<Name>;
  readonly zoneWords: ZoneWords;
  lossOf(cells: CaseCells<Name>, profile: Profile | undefined): Pick<CaseLoss, 'Lb' | 'E' | 'mechanism'>;
}

/** The cells of one case. It keeps a list of the values that stood in for empty ones. */
export class CaseCells<Name extends string> {
  readonly assumed: string[] = [];

  constructor(
    private readonly table: FixedTable<Name>,
    private readonly row: Row,
  ) {}

  optional(name: Name): number | undefined {
    return this.table.number(this.row, name);
  }

  /** Without a `usual` value, an empty cell is refused. */
  number(name: Name, usual?: number): number {
    if (usual === undefined) return this.table.neededNumber(this.row, name);
    return this.optional(name) ?? this.assume(name, usual);
  }

  choice<Meaning>(name: Name, meanings: Readonly<Record<string, Meaning>>): Meaning | undefined {
    return this.table.choice(this.row, name, meanings);
  }

  assume<Value extends string | number>(name: Name, value: Value): Value {
    this.assumed.push(`${name}=${value}`);
    return value;
  }
}

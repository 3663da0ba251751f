import type { Join, Mapping } from '../../../../sheets/mapping.ts';
import { nameOfColumn } from '../../../../sheets/propose/propose.ts';
import { withColumnsRenamed } from '../../../../sheets/rename-columns.ts';
import type { Column, Table } from '../../../../sheets/table.ts';

export const namesIn = (table: Table): string[] => table.columns.map((column) => nameOfColumn(table, column));

/** A table, with the joins that made it. */
export interface JoinedTable {
  readonly table: Table;
  readonly joins: readonly { readonly file: Join['file']; readonly from: Column }[];
}

/** One sheet may be joined for each end of a link, so a column is known by the way that leads to it too. */
function identityOf({ place, part }: Column, joins: JoinedTable['joins']): string {
  const join = part === undefined ? undefined : joins[part - 1]!;
  return join ? JSON.stringify([identityOf(join.from, joins), join.file, place]) : place;
}

/** Every name that a column has had. Another encoding, header or prefix gives it a new one. */
export class ColumnNames {
  private readonly known = new Map<string, { identity: string; file: Join['file'] }>();

  remember({ table, joins }: JoinedTable): void {
    for (const column of table.columns)
      this.known.set(nameOfColumn(table, column), {
        identity: identityOf(column, joins),
        file: column.part === undefined ? undefined : joins[column.part - 1]!.file,
      });
  }

  /** Another file of the same name may have other columns in the same places. */
  forget(joinedFile: string): void {
    for (const [name, { file }] of this.known) if (file === joinedFile) this.known.delete(name);
  }

  /** Gives the name that a column now has. */
  renamer({ table, joins }: JoinedTable): (name: string) => string {
    const names = namesIn(table);
    const now = new Map(table.columns.map((column, at) => [identityOf(column, joins), names[at]!]));
    return (name) => (names.includes(name) ? name : (now.get(this.known.get(name)?.identity ?? '') ?? name));
  }

  renamed(mapping: Mapping, joined: JoinedTable): Mapping {
    return withColumnsRenamed(mapping, this.renamer(joined));
  }
}

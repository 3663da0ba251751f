import { phrase } from '../../messages/phrase.ts';
import { rowTest } from '../row-tests.ts';
import { receivingByHeader, receivingValues } from '../statements/roles.ts';
import type { Row, Table } from '../table.ts';
import { type DraftMapping, listed } from './draft.ts';
import { type Profile, says } from './profile.ts';

const receivingIn = ({ header, values }: Profile) => (values.length > 5 ? [] : receivingValues(header, values));

function isOfRoles(column: Profile): boolean {
  const { length } = receivingIn(column);
  if (length === 0 || length === column.values.length) return false;
  // Single letters could be any code, unless they are T and R or the header says what they are.
  return (
    column.values.some((text) => text.length > 1 || /T/i.test(text)) ||
    says(column, 'receive', 'direction') ||
    receivingByHeader(column.header, column.values) !== undefined
  );
}

/** Filters out the rows that a column marks as receiving, and gives those that are left. */
export function proposeFilter(draft: DraftMapping, table: Table, columns: readonly Profile[]): readonly Row[] {
  const column = columns.find(isOfRoles);
  if (!column) return table.rows;
  const receiving = receivingIn(column);
  const test = { column: column.name, 'is-not': receiving };
  draft.settings.filter = [test];
  draft.taken.add(column);
  draft.note('filter', phrase('guess.filter', { column: column.name, values: listed(receiving) }));
  return table.rows.filter(rowTest(table, test));
}

import { phrase } from '../../messages/phrase.ts';
import { rowTest } from '../row-tests.ts';
import type { Row, Table } from '../table.ts';
import { type DraftMapping, listed } from './draft.ts';
import { meaningOf } from './lexicon.ts';
import { type Profile, says } from './profile.ts';

/** What a cell says that its row does. */
function roleOf(text: string): 'transmits' | 'receives' | undefined {
  if (/^(T|E|B|TR|T\/R|E\/R|TRX|both)$/i.test(text)) return 'transmits';
  if (/^R$/i.test(text)) return 'receives';
  const meaning = meaningOf(text);
  if (meaning.words.length > 2) return undefined;
  return says(meaning, 'transmit', 'emission') ? 'transmits' : says(meaning, 'receive') ? 'receives' : undefined;
}

function isOfRoles(column: Profile): boolean {
  if (column.values.length > 5 || !column.values.every(roleOf)) return false;
  const roles = new Set(column.values.map(roleOf));
  // Single letters could be any code, unless they are T and R or the header says what they are.
  const isPlain =
    column.values.some((text) => text.length > 1 || /T/i.test(text)) || says(column, 'receive', 'direction');
  return roles.size === 2 && isPlain;
}

/** Filters out the rows that a column marks as receiving, and gives those that are left. */
export function proposeFilter(draft: DraftMapping, table: Table, columns: readonly Profile[]): readonly Row[] {
  const column = columns.find(isOfRoles);
  if (!column) return table.rows;
  const receiving = column.values.filter((text) => roleOf(text) === 'receives');
  const test = { column: column.name, 'is-not': receiving };
  draft.settings.filter = [test];
  draft.taken.add(column);
  draft.note('filter', phrase('guess.filter', { column: column.name, values: listed(receiving) }));
  return table.rows.filter(rowTest(table, test));
}

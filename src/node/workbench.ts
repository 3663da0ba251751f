import { readFileSync } from 'node:fs';
import { TABLE_NAMES } from '../reference/tables.ts';
import { packagePath } from './package-files.ts';
import { referenceSource } from './reference.ts';

/** The built page, with the reference tables put in: the user's own, where there are any. */
export function workbenchPage({ tables, hasRegister }: { tables: string | undefined; hasRegister: boolean }): string {
  const source = referenceSource(tables);
  const settings = { hasRegister, tables: Object.fromEntries(TABLE_NAMES.map((name) => [name, source.table(name)])) };
  // Without a `<`, nothing in a table can end the element that holds it.
  const json = JSON.stringify(settings).replaceAll('<', '\\u003c');
  return readFileSync(packagePath('dist', 'workbench.html'), 'utf8').replace('<!--settings-->', () => json);
}

import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { TABLE_NAMES } from '../reference/tables.ts';
import { packagePath } from './package-files.ts';
import { referenceSource } from './reference.ts';

/** The built page, with the reference tables put in: the user's own, where there are any. */
export function workbenchPage({ tables, hasRegister }: { tables: string | undefined; hasRegister: boolean }): string {
  const source = referenceSource(tables);
  const texts = Object.fromEntries(TABLE_NAMES.map((name) => [name, source.table(name)]));
  // Packed, they take a tenth of the room, and nothing in them can end the element that holds them.
  const json = JSON.stringify({ hasRegister, tables: gzipSync(JSON.stringify(texts)).toString('base64') });
  return readFileSync(packagePath('dist', 'workbench.html'), 'utf8').replace('<!--settings-->', () => json);
}

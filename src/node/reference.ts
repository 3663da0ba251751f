import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Refusal } from '../base/refusal.ts';
import { csvLine } from '../notice/format/csv.ts';
import { decodeDocument } from '../notice/format/encoding.ts';
import { readConditions, readFootnotes } from '../reference/article5.ts';
import { Reference } from '../reference/reference.ts';
import { ONLY_FROM_USERS, parseTable, type ReferenceSource, TABLE_NAMES, type TableName } from '../reference/tables.ts';
import { readTimeLimits } from '../reference/time-limits.ts';
import { withFile } from './files.ts';
import { packagePath } from './package-files.ts';

const ARTICLE_5_AS_JSON = 'article5_allocations.json';

/** Article 5 may also come as a list of bands, each with its services. */
function flattenArticle5(path: string, json: string): string {
  const columns = [
    'region',
    'from_hz',
    'to_hz',
    'service',
    'category',
    'kind',
    'directions',
    'qualifiers',
    'except',
    'status',
  ];
  try {
    const bands: { services: Record<string, unknown>[] }[] = JSON.parse(json);
    const rows = bands.flatMap((band) =>
      band.services.map((service): Record<string, unknown> => ({ ...band, ...service })),
    );
    return [columns, ...rows.map((row) => columns.map((column) => [row[column] ?? ''].flat().join(';')))]
      .map(csvLine)
      .join('');
  } catch {
    throw new Refusal('refusal.table-json', { path });
  }
}

function userTables(folder: string): Map<TableName, string> {
  const read = (file: string) => withFile(join(folder, file), (path) => decodeDocument(readFileSync(path)));
  const tables = new Map<TableName, string>();
  for (const file of withFile(folder, (path) => readdirSync(path))) {
    const name = TABLE_NAMES.find((table) => `${table}.csv` === file.toLowerCase());
    if (name) tables.set(name, read(file));
    else if (file === ARTICLE_5_AS_JSON)
      tables.set('article5_allocations', flattenArticle5(join(folder, file), read(file)));
  }
  if (tables.size === 0) throw new Refusal('refusal.no-tables', { path: folder, names: 'docs/tables.md' });
  // A faulty table is refused now, and not halfway through a file.
  const rowsOf = (name: TableName) => (tables.has(name) ? parseTable(name, tables.get(name)!) : []);
  for (const name of tables.keys()) rowsOf(name);
  readFootnotes(rowsOf('article5_footnote_allocations'));
  readConditions(rowsOf('article5_footnote_conditions'));
  if (tables.has('time_limits')) readTimeLimits(rowsOf);
  return tables;
}

export function referenceSource(folder?: string): ReferenceSource {
  const replaced = folder === undefined ? undefined : userTables(folder);
  return {
    table(name) {
      if (replaced?.has(name) || ONLY_FROM_USERS.includes(name)) return replaced?.get(name);
      // Taken for an empty one, a lost table would turn its rules off.
      return withFile(packagePath('tables', `${name}.csv`), (path) => readFileSync(path, 'utf8'));
    },
    map: () => withFile(packagePath('dist', 'map.bin'), (path) => readFileSync(path)),
  };
}

let builtIn: Reference | undefined;

export function loadReference(folder?: string): Reference {
  if (folder !== undefined) return new Reference(referenceSource(folder));
  builtIn ??= new Reference(referenceSource());
  return builtIn;
}

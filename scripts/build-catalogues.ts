import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import type { Catalogue } from '../src/messages/catalogue.ts';

/** Each file in the folder is a language. */
export async function readCatalogues(): Promise<Map<string, Catalogue>> {
  const folder = new URL('../src/messages/catalogues/', import.meta.url);
  const catalogues = new Map<string, Catalogue>();
  for (const file of readdirSync(folder).sort())
    catalogues.set(basename(file, '.ts'), (await import(new URL(file, folder).href)).default);
  return catalogues;
}

export function writeCatalogues(catalogues: ReadonlyMap<string, Catalogue>): void {
  mkdirSync('dist/messages', { recursive: true });
  for (const [language, catalogue] of catalogues)
    writeFileSync(`dist/messages/${language}.json`, JSON.stringify(catalogue));
}

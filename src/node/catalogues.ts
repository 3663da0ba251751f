import { readdirSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import type { Catalogue } from '../messages/catalogue.ts';
import { languageOf } from '../messages/language.ts';
import { type FrontEnd, type Translate, translator } from '../messages/translate.ts';
import { packagePath } from './package-files.ts';

// The build writes each catalogue as JSON, and only the one that is asked for is read.

export const LANGUAGES: readonly string[] = readdirSync(packagePath('dist', 'messages'))
  .map((file) => basename(file, '.json'))
  .sort();

const catalogueOf = (language: string): Catalogue =>
  JSON.parse(readFileSync(packagePath('dist', 'messages', `${language}.json`), 'utf8'));

const loaded = new Map<string, Translate>();

export function loadTranslator(locale: string | undefined, frontEnd: FrontEnd): Translate {
  const language = languageOf(locale, LANGUAGES);
  const name = `${language} ${frontEnd}`;
  if (!loaded.has(name))
    loaded.set(
      name,
      translator(language, catalogueOf(language), frontEnd, () => catalogueOf('en')),
    );
  return loaded.get(name)!;
}

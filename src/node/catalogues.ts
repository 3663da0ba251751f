import { readdirSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { type FrontEnd, languageOf, type Translate, translator } from '../messages/translate.ts';
import { packagePath } from './package-files.ts';

// The build writes each catalogue as JSON, and only the one that is asked for is read.

export const LANGUAGES: readonly string[] = readdirSync(packagePath('dist', 'messages'))
  .map((file) => basename(file, '.json'))
  .sort();

const loaded = new Map<string, Translate>();

export function loadTranslator(locale: string | undefined, frontEnd: FrontEnd): Translate {
  const language = languageOf(locale, LANGUAGES);
  const name = `${language} ${frontEnd}`;
  if (!loaded.has(name)) {
    const catalogue = JSON.parse(readFileSync(packagePath('dist', 'messages', `${language}.json`), 'utf8'));
    loaded.set(name, translator(language, catalogue, frontEnd));
  }
  return loaded.get(name)!;
}

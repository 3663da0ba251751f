import type { Catalogue } from '../../../messages/catalogue.ts';
import { hasLatinScript } from '../../../messages/language.ts';
import { type Translate, translator } from '../../../messages/translate.ts';
import { unpack } from '../packed.ts';
import type { Preferences, Words } from '../worker/engine.ts';
import { engine } from './engine.ts';
import { partOfPage } from './worker-line.ts';

/** The languages in the page, each with its own name. */
export const LANGUAGE_NAMES: Readonly<Record<string, string>> = JSON.parse(partOfPage('languages'));

const catalogueOf = (language: string): Promise<Catalogue> => unpack(partOfPage(`messages-${language}`)).json();

export const wordsOf = async (language: string): Promise<Words> => ({
  own: await catalogueOf(language),
  english: hasLatinScript(language) ? undefined : await catalogueOf('en'),
});

/** Unpacks one catalogue, and gives the worker its settings and the same words. */
export async function configure(preferences: Preferences): Promise<Translate> {
  const words = await wordsOf(preferences.language);
  await engine.configure(preferences, words);
  return translator(preferences.language, words.own, 'page');
}

import type { Catalogue } from '../../../messages/catalogue.ts';
import { type Translate, translator } from '../../../messages/translate.ts';
import { unpack } from '../packed.ts';
import type { Preferences } from '../worker/engine.ts';
import { engine } from './engine.ts';
import { partOfPage } from './worker-line.ts';

/** The languages in the page, each with its own name. */
export const LANGUAGE_NAMES: Readonly<Record<string, string>> = JSON.parse(partOfPage('languages'));

export const catalogueOf = (language: string): Promise<Catalogue> => unpack(partOfPage(`messages-${language}`)).json();

/** Unpacks one catalogue, and gives the worker its settings and the same words. */
export async function configure(preferences: Preferences): Promise<Translate> {
  const catalogue = await catalogueOf(preferences.language);
  await engine.configure(preferences, catalogue);
  return translator(preferences.language, catalogue, 'page');
}

import { type Args, type Phrase, phrase } from './phrase.ts';

/** An area's English name, with ISO's two letters if the platform may know it by those. */
export const countryPhrase = (name: string, code: string | undefined): Phrase => phrase('term.country', { name, code });

/** In another language than English, the name is the platform's own, where it has one. */
export function nameOfCountry({ name, code }: Args, language: string): string {
  if (language === 'en' || typeof code !== 'string' || !/^[A-Z]{2}$/.test(code)) return String(name);
  return new Intl.DisplayNames(language, { type: 'region', fallback: 'none' }).of(code) ?? String(name);
}

import type { MessageId } from './catalogue.ts';

export const LANGUAGES = ['en', 'es', 'fr'] as const;
export type Language = (typeof LANGUAGES)[number];

/** One message in ICU syntax, in every language. */
export type Message = Readonly<Record<Language, string>>;

export function m(en: string, es: string, fr: string): Message {
  return { en, es, fr };
}

export type Args = Readonly<Record<string, string | number | Phrase | undefined>>;

/** A message that has its arguments but no language yet. */
export interface Phrase {
  readonly id: MessageId;
  readonly args?: Args;
}

export function phrase(id: MessageId, args?: Args): Phrase {
  return { id, args };
}

/** The language of a locale such as `es_MX.UTF-8` or `fr-CA`. */
export function languageOf(locale: string | undefined): Language {
  return LANGUAGES.find((language) => new RegExp(`^${language}($|[-_.,;])`, 'i').test(locale ?? '')) ?? 'en';
}

import { IntlMessageFormat } from 'intl-messageformat';
import type { Catalogue, MessageId } from './catalogue.ts';
import type { Args, ArgsFor, Phrase } from './phrase.ts';

/** Where a message is shown. Its advice names a flag, a control, a parameter or an option accordingly. */
export const FRONT_ENDS = ['command', 'page', 'http', 'library'] as const;
export type FrontEnd = (typeof FRONT_ENDS)[number];

export interface Translate {
  <Id extends MessageId>(id: Id, ...args: ArgsFor<Id>): string;
  (phrase: Phrase): string;
  readonly language: string;
  has(id: string): id is MessageId;
}

/** A value of any length can reach a message. */
export const LONGEST_ARGUMENT = 400;

export function translator(language: string, catalogue: Catalogue, frontEnd: FrontEnd): Translate {
  const formats = new Map<MessageId, IntlMessageFormat>();
  const translate = (message: MessageId | Phrase, given?: Args): string => {
    const { id, args = {} } = typeof message === 'string' ? { id: message, args: given } : message;
    const text = catalogue[id];
    if (!text.includes('{')) return text;
    const format = formats.get(id) ?? new IntlMessageFormat(text, language, undefined, { ignoreTag: true });
    formats.set(id, format);
    const values: Record<string, string | number> = { frontEnd };
    for (const [name, value = ''] of Object.entries(args)) {
      if (typeof value === 'object') values[name] = translate(value);
      else if (typeof value === 'number' || value.length <= LONGEST_ARGUMENT) values[name] = value;
      else values[name] = `${value.slice(0, LONGEST_ARGUMENT)}…`;
    }
    return String(format.format(values));
  };
  return Object.assign(translate, { language, has: (id: string): id is MessageId => Object.hasOwn(catalogue, id) });
}

/** The language of a locale such as `es_MX.UTF-8` or `fr-CA`, or else English. */
export function languageOf(locale: string | undefined, languages: readonly string[]): string {
  const language = /^[a-z]+(?=$|[-_.,;])/.exec(locale?.toLowerCase() ?? '')?.[0] ?? '';
  return languages.includes(language) ? language : 'en';
}

import { IntlMessageFormat } from 'intl-messageformat';
import type { Catalogue, MessageId } from './catalogue.ts';
import { nameOfCountry } from './country.ts';
import { type Direction, directionOf, withDirections } from './direction.ts';
import type { Args, ArgsFor, Phrase } from './phrase.ts';

/** Where a message is shown. Its advice names a flag, a control, a parameter or an option accordingly. */
export const FRONT_ENDS = ['command', 'page', 'http', 'library'] as const;
export type FrontEnd = (typeof FRONT_ENDS)[number];

export interface Translate {
  <Id extends MessageId>(id: Id, ...args: ArgsFor<Id>): string;
  (phrase: Phrase): string;
  readonly language: string;
  /** For figures and dates. Digits are those of the notices in every language. */
  readonly locale: string;
  readonly direction: Direction;
  has(id: string): id is MessageId;
  /** For where this language's script cannot be shown. */
  inEnglish(): Translate;
}

/** A value of any length can reach a message. */
export const LONGEST_ARGUMENT = 400;

export function translator(
  language: string,
  catalogue: Catalogue,
  frontEnd: FrontEnd,
  english?: () => Catalogue,
): Translate {
  const direction = directionOf(language);
  const locale = direction === 'rtl' ? `${language}-u-nu-latn` : language;
  const formats = new Map<MessageId, IntlMessageFormat>();
  const translate = (message: MessageId | Phrase, given?: Args): string => {
    const { id, args = {} } = typeof message === 'string' ? { id: message, args: given } : message;
    if (id === 'term.country') return nameOfCountry(args, language);
    const text = catalogue[id];
    if (!text.includes('{')) return text;
    const format = formats.get(id) ?? new IntlMessageFormat(text, locale, undefined, { ignoreTag: true });
    formats.set(id, format);
    const values: Record<string, string | number> = { frontEnd };
    for (const [name, value = ''] of Object.entries(args)) {
      if (typeof value === 'object') values[name] = translate(value);
      else if (typeof value === 'number' || value.length <= LONGEST_ARGUMENT) values[name] = value;
      else values[name] = `${value.slice(0, LONGEST_ARGUMENT)}…`;
    }
    return String(format.format(values));
  };
  // A program that compares messages, or a terminal that shows marks as boxes, is better served without them.
  const isMarked = direction === 'rtl' && frontEnd === 'page';
  const shown: typeof translate = isMarked ? (message, given) => withDirections(translate(message, given)) : translate;
  return Object.assign(shown, {
    language,
    locale,
    direction,
    has: (id: string): id is MessageId => Object.hasOwn(catalogue, id),
    inEnglish: () => translator('en', english?.() ?? catalogue, frontEnd),
  });
}

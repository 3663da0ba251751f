import { IntlMessageFormat } from 'intl-messageformat';
import { MESSAGES, type MessageId } from './catalogue.ts';
import type { Args, Language } from './phrase.ts';

export interface Translate {
  (id: MessageId, args?: Args): string;
  readonly language: Language;
}

/** A value of any length can reach a message. */
const LONGEST_ARGUMENT = 400;

export function translator(language: Language): Translate {
  const formats = new Map<MessageId, IntlMessageFormat>();
  const translate = (id: MessageId, args: Args = {}): string => {
    const text = MESSAGES[id][language];
    if (!text.includes('{')) return text;
    const format = formats.get(id) ?? new IntlMessageFormat(text, language, undefined, { ignoreTag: true });
    formats.set(id, format);
    const values: Record<string, string | number> = {};
    for (const [name, value = ''] of Object.entries(args)) {
      if (typeof value === 'object') values[name] = translate(value.id, value.args);
      else if (typeof value === 'number' || value.length <= LONGEST_ARGUMENT) values[name] = value;
      else values[name] = `${value.slice(0, LONGEST_ARGUMENT)}…`;
    }
    return String(format.format(values));
  };
  return Object.assign(translate, { language });
}

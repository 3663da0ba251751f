import { type Phrase, phrase } from '../messages/phrase.ts';
import { Refusal } from './refusal.ts';

export const kebabCase = (name: string): string => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

/** An option's name, which each front end spells in its own way: `--as-of` or `asOf`. */
export function optionNamed(name: string, after = ''): Phrase {
  return phrase('term.option', { name: name + after, flag: `--${kebabCase(name)}${after}` });
}

export function choice<T extends string>(
  option: string | Phrase,
  value: string | undefined,
  allowed: readonly T[],
): T | undefined {
  if (value === undefined || allowed.includes(value as T)) return value as T | undefined;
  throw new Refusal('refusal.option', { option, value, allowed: allowed.join(', ') });
}

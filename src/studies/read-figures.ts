import { optionNamed } from '../base/choice.ts';
import { parseDecimal } from '../base/number.ts';
import { Refusal } from '../base/refusal.ts';
import type { Assumed } from './aerial.ts';

/** A figure as people type it, with a decimal comma or a typographic minus. NaN if it is none, or out of range. */
export function figureWithin(text: string, [least, most]: readonly [number, number]): number {
  const value = parseDecimal(text.trim().replace(/^[−–]/, '-').replace(',', '.'));
  return value >= least && value <= most ? value : Number.NaN;
}

const ASSUMABLE = new Map<string, [keyof Assumed, [number, number]]>([
  ['height', ['height', [1, 999]]],
  ['altitude', ['altitude', [-500, 9000]]],
  ['gain', ['gainDbi', [-20, 80]]],
]);

/** What the user says of the notices that do not say it themselves. */
export function assumedFrom(given: Readonly<Record<string, string>> = {}): Assumed {
  const values = Object.entries(given).map(([name, text]) => {
    const [field, range] = ASSUMABLE.get(name.toLowerCase()) ?? [];
    const value = range ? figureWithin(text, range) : Number.NaN;
    if (!Number.isNaN(value)) return [field, value];
    const allowed = [...ASSUMABLE].map(([key, [, [least, most]]]) => `${key}=${least}…${most}`).join(', ');
    throw new Refusal('refusal.option', { option: optionNamed('assume'), value: `${name}=${text}`, allowed });
  });
  return Object.fromEntries(values);
}

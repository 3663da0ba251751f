import { optionNamed } from '../base/choice.ts';
import { parseDate } from '../base/date.ts';
import { groupBy } from '../base/lists.ts';
import { Refusal } from '../base/refusal.ts';
import { descendants, type Section } from '../notice/format/tree.ts';
import type { Item } from '../notice/item.ts';
import { itemOfColumn } from '../notice/lookup.ts';
import { isProcedural } from './assignment.ts';
import { meaningOf } from './compare.ts';

/** The part of the record that a wanted file speaks for. */
export type Scope = (notice: Section) => boolean;

type Test = (value: string) => boolean;

const RANGE = /^([+-]?[\d.,]+)\s*(?:-|–|\.\.)\s*([+-]?[\d.,]+)$/;
const DATE_RANGE = /^(\d{4}-\d\d-\d\d)\s*(?:-|–|\.\.)\s*(\d{4}-\d\d-\d\d)$/;

/** Without a regular expression, which a pattern of many stars would stall. */
function fitsPattern(pattern: string, text: string): boolean {
  let [at, star, resume] = [0, -1, 0];
  for (let index = 0; index < text.length; ) {
    if (pattern[at] === '*') [star, resume] = [at++, index];
    else if (pattern[at] === '?' || pattern[at] === text[index]) [at, index] = [at + 1, index + 1];
    else if (star < 0) return false;
    else [at, index] = [star + 1, ++resume];
  }
  return /^\**$/.test(pattern.slice(at));
}

/** Undefined if the text is nothing that the item could be. */
function testOf(item: Item, text: string): Test | undefined {
  const { value: type } = item;
  if (/[*?]/.test(text)) return (value) => fitsPattern(text.toUpperCase(), value.toUpperCase());
  const isDate = type.kind === 'date';
  const numberOf = (value: string) =>
    isDate ? parseDate(value) || Number.NaN : Number(meaningOf(item, value.replace(',', '.')));
  if (isDate || ['frequency', 'number', 'coordinate', 'channel', 'band'].includes(type.kind)) {
    const [, first = text, last = text] = (isDate ? DATE_RANGE : RANGE).exec(text) ?? [];
    const [from, to] = [numberOf(first), numberOf(last)];
    return from <= to ? (value) => numberOf(value) >= from && numberOf(value) <= to : undefined;
  }
  const isFreeText = type.kind === 'text' || type.kind === 'reference';
  const allowed = (isFreeText ? [text] : text.split(/\s*,\s*/)).map((one) => meaningOf(item, one));
  if (type.kind === 'code' && !allowed.every((one) => type.all.includes(one))) return undefined;
  const inCapitals = allowed.map((one) => one.toUpperCase());
  return (value) => inCapitals.includes(meaningOf(item, value).toUpperCase());
}

function conditionOf(written: string): { item: Item; test: Test } {
  const [key = '', text = ''] = written.split(/=(.*)/s).map((part) => part.trim());
  const item = itemOfColumn(key);
  const isOfNotice = item && item.section !== 'HEAD' && item.section !== 'TAIL' && !isProcedural(item.key);
  const test = isOfNotice && text !== '' ? testOf(item, text) : undefined;
  if (item && test) return { item, test };
  throw new Refusal('refusal.option', {
    option: optionNamed('scope'),
    value: written,
    allowed: 't_stn_cls=FB, t_freq_assgn=703-788, t_adm_ref_id=MW-*',
  });
}

/** A notice is in the scope if it meets one of the conditions on each key. Undefined if there are none. */
export function scopeFrom(conditions: readonly string[]): Scope | undefined {
  if (conditions.length === 0) return undefined;
  const byItem = [...groupBy(conditions.map(conditionOf), ({ item }) => item)];
  return (notice) =>
    byItem.every(([item, tests]) =>
      (item.section === 'NOTICE' ? [notice] : [...descendants(notice)]).some(
        ({ kind, entries }) =>
          kind === item.section &&
          entries.some(({ id, value }) => id === item.id && value !== '' && tests.some(({ test }) => test(value))),
      ),
    );
}

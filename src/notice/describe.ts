import type { Translate } from '../messages/translate.ts';
import type { NoticeType } from './families.ts';
import type { Item } from './item.ts';
import { layoutOf, obligationOf, type Presence } from './presence.ts';
import { PREFERRED_BANDS } from './value-types.ts';
import type { Edition } from './vocabulary.ts';

// Words for the item table, shared by `explain`, the manual, the templates and the forms.

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export function nameOf(item: Item, t: Translate): string {
  return capitalised(t(`item.${item.key}`));
}

export function meaningOf({ key }: Item, t: Translate): string {
  const id = `meaning.${key}`;
  return t.has(id) ? t({ id }) : t('meaning.target');
}

/** How an item is used in a type: in a MODIFY, which takes both the assignment and its target. */
export function useIn(item: Item, type: NoticeType, edition: Edition) {
  return layoutOf({ type, edition, action: 'MODIFY' })[item.section].byKeyId[item.id]!;
}

/** The values to choose from, for an item that has a short list. */
export function choicesOf(item: Item, type: NoticeType | undefined, edition: Edition): readonly string[] {
  const { value } = item;
  if (value.kind === 'code') return type ? useIn(item, type, edition).codes : value.all;
  if (value.kind === 'provision') return value.list.spellings(edition, type);
  return value.kind === 'band' ? PREFERRED_BANDS.map(String) : [];
}

export function formatOf(item: Item, type: NoticeType | undefined, edition: Edition, t: Translate): string {
  const { value } = item;
  switch (value.kind) {
    case 'code':
    case 'provision':
    case 'band':
      return t('format.code', { allowed: choicesOf(item, type, edition).join(', ') });
    case 'number':
    case 'frequency':
      return t('format.number', { unit: value.kind === 'number' ? value.unit : 'MHz' });
    case 'coordinate':
      return t(`format.${value.axis}`);
    case 'text':
    case 'email': {
      const max = value.kind === 'text' ? (value.maxLength ?? value.usualLength) : undefined;
      return max ? t('format.short-text', { max }) : t('format.text');
    }
    case 'channel':
      return t('format.count');
    case 'time':
    case 'date':
    case 'count':
    case 'reference':
    case 'callSign':
    case 'bandwidth':
    case 'emission':
      return t(`format.${value.kind}`);
    default:
      return t('format.symbol');
  }
}

export function presenceText(presence: Presence, type: NoticeType | undefined, t: Translate): string {
  const reasons = (conditions: Presence['needed']) => conditions.map(({ why }) => t(why, { type })).join('; ');
  if (presence.excluded) return t('explain.barred', { why: reasons([presence.excluded]) });
  const obligation = obligationOf(presence);
  const needed =
    obligation === 'conditional'
      ? t('explain.needed', { why: reasons(presence.needed) })
      : t(obligation === 'mandatory' ? 'explain.mandatory' : 'explain.optional');
  return presence.barred.length > 0 ? `${needed}; ${t('explain.barred', { why: reasons(presence.barred) })}` : needed;
}

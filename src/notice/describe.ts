import { type Phrase, phrase } from '../messages/phrase.ts';
import type { Translate } from '../messages/translate.ts';
import { PRESUMED, UNLISTED } from './conditions.ts';
import type { NoticeType } from './families.ts';
import type { Item } from './item.ts';
import { type ItemUse, layoutOf, obligationOf, type Presence } from './presence.ts';
import { familyOf } from './types.ts';
import { PREFERRED_BANDS } from './value-types.ts';
import type { Edition } from './vocabulary.ts';

// Words for the item table, shared by `explain`, the manual, the templates and the forms.

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export const namePhrase = ({ name, azimuth }: Item): Phrase =>
  azimuth === undefined
    ? phrase(`item.${name}`)
    : phrase('term.at-azimuth', { name: phrase(`item.${name}`), azimuth: String(azimuth) });

export function nameOf(item: Item, t: Translate): string {
  return capitalised(t(namePhrase(item)));
}

/** For a list of items, in which a series stands once. */
export const startsSeriesOrIsPlain = ({ azimuth }: Item): boolean => !azimuth;

export function meaningOf({ name, role }: Item, t: Translate): string {
  const id = `meaning.${name}`;
  return t.has(id) ? t({ id }) : t(role === 'target' ? 'meaning.target' : 'meaning.broadcasting');
}

/** How an item is used in a type: in a MODIFY, which takes both the assignment and its target. */
export function useIn(item: Item, type: NoticeType, edition: Edition): ItemUse {
  const use = layoutOf({ type, edition, action: 'MODIFY' })[item.section].byKeyId[item.id];
  return use ?? { item, codes: [], needed: [], barred: [], excluded: UNLISTED };
}

/** The values to choose from, for an item that has a short list. */
export function choicesOf(item: Item, type: NoticeType | undefined, edition: Edition): readonly string[] {
  const { value } = type ? useIn(item, type, edition).item : item;
  if (value.kind === 'code') return type ? useIn(item, type, edition).codes : value.all;
  if (value.kind === 'provision') return value.list.spellings(familyOf(type).edition ?? edition, type);
  return value.kind === 'band' ? PREFERRED_BANDS.map(String) : [];
}

export function formatOf(item: Item, type: NoticeType | undefined, edition: Edition, t: Translate): string {
  const { value } = type ? useIn(item, type, edition).item : item;
  switch (value.kind) {
    case 'code':
      return t(value.isUnconfirmed ? 'format.known-code' : 'format.code', {
        allowed: choicesOf(item, type, edition).join(', '),
      });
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
      : t(
          obligation !== 'mandatory'
            ? 'explain.optional'
            : presence.needed.includes(PRESUMED)
              ? 'explain.presumed'
              : 'explain.mandatory',
        );
  return presence.barred.length > 0 ? `${needed}; ${t('explain.barred', { why: reasons(presence.barred) })}` : needed;
}

import type { ItemSource, Mapping } from '../../../../sheets/mapping.ts';
import type { UNKNOWN_UNIT } from '../../../../sheets/units.ts';
import type { PageSlot } from '../../worker/import/slots.ts';

// What else a change to one key of a mapping brings with it.

export const OPEN: typeof UNKNOWN_UNIT = '?';
export const bareKey = (key: string): string => key.replace(/^(reverse|t13)\./, '');

type Origin = Pick<ItemSource, 'column' | 'parts' | 'template'>;
const READING = ['hemisphere', 'digits', 'decimal'] as const;
const readingOf = (source: ItemSource = {}) => Object.fromEntries(READING.map((name) => [name, source[name]]));
const columnsOf = ({ column, parts }: ItemSource = {}) => (parts ?? column)?.join('\n');

/** A constant that was in its column's terms, in words that mean the same without the column. */
function standingAlone({ value, unit, hemisphere, negate }: ItemSource): string | undefined {
  if (!value || !/^[+-]?[\d.,\s]+$/.test(value)) return value;
  const isSigned = /^[+-]/.test(value);
  const signed = negate ? (value.startsWith('-') ? value.slice(1) : `-${value.replace('+', '')}`) : value;
  return [signed, unit !== OPEN && unit, !isSigned && hemisphere].filter(Boolean).join(' ');
}

/** A key that is read from elsewhere. What was said of its old column does not hold for the new one. */
export function readFrom(origin: Origin, source: ItemSource, slot: PageSlot, site: ItemSource | undefined): ItemSource {
  const [header] = origin.column ?? [];
  const isAnswer = source.column?.[0] === OPEN;
  return {
    ...origin,
    value: standingAlone(source),
    when: source.when,
    shorten: source.shorten,
    unit: header !== undefined && slot.units.length > 0 ? (slot.unitsByColumn.get(header) ?? OPEN) : undefined,
    hemisphere:
      columnsOf(origin) === undefined ? undefined : (site?.hemisphere ?? (isAnswer ? source.hemisphere : undefined)),
  };
}

/** The site's own coordinate, for another on the same axis. */
export const siteKeyOf = (key: string, { axis }: PageSlot): string | undefined => {
  const site = axis && (axis === 'latitude' ? 't_lat' : 't_long');
  return site === key ? undefined : site;
};

/**
 * A service area that is centred on the site follows the site's columns and their reading. A hemisphere that is
 * chosen for the site holds for every place that had the site's.
 */
export function withSource(
  mapping: Mapping,
  key: string,
  source: ItemSource | undefined,
  slots: readonly PageSlot[],
): Mapping {
  const slotOf = (name: string) => slots.find((slot) => slot.name === bareKey(name))!;
  const [before = {}, slot] = [mapping.items[key], slotOf(key)];
  const isSite = slot.axis !== undefined && siteKeyOf(key, slot) === undefined;
  const followed = (other: ItemSource): ItemSource => {
    const isTwin = columnsOf(other) !== undefined && columnsOf(other) === columnsOf(before);
    if (isTwin && isSite) return { ...other, column: source!.column, parts: source!.parts, ...readingOf(source) };
    if (isTwin && columnsOf(source) === columnsOf(before)) return { ...other, ...readingOf(source) };
    const isRead = columnsOf(other) !== undefined && columnsOf(source) === columnsOf(before);
    return isSite && isRead && other.hemisphere === before.hemisphere
      ? { ...other, hemisphere: source!.hemisphere }
      : other;
  };
  const items = Object.entries({ ...mapping.items, [key]: source }).flatMap(([name, one]) => {
    const follows = source && name !== key && slot.axis && slotOf(name).axis === slot.axis;
    return one ? [[name, follows ? followed(one) : one] as const] : [];
  });
  const { [key]: _, ...prefer } = mapping.prefer ?? {};
  return { ...mapping, items: Object.fromEntries(items), prefer: source ? mapping.prefer : prefer };
}

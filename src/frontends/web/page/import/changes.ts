import type { ItemSource, Join, Mapping } from '../../../../sheets/mapping.ts';
import type { UNKNOWN_UNIT, Unit } from '../../../../sheets/units.ts';
import type { PageSlot } from '../../worker/import/slots.ts';

// What else a change to one key of a mapping brings with it.

export const OPEN: typeof UNKNOWN_UNIT = '?';
export const bareKey = (key: string): string => key.replace(/^(reverse|t13)\./, '');

type Origin = Pick<ItemSource, 'column' | 'parts' | 'template'>;
const READING = ['hemisphere', 'digits', 'decimal'] as const;
const CORRECTIONS = ['translate', 'otherwise', 'unknown', 'when', 'value', 'negate'] as const;
const pick = (names: readonly (keyof ItemSource)[], source: ItemSource): ItemSource =>
  Object.fromEntries(names.map((name) => [name, source[name]]));
const columnsOf = ({ column, parts }: ItemSource = {}) => (parts ?? column)?.join('\n');

/** A constant that was in its column's terms, in words that mean the same without the column. */
function standingAlone({ value, unit, hemisphere, negate }: ItemSource): string | undefined {
  if (!value || !/^[+-]?[\d.,\s]+$/.test(value)) return value;
  const isSigned = /^[+-]/.test(value);
  const signed = negate ? (value.startsWith('-') ? value.slice(1) : `-${value.replace('+', '')}`) : value;
  return [signed, unit !== OPEN && unit, !isSigned && hemisphere].filter(Boolean).join(' ');
}

const unitOfColumn = (header: string, slot: PageSlot): Unit => slot.unitsByColumn.get(header) ?? OPEN;

/** A column whose unit is taken away has its header's, or is asked about: else its watts would pass for dBW. */
export function withUnitSettled(source: ItemSource, slot: PageSlot): ItemSource {
  const [header] = source.column ?? [];
  const isSettled = header === undefined || (source.unit ?? source['unit-column']) !== undefined;
  return isSettled ? source : { ...source, unit: unitOfColumn(header, slot) };
}

/** A key that is read from elsewhere. What was said of its old column does not hold for the new one. */
export function readFrom(origin: Origin, source: ItemSource, slot: PageSlot, site: ItemSource | undefined): ItemSource {
  const [header] = origin.column ?? [];
  const isAnswer = source.column?.[0] === OPEN;
  // A bare number would pass into the new column's unit.
  const unit = source.unit ?? slot.unitsByColumn.get(source.column?.[0] ?? '') ?? (header ? slot.ownUnit : undefined);
  return {
    ...origin,
    value: standingAlone({ ...source, unit }),
    when: source.when,
    shorten: source.shorten,
    unit: header !== undefined && slot.units.length > 0 ? unitOfColumn(header, slot) : undefined,
    hemisphere:
      columnsOf(origin) === undefined ? undefined : (site?.hemisphere ?? (isAnswer ? source.hemisphere : undefined)),
  };
}

/** The site's own coordinate, for another on the same axis. */
export const siteKeyOf = (key: string, { axis }: PageSlot): string | undefined => {
  const site = axis && (axis === 'latitude' ? 't_lat' : 't_long');
  return site === key ? undefined : site;
};

const GRID_AXES = ['easting', 'northing', 'zone'];

/**
 * A service area that is centred on the site follows the site's columns, their reading and their corrections.
 * A hemisphere that is chosen for the site holds for every place that had the site's.
 */
export function withSource(
  mapping: Mapping,
  key: string,
  source: ItemSource | undefined,
  slots: readonly PageSlot[],
): Mapping {
  const axisOf = (name: string) =>
    slots.find((slot) => slot.name === bareKey(name))!.axis ?? GRID_AXES.find((one) => name.split('.').at(-1) === one);
  const [before = {}, axis] = [mapping.items[key], axisOf(key)];
  const isSite = ['t_lat', 't_long', ...GRID_AXES].includes(key);
  const followed = (other: ItemSource, next: ItemSource): ItemSource => {
    const isTwin = columnsOf(other) !== undefined && columnsOf(other) === columnsOf(before);
    const shared = CORRECTIONS.filter((name) => JSON.stringify(other[name]) === JSON.stringify(before[name]));
    if (isTwin && isSite) return { ...other, ...pick(['column', 'parts', 'template', ...READING, ...shared], next) };
    const isSameColumn = columnsOf(next) === columnsOf(before);
    if (isTwin && isSameColumn) return { ...other, ...pick(READING, next) };
    return isSite && isSameColumn && columnsOf(other) !== undefined && other.hemisphere === before.hemisphere
      ? { ...other, hemisphere: next.hemisphere }
      : other;
  };
  const items = Object.entries({ ...mapping.items, [key]: source }).flatMap(([name, one]) => {
    const follows = source && name !== key && axis && axisOf(name) === axis;
    return one ? [[name, follows ? followed(one, source) : one] as const] : [];
  });
  const { [key]: _, ...prefer } = mapping.prefer ?? {};
  return { ...mapping, items: Object.fromEntries(items), prefer: source ? mapping.prefer : prefer };
}

type Companion = NonNullable<Mapping['also']>[number];
export const COMPANIONS: readonly Companion[] = ['reverse', 't13'];

/** A key of its own is enough for a companion to be made. */
export const hasCompanion = ({ also, items }: Mapping, companion: Companion): boolean =>
  also?.includes(companion) || Object.keys(items).some((key) => key.startsWith(`${companion}.`));

export function withCompanion(mapping: Mapping, companion: Companion, isOn: boolean): Mapping {
  const others = (mapping.also ?? []).filter((one) => one !== companion);
  if (isOn) return { ...mapping, also: [...others, companion] };
  const without = <Value>(byKey: Record<string, Value> = {}) =>
    Object.fromEntries(Object.entries(byKey).filter(([key]) => !key.startsWith(`${companion}.`)));
  return {
    ...mapping,
    also: others.length > 0 ? others : undefined,
    items: without(mapping.items),
    prefer: without(mapping.prefer),
    symmetric: companion === 'reverse' ? undefined : mapping.symmetric,
  };
}

export const prefixOf = ({ as, sheet, file = '' }: Omit<Join, 'column'>): string =>
  as ?? sheet ?? file.replace(/\.[^.]*$/, '');

/** A sheet that is joined again, as for a link's far end, gets a prefix of its own. */
export function withJoin(joins: readonly Join[], join: Pick<Join, 'sheet' | 'file'>): Join[] {
  let as: string | undefined;
  for (let number = 2; joins.map(prefixOf).includes(as ?? prefixOf(join)); number++) as = prefixOf(join) + number;
  return [...joins, { ...join, column: '', as }];
}

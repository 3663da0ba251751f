import type { Item } from '../notice/item.ts';
import { ITEMS } from '../notice/items.ts';
import { itemOfColumn } from '../notice/lookup.ts';
import type { SectionKind } from '../notice/sections.ts';
import type { ValueType } from '../notice/value-types.ts';

/** Whatever a column can give: an item, or something that items are worked out from. */
export interface Slot {
  /** As in a flat sheet: `rx.t_long`. */
  readonly name: string;
  readonly item: Item | undefined;
  /** Where its entries go. The far end's heights go nowhere. */
  readonly section?: SectionKind;
  readonly value: ValueType | { readonly kind: 'designator' };
}

const METRES: ValueType = { kind: 'number', unit: 'm', signed: true };
const AUXILIARY: readonly Slot[] = [
  { name: 'emission', item: undefined, section: 'NOTICE', value: { kind: 'designator' } },
  // A notice does not hold the far end's altitude and height, but its elevation angle follows from them.
  { name: 'rx.altitude', item: undefined, value: METRES },
  { name: 'rx.height', item: undefined, value: METRES },
  ...['', 'rx.'].flatMap((end): Slot[] => [
    { name: `${end}easting`, item: undefined, value: { kind: 'number', unit: '' } },
    { name: `${end}northing`, item: undefined, value: { kind: 'number', unit: '' } },
    { name: `${end}zone`, item: undefined, value: { kind: 'text' } },
  ]),
];

export const SLOTS: readonly Slot[] = [
  ...ITEMS.filter(({ section }) => section !== 'TAIL').map((item) => ({
    name: item.column,
    item,
    section: item.section,
    value: item.value,
  })),
  ...AUXILIARY,
];
const BY_NAME = new Map(SLOTS.map((slot) => [slot.name, slot]));

/** The slot that a header or a key names, in any letter case, and perhaps marked as mandatory. */
export function slotOf(written: string): Slot | undefined {
  const name = written.toLowerCase().replace(/[\s*]+$/, '');
  const known = (text: string) => BY_NAME.get(itemOfColumn(text)?.column ?? text);
  return known(name.replace(/\s+/g, '')) ?? known(name.replace(/\s+/g, '_'));
}

/** The notices that a row can give besides its own. Their keys take the name as a prefix: `reverse.t_freq_assgn`. */
export const COMPANIONS = ['reverse', 't13'] as const;
export type Companion = (typeof COMPANIONS)[number];

export function splitKey(key: string): { companion: Companion | undefined; slot: Slot | undefined } {
  const companion = COMPANIONS.find((name) => key.toLowerCase().startsWith(`${name}.`));
  return { companion, slot: slotOf(companion ? key.slice(companion.length + 1) : key) };
}

/** The key that a header is, if it is one. In a sheet of receivers, a bare key is the receiver's. */
export function keyOfHeader(header: string, prefix = ''): string | undefined {
  const { companion, slot } = prefix && splitKey(prefix + header).slot ? splitKey(prefix + header) : splitKey(header);
  // A bare “Zone” or “Easting” is somebody's own header, and no key.
  if (slot && /^(easting|northing|zone)$/.test(slot.name)) return undefined;
  return slot && (companion ? `${companion}.${slot.name}` : slot.name);
}

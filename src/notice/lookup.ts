import type { NoticeType } from './families.ts';
import type { Item } from './item.ts';
import { ITEMS } from './items.ts';
import { KEYS, knownKey } from './keys.ts';
import { SECTION_KINDS, type SectionKind } from './sections.ts';

export function bySection<T>(make: (kind: SectionKind) => T): Record<SectionKind, T> {
  return Object.fromEntries(SECTION_KINDS.map((kind) => [kind, make(kind)])) as Record<SectionKind, T>;
}

export const ITEMS_OF = bySection((kind) => ITEMS.filter((item) => item.section === kind));

export const ITEMS_BY_ID = bySection((kind) => KEYS.map((_, id) => ITEMS_OF[kind].find((item) => item.id === id)));
const BY_COLUMN = new Map(ITEMS.map((item) => [item.column, item]));
// Only one section has heights, so they need no prefix.
for (const item of ITEMS) if (item.name === 't_eff_hgt') BY_COLUMN.set(item.key, item);

export function itemIn(section: SectionKind, keyId: number): Item | undefined {
  return keyId < 0 ? undefined : ITEMS_BY_ID[section][keyId];
}

/** The item that a flat key (`rx.t_long`) stands for, in any letter case or accepted spelling. */
export function itemOfColumn(column: string): Item | undefined {
  const keyStart = column.indexOf('.') + 1;
  return (
    BY_COLUMN.get(column) ?? BY_COLUMN.get(column.slice(0, keyStart).toLowerCase() + knownKey(column.slice(keyStart)))
  );
}

export function itemNumberOf(item: Item, type: NoticeType | undefined): string {
  return (type && item.inType?.[type]?.[0]) ?? item.number;
}

export function clauseOf(item: Item, type: NoticeType | undefined): string {
  return (type && item.inType?.[type]?.[1]) ?? item.clause;
}

import * as when from './conditions.ts';
import type { Condition, Conditions, Facts, Given, Profile } from './facts.ts';
import type { NoticeFamily } from './family.ts';
import type { Item } from './item.ts';
import { ITEMS, itemsOfFamily } from './items.ts';
import { KEYS } from './keys.ts';
import { bySection } from './lookup.ts';
import { SECTION_KINDS, SECTIONS, type SectionKind } from './sections.ts';
import { CHECKED_TYPES, familyOf } from './types.ts';
import { ACTIONS, EDITIONS, isRemoval } from './vocabulary.ts';

/** When something must be given, and when it must not, in one kind of notice. */
export interface Presence {
  readonly needed: readonly Condition[];
  readonly barred: readonly Condition[];
  /** Set when it has no place in this kind of notice, whatever else the notice says. */
  readonly excluded: Condition | undefined;
}

export interface ItemUse extends Presence {
  readonly item: Item;
  /** The codes that this kind of notice may use, for an item that is a code. */
  readonly codes: readonly string[];
}

export interface SectionUse extends Presence {
  readonly kind: SectionKind;
  readonly items: readonly ItemUse[];
  readonly byKeyId: readonly (ItemUse | undefined)[];
  /** No key of its family has an id this high. */
  readonly keyCount: number;
  /** The items that have a condition to test. */
  readonly conditional: readonly ItemUse[];
  readonly children: readonly SectionUse[];
}

export type Layout = Record<SectionKind, SectionUse>;

const OPTIONAL: Presence = { needed: [], barred: [], excluded: undefined };
const excludedBy = (excluded: Condition): Presence => ({ ...OPTIONAL, excluded });

function resolve(spec: { needed?: Conditions; barred?: Conditions }, profile: Profile): Presence {
  const [needed = [], barred = []] = [spec.needed, spec.barred].map((list) =>
    list?.(profile).filter((condition) => condition !== false),
  );
  const excluded = barred.find((condition) => condition.fixed);
  return excluded ? excludedBy(excluded) : { needed, barred, excluded };
}

function itemPresence(item: Item, profile: Profile): Presence {
  const listed = item.types.includes(profile.type);
  const removing = isRemoval(profile.action);
  if (item.role === 'target' && profile.action === 'ADD') {
    const { barred } = resolve(item, profile);
    return listed && barred.length > 0 ? { ...OPTIONAL, barred } : excludedBy(when.IN_ADDITION);
  }
  if (removing && item.notInRemoval) return excludedBy(when.IN_REMOVAL);
  if (!listed) return excludedBy(item.notInOtherTypes ? when.BARRED_FOR_TYPE : when.UNLISTED);
  if (removing && !item.role) return excludedBy(when.NEEDLESS_IN_REMOVAL);
  return resolve(item, profile);
}

function sectionPresence(kind: SectionKind, profile: Profile): Presence {
  if (!SECTIONS[kind].parent) return OPTIONAL;
  const rule = familyOf(profile.type).sections[kind];
  if (!rule?.types.includes(profile.type)) return excludedBy(when.UNLISTED);
  return isRemoval(profile.action) ? excludedBy(when.NEEDLESS_IN_REMOVAL) : resolve(rule, profile);
}

function useOf(item: Item, profile: Profile | undefined): ItemUse {
  const { value } = item;
  const codes = value.kind === 'code' ? ((profile && value.within?.(profile)) ?? value.all) : [];
  if (profile) return { item, codes, ...itemPresence(item, profile) };
  return { item, codes, ...OPTIONAL, needed: item.role === 'header' && item.needed ? [when.ALWAYS] : [] };
}

/** The section that holds another in a family. Undefined for one that the family does not have, and at the top. */
export function parentIn(family: NoticeFamily | undefined, kind: SectionKind): SectionKind | undefined {
  return !family || family.sections[kind] ? (family?.sections[kind]?.parent ?? SECTIONS[kind].parent) : undefined;
}

function makeLayout(family: NoticeFamily | undefined, profile?: Profile): Layout {
  const table = family ? itemsOfFamily(family) : ITEMS;
  const keyCount = Math.max(...table.map(({ id }) => id)) + 1;
  const made = new Map<SectionKind, SectionUse>();
  const sectionUse = (kind: SectionKind): SectionUse => {
    if (made.has(kind)) return made.get(kind)!;
    const items = table.filter(({ section }) => section === kind).map((item) => useOf(item, profile));
    const byKeyId = KEYS.map((): ItemUse | undefined => undefined);
    for (const use of items) byKeyId[use.item.id] = use;
    const conditional = items.filter(({ needed, barred }) => needed.length + barred.length > 0);
    const presence = profile ? sectionPresence(kind, profile) : OPTIONAL;
    const children = SECTION_KINDS.filter((child) => parentIn(family, child) === kind).map(sectionUse);
    return made.set(kind, { kind, items, byKeyId, keyCount, conditional, children, ...presence }).get(kind)!;
  };
  return bySection(sectionUse);
}

/** For HEAD and TAIL, and for a notice whose type cannot be read: only the header is asked for. */
export const BARE_LAYOUT = makeLayout(undefined);

const bareLayouts = new Map<NoticeFamily, Layout>();

/** The same for a notice of a known family, whose action or nesting is unclear. */
export function bareLayoutOf(family: NoticeFamily): Layout {
  return bareLayouts.get(family) ?? bareLayouts.set(family, makeLayout(family)).get(family)!;
}

const layouts: Layout[] = [];

export function layoutOf(profile: Profile): Layout {
  const kind = CHECKED_TYPES.indexOf(profile.type) * ACTIONS.length + ACTIONS.indexOf(profile.action);
  const index = kind * EDITIONS.length + EDITIONS.indexOf(profile.edition);
  layouts[index] ??= makeLayout(familyOf(profile.type), {
    edition: familyOf(profile.type).edition ?? profile.edition,
    type: profile.type,
    action: profile.action,
  });
  return layouts[index];
}

/** The gravest of the conditions that hold. */
export function gravest(conditions: readonly Condition[], section: Given, facts: Facts): Condition | undefined {
  let warning: Condition | undefined;
  for (const condition of conditions) {
    const objection = condition.test(section, facts);
    if (objection === 'error') return condition;
    if (objection) warning ??= condition;
  }
  return warning;
}

export type Obligation = 'mandatory' | 'conditional' | 'optional' | 'excluded';

export function obligationOf({ excluded, needed }: Presence): Obligation {
  if (excluded) return 'excluded';
  if (needed.some(({ why }) => why === 'when.always' || why === 'when.presumed')) return 'mandatory';
  return needed.length > 0 ? 'conditional' : 'optional';
}

import type { Item } from '../item.ts';
import { ITEMS } from '../items.ts';
import { KEYS } from '../keys.ts';
import { ITEMS_BY_ID } from '../lookup.ts';
import { SECTION_KINDS } from '../sections.ts';
import { familyOf, isForeignType, NOTICE_TYPES } from '../types.ts';
import { canonicalValue, hasSpelling } from '../value-types.ts';
import { type Edition, matchCode } from '../vocabulary.ts';
import { Entry, Section } from './tree.ts';

/** Known members by their rank, then the others by name, each name where it first came. `ranks` has -1 for those. */
function sortInPlace<T>(members: T[], ranks: number[], nameOf: (member: T) => string): void {
  let others: Map<string, number> | undefined;
  for (let at = ranks.indexOf(-1); at >= 0; at = ranks.indexOf(-1, at)) {
    const name = nameOf(members[at]!);
    others ??= new Map();
    if (!others.has(name)) others.set(name, ITEMS.length + others.size);
    ranks[at] = others.get(name)!;
  }
  if (members.length > 64) {
    const sorted = members.map((member, at) => ({ member, rank: ranks[at]! })).sort((a, b) => a.rank - b.rank);
    for (const [at, { member }] of sorted.entries()) members[at] = member;
    return;
  }
  // For the few members of a usual section, sorting by insertion is twice as quick.
  for (let end = 1; end < members.length; end++) {
    const moved = members[end]!;
    const rank = ranks[end]!;
    let at = end;
    for (; at > 0 && ranks[at - 1]! > rank; at--) {
      members[at] = members[at - 1]!;
      ranks[at] = ranks[at - 1]!;
    }
    members[at] = moved;
    ranks[at] = rank;
  }
}

function spelled({ value: type }: Item, value: string, edition: Edition | undefined): string {
  const right = canonicalValue(type, value);
  return edition && type.kind === 'provision' ? (type.list.find(right)?.provision.spelling[edition] ?? right) : right;
}

/** By the items' serial numbers. Most values are numbers or names, and this spares a look at them. */
const HAS_SPELLING: boolean[] = [];
for (const { serial, value } of ITEMS) HAS_SPELLING[serial] = hasSpelling(value);

const keyOf = ({ key }: Entry) => key;
const nameOf = ({ name }: Section) => name;

function arrange(section: Section, ours: boolean, edition: Edition | undefined): Section {
  const result = new Section(section.kind, ours ? section.kind! : section.name.toUpperCase(), section.line);
  const items = ours ? ITEMS_BY_ID[section.kind!] : undefined;
  const ranks: number[] = [];
  for (const entry of section.entries) {
    const isKnown = items !== undefined && entry.id >= 0;
    const item = isKnown ? items[entry.id] : undefined;
    const key = isKnown ? KEYS[entry.id]! : entry.key;
    const value = item && HAS_SPELLING[item.serial] ? spelled(item, entry.value, edition) : entry.value;
    result.entries.push(
      key === entry.key && value === entry.value ? entry : new Entry(entry.id, key, value, entry.line),
    );
    ranks.push(item ? item.rank : -1);
  }
  sortInPlace(result.entries, ranks, keyOf);
  const childRanks: number[] = [];
  for (const child of section.children) {
    const isKnown = ours && child.kind !== undefined;
    result.children.push(arrange(child, isKnown, edition));
    childRanks.push(isKnown ? SECTION_KINDS.indexOf(child.kind!) : -1);
  }
  sortInPlace(result.children, childRanks, nameOf);
  return result;
}

export function isForeignNotice(section: Section): boolean {
  return section.kind === 'NOTICE' && isForeignType(section.value('t_notice_type') ?? '');
}

/**
 * A top-level section in the one layout that is written: keys and codes in their right spelling, in a fixed
 * order. Foreign notices and the administration's own sections keep their spellings.
 */
export function canonical(section: Section, edition?: Edition): Section {
  const own = edition && familyOf(matchCode(NOTICE_TYPES, section.value('t_notice_type'))).edition;
  return arrange(section, section.kind !== undefined && !isForeignNotice(section), own ?? edition);
}

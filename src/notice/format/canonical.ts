import { parseDecimal } from '../../base/number.ts';
import { ITEMS } from '../items.ts';
import { KEYS } from '../keys.ts';
import { itemIn } from '../lookup.ts';
import { SECTION_KINDS } from '../sections.ts';
import { familyOf, isForeignType, NOTICE_TYPES } from '../types.ts';
import { canonicalValue } from '../value-types.ts';
import { type Edition, matchCode } from '../vocabulary.ts';
import { Entry, Section } from './tree.ts';

/** Known members by their rank, then the others by name, each name where it first came. */
function inOrder<T>(ranked: { member: T; rank: number | undefined; name: string }[]): T[] {
  let others: Map<string, number> | undefined;
  for (const member of ranked) {
    if (member.rank !== undefined) continue;
    others ??= new Map();
    if (!others.has(member.name)) others.set(member.name, ITEMS.length + others.size);
    member.rank = others.get(member.name);
  }
  // For the few members of a usual section, sorting by insertion is twice as quick.
  if (ranked.length > 64) ranked.sort((a, b) => a.rank! - b.rank!);
  for (let end = 1; end < ranked.length; end++) {
    const moved = ranked[end]!;
    let at = end;
    for (; at > 0 && ranked[at - 1]!.rank! > moved.rank!; at--) ranked[at] = ranked[at - 1]!;
    ranked[at] = moved;
  }
  return ranked.map(({ member }) => member);
}

/** Most values are numbers, which have one spelling here. */
const mayBeMisspelled = (value: string) => Number.isNaN(parseDecimal(value));

function canonicalEntry(entry: Entry, section: Section, edition: Edition | undefined) {
  const item = section.kind && itemIn(section.kind, entry.id);
  const key = KEYS[entry.id] ?? entry.key;
  let value = item && mayBeMisspelled(entry.value) ? canonicalValue(item.value, entry.value) : entry.value;
  if (edition && item?.value.kind === 'provision')
    value = item.value.list.find(value)?.provision.spelling[edition] ?? value;
  const member = key === entry.key && value === entry.value ? entry : new Entry(entry.id, key, value, entry.line);
  return { member, rank: item?.rank, name: key };
}

function arrange(section: Section, ours: boolean, edition: Edition | undefined): Section {
  const result = new Section(section.kind, ours ? section.kind! : section.name.toUpperCase(), section.line);
  const entries = section.entries.map((entry) =>
    ours ? canonicalEntry(entry, section, edition) : { member: entry, rank: undefined, name: entry.key },
  );
  const children = section.children.map((child) => {
    const known = ours && child.kind !== undefined;
    const member = arrange(child, known, edition);
    return { member, rank: known ? SECTION_KINDS.indexOf(child.kind!) : undefined, name: member.name };
  });
  for (const entry of inOrder(entries)) result.entries.push(entry);
  for (const child of inOrder(children)) result.children.push(child);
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

import { groupBy } from '../base/lists.ts';
import { FAMILIES } from './families.ts';
import type { NoticeFamily } from './family.ts';
import { code, HEADER, type Item, type ItemTable, itemsFrom, MANDATORY_HEADER, nextSerial } from './item.ts';
import { ProvisionList } from './provisions.ts';
import { SECTION_KINDS } from './sections.ts';
import { ALL_FAMILIES, NOTICE_TYPES } from './types.ts';

/** Every file has these, whatever its notices. */
const ENVELOPE: ItemTable = {
  HEAD: [
    ['t_char_set', '', '2.1', NOTICE_TYPES, code(['ISO-8859-1']), HEADER],
    ['t_d_sent', '', '2.2', NOTICE_TYPES, { kind: 'date' }, HEADER],
    ['t_adm', 'B', '2.4', NOTICE_TYPES, { kind: 'administration' }, MANDATORY_HEADER],
    ['t_email_addr', '', '2.3', NOTICE_TYPES, { kind: 'email' }, HEADER],
  ],
  TAIL: [['t_num_notices', '', '2.71', NOTICE_TYPES, { kind: 'count' }, MANDATORY_HEADER]],
};

const BY_FAMILY = new Map(ALL_FAMILIES.map((family) => [family, itemsFrom({ ...ENVELOPE, ...family.items })]));

export const itemsOfFamily = (family: NoticeFamily): readonly Item[] => BY_FAMILY.get(family)!;

/** An item that several families have is the first one's, with the types and codes of all. */
function united(same: readonly Item[], rank: number): Item {
  const [first] = same as [Item];
  const union = <T>(list: (item: Item) => readonly T[]) => [...new Set(same.flatMap(list))];
  const codes = union(({ value }) => (value.kind === 'code' ? value.all : []));
  const lists = same.flatMap(({ value }) => (value.kind === 'provision' ? value.list : []));
  const { value: own } = first;
  const value =
    own.kind === 'code'
      ? { ...own, all: codes }
      : own.kind === 'provision'
        ? { ...own, list: ProvisionList.unite(lists) }
        : own;
  return { ...first, rank, serial: nextSerial(), value, types: union(({ types }) => types) };
}

const inSections = FAMILIES.flatMap(itemsOfFamily).sort(
  (a, b) => SECTION_KINDS.indexOf(a.section) - SECTION_KINDS.indexOf(b.section),
);

/** The items of the families that every job takes, in the order of writing: for sheets, writers and whatever else precedes a type. */
export const ITEMS: readonly Item[] = [...groupBy(inSections, ({ section, key }) => section + key).values()].map(
  united,
);

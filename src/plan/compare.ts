import { parseCoordinate } from '../base/coordinate.ts';
import { significantSymbols } from '../base/emission.ts';
import { parseMegahertz } from '../base/frequency.ts';
import { parseDecimal, withoutFloatNoise } from '../base/number.ts';
import type { Section } from '../notice/format/tree.ts';
import type { Item } from '../notice/item.ts';
import { keyId } from '../notice/keys.ts';
import { ITEMS_OF, itemIn } from '../notice/lookup.ts';
import { childKinds, type SectionKind } from '../notice/sections.ts';
import { canonicalValue } from '../notice/value-types.ts';
import { isProcedural } from './assignment.ts';
import type { Difference } from './difference.ts';

/** One text for all the spellings of a value: `+20.0` and `20`, `S11.2` and `RR11.2`, `+4025` and `+402500`. */
export function meaningOf({ key, value: type }: Item, text: string): string {
  if (type.kind === 'provision') return type.list.find(text)?.provision.id ?? text;
  if (type.kind === 'emission') return significantSymbols(text.toUpperCase());
  let number: number | string = Number.NaN;
  if (type.kind === 'frequency') number = parseMegahertz(text);
  else if (type.kind === 'coordinate') number = parseCoordinate(text, type.axis);
  else if (type.kind === 'number' || type.kind === 'channel' || type.kind === 'band')
    number = parseDecimal(withoutFloatNoise(text) ?? text);
  // North is 0 and 360, but a sector from one to the other is a whole turn.
  if (number === 360 && (key === 't_azm_max_e' || key === 't_azm_fr')) number = 0;
  else if (number === 0 && key === 't_azm_to') number = 360;
  return typeof number === 'number' && !Number.isNaN(number) ? String(number) : canonicalValue(type, text);
}

const PROCEDURAL = new Set(ITEMS_OF.NOTICE.flatMap(({ key }) => (isProcedural(key) ? keyId(key) : [])));

/** Equal for two sections that describe the same thing. Only the order of points counts, since they may be an outline. */
export function substanceOf(section: Section, isCompared?: (item: Item) => boolean): string {
  const { kind } = section;
  if (!kind) return '';
  const items: string[] = [];
  for (const { id, value } of section.entries) {
    const item = itemIn(kind, id);
    if (item && value !== '' && !PROCEDURAL.has(id) && (isCompared?.(item) ?? true))
      items.push(`${id}=${meaningOf(item, value)}`);
  }
  const children = section.children.map((child) => substanceOf(child, isCompared)).filter(Boolean);
  return `${kind}(${items.sort().join('\n')}${(kind === 'RX_STATION' ? children : children.sort()).join('')})`;
}

function unmatched(sections: readonly Section[], others: readonly Section[]): Section[] {
  const left = new Map<string, number>();
  for (const text of others.map((one) => substanceOf(one))) left.set(text, (left.get(text) ?? 0) + 1);
  return sections.filter((section) => {
    const text = substanceOf(section);
    const count = left.get(text) ?? 0;
    left.set(text, count - 1);
    return count <= 0;
  });
}

const isWrittenAlike = (one: Section, other: Section): boolean =>
  one.kind === other.kind &&
  one.entries.length === other.entries.length &&
  one.children.length === other.children.length &&
  one.entries.every(
    ({ id, value }, index) => other.entries[index]!.id === id && other.entries[index]!.value === value,
  ) &&
  one.children.every((child, index) => isWrittenAlike(child, other.children[index]!));

/** Most pairs are settled without working out the substance of either. */
export const hasSameSubstance = (one: Section, other: Section): boolean =>
  isWrittenAlike(one, other) ||
  (itemDifferences(one.kind!, one, other, '').length === 0 && substanceOf(one) === substanceOf(other));

const valuesOf = (section: Section | undefined, { id }: Item) =>
  section?.entries.filter((entry) => entry.id === id && entry.value !== '').map(({ value }) => value) ?? [];

/** The items whose values are not written alike, in the order of their table. */
function respelledItems(kind: SectionKind, from: Section | undefined, to: Section | undefined): Item[] {
  const [before, after] = [from, to].map((section) => {
    const written = new Map<number, string>();
    for (const { id, value } of section?.entries ?? [])
      written.set(id, written.has(id) ? `${written.get(id)}\n${value}` : value);
    return written;
  }) as [Map<number, string>, Map<number, string>];
  const ids: number[] = [];
  for (const [id, value] of before) if (after.get(id) !== value) ids.push(id);
  for (const id of after.keys()) if (!before.has(id)) ids.push(id);
  return ids.flatMap((id) => (!PROCEDURAL.has(id) && itemIn(kind, id)) || []).sort((a, b) => a.rank - b.rank);
}

function itemDifferences(kind: SectionKind, from: Section | undefined, to: Section | undefined, path: string) {
  return respelledItems(kind, from, to).flatMap((item): Difference[] => {
    const [before, after] = [valuesOf(from, item), valuesOf(to, item)];
    const meaning = (values: string[]) =>
      values
        .map((value) => meaningOf(item, value))
        .sort()
        .join('\n');
    if (meaning(before) === meaning(after)) return [];
    return [{ item: path + item.key, from: before.join(', ') || undefined, to: after.join(', ') || undefined }];
  });
}

function childDifferences(kind: SectionKind, before: Section[], after: Section[], path: string): Difference[] {
  if (before.length === after.length && before.every((one, index) => isWrittenAlike(one, after[index]!))) return [];
  const isInOrder = kind === 'POINT' || (before.length === 1 && after.length === 1);
  const [gone, come] = isInOrder ? [before, after] : [unmatched(before, after), unmatched(after, before)];
  const numbers = new Map([...before.entries(), ...after.entries()].map(([index, section]) => [section, index + 1]));
  return Array.from({ length: Math.max(gone.length, come.length) }, (_, index) =>
    differences(gone[index], come[index], `${path}${kind}[${numbers.get(come[index] ?? gone[index]!)}].`),
  ).flat();
}

/** Item by item. Sub-sections that are the same in both are passed over, and the others are paired in order. */
export function differences(from: Section | undefined, to: Section | undefined, path = ''): Difference[] {
  const kind = (from ?? to)?.kind;
  if (!kind) return [];
  return itemDifferences(kind, from, to, path).concat(
    ...childKinds(kind).map((child) =>
      childDifferences(child, from?.sections(child) ?? [], to?.sections(child) ?? [], path),
    ),
  );
}

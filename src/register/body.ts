import { entryOf, type Section, sectionOf } from '../notice/format/tree.ts';
import { Damage } from './failures.ts';

/** A section as stored: its name, its keys and values in turn, then its sub-sections. Everything stays as it came. */
type Packed = [name: string, items: string[], ...children: Packed[]];

function packed({ name, entries, children }: Section): Packed {
  const result: Packed = [name, []];
  for (const { key, value } of entries) result[1].push(key, value);
  for (const child of children) result.push(packed(child));
  return result;
}

function unpacked([name, items, ...children]: Packed): Section {
  const section = sectionOf(name);
  for (let i = 0; i < items.length; i += 2) section.entries.push(entryOf(items[i]!, items[i + 1]!));
  for (const child of children) section.children.push(unpacked(child));
  return section;
}

export const toBody = (notice: Section): string => JSON.stringify(packed(notice));

export function fromBody(body: string): Section {
  try {
    return unpacked(JSON.parse(body));
  } catch {
    throw new Damage('notices.body');
  }
}

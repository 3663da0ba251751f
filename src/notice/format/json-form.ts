import type { Notice } from './json-shape.ts';
import { entryOf, type Section, sectionOf } from './tree.ts';

export const JSON_FORMAT = 'fxmkit-notices';
export const JSON_VERSION = 1;

/** A key given once is a string and a repeated one an array; sub-sections are always an array. */
export function toObject(section: Section): Notice {
  const groups = new Map<string, (string | Notice)[]>();
  const add = (name: string, member: string | Notice) => groups.get(name)?.push(member) ?? groups.set(name, [member]);
  for (const { key, value } of section.entries) add(key, value);
  for (const child of section.children) add(child.name, toObject(child));
  const single = (members: (string | Notice)[]) =>
    members.length === 1 && typeof members[0] === 'string' ? members[0] : members;
  return Object.fromEntries([...groups].map(([name, members]) => [name, single(members)]));
}

export function fromObject(name: string, object: Notice): Section {
  const section = sectionOf(name);
  for (const [key, members] of Object.entries(object)) {
    for (const member of [members].flat()) {
      if (member === undefined || member === null) continue;
      if (typeof member === 'object') section.children.push(fromObject(key, member));
      else section.entries.push(entryOf(key, String(member).trim().normalize('NFC')));
    }
  }
  return section;
}

import { LIMITS } from '../../base/limits.ts';
import { JSON_FORMAT, JSON_VERSION, toObject } from './json-form.ts';
import type { Section } from './tree.ts';
import type { Dialect } from './write.ts';

const jsonOf = (section: Section, indent: string) =>
  JSON.stringify(toObject(section), null, 2).replaceAll('\n', `\n${indent}`);
const property = (name: string, section: Section | undefined) =>
  section ? `,\n  "${name}": ${jsonOf(section, '  ')}` : '';

export const JSON_DIALECT: Dialect = {
  isTooLong: ({ value }) => JSON.stringify(value).length > LIMITS.lineBytes,
  start: (head) =>
    `{\n  "format": "${JSON_FORMAT}",\n  "version": ${JSON_VERSION}${property('head', head)},\n  "notices": [`,
  notice: (notice, index) => `${index > 0 ? ',' : ''}\n    ${jsonOf(notice, '    ')}`,
  end(other, tail) {
    const hasOther = other.entries.length + other.children.length > 0;
    return `\n  ]${property('other', hasOther ? other : undefined)}${property('tail', tail)}\n}\n`;
  },
};

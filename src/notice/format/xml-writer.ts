import { LIMITS } from '../../base/limits.ts';
import { Refusal } from '../../base/refusal.ts';
import { encodeUtf8 } from './encoding.ts';
import { escapeMarkup, NOT_IN_XML } from './markup.ts';
import { type Entry, rebuilt, type Section } from './tree.ts';
import type { Dialect } from './write.ts';
import { isSectionName } from './xml-reader.ts';

const XML_NAME = /^[A-Za-z_][\w.-]*$/;
const ROOM_FOR_TAGS = 4096;

/** `<entry key>` and `<section name>` hold the administration's own names where XML would not take them. */
function element({ key, value, line }: Entry): string {
  if (NOT_IN_XML.test(key + value)) throw new Refusal('refusal.not-xml', { key, line });
  const text = escapeMarkup(value);
  const [, name = key, attribute, digits] = /^(.+)@((?!xml|key)[a-z]+)(\d{3})$/.exec(key) ?? [];
  const takenForSection = value === '' && (name === 'section' || isSectionName(name));
  if (!XML_NAME.test(name) || takenForSection) return `<entry key="${escapeMarkup(key)}">${text}</entry>`;
  return `<${name}${attribute ? ` ${attribute}="${Number(digits)}"` : ''}>${text}</${name}>`;
}

function contentOf(section: Section, indent: string): string {
  const entries = section.entries.map((entry) => `${indent}${element(entry)}\n`);
  return entries.join('') + section.children.map((child) => xmlOf(child, indent)).join('');
}

function xmlOf(section: Section, indent = '  '): string {
  const { name } = section;
  if (NOT_IN_XML.test(name)) throw new Refusal('refusal.not-xml', { key: name, line: section.line });
  const [start, end] =
    XML_NAME.test(name) && isSectionName(name) ? [name, name] : [`section name="${escapeMarkup(name)}"`, 'section'];
  return `${indent}<${start}>\n${contentOf(section, `${indent}  `)}${indent}</${end}>\n`;
}

/** The XML form has no t_char_set. Its one allowed value is also its default, so leaving that out loses nothing. */
function withoutCharacterSet(head: Section): Section {
  const kept = head.entries.filter(({ key, value }) => key !== 't_char_set' || value !== 'ISO-8859-1');
  return rebuilt(head, kept, head.children);
}

export const XML: Dialect = {
  // The reader also bounds the bytes from one start tag to the next, which escapes swell.
  isTooLong: (entry) =>
    entry.value.length > LIMITS.lineBytes || encodeUtf8(element(entry)).length > 2 * LIMITS.lineBytes - ROOM_FOR_TAGS,
  start: (head) => `<?xml version="1.0" encoding="UTF-8"?>\n<ENOTICE>\n${head ? xmlOf(withoutCharacterSet(head)) : ''}`,
  notice: (notice) => xmlOf(notice),
  end: (other, tail) => `${contentOf(other, '  ')}${tail ? xmlOf(tail) : ''}</ENOTICE>\n`,
};

import { codePointName, firstForeignCharacter, nearest } from '../../base/text.ts';
import { type Phrase, phrase } from '../../messages/phrase.ts';
import { namePhrase } from '../../notice/describe.ts';
import type { Condition } from '../../notice/facts.ts';
import type { NoticeType } from '../../notice/families.ts';
import type { NoticeFamily } from '../../notice/family.ts';
import { descendants, type Entry, type Section } from '../../notice/format/tree.ts';
import type { Item } from '../../notice/item.ts';
import { itemsOfFamily } from '../../notice/items.ts';
import { KEYS, knownKey, MISPRINTED_KEYS, UNRESOLVED_KEY } from '../../notice/keys.ts';
import { itemNumberOf } from '../../notice/lookup.ts';
import { layoutOf, parentIn } from '../../notice/presence.ts';
import { MISPRINTED_SECTIONS, SECTION_KINDS, SECTIONS } from '../../notice/sections.ts';
import type { Context } from '../context.ts';
import { Field, Part } from './part.ts';
import { readValue } from './read-value.ts';

export function itemPhrase(item: Item, type: NoticeType | undefined): Phrase {
  const number = itemNumberOf(item, type);
  return phrase(number ? 'term.item-numbered' : 'term.item', {
    key: item.key,
    number,
    name: namePhrase(item),
  });
}

export function reportBarred(c: Context, field: Field, condition: Condition, severity: 'error' | 'warning'): void {
  const args = () => ({ item: itemPhrase(field.item, c.type), why: phrase(condition.why, { type: c.type }) });
  c.report(severity === 'error' ? 'forbidden-item' : 'unexpected-item', field, args, { inKey: true });
}

/** Reads a section's items into its part, and reports whatever does not belong there. */
export function bind(c: Context, part: Part): void {
  bindEntries(c, part, 0);
  for (const child of part.section.children) bindChild(c, part, child);
}

/** The same for the section's own entries, from one of them on. */
export function bindEntries(c: Context, part: Part, start: number): void {
  const { byKeyId } = part.use;
  const { entries } = part.section;
  for (let index = start; index < entries.length; index++) {
    const entry = entries[index]!;
    const use = entry.id >= 0 ? byKeyId[entry.id] : undefined;
    if (!use) {
      checkStrayEntry(c, entry, part);
      continue;
    }
    const field = new Field(entry, use);
    if (!entry.plain && !checkSpelling(c, field)) continue;
    if (use.excluded) {
      reportBarred(c, field, use.excluded, use.excluded.fixed || 'warning');
      continue;
    }
    const first = part.fields[entry.id];
    if (!first) part.fields[entry.id] = field;
    else if (use.item.repeats) {
      field.next = first.next;
      first.next = field;
    } else {
      if (!c.section.broken) c.report('repeated-item', field, { first: first.entry.value }, { inKey: true });
      continue;
    }
    if (entry.plain || checkCharacters(c, entry, use.item.key)) readValue(c, field, part);
  }
}

/** False for an empty value, which counts as absent. */
function checkSpelling(c: Context, field: Field): boolean {
  const { key, value } = field.entry;
  if (value === '') c.report('empty-value', field, {}, { inKey: true, fix: { kind: 'empty-value' } });
  else if (key !== field.item.key && MISPRINTED_KEYS.has(key.toLowerCase())) {
    c.report('misprint', field, { written: key, right: field.item.key }, { inKey: true, fix: { kind: 'misprint' } });
  }
  return value !== '';
}

function checkCharacters(c: Context, entry: Entry, key: string): boolean {
  const character = firstForeignCharacter(entry.key + entry.value);
  if (character === undefined) return true;
  const id = /\p{Cc}/u.test(character) ? 'character-set.control' : 'character-set';
  c.add(id, entry, { character, code: codePointName(character) }, { key, fix: { kind: 'transliterate' } });
  return false;
}

/** Whatever is not one of the circular's is left alone, but it must still fit in the file. */
export function checkUnexamined(c: Context, section: Section): void {
  for (const { entries } of descendants(section)) {
    for (const entry of entries) if (!entry.plain) checkCharacters(c, entry, entry.key.toLowerCase());
  }
}

const suggestions = new Map<string, string | undefined>();

function nearestKey(key: string, family: NoticeFamily): string | undefined {
  const name = `${family.name} ${key}`;
  if (suggestions.size > 1000) suggestions.clear();
  // An azimuth that is not in its series is no slip for its neighbour.
  const keys = () =>
    itemsOfFamily(family).flatMap((item) =>
      item.azimuth === undefined || key.endsWith(item.key.slice(-3)) ? item.key : [],
    );
  if (!suggestions.has(name)) suggestions.set(name, nearest(key, keys()));
  return suggestions.get(name);
}

/** What forbids an item in this kind of notice, whichever section it stands in. */
function forbiddenBy({ type, action, edition }: Context, item: Item): Condition | undefined {
  const excluded = type && action && layoutOf({ type, action, edition })[item.section].byKeyId[item.id]?.excluded;
  return excluded?.fixed === 'error' && excluded.why !== 'when.other-type' ? excluded : undefined;
}

/** An entry that its section has no item for. `part` is absent outside all sections. */
export function checkStrayEntry(c: Context, entry: Entry, part: Part | undefined): void {
  const key = KEYS[entry.id] ?? entry.key.toLowerCase();
  const homes = entry.id >= 0 ? itemsOfFamily(c.family).filter(({ id }) => id === entry.id) : [];
  if (homes.length > 0) {
    if (c.section.broken) return;
    const ofType = homes.filter(({ types }) => c.type && types.includes(c.type));
    const items = ofType.length > 0 ? ofType : homes;
    const [barred] = part ? items.map((item) => forbiddenBy(c, item)) : [];
    if (barred) {
      const why = phrase(barred.why, { type: c.type });
      c.add(
        'forbidden-item',
        entry,
        { item: itemPhrase(items[0]!, c.type), why },
        { key, clause: items[0]!.clause, inKey: true },
      );
      return;
    }
    const args = { sections: items.map(({ section }) => `<${section}>`).join(', ') };
    c.add('misplaced-item', entry, args, { key, clause: items[0]!.clause, inKey: true });
  } else if (key === '') {
    const meant = knownKey(/^\w*/.exec(entry.value)![0]);
    part?.excuse(meant);
    c.add('malformed-line', entry, { text: entry.value }, { key: meant });
  } else if (key === UNRESOLVED_KEY) {
    c.add('unknown-key.unresolved', entry, { value: entry.value }, { key, fix: { kind: 'unresolved' } });
  } else if (key.startsWith('t_')) {
    const suggestion = nearestKey(key, c.family);
    part?.excuse(suggestion);
    const args = { suggestion: suggestion ?? 'none', type: c.type };
    if (c.traits?.depth) c.add('unknown-key.unseen', entry, args, { key, inKey: true });
    else c.add(suggestion ? 'unknown-key.near' : 'unknown-key', entry, { suggestion }, { key, inKey: true });
  } else if (checkCharacters(c, entry, key)) c.add('own-item.key', entry, {}, { key, inKey: true });
}

export function checkOwnSection(c: Context, section: Section): void {
  const args = () => ({ suggestion: (!section.kind && nearest(section.name.toUpperCase(), SECTION_KINDS)) || 'none' });
  c.reportOnSection('own-item.section', section, args);
  checkUnexamined(c, section);
}

export function reportMisplacedSection(c: Context, section: Section): void {
  const parent = section.kind && (parentIn(c.family, section.kind) ?? SECTIONS[section.kind].parent);
  c.reportOnSection(parent ? 'misplaced-section' : 'misplaced-section.top', section, { parent });
}

function bindChild(c: Context, parent: Part, section: Section): void {
  const { kind, name } = section;
  if (!kind || (c.type && SECTIONS[kind].parent && !c.family.sections[kind])) {
    checkOwnSection(c, section);
    return;
  }
  if (name !== kind && MISPRINTED_SECTIONS.has(name.toUpperCase())) {
    c.reportOnSection('misprint', section, { written: name, right: kind }, { fix: { kind: 'misprint' } });
  }
  const use = parent.use.children.find((child) => child.kind === kind);
  if (!use) {
    if (!c.section.broken) reportMisplacedSection(c, section);
    c.notice.excuse(kind);
  } else if (use.excluded) {
    // Name each item, since some may be forbidden outright; but a section of another type is one fault.
    if (use.excluded.why === 'when.removing' && section.entries.length + section.children.length > 0)
      bind(c, new Part(section, use));
    else
      c.reportOnSection('unexpected-item', section, {
        item: `<${kind}>`,
        why: phrase(use.excluded.why, { type: c.type }),
      });
  } else if (SECTIONS[kind].once && parent.parts.some((part) => part.kind === kind)) {
    c.reportOnSection('repeated-item.section', section, { parent: parent.kind });
  } else {
    const part = new Part(section, use);
    parent.parts.push(part);
    bind(c, part);
  }
}

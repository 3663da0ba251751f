import { phrase } from '../messages/phrase.ts';
import { PRESUMED } from '../notice/conditions.ts';
import type { Condition } from '../notice/facts.ts';
import type { Item } from '../notice/item.ts';
import { clauseOf } from '../notice/lookup.ts';
import { gravest, type SectionUse } from '../notice/presence.ts';
import { SECTIONS } from '../notice/sections.ts';
import { withSharingBasis } from './band-phrases.ts';
import type { Context } from './context.ts';
import { derivedValue } from './derived-fix.ts';
import { itemPhrase, reportBarred } from './reading/bind.ts';
import type { Part } from './reading/part.ts';

/** What must be there and is not, and what is there and must not be. */
export function checkPresence(c: Context, part: Part): void {
  for (const { item, needed, barred } of part.use.conditional) {
    const field = part.fields[item.id];
    const conditions = field ? barred : needed;
    if (conditions.length === 0) continue;
    const condition = gravest(conditions, part, c);
    if (!condition) continue;
    if (field) reportBarred(c, field, condition, condition.test(part, c) || 'warning');
    else if (!part.excused?.includes(item.key)) reportMissing(c, part, item, condition);
  }
  for (const use of part.use.children) if (!use.excluded) checkSections(c, part, use);
}

function reason(c: Context, part: Part, condition: Condition) {
  const severity = condition.test(part, c) || 'warning';
  const byFootnote = severity === 'warning' && /shared|uplink/.test(condition.why);
  const why = phrase(condition.why, { type: c.type });
  return { severity, why: byFootnote ? withSharingBasis(why, c.band, condition.why === 'when.uplink') : why };
}

function reportMissing(c: Context, part: Part, item: Item, condition: Condition): void {
  const { severity, why } = reason(c, part, condition);
  const args = () => ({ item: itemPhrase(item, c.type), section: part.kind, why });
  const id = condition.why === 'when.always' ? 'missing-item' : 'missing-item.when';
  const clause = item.role === 'target' ? '1.6.3' : condition === PRESUMED ? 'GE06' : clauseOf(item, c.type);
  c.add(id, part.section, args, { key: item.key, clause, severity, fix: derivedValue(c, part, item.key) });
}

function checkSections(c: Context, parent: Part, { kind, needed, barred }: SectionUse): void {
  let count = 0;
  for (const part of parent.parts) {
    if (part.kind !== kind) continue;
    const unwanted = barred.length > 0 && gravest(barred, parent, c);
    if (!unwanted || unwanted.test(parent, c) === 'warning') checkPresence(c, part);
    if (unwanted && count === 0) {
      const { severity, why } = reason(c, parent, unwanted);
      c.reportOnSection(severity === 'error' ? 'forbidden-item' : 'unexpected-item', part.section, {
        item: `<${kind}>`,
        why,
      });
    }
    count++;
  }
  if (needed.length === 0) return;
  const { atLeast = 1, clause } = SECTIONS[kind];
  const condition = count < atLeast && gravest(needed, parent, c);
  if (!condition || c.notice.excused?.includes(kind)) return;
  const { severity, why } = reason(c, parent, condition);
  const id = condition.why === 'when.always' ? 'missing-section' : 'missing-section.when';
  c.add(id, parent.section, { section: parent.kind, count: atLeast, why }, { key: kind, clause, severity });
}

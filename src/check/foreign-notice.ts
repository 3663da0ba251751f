import type { RuleId } from '../messages/catalogue.ts';
import { phrase } from '../messages/phrase.ts';
import type { Depth } from '../notice/family.ts';
import { checkNotice } from './check-notice.ts';
import type { Context } from './context.ts';
import { type Fault, ruleOf } from './finding.ts';
import { checkUnexamined } from './reading/bind.ts';
import { RULES } from './rules/all.ts';

// biome-ignore format: a list
const OF_STRUCTURE: readonly RuleId[] = [
  'malformed-line', 'misplaced-section', 'repeated-item', 'invalid-number', 'invalid-date', 'invalid-time', 'invalid-coordinate',
];

/** The rules that the evidence lets give an error, besides that on characters, which holds for any file. */
const SURE: Partial<Record<Depth, readonly RuleId[]>> = {
  structure: OF_STRUCTURE,
  codes: [...OF_STRUCTURE, 'unknown-key', 'invalid-code', 'unknown-area', 'unknown-administration'],
};

/** How midnight is written is the circular's own rule, and not the form of a time. */
const OF_MIDNIGHT: readonly Fault['id'][] = ['invalid-time.start', 'invalid-time.end'];

function isSure(c: Context, depth: Depth, { id, details }: Fault): boolean {
  const rule = ruleOf(id);
  if (rule === 'character-set') return true;
  if (OF_MIDNIGHT.includes(id) || c.traits?.unconfirmedValues?.includes(details?.key ?? '')) return false;
  return SURE[depth]?.includes(rule) ?? false;
}

/** Of a short administrative notice only the target is known, so its other keys and codes cannot be judged. */
const concernsTarget = ({ id, details }: Fault) =>
  details?.key?.startsWith('t_trg_') || ['character-set', 'malformed-line', 'foreign-notice'].includes(ruleOf(id));

/** Checks a notice that no job here can make, as far as the evidence for its type goes, and says how far that is. */
export function checkForeignNotice(c: Context): void {
  const { section, faults } = c;
  const [type, depth] = [section.value('t_notice_type'), c.traits?.depth];
  const details = { key: 't_notice_type' };
  if (!depth || section.problems) {
    c.reportOnSection('foreign-notice', section, { type }, details);
    checkUnexamined(c, section);
    return;
  }
  c.reportOnSection('foreign-notice.partly', section, { type, depth: phrase(`depth.${depth}`) }, details);
  checkNotice(c);
  if (depth === 'target') faults.splice(0, faults.length, ...faults.filter(concernsTarget));
  for (const [index, fault] of faults.entries()) {
    const severity = fault.details?.severity ?? RULES[ruleOf(fault.id)].severity;
    const isLowered = severity === 'error' && (c.options.sparesForeign || !isSure(c, depth, fault));
    // The circular's clauses are not about such a notice, and only what is surely wrong is put right.
    const fix = isLowered || severity !== 'error' ? undefined : fault.details?.fix;
    faults[index] = {
      ...fault,
      details: { ...fault.details, clause: c.type, fix, severity: isLowered ? 'warning' : severity },
    };
  }
}

import type { NoticeFamily } from '../notice/family.ts';
import { ALL_FAMILIES } from '../notice/types.ts';
import { isRemoval } from '../notice/vocabulary.ts';
import type { Context } from './context.ts';
import { checkPresence } from './presence.ts';
import { bind } from './reading/bind.ts';
import { ANTENNA_PHASES, type AntennaRule, NOTICE_PHASES, type NoticeRule, type Rule } from './rule.ts';
import { RULES_OF_FAMILY } from './rules/all.ts';

function scheduleOf({ name }: NoticeFamily) {
  const inPhase = (phase: Rule['phase']) =>
    (RULES_OF_FAMILY[name] ?? []).flatMap((rule) => (rule.phase === phase && 'check' in rule ? rule.check : []));
  const [header = [], procedure = [], assignment = []] = NOTICE_PHASES.map(inPhase) as NoticeRule['check'][][];
  return { header, procedure, assignment, antenna: ANTENNA_PHASES.flatMap(inPhase) as AntennaRule['check'][] };
}

const SCHEDULES = new Map(ALL_FAMILIES.map((family) => [family, scheduleOf(family)]));

/** Every rule that needs only one notice. */
export function checkNotice(c: Context): void {
  bind(c, c.notice);
  if (c.section.broken) return;
  c.deriveFacts();
  applyRules(c);
}

/** To a notice that has been read. */
export function applyRules(c: Context): void {
  const { header, procedure, assignment, antenna } = SCHEDULES.get(c.family)!;
  for (const check of header) check(c);
  checkPresence(c, c.notice);
  if (!c.understood) return;
  for (const check of procedure) check(c);
  if (isRemoval(c.action)) return;
  for (const check of assignment) check(c);
  for (const part of c.notice.parts) if (part.kind === 'ANTENNA') for (const check of antenna) check(c, part);
}

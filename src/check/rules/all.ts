import type { RuleId } from '../../messages/catalogue.ts';
import { CATEGORIES, type Rule } from '../rule.ts';
import { BROADCASTING_RULES } from './broadcasting/all.ts';
import { DUPLICATE_RULES } from './duplicates.ts';
import { FXM_RULES } from './fxm/all.ts';
import { GE06_RULES } from './ge06/all.ts';
import { PRESENCE_RULES } from './presence.ts';
import { REGISTER_RULES } from './register.ts';
import { SHEET_RULES } from './sheets.ts';
import { SYNTAX_RULES } from './syntax.ts';
import { VALUE_RULES } from './values.ts';

/** The rules that have code of their own, by the name of the family that they run for. */
export const RULES_OF_FAMILY: Readonly<Record<string, readonly Rule[]>> = {
  fxm: FXM_RULES,
  ge06: GE06_RULES,
  broadcasting: BROADCASTING_RULES,
};

const LISTED = [
  ...SYNTAX_RULES,
  ...PRESENCE_RULES,
  ...VALUE_RULES,
  ...Object.values(RULES_OF_FAMILY).flat(),
  ...DUPLICATE_RULES,
  ...SHEET_RULES,
  ...REGISTER_RULES,
].sort((a, b) => CATEGORIES.indexOf(a.category) - CATEGORIES.indexOf(b.category));

export const RULES = Object.fromEntries(LISTED.map((rule) => [rule.id, rule])) as Readonly<Record<RuleId, Rule>>;
export const RULE_IDS = Object.keys(RULES) as RuleId[];

export function isRuleId(id: string): id is RuleId {
  return Object.hasOwn(RULES, id);
}

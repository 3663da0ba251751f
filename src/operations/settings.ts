import { choice, optionNamed } from '../base/choice.ts';
import { type Day, parseDate, today } from '../base/date.ts';
import { Refusal } from '../base/refusal.ts';
import { nearest } from '../base/text.ts';
import { isRuleId, RULE_IDS } from '../check/rules/all.ts';
import type { CheckSettings, RuleLevels } from '../check/settings.ts';
import type { CheckOptions as Given } from '../frontends/library/types.ts';
import type { Phrase } from '../messages/phrase.ts';
import { EDITIONS, SEVERITIES } from '../notice/vocabulary.ts';
import type { Reference } from '../reference/reference.ts';

// The command, the library and the server take the same settings, and refuse the same mistakes in them.

export function dayOption(option: string | Phrase, value: string | undefined): Day {
  const day = value === undefined ? today() : parseDate(value);
  if (Number.isNaN(day)) throw new Refusal('refusal.option', { option, value, allowed: 'YYYY-MM-DD' });
  return day;
}

export function countOption(
  option: string | Phrase,
  value: string | number | undefined,
  least = 0,
): number | undefined {
  if (value === undefined) return undefined;
  if (/^\d{1,15}$/.test(String(value)) && Number(value) >= least) return Number(value);
  throw new Refusal('refusal.option', {
    option,
    value: String(value),
    allowed: `${least}, ${least + 1}, ${least + 2}, …`,
  });
}

export interface Settings extends Pick<Given, 'asOf'> {
  readonly edition?: string | undefined;
  readonly maxFindings?: string | number | undefined;
  readonly rules?: Readonly<Record<string, string>> | undefined;
}

export function checkSettingsOf(settings: Settings, reference: Reference): CheckSettings {
  const levels: RuleLevels = {};
  for (const [rule, level] of Object.entries(settings.rules ?? {})) {
    if (!isRuleId(rule))
      throw new Refusal('refusal.unknown-topic', { topic: rule, suggestion: nearest(rule, RULE_IDS) ?? 'none' });
    levels[rule] = choice(optionNamed('rule', ` ${rule}`), level, ['off', ...SEVERITIES]);
  }
  return {
    reference,
    levels,
    edition: choice(optionNamed('edition'), settings.edition, EDITIONS),
    asOf: dayOption(optionNamed('asOf'), settings.asOf),
    maxFindings: countOption(optionNamed('maxFindings'), settings.maxFindings),
  };
}

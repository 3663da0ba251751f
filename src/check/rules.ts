import type { RuleId } from '../messages/catalogue.ts';
import type { Severity } from '../notice/vocabulary.ts';

export type Category = 'syntax' | 'presence' | 'values' | 'consistency' | 'examination' | 'sheets' | 'register';

export interface Rule {
  readonly category: Category;
  /** Its usual severity. The edition or the strength of the evidence can lower it. */
  readonly severity: Severity;
  /** Empty where the clause is that of the item at fault. */
  readonly clause: string;
}

function category<Id extends string>(
  category: Category,
  rows: Record<Id, readonly [Severity, string?]>,
): Record<Id, Rule> {
  const entries = Object.entries<readonly [Severity, string?]>(rows);
  return Object.fromEntries(
    entries.map(([id, [severity, clause = '']]) => [id, { category, severity, clause }]),
  ) as Record<Id, Rule>;
}

/** The file syntax is in the circular's Annex 3. Every other clause is one of Annex 4. */
const SYNTAX = 'Annex 3';

export const RULES = {
  ...category('syntax', {
    'unreadable-file': ['error', SYNTAX],
    'file-structure': ['error', SYNTAX],
    'unbalanced-tag': ['error', SYNTAX],
    'malformed-line': ['error', SYNTAX],
    'file-encoding': ['warning', '2.1'],
    'character-set': ['error', '2.1'],
    indentation: ['warning', SYNTAX],
    'outside-text': ['warning', SYNTAX],
    'unknown-key': ['error', SYNTAX],
    misprint: ['warning'],
    'empty-value': ['warning'],
    'repeated-item': ['error'],
    'misplaced-item': ['warning'],
    'misplaced-section': ['error', SYNTAX],
    'own-item': ['info', SYNTAX],
    'foreign-notice': ['info', '2.5'],
    'notice-count': ['error', '2.71'],
    'old-edition': ['warning', '2.8'],
  }),
  ...category('presence', {
    'missing-item': ['error'],
    'missing-section': ['error'],
    'forbidden-item': ['error'],
    'unexpected-item': ['warning'],
  }),
  ...category('values', {
    'invalid-number': ['error'],
    'invalid-date': ['error'],
    'invalid-time': ['error'],
    'invalid-coordinate': ['error'],
    'invalid-code': ['error'],
    'invalid-bandwidth': ['error'],
    'invalid-emission': ['error'],
    'invalid-reference': ['error'],
    'invalid-email': ['warning'],
    'letter-case': ['warning'],
    'impossible-value': ['error'],
    'unusual-value': ['warning'],
    'too-long': ['error'],
    'missing-sign': ['warning'],
    'float-noise': ['warning'],
    'wrong-edition': ['error'],
    'unknown-administration': ['error'],
    'unknown-area': ['error'],
    'doubtful-symbol': ['warning'],
    'unknown-zone': ['warning'],
    'unknown-channel': ['error'],
    'unknown-agency': ['error'],
  }),
  ...category('consistency', {
    'provision-mismatch': ['error', '2.7'],
    'time-limit': ['error', '1.3'],
    resubmission: ['warning', '2.10'],
    'carrier-offset': ['error', '2.16'],
    'call-sign-series': ['error', '2.23'],
    'coordinate-seconds': ['error', '2.27'],
    'site-outside-area': ['warning', '2.27'],
    'class-not-allowed': ['error', '2.37'],
    'nature-of-service': ['error', '2.39'],
    'rotation-sector': ['warning', '2.51'],
    'gain-type': ['warning', '2.59'],
    'power-sum': ['error', '2.60'],
    'self-coordination': ['warning', '2.67'],
    'duplicate-reference': ['error', '2.11'],
    'duplicate-identity': ['error', '1.6.3'],
  }),
  ...category('examination', {
    'not-allocated': ['warning', 'RR 5'],
    'secondary-allocation': ['info', 'RR 5.28'],
    'power-limit': ['warning', 'RR 21.3'],
    'geostationary-arc': ['warning', 'RR 21.2'],
    'typical-station': ['warning', 'RR 11.18-11.21'],
    'ge85-limit': ['warning', 'GE85'],
    'channel-frequency': ['warning', '2.18'],
    'azimuth-mismatch': ['warning', '2.51'],
    'same-place': ['warning', '2.27'],
    'beyond-horizon': ['warning', '2.27'],
    'odd-bandwidth': ['warning', '2.40'],
    'odd-gain': ['warning', '2.60'],
    'odd-power': ['warning'],
  }),
  ...category('sheets', {
    'unreadable-cell': ['error'],
    'ambiguous-cell': ['error'],
    'changed-value': ['warning'],
    'row-conflict': ['error', '1.6.3'],
    'unmatched-row': ['error'],
    'unused-data': ['info'],
    'tail-count': ['warning', '2.71'],
  }),
  ...category('register', {
    'unknown-target': ['error', '1.6.3'],
    'busy-target': ['error', '2.9'],
    'already-registered': ['error', '2.11'],
    'not-registrable': ['error', '2.7'],
    'first-notification': ['warning', '2.10'],
    'side-effect': ['warning', '2.9'],
    'doubtful-match': ['warning', '2.11'],
    'plan-blocked': ['error', '1.6.3'],
  }),
};

export const RULE_IDS = Object.keys(RULES) as RuleId[];

export function isRuleId(id: string): id is RuleId {
  return Object.hasOwn(RULES, id);
}

export type RuleLevels = Partial<Record<RuleId, Severity | 'off'>>;

/** These are about how a file was saved, and are said once however often they apply. */
export const ONCE_A_FILE: readonly RuleId[] = ['file-encoding', 'indentation', 'outside-text', 'old-edition'];

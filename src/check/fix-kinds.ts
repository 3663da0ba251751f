import type { RuleId } from '../messages/catalogue.ts';

/** Every kind of fix, and whether it is safe: a safe one keeps the only meaning that the text can have. */
export const FIX_IS_SAFE = {
  encoding: true,
  layout: true,
  'letter-case': true,
  misprint: true,
  'empty-value': true,
  'decimal-comma': true,
  'float-noise': true,
  'plus-sign': true,
  'time-spelling': true,
  'date-spelling': true,
  'paper-coordinate': true,
  'sixty-seconds': false,
  midnight: false,
  transliterate: false,
  shorten: false,
  'derive-carrier': false,
  'derive-azimuth': false,
  merge: false,
  'notice-count': false,
  unresolved: false,
} as const;

export type FixKind = keyof typeof FIX_IS_SAFE;

/** The fixes that each rule's findings can offer. */
export const FIXES_OF_RULE: Partial<Record<RuleId, readonly FixKind[]>> = {
  'file-encoding': ['encoding'],
  'character-set': ['transliterate'],
  indentation: ['layout'],
  'outside-text': ['layout'],
  'unknown-key': ['unresolved'],
  misprint: ['misprint'],
  'empty-value': ['empty-value'],
  'notice-count': ['notice-count'],
  'missing-item': ['derive-carrier', 'derive-azimuth'],
  'invalid-number': ['decimal-comma'],
  'invalid-date': ['date-spelling'],
  'invalid-time': ['time-spelling', 'midnight'],
  'invalid-coordinate': ['paper-coordinate', 'sixty-seconds'],
  'invalid-code': ['encoding'],
  'invalid-reference': ['letter-case'],
  'letter-case': ['letter-case'],
  'too-long': ['shorten'],
  'missing-sign': ['plus-sign'],
  'float-noise': ['float-noise'],
  'duplicate-identity': ['merge'],
};

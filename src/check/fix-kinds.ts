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
  'derive-heights': false,
  merge: false,
  'notice-count': false,
  unresolved: false,
} as const;

export type FixKind = keyof typeof FIX_IS_SAFE;

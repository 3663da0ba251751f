// What a mapping's settings can be. It stands apart so that options can be declared without loading the engine.

export const DATE_ORDERS = ['dmy', 'mdy'] as const;
export const DECIMAL_MARKS = ['point', 'comma'] as const;
export const HEMISPHERES = ['N', 'S', 'E', 'W'] as const;
export const COORDINATE_DIGITS = ['dms', 'dm', 'dd.mmss', 'dd.mm', 'degrees'] as const;
export const PREFERENCES = ['first', 'last', 'lowest', 'highest', 'all'] as const;

export const HIDDEN_ROWS = ['keep', 'skip'] as const;

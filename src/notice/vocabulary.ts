export const ACTIONS = ['ADD', 'MODIFY', 'SUPPRESS', 'WITHDRAW'] as const;
export type Action = (typeof ACTIONS)[number];

export const EDITIONS = ['1999', 'current'] as const;
export type Edition = (typeof EDITIONS)[number];

export const SEVERITIES = ['error', 'warning', 'info'] as const;
export type Severity = (typeof SEVERITIES)[number];

/** Finds a code in its list whatever its letter case, and gives it as the list spells it. */
export function matchCode<Code extends string>(list: readonly Code[], text: string | undefined): Code | undefined {
  const exact = list.indexOf(text as Code);
  if (exact >= 0 || text === undefined) return list[exact];
  const upper = text.toUpperCase();
  return list.find((code) => code.toUpperCase() === upper);
}

export function isRemoval(action: Action | undefined): boolean {
  return action === 'SUPPRESS' || action === 'WITHDRAW';
}

export const MISPRINTED_CODES: ReadonlyMap<string, string> = new Map([['MULTIPPOINT', 'MULTIPOINT']]);

import { Refusal } from './refusal.ts';

export function choice<T extends string>(
  option: string,
  value: string | undefined,
  allowed: readonly T[],
): T | undefined {
  if (value === undefined || allowed.includes(value as T)) return value as T | undefined;
  throw new Refusal('refusal.option', { option, value, allowed: allowed.join(', ') });
}

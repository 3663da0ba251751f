import type { Axis } from '../base/coordinate.ts';
import type { Profile } from './facts.ts';
import type { ProvisionList } from './provisions.ts';
import { MISPRINTED_CODES, matchCode } from './vocabulary.ts';

export interface Range {
  readonly min: number;
  readonly max: number;
  readonly aboveMin?: boolean;
}

export interface NumberType {
  readonly kind: 'number';
  readonly unit: string;
  /** Outside this range a value cannot exist: an error. */
  readonly possible?: Range;
  /** Outside this range ITU is thought to object, but that is unconfirmed: a warning. */
  readonly usual?: Range;
  /** The 1999 edition wants a + or - before it. */
  readonly signed?: boolean;
}

export interface CodeType {
  readonly kind: 'code';
  readonly all: readonly string[];
  /** The part of `all` that one kind of notice may use. */
  readonly within?: (profile: Profile) => readonly string[] | undefined;
  /** The list is not ITU's own, so another code gets only a warning. */
  readonly isUnconfirmed?: boolean;
}

/** Symbols in capitals, most of them from a reference table. */
const SYMBOL_KINDS = [
  'administration',
  'area',
  'zone',
  'callSign',
  'bandwidth',
  'emission',
  'polarization',
  'agency',
  'address',
] as const;

export type ValueType =
  | NumberType
  | CodeType
  | { readonly kind: 'frequency'; readonly usual?: Range }
  | { readonly kind: 'coordinate'; readonly axis: Axis }
  /** `mayLackColon`: some programs write `0830`. */
  | { readonly kind: 'time'; readonly edge: 'start' | 'end'; readonly mayLackColon?: boolean }
  | { readonly kind: 'text'; readonly maxLength?: number; readonly usualLength?: number }
  /** `isByType`: a provision of another type of notice is simply not in the list. */
  | { readonly kind: 'provision'; readonly list: ProvisionList; readonly isByType?: boolean }
  | { readonly kind: 'channel'; readonly plan: 'AP25' | 'GE85M' }
  | { readonly kind: 'date' | 'count' | 'email' | 'reference' | 'band' | (typeof SYMBOL_KINDS)[number] };

export const PREFERRED_BANDS = [4, 6, 8, 12, 16, 18, 22, 25];

const IS_SYMBOL: ReadonlySet<string> = new Set(SYMBOL_KINDS);

export const hasSpelling = ({ kind }: ValueType): boolean =>
  kind === 'code' || kind === 'provision' || IS_SYMBOL.has(kind);

function hasSmallLetter(text: string): boolean {
  for (let i = 0; i < text.length; i++) if (text.charCodeAt(i) >= 97) return true;
  return false;
}

/** A code or symbol in its right spelling. Any other value stays as it was written. */
export function canonicalValue(type: ValueType, text: string): string {
  const { kind } = type;
  if (kind === 'code') {
    if (type.all.includes(text)) return text;
    return matchCode(type.all, MISPRINTED_CODES.get(text.toUpperCase()) ?? text) ?? text;
  }
  if (kind === 'provision') return type.list.find(text)?.text ?? text;
  return hasSmallLetter(text) && IS_SYMBOL.has(kind) && /^[\w -]+$/.test(text) ? text.toUpperCase() : text;
}

import { always } from './conditions.ts';
import type { Conditions } from './facts.ts';
import type { NoticeType } from './families.ts';
import { AZIMUTHS, type Key, keyAt, keyId, type PlainKey, type Series } from './keys.ts';
import { SECTION_KINDS, SECTIONS, type SectionKind } from './sections.ts';
import type { CodeType, NumberType, ValueType } from './value-types.ts';

export interface Traits {
  /** `header` items belong to every action, `target` items name what is changed, the rest describe the assignment. */
  readonly role?: 'header' | 'target';
  readonly needed?: Conditions;
  readonly barred?: Conditions;
  /** Its clause forbids it in SUPPRESS and WITHDRAW. Without this, it is only needless there. */
  readonly notInRemoval?: boolean;
  /** Its clause forbids it in the types that it is not listed for. */
  readonly notInOtherTypes?: boolean;
  readonly repeats?: boolean;
  /** The item number and clause, for the types in which they differ. */
  readonly inType?: Partial<Record<NoticeType, readonly [string, string]>>;
}

export interface Item extends Traits {
  readonly key: Key;
  readonly id: number;
  /** Its key, or the series that it is a member of, by which its words are found. */
  readonly name: PlainKey | Series;
  /** In degrees, for a member of a series. */
  readonly azimuth: number | undefined;
  /** Its place in its family's table, which is the order of writing. */
  readonly rank: number;
  /** Counts the items of all families, for tables that must be quicker than a map. */
  readonly serial: number;
  readonly section: SectionKind;
  /** The key with its section's prefix, as in a flat sheet: `rx.t_long`. */
  readonly column: string;
  /** Its number in Appendix 4 and on paper; empty for keys that only files have. */
  readonly number: string;
  readonly clause: string;
  readonly types: readonly NoticeType[];
  readonly value: ValueType;
}

export type ItemDefinition = readonly [
  key: Key,
  number: string,
  clause: string,
  types: readonly NoticeType[],
  value: ValueType,
  traits?: Traits,
];

/** A family's items, by section, each section's in the order in which they are written. */
export type ItemTable = Partial<Record<SectionKind, readonly ItemDefinition[]>>;

let defined = 0;
export const nextSerial = (): number => defined++;

/** The 36 items of a series. */
export const roundTheHorizon = (
  series: Series,
  clause: string,
  types: readonly NoticeType[],
  value: ValueType,
): ItemDefinition[] => AZIMUTHS.map((azimuth) => [keyAt(series, azimuth), '', clause, types, value]);

export function itemsFrom(table: ItemTable): Item[] {
  const rows = SECTION_KINDS.flatMap((section) => (table[section] ?? []).map((row) => ({ section, row })));
  return rows.map(({ section, row: [key, number, clause, types, value, traits] }, rank) => {
    const { prefix } = SECTIONS[section];
    const column = prefix ? `${prefix}.${key}` : key;
    // Every item has every property, in one order, which keeps the checker's loops quick.
    const { role, needed, barred, notInRemoval, notInOtherTypes, repeats, inType } = traits ?? {};
    const [name, digits] = key.split('@azm') as [Item['name'], string?];
    const azimuth = digits === undefined ? undefined : Number(digits);
    // biome-ignore format: a list
    return {
      key, id: keyId(key), name, azimuth, rank, serial: nextSerial(), section, column, number, clause, types, value,
      role, needed, barred, notInRemoval, notInOtherTypes, repeats, inType,
    };
  });
}

export const code = (all: readonly string[], within?: CodeType['within']): CodeType => ({ kind: 'code', all, within });
export const unconfirmedCode = (all: readonly string[], within?: CodeType['within']): CodeType => ({
  ...code(all, within),
  isUnconfirmed: true,
});
export const number = (unit: string, { possible, usual, signed }: Omit<NumberType, 'kind' | 'unit'>): NumberType => ({
  kind: 'number',
  unit,
  possible,
  usual,
  signed,
});
export const range = (min: number, max = Number.POSITIVE_INFINITY) => ({ min, max, aboveMin: false });
export const positive = (max = Number.POSITIVE_INFINITY) => ({ min: 0, max, aboveMin: true });

export const HEADER: Traits = { role: 'header' };
export const MANDATORY_HEADER: Traits = { role: 'header', needed: always };

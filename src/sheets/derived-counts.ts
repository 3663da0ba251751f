import type { Section } from '../notice/format/tree.ts';
import { ITEMS } from '../notice/items.ts';
import { itemIn } from '../notice/lookup.ts';
import { type Derivation, entriesOf } from './cell-entry.ts';

export interface Derived {
  readonly key: string;
  readonly how: Derivation;
  count: number;
}

const RANKS = ITEMS.map((_, rank) => `,${rank} `);

/** What was derived in a notice, and how, as a text that most notices of a table share. */
export const derivationsIn = (notice: Section): string => addDerivations(notice, []).join('');

function addDerivations(section: Section, pieces: string[]): string[] {
  for (const { derived, id } of entriesOf(section))
    if (derived && section.kind) pieces.push(RANKS[itemIn(section.kind, id)!.rank]!, derived);
  for (const child of section.children) addDerivations(child, pieces);
  return pieces;
}

export class DerivedCounts {
  private readonly notices = new Map<string, number>();

  add(derivations: string): void {
    this.notices.set(derivations, (this.notices.get(derivations) ?? 0) + 1);
  }

  /** By item, in the order in which they were first met. */
  list(): Derived[] {
    const byKey = new Map<string, Derived[]>();
    for (const [derivations, count] of this.notices)
      for (const [, rank, how] of derivations.matchAll(/,(\d+) ([^,]+)/g)) {
        const key = ITEMS[Number(rank)]!.column;
        const known = byKey.get(key)?.find((one) => one.how === how);
        if (known) known.count += count;
        else byKey.set(key, [...(byKey.get(key) ?? []), { key, how: how as Derivation, count }]);
      }
    return [...byKey.values()].flat();
  }
}

import { sameIdentity } from './assignment.ts';
import type { Assignment, EntryState } from './states.ts';

/** Finds things by an assignment's names. */
export class NameIndex<T> {
  private readonly byReference = new Map<string | null, T[]>();
  private readonly byIdentity = new Map<string | null, T[]>();

  constructor(
    members: readonly T[],
    private readonly nameOf: (member: T) => Assignment | undefined,
  ) {
    const file = (index: Map<string | null, T[]>, name: string | null | undefined, member: T) => {
      if (typeof name === 'string' && !index.get(name)?.push(member)) index.set(name, [member]);
    };
    for (const member of members) {
      file(this.byReference, nameOf(member)?.reference, member);
      file(this.byIdentity, nameOf(member)?.identity, member);
    }
  }

  withReference({ fragment, reference }: Assignment): T[] {
    return this.byReference.get(reference)?.filter((member) => this.nameOf(member)!.fragment === fragment) ?? [];
  }

  withIdentity(wanted: Assignment): T[] {
    const isSame = (one: Assignment) => one.fragment === wanted.fragment && sameIdentity(one, wanted);
    return this.byIdentity.get(wanted.identity)?.filter((member) => isSame(this.nameOf(member)!)) ?? [];
  }

  withEitherName(wanted: Assignment): T[] {
    return [...this.withReference(wanted), ...this.withIdentity(wanted)];
  }
}

/** By reference, or else by identity; as an entry is going to be, or else as it is. */
export function matchByName(
  wanted: readonly Assignment[],
  indexes: readonly NameIndex<EntryState>[],
): Map<Assignment, EntryState> {
  const matches = new Map<Assignment, EntryState>();
  const taken = new Set<EntryState>();
  for (const find of indexes.flatMap((index) => [index.withReference.bind(index), index.withIdentity.bind(index)])) {
    for (const one of wanted) {
      const state = matches.has(one) ? undefined : find(one).find((found) => !taken.has(found));
      if (!state) continue;
      matches.set(one, state);
      taken.add(state);
    }
  }
  return matches;
}

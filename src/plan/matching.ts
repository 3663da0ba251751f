import { groupBy } from '../base/lists.ts';
import { sameIdentity } from './assignment.ts';
import type { Assignment, EntryState } from './states.ts';

/** Finds things by an assignment's names. */
export class NameIndex<T> {
  private readonly byReference: Map<string, [T, Assignment][]>;
  private readonly byIdentity: Map<string, [T, Assignment][]>;

  constructor(members: readonly T[], nameOf: (member: T) => Assignment | undefined) {
    const named = members.flatMap((member): [T, Assignment][] => (nameOf(member) ? [[member, nameOf(member)!]] : []));
    this.byReference = groupBy(
      named.filter(([, one]) => one.reference !== null),
      ([, one]) => `${one.fragment} ${one.reference}`,
    );
    this.byIdentity = groupBy(
      named.filter(([, one]) => one.identity !== null),
      ([, one]) => `${one.fragment} ${one.identity}`,
    );
  }

  withReference({ fragment, reference }: Assignment): T[] {
    return ((reference !== null && this.byReference.get(`${fragment} ${reference}`)) || []).map(([member]) => member);
  }

  withIdentity(wanted: Assignment): T[] {
    return (this.byIdentity.get(`${wanted.fragment} ${wanted.identity}`) ?? []).flatMap(([member, one]) =>
      sameIdentity(one, wanted) ? [member] : [],
    );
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

import { type Names, sameIdentity, sameReference } from '../plan/assignment.ts';

/** Something that holds a reference and an identity in one administration's fragment. */
export interface Holder extends Names {
  readonly adm: string;
  readonly fragment: string;
}

/** Finds holders by their names. */
export class Holders<T extends Holder> {
  private readonly byName = new Map<string, T[]>();

  constructor(holders: Iterable<T> = []) {
    for (const holder of holders) this.add(holder);
  }

  add(holder: T): void {
    // An identity has a `|`, which no reference has, so the two cannot meet.
    for (const name of [holder.reference, holder.identity])
      if (name !== null && !this.byName.get(name)?.push(holder)) this.byName.set(name, [holder]);
  }

  withReference(wanted: Holder): T[] {
    return this.named(wanted, wanted.reference, sameReference);
  }

  withIdentity(wanted: Holder): T[] {
    return this.named(wanted, wanted.identity, sameIdentity);
  }

  rivalsOf(wanted: Holder): T[] {
    if (!this.byName.has(wanted.reference ?? '') && !this.byName.has(wanted.identity ?? '')) return [];
    return [...this.withReference(wanted), ...this.withIdentity(wanted)].filter((rival) => rival !== wanted);
  }

  /** Gives the rivals that fit, and forgets them, so that no later search goes through them again. */
  take(wanted: Holder, fits: (holder: T) => boolean): T[] {
    const taken = new Set(this.rivalsOf(wanted).filter(fits));
    for (const name of new Set([...taken].flatMap(({ reference, identity }) => [reference, identity])))
      if (name !== null)
        this.byName.set(
          name,
          this.byName.get(name)!.filter((holder) => !taken.has(holder)),
        );
    return [...taken];
  }

  private named(wanted: Holder, name: string | null, isSame: typeof sameIdentity): T[] {
    const found = name === null ? undefined : this.byName.get(name);
    return (
      found?.filter((one) => one.adm === wanted.adm && one.fragment === wanted.fragment && isSame(one, wanted)) ?? []
    );
  }
}

/** A notice's effect on names: those that it would come to hold, and those that it would set free. */
export interface Move<T extends Holder> {
  readonly takes: T | undefined;
  readonly frees: T | undefined;
}

/**
 * The moves that would leave a name with two holders, each with its rival. Names are judged in the state that all
 * the moves lead to, so two entries can swap. A move that fails frees nothing, which can make others fail in turn.
 */
export function clashes<T extends Holder, M extends Move<T>>(moves: readonly M[], standing: readonly T[]): Map<M, T> {
  const freed = new Set(moves.map(({ frees }) => frees));
  const held = new Holders(standing.filter((holder) => !freed.has(holder)));
  const moveOf = new Map<T, M>();
  const failed = new Map<M, T>();
  for (const move of moves) {
    if (!move.takes) continue;
    const [rival] = held.rivalsOf(move.takes);
    if (rival) failed.set(move, rival);
    else {
      held.add(move.takes);
      moveOf.set(move.takes, move);
    }
  }
  // A Map's loop also reaches what is added to it meanwhile.
  for (const { frees } of failed.keys()) {
    for (const taker of frees ? held.rivalsOf(frees) : []) {
      const move = moveOf.get(taker);
      if (move && !failed.has(move)) failed.set(move, frees!);
    }
  }
  return failed;
}

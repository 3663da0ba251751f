import { useSyncExternalStore } from 'react';

/** State outside React, so that it outlasts the view that shows it. It is in memory only. */
export class Store<State> {
  private readonly listeners = new Set<() => void>();

  constructor(private state: State) {}

  readonly current = (): State => this.state;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  readonly replace = (next: State): void => {
    this.state = next;
    for (const listener of this.listeners) listener();
  };

  readonly update = (changes: Partial<State>): void => this.replace({ ...this.state, ...changes });
}

export const useStore = <State>({ subscribe, current }: Store<State>): State =>
  useSyncExternalStore(subscribe, current);

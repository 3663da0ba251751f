import { useSyncExternalStore } from 'react';
import type { FileReceipt, Match, ReportedDecision } from '../../../../register/shapes.ts';
import type { Token } from '../../../../register/tokens.ts';
import type { SortKey } from '../../../../register/vocabulary.ts';
import type { Report } from '../../../../report/shapes.ts';
import type { Verb } from './rights.ts';

// What the Register view remembers. It is outside React, so that it outlasts the view, and in memory only.

export type Signed = Pick<Token, 'name' | 'role' | 'adm'> & { readonly token: string };
export type Pane = 'entries' | 'document' | 'receipts' | 'outcomes' | 'log' | 'status';
export type Receipt = Report & { readonly receipt: readonly FileReceipt[] };

export const WORKING = ['in-process', 'recorded', 'provisional', 'returned'] as const;

// biome-ignore format: a list
export const NO_FILTER = {
  status: WORKING.join(), reference: '', site: '', frequency: '', adm: '', class: '', type: '', ituId: '', near: '', within: '10',
};
export type Filter = typeof NO_FILTER;

export interface Search {
  readonly filter: Filter;
  readonly sort: SortKey;
  readonly descending: boolean;
  readonly offset: number;
}

interface Desk {
  readonly signed?: Signed;
  readonly pane: Pane;
  /** The fields of the search, and the search that the rows answer. */
  readonly typed: Filter;
  readonly search: Search;
  /** Each as the user saw it when choosing it. */
  readonly selected: ReadonlyMap<string, Match>;
  readonly opened?: string;
  readonly deciding?: { readonly verb: Verb; readonly entries: readonly Match[] };
  readonly outcomeSheet?: File;
  /** What came of the last sheet that was entered. */
  readonly entered?: readonly ReportedDecision[];
  readonly isSubmitting: boolean;
  readonly submitProblem?: { readonly document: string; readonly text: string };
  /** Newest first. */
  readonly receipts: readonly Receipt[];
  /** Each rise has the register's lists read again. */
  readonly readings: number;
}

const SIGNED_OUT: Desk = {
  pane: 'entries',
  typed: NO_FILTER,
  search: { filter: NO_FILTER, sort: 'id', descending: false, offset: 0 },
  selected: new Map(),
  isSubmitting: false,
  receipts: [],
  readings: 0,
};

let desk = SIGNED_OUT;
const listeners = new Set<() => void>();

function replace(next: Desk): void {
  desk = next;
  for (const listener of listeners) listener();
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export const currentDesk = (): Desk => desk;
export const useDesk = (): Desk => useSyncExternalStore(subscribe, currentDesk);
export const update = (changes: Partial<Desk>): void => replace({ ...desk, ...changes });
export const signOut = (): void => replace(SIGNED_OUT);
export const readAgain = (): void => update({ readings: desk.readings + 1 });

/** Sends a change. One that fails may have been made all the same, so the lists are read again either way. */
export const writing = <T>(request: Promise<T>): Promise<T> =>
  request.finally(() => update({ readings: desk.readings + 1, selected: new Map() }));

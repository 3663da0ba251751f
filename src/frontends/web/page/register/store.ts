import type { FileReceipt, Match, ReportedDecision } from '../../../../register/shapes.ts';
import type { Token } from '../../../../register/tokens.ts';
import type { SortKey } from '../../../../register/vocabulary.ts';
import type { Report } from '../../../../report/shapes.ts';
import { Store, useStore } from '../store.ts';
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
  /** Counts the changes that were sent from this page. */
  readonly writes: number;
}

const SIGNED_OUT: Desk = {
  pane: 'entries',
  typed: NO_FILTER,
  search: { filter: NO_FILTER, sort: 'id', descending: false, offset: 0 },
  selected: new Map(),
  isSubmitting: false,
  receipts: [],
  readings: 0,
  writes: 0,
};

const desk = new Store(SIGNED_OUT);

export const { current: currentDesk, update } = desk;
export const useDesk = (): Desk => useStore(desk);
export const signOut = (): void => desk.replace({ ...SIGNED_OUT, writes: currentDesk().writes });
export const readAgain = (): void => update({ readings: currentDesk().readings + 1 });

/** Sends a change. One that fails may have been made all the same, so the lists are read again either way. */
export const writing = <T>(request: Promise<T>): Promise<T> =>
  request.finally(() => {
    const { readings, writes } = currentDesk();
    update({ readings: readings + 1, writes: writes + 1, selected: new Map() });
  });

import type { Put } from './output.ts';

/** Where a job sets bytes aside until it needs them again. */
export interface Spool {
  /** The spool may keep this very array. */
  readonly put: Put;
  /** The chunks as they were put. They can be gone through any number of times. */
  chunks(): Iterable<Uint8Array>;
  discard(): void;
}

export type OpenSpool = () => Spool;

/** For a front end that has no disk. */
export function memorySpool(): Spool {
  const held: Uint8Array[] = [];
  return { put: (bytes) => void held.push(bytes), chunks: () => held, discard: () => void held.splice(0) };
}

export type Put = (bytes: Uint8Array) => void;

/** Somewhere to write one file. Nothing appears there until it is kept, so it is whole or absent. */
export interface Output {
  /** Its path, if it has one. */
  readonly name?: string;
  readonly put: Put;
  keep(): Promise<void> | void;
  /** After `keep`, it only frees what is left. */
  discard(): void;
}

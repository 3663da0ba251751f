/** The radio-climatic zones of P.452: A2, A1 and B. P.1546 tells only sea from land. */
export const [INLAND, COASTAL, SEA] = [0, 1, 2] as const;

/** The ground from a transmitter to a receiver, with both ends. */
export interface Profile {
  /** From the transmitter: 0 first, and strictly rising. */
  readonly distancesKm: Float64Array;
  /** In metres above sea level. */
  readonly heights: Float64Array;
  readonly zones: Uint8Array;
  /** Buildings and trees, in metres above the ground. */
  readonly clutter?: Float64Array;
}

export interface Scatter {
  /** The path's length in km, and its angular distance in mrad. */
  readonly d: number;
  readonly theta: number;
  readonly n0: number;
  /** Of both antennas together, in dBi. */
  readonly gains: number;
  readonly gasPerKm: number;
}

/** Lbs. It is worked out for every path, even one in line of sight. */
export function troposcatterLoss({ d, theta, n0, gains, gasPerKm }: Scatter, f: number, p: number): number {
  const frequencyLoss = 25 * Math.log10(f) - 2.5 * Math.log10(f / 2) ** 2;
  const couplingLoss = 0.051 * Math.exp(0.055 * gains);
  const timeGain = 10.1 * Math.log10(50 / p) ** 0.7;
  return 190 + frequencyLoss + 20 * Math.log10(d) + 0.573 * theta - 0.15 * n0 + couplingLoss + gasPerKm * d - timeGain;
}

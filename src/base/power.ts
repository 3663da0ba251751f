/** Decibels to add to reach the isotropic reference, for a type of gain (I, D, V) or of radiated power (I, E, V). */
export function toIsotropic(reference: string | undefined): number {
  if (reference === 'I') return 0;
  if (reference === 'D' || reference === 'E') return 2.15;
  return reference === 'V' ? 4.77 : Number.NaN;
}

/** The type of radiated power that shares its reference antenna with a type of gain. */
export function radiatedTypeFor(gainType: string): string {
  return gainType === 'D' ? 'E' : gainType;
}

export function wattsToDbw(watts: number): number {
  return watts > 0 ? 10 * Math.log10(watts) : Number.NaN;
}

export function describeWatts(dbw: number): string {
  const watts = 10 ** (dbw / 10);
  const [unit, size] = watts >= 1e9 ? ['GW', 1e9] : watts >= 1e6 ? ['MW', 1e6] : watts >= 1e3 ? ['kW', 1e3] : ['W', 1];
  return `${Number((watts / size).toPrecision(3))} ${unit}`;
}

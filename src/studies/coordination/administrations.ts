import type { Areas } from '../../reference/areas.ts';

/** Stands for land of which the map does not know ITU's view. */
export const UNKNOWN_ADMINISTRATION = '?';

/** Who is asked about an area. One that nobody is known to notify for stands for itself. */
export function administrationOf(symbol: string, areas: Areas): string {
  return areas.get(symbol)?.administration || symbol || UNKNOWN_ADMINISTRATION;
}

/** By ITU's symbol, or else by ISO code or English name. */
export function administrationNamed(name: string, areas: Areas): string | undefined {
  const text = name.trim().toUpperCase();
  const area =
    areas.get(text) ??
    areas.fromIsoCode(text) ??
    [...areas.bySymbol.values()].find((one) => one.name.toUpperCase() === text);
  return text === '' ? undefined : area && administrationOf(area.symbol, areas);
}

import { describeFrequency, GHZ, KHZ } from '../base/frequency.ts';
import { numberReadings, scaleToInteger } from '../base/number.ts';
import { Refusal } from '../base/refusal.ts';
import { nearest, searchable } from '../base/text.ts';
import type { BandQuery } from '../check/band-demands.ts';
import type { Area, Areas } from '../reference/areas.ts';
import { REGIONS, regionBit } from '../reference/tables.ts';

// A frequency and an area, as people type them: `6034MHz POR`, `portugal 6,034 GHz`, `156.8 R2`.

const NUMBER = String.raw`\d+(?:[ \xa0\u202f'’]\d{3}(?!\d)|[.,]\d+)*`;
/** A lone G after a space is the United Kingdom, so a one-letter unit must touch its number. */
const FREQUENCY = new RegExp(String.raw`(?<=^|[\s,;])(${NUMBER})(?:\s*([kmg]?hz)|([kmg]))?(?=$|[\s,;])`, 'i');
const REGION = /(?<=^|[\s,;])r(?:[eé]gi[oó]n)?\s*([123])(?=$|[\s;]|,\s)/i;
const EXPONENTS: Readonly<Record<string, number>> = { h: 0, k: 3, m: 6, g: 9 };

/** Where Article 5 ends, and the part of it that is allocated. */
const HIGHEST = 3000 * GHZ;
const isAllocated = (hertz: number) => hertz >= 8.3 * KHZ && hertz <= 275 * GHZ;

/** Without a unit it is in megahertz, as in a notice. */
function hertzOf(number: string, unit = 'MHz'): number {
  const readings = /^\d+(\.\d+)?$/.test(number) ? [number] : numberReadings(number);
  const all = readings.map((reading) => scaleToInteger(reading, EXPONENTS[unit.charAt(0).toLowerCase()]!));
  const likely = all.some(isAllocated) ? all.filter(isAllocated) : all.filter((one) => one > 0 && one < HIGHEST);
  const [first, second] = likely;
  const frequency = `${number} ${unit}`;
  if (first === undefined) throw new Refusal('refusal.no-such-frequency', { frequency });
  if (second === undefined) return first;
  throw new Refusal('refusal.two-frequencies', {
    frequency,
    first: describeFrequency(first),
    second: describeFrequency(second),
  });
}

/** By ITU's symbol, or else by ISO's code or by name. A code may stand for several of ITU's areas. */
function areasNamed(name: string, areas: Areas): readonly Area[] {
  const code = name.toUpperCase();
  const all = [...areas.bySymbol.values()].filter(({ regions }) => regions !== 0);
  const found =
    all.find(({ symbol }) => symbol === code) ??
    areas.fromIsoCode(code) ??
    all.find((area) => searchable(area.name) === searchable(name));
  const named = found ? [found] : all.filter(({ isoCode, withdrawn }) => isoCode === code && !withdrawn);
  if (named.length > 0) return named;
  const byName = new Map(all.map((area) => [searchable(area.name), area]));
  const inName = [...byName]
    .filter(([own]) => name.length > 3 && own.includes(searchable(name)))
    .map(([, area]) => area);
  const near = inName.length > 0 ? inName : (byName.get(nearest(searchable(name), byName.keys()) ?? '') ?? []);
  const suggestion =
    [near]
      .flat()
      .slice(0, 5)
      .map((area) => `${area.symbol} (${area.name})`)
      .join(', ') || 'none';
  throw new Refusal('refusal.no-such-area', { name, suggestion });
}

/** One query for each Region of the area, or for all three. None if the topic is no frequency. */
export function bandQueriesOf(topic: string, areas: Areas): BandQuery[] {
  const region = Number(REGION.exec(topic)?.[1]);
  const rest = topic.replace(REGION, ' ');
  const [matched, number, unit, letter] = FREQUENCY.exec(rest) ?? [];
  if (!matched || !number) return [];
  const name = rest.replace(FREQUENCY, ' ').replace(/^[\s,;]+|[\s,;]+$/g, '');
  // A short number by itself, or with one letter, is more likely a mistaken item number.
  if (!unit && name === '' && !region && /^\d{1,2}[kmg]?$/i.test(matched)) return [];
  const hertz = hertzOf(number, unit ?? (letter && `${letter}Hz`));
  const queries = (name === '' ? [undefined] : areasNamed(name, areas)).flatMap((area) =>
    REGIONS.filter((one) => !area || area.regions & regionBit(one)).map((one) => ({ hertz, region: one, area })),
  );
  const inRegion = queries.filter((query) => query.region === region);
  return inRegion.length > 0 ? inRegion : queries;
}

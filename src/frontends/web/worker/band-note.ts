import type { TypedNotice } from '../../../check/typed-notice.ts';
import type { Translate } from '../../../messages/translate.ts';
import { REGIONS, regionBit } from '../../../reference/tables.ts';
import { explainBand } from '../../../report/explain-band.ts';

export interface BandNote {
  readonly title: string;
  readonly lines: readonly string[];
}

/** Where Article 5 ends. */
const HIGHEST_HERTZ = 3e12;

/** What `explain` says of a notice's frequency and area, once both are known: one note for each Region it may be in. */
export function bandNotesOf(c: TypedNotice, t: Translate): BandNote[] {
  const { frequency: hertz, area, type, stationClass } = c;
  if (!(hertz > 0 && hertz < HIGHEST_HERTZ)) return [];
  const emission = c.bandwidth > 0 ? c.emission : undefined;
  const settings = { ...c.options, edition: c.edition };
  const only = type && stationClass ? { type, stationClass } : undefined;
  return REGIONS.filter((region) => c.regions & regionBit(region)).map((region) => {
    const { title, lines } = explainBand({ hertz, emission, region, area }, settings, t, only);
    return { title, lines };
  });
}

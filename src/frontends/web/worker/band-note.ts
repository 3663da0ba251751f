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

/** What `explain` says of a notice's frequency and area: one note for each Region that it may be in. */
export function bandNotesOf(c: TypedNotice, administration: string | undefined, t: Translate): BandNote[] {
  const { frequency: hertz, type, stationClass } = c;
  if (!(hertz > 0 && hertz < HIGHEST_HERTZ)) return [];
  // The form asks for the frequency before the site. Until there is one, the notifier's own country stands in.
  const area = c.regions ? c.area : c.reference.areas.get(administration);
  const regions = c.regions || (area?.regions ?? 0);
  const emission = c.bandwidth > 0 ? c.emission : undefined;
  const settings = { ...c.options, edition: c.edition };
  const only = type && stationClass ? { type, stationClass } : undefined;
  return REGIONS.filter((region) => regions & regionBit(region)).map((region) => {
    const { title, lines } = explainBand({ hertz, emission, region, area }, settings, t, only);
    return { title, lines };
  });
}

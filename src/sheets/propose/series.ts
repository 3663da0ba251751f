import { groupBy } from '../../base/lists.ts';
import { phrase } from '../../messages/phrase.ts';
import { AZIMUTHS } from '../../notice/keys.ts';
import { ITEMS_OF } from '../../notice/lookup.ts';
import type { SectionKind } from '../../notice/sections.ts';
import { wordsOf } from '../words-of.ts';
import type { DraftMapping } from './draft.ts';
import type { Profile } from './profile.ts';

const AZIMUTH = /\d{1,3}(?=\D*$)/;

/** A diagram whose header names no polarization is not proposed. */
function sectionOf(header: string): SectionKind | undefined {
  const text = wordsOf(header.replace(AZIMUTH, ' '));
  if (/att|aten|affaibl|dampf/.test(text))
    return /\b(h|hor\w*)\b/.test(text) ? 'ANT_DIAGR_H' : /\b(v|ver\w*)\b/.test(text) ? 'ANT_DIAGR_V' : undefined;
  return /height|hgt|h ?eff|eff ?h|haat|altura|hauteur|hohe/.test(text) ? 'ANT_HGT' : undefined;
}

/** Effective heights and attenuations, in columns such as `Heff 0` to `Heff 350`. Gives the other columns. */
export function proposeSeries(draft: DraftMapping, columns: readonly Profile[]): Profile[] {
  const numbered = columns.filter((column) => AZIMUTH.test(column.header) && !draft.taken.has(column));
  const members = new Set<Profile>();
  for (const alike of groupBy(numbered, ({ header }) => header.replace(AZIMUTH, '#')).values()) {
    const series = AZIMUTHS.flatMap((azimuth) =>
      alike.filter(({ header }) => Number(AZIMUTH.exec(header)![0]) === azimuth),
    );
    if (series.length !== AZIMUTHS.length || alike.length !== series.length) continue;
    // None of them is the antenna's own height or azimuth.
    for (const column of series) members.add(column);
    const kind = sectionOf(series[0]!.header);
    const items = kind && !draft.items[ITEMS_OF[kind][0]!.column] ? ITEMS_OF[kind] : [];
    for (const [at, { column }] of items.entries())
      draft.feed(column, series[at]!, at === 0 ? phrase('guess.series') : undefined);
  }
  return columns.filter((column) => !members.has(column));
}

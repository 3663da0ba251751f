import { groupBy } from '../../base/lists.ts';
import { phrase } from '../../messages/phrase.ts';
import { AZIMUTHS } from '../../notice/keys.ts';
import { ITEMS_OF } from '../../notice/lookup.ts';
import type { SectionKind } from '../../notice/sections.ts';
import { slotOf } from '../slots.ts';
import { wordsOf } from '../words-of.ts';
import type { DraftMapping } from './draft.ts';
import type { Profile } from './profile.ts';

const AZIMUTH = /\d{1,3}(?=\D*$)/;
const azimuthOf = ({ header }: Profile) => Number(AZIMUTH.exec(header)![0]);

/** The ground's own height, and a diagram in the vertical plane, are other quantities. */
const OTHER_QUANTITY = /terr(ain|eno)|ground|gelande|clutter|obsta|\b(a?m?sl|sea|plane?|plano|ebene)\b/;
const ABOVE_TERRAIN = /eff|efe[ct]|haat|above/;

/** A diagram whose header names no polarization is not proposed, nor a “pattern”, which may be of gains or fields. */
function sectionOf(header: string): SectionKind | undefined {
  const text = wordsOf(header.replace(AZIMUTH, ' '));
  if (OTHER_QUANTITY.test(text) && !ABOVE_TERRAIN.test(text)) return undefined;
  if (/\b(att|aten|affaibl)|dampf/.test(text))
    return /\b(h|hor\w*)\b/.test(text) ? 'ANT_DIAGR_H' : /\b(v|ver\w*)\b/.test(text) ? 'ANT_DIAGR_V' : undefined;
  return /height|hgt|h ?eff|eff ?h|haat|altura|hauteur|hohe/.test(text) ? 'ANT_HGT' : undefined;
}

/** Effective heights and attenuations, in columns such as `Heff 0` to `Heff 350`. Gives the other columns. */
export function proposeSeries(draft: DraftMapping, columns: readonly Profile[]): Profile[] {
  const numbered = columns.filter((column) => AZIMUTH.test(column.header) && !draft.taken.has(column));
  const members = new Set<Profile>();
  for (const alike of groupBy(numbered, ({ header }) => header.replace(AZIMUTH, '#')).values()) {
    const series = AZIMUTHS.flatMap((azimuth) => alike.filter((column) => azimuthOf(column) === azimuth));
    // Some tables close the circle, with a column for 360°.
    const closing = alike.filter((column) => azimuthOf(column) === 360);
    const isWhole = AZIMUTHS.every((azimuth, at) => series[at] && azimuthOf(series[at]) === azimuth);
    if (!isWhole || alike.length !== AZIMUTHS.length + closing.length) continue;
    // None of them is the antenna's own height or azimuth.
    for (const column of alike) members.add(column);
    const kind = sectionOf(series[0]!.header);
    const items = kind && !draft.items[ITEMS_OF[kind][0]!.column] ? ITEMS_OF[kind] : [];
    for (const [at, { column }] of items.entries())
      draft.feed(column, series[at]!, at === 0 ? phrase('guess.series') : undefined);
  }
  const others = columns.filter((column) => !members.has(column));
  if (Object.keys(draft.items).some((key) => slotOf(key)?.item?.azimuth !== undefined)) proposeCompany(draft, others);
  return others;
}

const isGreatestHeight = (c: Profile) =>
  c.sorted.length > 0 &&
  /max/.test(wordsOf(c.header)) &&
  /eff.*h(eight|gt)|h ?eff|haat|(altura|hauteur).*ef/.test(wordsOf(c.header));
const isSystemType = (c: Profile) =>
  /^(system type|type of system|tipo de sistema|type de systeme)( code)?$/.test(wordsOf(c.header));

/** The other items that only a table with such a series is likely to have. */
function proposeCompany(draft: DraftMapping, columns: readonly Profile[]): void {
  for (const [key, suits] of Object.entries({ t_eff_hgtmax: isGreatestHeight, t_system_type: isSystemType })) {
    const [column, rival] = columns.filter((one) => !draft.taken.has(one) && suits(one));
    if (column && !rival && !draft.items[key]) draft.feed(key, column, phrase('guess.header'));
  }
}

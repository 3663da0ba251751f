import { words } from '../../base/text.ts';
import type { NoticeType } from '../families.ts';
import type { Edition } from '../vocabulary.ts';

/** § 2.39: classes of station, the natures of service open to them, and the edition that first allows those. */
const NATURES: readonly (readonly [string, string, Edition])[] = [
  ['AL AM NL NR RM RN', 'OT RC RD RG RT', '1999'],
  ['FA FB FC FL', 'CO CP CR CV FS OT AS', '1999'],
  ['FP MA ML MS MO', 'CO CP CR CV FS OT', '1999'],
  ['FD FG', 'CO CV OT AS', '1999'],
  ['FX', 'AX AS CO CP CR CV HP MX OT PX ST', '1999'],
  ['LR MR', 'OT', '1999'],
  ['OD OE', 'CO OT', '1999'],
  ['SA SM SS', 'CO CV OT', '1999'],
  ['FA FB FC FD FG FL FP MA ML MO MS OD OE', 'IM', 'current'],
  ['FB ML', 'HP', 'current'],
  ['SA', 'SP', 'current'],
];

function naturesIn(edition: Edition): Map<string, string[]> {
  const byClass = new Map<string, string[]>();
  for (const [classes, natures, since] of NATURES) {
    if (since === 'current' && edition === '1999') continue;
    for (const name of words(classes)) byClass.set(name, [...(byClass.get(name) ?? []), ...words(natures)]);
  }
  return byClass;
}

const NATURES_BY_CLASS = { '1999': naturesIn('1999'), current: naturesIn('current') };

export function naturesOfService(stationClass: string, edition: Edition): readonly string[] {
  return NATURES_BY_CLASS[edition].get(stationClass) ?? [];
}

export const ALL_NATURES = [...new Set(NATURES.flatMap(([, natures]) => words(natures)))].sort();

/** § 2.34, with COUNTRY for T15 as § 2.29 allows. */
export const RECEIVER_GEO_TYPES: Partial<Record<NoticeType, readonly string[]>> = {
  T11: words('POINT COUNTRY MULTIPOINT ZONE'),
  T12: words('CIRCLE MULTIPOINT ZONE'),
  T15: words('ZONE COUNTRY'),
  T16: words('CIRCLE'),
  T17: words('POINT COUNTRY CIRCLE MULTIPOINT ZONE'),
};

/** §§ 2.32, 2.33 and 2.35 */
export const AREA_GEO_TYPES = words('COUNTRY CIRCLE ZONE');

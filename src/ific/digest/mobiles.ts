import type { Position } from '../../base/coordinate.ts';
import { groupBy } from '../../base/lists.ts';
import { traitsOf } from '../../notice/types.ts';

export interface Pairable {
  readonly adm: string;
  readonly reference: string;
  readonly type: string;
  readonly stationClass: string;
  readonly isRemoval: boolean;
  readonly frequency: number;
  readonly position: Position | undefined;
}

/** Base, coast, port and aeronautical stations. */
const BASE_CLASS = /^F[ABCDGLP]$/;

/** `0189FB2026` and `0189ML2026` are alike, and so are `P15T1201` and `P15T1301`. */
const likenessOf = ({ adm, isRemoval, reference, stationClass, type }: Pairable) =>
  reference && `${adm} ${isRemoval} ${reference.replace(stationClass || '*', '*').replace(type, '*')}`;

const siteOf = ({ adm, isRemoval, position }: Pairable) =>
  position && `${adm} ${isRemoval} ${position.lon} ${position.lat}`;

/** For each notice of mobiles, its base station: by a like reference, or else as the only one that fits at its site. */
export function basesOf<Notice extends Pairable>(notices: readonly Notice[]): Map<Notice, Notice> {
  const isMobile = ({ type }: Notice) => traitsOf(type)?.isReceiving;
  const bases = notices.filter((one) => !isMobile(one) && BASE_CLASS.test(one.stationClass));
  const [alike, atSite] = [groupBy(bases, likenessOf), groupBy(bases, siteOf)];
  const found = new Map<Notice, Notice>();
  for (const mobile of notices.filter(isMobile)) {
    const here = (mobile.position && atSite.get(siteOf(mobile))) || [];
    const choices = [
      (mobile.reference && alike.get(likenessOf(mobile))) || [],
      here.filter(({ frequency }) => frequency === mobile.frequency),
      here.filter(({ frequency }) => Math.abs(frequency / mobile.frequency - 1) < 0.25),
    ];
    const [base] = choices.find(({ length }) => length === 1) ?? [];
    if (base) found.set(mobile, base);
  }
  return found;
}

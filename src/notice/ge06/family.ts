import { warningIf } from '../conditions.ts';
import type { NoticeFamily } from '../family.ts';
import { FXM } from '../fxm/family.ts';
import { ONLY_HORIZONTAL, ONLY_VERTICAL } from '../horizon.ts';
import { GE06_ITEMS, TRANSMITTING } from './items.ts';
import { sectionLike, typeLike } from './likeness.ts';
import { GE06_FRAGMENTS, GE06_LIST, GE06_PROVISIONS } from './provisions.ts';
import { BARRED_NATURES, GE06_TRAITS, GE06_TYPES } from './types.ts';

/** ITU has recorded a notice with heights on the first of its antennas only. */
const NO_HEIGHTS = warningIf('when.no-heights', (antenna, { notice }) => {
  const antennas = notice.parts.filter(({ kind }) => kind === 'ANTENNA');
  return antenna === antennas[0] && !antennas.some(({ parts }) => parts.some(({ kind }) => kind === 'ANT_HGT'));
});

/** Primary services other than broadcasting, in the bands of the GE06 Agreement. */
export const GE06: NoticeFamily = {
  name: 'ge06',
  types: GE06_TRAITS,
  fragments: GE06_FRAGMENTS,
  lists: [GE06_LIST],
  provisions: GE06_PROVISIONS,
  edition: 'current',
  items: GE06_ITEMS,
  sections: {
    ...Object.fromEntries(
      Object.entries(FXM.sections).flatMap(([kind, rule]) =>
        sectionLike(rule).types.length > 0 ? [[kind, sectionLike(rule)]] : [],
      ),
    ),
    ANT_HGT: {
      types: GE06_TYPES,
      needed: ({ type }) => [(TRANSMITTING as readonly string[]).includes(type) && NO_HEIGHTS],
    },
    ANT_DIAGR_H: { types: GE06_TYPES, barred: () => [ONLY_VERTICAL] },
    ANT_DIAGR_V: { types: GE06_TYPES, barred: () => [ONLY_HORIZONTAL] },
  },
  naturesOfService: (stationClass) =>
    FXM.naturesOfService(stationClass, 'current').filter((nature) => !BARRED_NATURES.includes(nature)),
  identityOf(items, { type, edition, notice }) {
    const identity = FXM.identityOf(items, { type: type && typeLike(type), edition, notice });
    return identity && { ...identity, prefix: 'GE06:' };
  },
  stationOf: FXM.stationOf,
};

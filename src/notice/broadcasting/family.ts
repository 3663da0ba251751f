import { presumed } from '../conditions.ts';
import type { NoticeFamily } from '../family.ts';
import { locationOf } from '../fxm/station.ts';
import { ONLY_HORIZONTAL, ONLY_VERTICAL } from '../horizon.ts';
import { ProvisionList } from '../provisions.ts';
import { directionalIn } from './conditions.ts';
import { BROADCASTING_FRAGMENTS, BROADCASTING_ITEMS } from './items.ts';
import { ADMINISTRATIVE, BROADCASTING_TRAITS, BROADCASTING_TYPES, isAmong, STATIONS } from './types.ts';

const OF_STATION = { types: STATIONS, parent: 'NOTICE' } as const;

/** Sound and television at VHF and UHF. Such a notice has no ANTENNA section. */
export const BROADCASTING: NoticeFamily = {
  name: 'broadcasting',
  types: BROADCASTING_TRAITS,
  fragments: BROADCASTING_FRAGMENTS,
  provisions: new ProvisionList([]),
  edition: 'current',
  items: BROADCASTING_ITEMS,
  sections: {
    ANT_HGT: { ...OF_STATION, needed: presumed },
    ANT_DIAGR_H: { ...OF_STATION, needed: () => [directionalIn('H')], barred: () => [ONLY_VERTICAL] },
    ANT_DIAGR_V: { ...OF_STATION, needed: () => [directionalIn('V')], barred: () => [ONLY_HORIZONTAL] },
    POINT: { types: ['GA1'], parent: 'NOTICE' },
    COORD: { types: BROADCASTING_TYPES },
  },
  actionOf(type, notice) {
    const action = notice.value('t_action')?.toUpperCase();
    const hasTarget = notice.entries.some(({ key }) => /^t_trg_/i.test(key));
    return isAmong(ADMINISTRATIVE, type) || action === 'MODIFY' || (action !== 'ADD' && hasTarget) ? 'MODIFY' : 'ADD';
  },
  naturesOfService: () => [],
  identityOf: () => undefined,
  stationOf({ notice }) {
    const site = locationOf(notice);
    const name = site.name ?? notice.section.value('t_allot_name') ?? notice.section.value('t_contour_id');
    return { site: { ...site, name }, otherSites: [], antennas: [] };
  },
};

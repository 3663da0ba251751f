import { ALWAYS, always } from '../conditions.ts';
import type { NoticeFamily } from '../family.ts';
import * as when from './conditions.ts';
import { FXM_TYPES } from './types.ts';

export const FXM_SECTIONS: NoticeFamily['sections'] = {
  COAST_STATION: { types: ['T15'], needed: () => [when.NEW_COAST_STATION], barred: () => [when.NO_NEW_COAST_STATION] },
  PEAK_HOURS: { types: ['T15'], needed: always },
  ANTENNA: { types: FXM_TYPES, needed: always },
  ROTATIONAL: { types: ['T11', 'T12', 'T15', 'T17'], barred: () => [when.NON_DIRECTIONAL] },
  RX_STATION: { types: ['T11', 'T12', 'T15', 'T16', 'T17'], needed: always },
  POINT: {
    types: ['T11', 'T12', 'T17'],
    needed: () => [when.IS_MULTIPOINT],
    barred: () => [when.geoTypeOtherThan('MULTIPOINT')],
  },
  TX_STATION: { types: ['T13'], needed: always },
  COORD: {
    types: FXM_TYPES,
    needed: ({ type, edition }) => [
      type === 'T15' && ALWAYS,
      (type === 'T11' || type === 'T12') && edition === '1999' && when.SHARED,
    ],
  },
};

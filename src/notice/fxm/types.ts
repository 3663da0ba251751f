import type { TypeTraits } from '../family.ts';

export const FXM_TYPES = ['T11', 'T12', 'T13', 'T14', 'T15', 'T16', 'T17'] as const;
export type FxmType = (typeof FXM_TYPES)[number];

// biome-ignore format: a list
export const STATION_CLASSES = [
  'AL', 'AM', 'BC', 'FA', 'FB', 'FC', 'FD', 'FG', 'FL', 'FP', 'FX', 'LR', 'MA', 'ML', 'MO', 'MR', 'MS', 'NL', 'NR', 'OD', 'OE',
  'RM', 'RN', 'SA', 'SM', 'SS',
] as const;
export type StationClass = (typeof STATION_CLASSES)[number];

export const GEO_TYPES = ['POINT', 'COUNTRY', 'CIRCLE', 'MULTIPOINT', 'ZONE'] as const;
export type GeoType = (typeof GEO_TYPES)[number];

const classes = (...list: StationClass[]) => list;

/** The classes of station are those of § 2.37, and the types that may be resubmitted those of § 2.10. */
export const FXM_TRAITS: Record<FxmType, TypeTraits> = {
  T11: { place: 'site', stationClasses: classes('FX'), serves: 'link', mayBeResubmitted: true },
  T12: {
    place: 'site',
    stationClasses: classes('AL', 'BC', 'FA', 'FB', 'FC', 'FD', 'FG', 'FL', 'FP', 'LR', 'NL', 'OE', 'RN', 'SM', 'SS'),
    serves: 'area',
    receptionType: 'T13',
    mayBeResubmitted: true,
  },
  T13: {
    place: 'site',
    stationClasses: classes('AM', 'MA', 'ML', 'MO', 'MR', 'MS', 'NR', 'OD', 'RM', 'SA'),
    isReceiving: true,
    mayBeResubmitted: true,
  },
  T14: {
    place: 'area',
    stationClasses: classes('AL', 'FA', 'FB', 'FC', 'FD', 'FG', 'FL', 'FP', 'LR', 'NL', 'OE', 'RN', 'SM', 'SS'),
  },
  T15: { place: 'allotment', stationClasses: classes('FC') },
  T16: { place: 'site', stationClasses: classes('AL', 'FC') },
  T17: { place: 'site', stationClasses: classes('FX', 'FA', 'FB', 'FC', 'FD', 'FL'), isAdaptive: true },
};

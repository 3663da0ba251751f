import { words } from '../../base/text.ts';
import type { Depth, TypeTraits } from '../family.ts';

// biome-ignore format: one line for each depth
const DEPTHS = {
  GT1: 'codes', GS1: 'codes', G02: 'codes',
  GB1: 'structure', GT2: 'structure', GS2: 'structure', GA1: 'structure',
  T01: 'warnings', T02: 'warnings',
  TB1: 'target', TB3: 'target', TB4: 'target', TB5: 'target',
} as const satisfies Record<string, Depth>;

export type BroadcastingType = keyof typeof DEPTHS;
export const BROADCASTING_TYPES = Object.keys(DEPTHS) as BroadcastingType[];

export const DIGITAL = ['GT1', 'GS1', 'GB1'] as const;
export const ANALOGUE_TELEVISION = ['T02', 'G02'] as const;
export const ANALOGUE = ['T01', ...ANALOGUE_TELEVISION] as const;
export const STATIONS = [...DIGITAL, ...ANALOGUE] as const;
export const ALLOTMENTS = ['GT2', 'GS2'] as const;
export const ADMINISTRATIVE = ['TB1', 'TB3', 'TB4', 'TB5'] as const;

export const isAmong = (types: readonly BroadcastingType[], type: string | undefined): boolean =>
  types.includes(type as BroadcastingType);

const RECALLED = words('t_fragment t_oset_v_khz t_oset_v_12 t_oset_s_khz t_oset_s_12 t_pwr_ratio');

export const BROADCASTING_TRAITS = Object.fromEntries(
  BROADCASTING_TYPES.map((type): [string, TypeTraits] => [
    type,
    {
      place: isAmong(STATIONS, type) ? 'site' : 'area',
      stationClasses: [],
      depth: DEPTHS[type],
      unconfirmedValues: type === 'G02' ? RECALLED : [],
    },
  ]),
);

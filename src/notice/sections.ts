import * as when from './conditions.ts';
import type { Conditions } from './facts.ts';
import { NOTICE_TYPES, type NoticeType } from './vocabulary.ts';

/** In the order in which they are written. */
// biome-ignore format: a short list
export const SECTION_KINDS = [
  'HEAD', 'NOTICE', 'COAST_STATION', 'PEAK_HOURS', 'ANTENNA', 'ROTATIONAL', 'RX_STATION', 'POINT', 'TX_STATION', 'COORD', 'TAIL',
] as const;

export type SectionKind = (typeof SECTION_KINDS)[number];

export interface SectionSpec {
  readonly parent?: SectionKind;
  readonly clause: string;
  readonly types: readonly NoticeType[];
  /** What its keys start with in a flat sheet. */
  readonly prefix?: string;
  readonly once?: boolean;
  readonly atLeast?: number;
  readonly needed?: Conditions;
  readonly barred?: Conditions;
}

const always: Conditions = () => [when.ALWAYS];

export const SECTIONS: Record<SectionKind, SectionSpec> = {
  HEAD: { clause: '2.4', types: NOTICE_TYPES },
  NOTICE: { clause: '2.5', types: NOTICE_TYPES },
  COAST_STATION: {
    parent: 'NOTICE',
    clause: '2.24bis',
    types: ['T15'],
    prefix: 'coast',
    needed: () => [when.NEW_COAST_STATION],
    barred: () => [when.NO_NEW_COAST_STATION],
  },
  PEAK_HOURS: { parent: 'NOTICE', clause: '2.64', types: ['T15'], prefix: 'peak', needed: always },
  ANTENNA: { parent: 'NOTICE', clause: '2.46', types: NOTICE_TYPES, needed: always },
  ROTATIONAL: {
    parent: 'ANTENNA',
    clause: '2.53',
    types: ['T11', 'T12', 'T15', 'T17'],
    once: true,
    barred: () => [when.NON_DIRECTIONAL],
  },
  RX_STATION: {
    parent: 'ANTENNA',
    clause: '2.34',
    types: ['T11', 'T12', 'T15', 'T16', 'T17'],
    prefix: 'rx',
    needed: always,
  },
  POINT: {
    parent: 'RX_STATION',
    clause: '2.27',
    types: ['T11', 'T12', 'T17'],
    prefix: 'point',
    atLeast: 2,
    needed: () => [when.IS_MULTIPOINT],
    barred: () => [when.geoTypeOtherThan('MULTIPOINT')],
  },
  TX_STATION: { parent: 'ANTENNA', clause: '2.35', types: ['T13'], prefix: 'tx', needed: always },
  COORD: {
    parent: 'NOTICE',
    clause: '2.67',
    types: NOTICE_TYPES,
    prefix: 'coord',
    needed: ({ type, edition }) => [
      type === 'T15' && when.ALWAYS,
      (type === 'T11' || type === 'T12') && edition === '1999' && when.SHARED,
    ],
  },
  TAIL: { clause: '2.71', types: NOTICE_TYPES },
};

export const MISPRINTED_SECTIONS: ReadonlyMap<string, SectionKind> = new Map([
  ['COORDINACIÓN', 'COORD'],
  ['COORDINACION', 'COORD'],
  ['RX-STATION', 'RX_STATION'],
]);

const KINDS = new Map<string, SectionKind>([
  ...SECTION_KINDS.map((kind) => [kind, kind] as const),
  ...MISPRINTED_SECTIONS,
  ['COORDINATION', 'COORD'],
]);

export function sectionKind(written: string): SectionKind | undefined {
  return KINDS.get(written) ?? KINDS.get(written.toUpperCase());
}

export function childKinds(parent: SectionKind): SectionKind[] {
  return SECTION_KINDS.filter((kind) => SECTIONS[kind].parent === parent);
}

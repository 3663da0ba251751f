/** In the order in which they are written. */
// biome-ignore format: a short list
export const SECTION_KINDS = [
  'HEAD', 'NOTICE', 'COAST_STATION', 'PEAK_HOURS', 'ANTENNA', 'ROTATIONAL',
  'ANT_HGT', 'ANT_DIAGR_H', 'ANT_DIAGR_V', 'RX_STATION', 'POINT', 'TX_STATION', 'COORD', 'TAIL',
] as const;

export type SectionKind = (typeof SECTION_KINDS)[number];

/** How a section stands in a file. A family may give it another parent. */
export interface SectionSpec {
  readonly parent?: SectionKind;
  readonly clause: string;
  /** What its keys start with in a flat sheet. */
  readonly prefix?: string;
  readonly once?: boolean;
  readonly atLeast?: number;
}

export const SECTIONS: Record<SectionKind, SectionSpec> = {
  HEAD: { clause: '2.4' },
  NOTICE: { clause: '2.5' },
  COAST_STATION: { parent: 'NOTICE', clause: '2.24bis', prefix: 'coast' },
  PEAK_HOURS: { parent: 'NOTICE', clause: '2.64', prefix: 'peak' },
  ANTENNA: { parent: 'NOTICE', clause: '2.46' },
  ROTATIONAL: { parent: 'ANTENNA', clause: '2.53', once: true },
  ANT_HGT: { parent: 'ANTENNA', clause: 'GE06', prefix: 'hgt', once: true },
  ANT_DIAGR_H: { parent: 'ANTENNA', clause: 'GE06', prefix: 'diagr_h', once: true },
  ANT_DIAGR_V: { parent: 'ANTENNA', clause: 'GE06', prefix: 'diagr_v', once: true },
  RX_STATION: { parent: 'ANTENNA', clause: '2.34', prefix: 'rx' },
  POINT: { parent: 'RX_STATION', clause: '2.27', prefix: 'point', atLeast: 2 },
  TX_STATION: { parent: 'ANTENNA', clause: '2.35', prefix: 'tx' },
  COORD: { parent: 'NOTICE', clause: '2.67', prefix: 'coord' },
  TAIL: { clause: '2.71' },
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

/** Whether a section holds a series: 36 heights or attenuations. */
export const isOfHorizon = (kind: SectionKind | undefined): boolean => kind?.startsWith('ANT_') ?? false;

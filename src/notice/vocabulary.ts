import { words } from '../base/text.ts';

export const NOTICE_TYPES = ['T11', 'T12', 'T13', 'T14', 'T15', 'T16', 'T17'] as const;
export type NoticeType = (typeof NOTICE_TYPES)[number];

export const ACTIONS = ['ADD', 'MODIFY', 'SUPPRESS', 'WITHDRAW'] as const;
export type Action = (typeof ACTIONS)[number];

export const EDITIONS = ['1999', 'current'] as const;
export type Edition = (typeof EDITIONS)[number];

export const SEVERITIES = ['error', 'warning', 'info'] as const;
export type Severity = (typeof SEVERITIES)[number];

export const FRAGMENTS = ['NTFD_RR', 'Req_agrt', 'AP25', 'GE85M', 'GE85N', 'Res_300'] as const;
export type Fragment = (typeof FRAGMENTS)[number];

/** Finds a code in its list whatever its letter case, and gives it as the list spells it. */
export function matchCode<Code extends string>(list: readonly Code[], text: string | undefined): Code | undefined {
  const exact = list.indexOf(text as Code);
  if (exact >= 0 || text === undefined) return list[exact];
  const upper = text.toUpperCase();
  return list.find((code) => code.toUpperCase() === upper);
}

export function isRemoval(action: Action | undefined): boolean {
  return action === 'SUPPRESS' || action === 'WITHDRAW';
}

/** Broadcasting, GE06 and HAPS notices: they may share a file, but other circulars govern them. */
export function isForeignType(type: string): boolean {
  return /^(T0[1-4]|TB[1-9]|G02|G[ST][12]|G[AB]1|G1[1-4]|T1[89]|T2[01])$/i.test(type);
}

/** § 2.37 */
export const STATION_CLASSES: Record<NoticeType, readonly string[]> = {
  T11: words('FX'),
  T12: words('AL BC FA FB FC FD FG FL FP LR NL OE RN SM SS'),
  T13: words('AM MA ML MO MR MS NR OD RM SA'),
  T14: words('AL FA FB FC FD FG FL FP LR NL OE RN SM SS'),
  T15: words('FC'),
  T16: words('AL FC'),
  T17: words('FX FA FB FC FD FL'),
};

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

export const MISPRINTED_CODES: ReadonlyMap<string, string> = new Map([['MULTIPPOINT', 'MULTIPOINT']]);

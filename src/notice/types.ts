import { FAMILIES, FOREIGN_FAMILIES, type NoticeType } from './families.ts';
import type { Depth, NoticeFamily, TypeTraits } from './family.ts';
import { ProvisionList } from './provisions.ts';

export const ALL_FAMILIES: readonly NoticeFamily[] = [...FAMILIES, ...FOREIGN_FAMILIES];

const typesOf = ({ types }: NoticeFamily) => Object.keys(types) as NoticeType[];
const FAMILY_OF_TYPE = new Map(
  ALL_FAMILIES.flatMap((family) => typesOf(family).map((type) => [type, family] as const)),
);

/** The types that every job takes. */
export const NOTICE_TYPES: readonly NoticeType[] = FAMILIES.flatMap(typesOf);
/** Those, and the foreign ones that can be checked in part. */
export const CHECKED_TYPES: readonly NoticeType[] = [...FAMILY_OF_TYPE.keys()];
export const FRAGMENTS: readonly string[] = [...new Set(FAMILIES.flatMap(({ fragments }) => fragments))];
export const NOTICE_PROVISIONS = ProvisionList.unite(FAMILIES.map(({ provisions }) => provisions));

export function familyOf(type: NoticeType | undefined): NoticeFamily {
  return (type && FAMILY_OF_TYPE.get(type)) ?? FAMILIES[0];
}

/** Undefined for a text that is no type of ours. */
export function traitsOf(type: string | undefined): TypeTraits | undefined {
  return FAMILY_OF_TYPE.get(type as NoticeType)?.types[type as NoticeType];
}

export function typeThat(fits: (traits: TypeTraits) => boolean, among = NOTICE_TYPES): NoticeType | undefined {
  return among.find((type) => fits(traitsOf(type)!));
}

/** The key that says where in the spectrum a notice of this type lies. */
export function signalKeyOf(type: string): 't_chan_pref' | 't_freq_assgn' {
  return traitsOf(type)?.place === 'allotment' ? 't_chan_pref' : 't_freq_assgn';
}

/** ITU's broadcasting and HAPS types. They may share a file, and are kept as they are written. */
export function isForeignType(type: string): boolean {
  return (
    /^(T0[1-4]|TB[1-9]|G02|G[ST][12]|G[AB]1|T1[89]|T2[01])$/i.test(type) &&
    !NOTICE_TYPES.includes(type.toUpperCase() as NoticeType)
  );
}

export function depthOf(type: string): Depth | 'none' {
  const traits = traitsOf(type);
  return traits ? (traits.depth ?? 'whole') : 'none';
}

/** Whether an entry whose date of use lies ahead is provisional in this fragment (No. 11.47). */
export const mayBeProvisional = (fragment: string): boolean => !FAMILIES.some(({ lists }) => lists?.includes(fragment));

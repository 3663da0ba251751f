import { FAMILIES, type NoticeType } from './families.ts';
import type { NoticeFamily, TypeTraits } from './family.ts';
import { ProvisionList } from './provisions.ts';

const FAMILY_OF_TYPE = new Map(
  FAMILIES.flatMap((family) => Object.keys(family.types).map((type) => [type as NoticeType, family] as const)),
);

export const NOTICE_TYPES: readonly NoticeType[] = [...FAMILY_OF_TYPE.keys()];
export const FRAGMENTS: readonly string[] = [...new Set(FAMILIES.flatMap(({ fragments }) => fragments))];
export const NOTICE_PROVISIONS = new ProvisionList(FAMILIES.flatMap(({ provisions }) => provisions.provisions));

export function familyOf(type: NoticeType | undefined): NoticeFamily {
  return (type && FAMILY_OF_TYPE.get(type)) ?? FAMILIES[0];
}

/** Undefined for a text that is no type of ours. */
export function traitsOf(type: string | undefined): TypeTraits | undefined {
  return FAMILY_OF_TYPE.get(type as NoticeType)?.types[type as NoticeType];
}

export function typeThat(fits: (traits: TypeTraits) => boolean): NoticeType | undefined {
  return NOTICE_TYPES.find((type) => fits(traitsOf(type)!));
}

/** The key that says where in the spectrum a notice of this type lies. */
export function signalKeyOf(type: string): 't_chan_pref' | 't_freq_assgn' {
  return traitsOf(type)?.place === 'allotment' ? 't_chan_pref' : 't_freq_assgn';
}

/** ITU's broadcasting, GE06 and HAPS types that no family here governs. They may share a file. */
export function isForeignType(type: string): boolean {
  return /^(T0[1-4]|TB[1-9]|G02|G[ST][12]|G[AB]1|G1[1-4]|T1[89]|T2[01])$/i.test(type) && !traitsOf(type.toUpperCase());
}

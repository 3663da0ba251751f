import type { Conditions, Profile } from '../facts.ts';
import type { NoticeType } from '../families.ts';
import type { SectionRule } from '../family.ts';
import type { ItemDefinition } from '../item.ts';
import { GE06_TYPES, type Ge06Type, LIKE } from './types.ts';

// What FXM's tables say of T11 to T14, said of G11 to G14.

export const typeLike = (type: NoticeType): NoticeType => LIKE[type as Ge06Type];
const typesLike = (types: readonly NoticeType[]) => GE06_TYPES.filter((type) => types.includes(LIKE[type]));
export const profileLike = (profile: Profile): Profile => ({ ...profile, type: typeLike(profile.type) });
const conditionsLike = (conditions: Conditions | undefined): Conditions | undefined =>
  conditions && ((profile) => conditions(profileLike(profile)));

export function itemLike([key, number, clause, types, value, traits = {}]: ItemDefinition): ItemDefinition {
  const inType = Object.fromEntries(GE06_TYPES.map((type) => [type, traits.inType?.[LIKE[type]]]));
  return [
    key,
    number,
    clause,
    typesLike(types),
    value.kind === 'code' ? { ...value, within: (profile) => value.within?.(profileLike(profile)) } : value,
    { ...traits, inType, needed: conditionsLike(traits.needed), barred: conditionsLike(traits.barred) },
  ];
}

export const sectionLike = ({ types, needed, barred }: SectionRule): SectionRule => ({
  types: typesLike(types),
  needed: conditionsLike(needed),
  barred: conditionsLike(barred),
});

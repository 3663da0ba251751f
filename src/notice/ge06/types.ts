import type { TypeTraits } from '../family.ts';
import { FXM_TRAITS, type FxmType } from '../fxm/types.ts';

export const GE06_TYPES = ['G11', 'G12', 'G13', 'G14'] as const;
export type Ge06Type = (typeof GE06_TYPES)[number];

/** The FXM type whose keys and rules each starts from. */
export const LIKE: Readonly<Record<Ge06Type, FxmType>> = { G11: 'T11', G12: 'T12', G13: 'T13', G14: 'T14' };

/** A broadcasting station in these bands has types of its own. */
export const BARRED_CLASSES = ['LR', 'MR', 'SA', 'SM', 'SS', 'BC'];
export const BARRED_NATURES = ['AS', 'AX', 'HP', 'MX'];

function traitsLike(type: Ge06Type): TypeTraits {
  const like = FXM_TRAITS[LIKE[type]];
  return {
    ...like,
    stationClasses: like.stationClasses.filter((symbol) => !BARRED_CLASSES.includes(symbol)),
    receptionType: like.receptionType && 'G13',
    depth: 'likeness',
  };
}

export const GE06_TRAITS = Object.fromEntries(GE06_TYPES.map((type) => [type, traitsLike(type)]));

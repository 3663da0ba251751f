import type { NoticeFamily } from './family.ts';
import { FXM } from './fxm/family.ts';
import type { FxmType } from './fxm/types.ts';

export type NoticeType = FxmType;

/** A notice whose type cannot be read is taken as one of the first. */
export const FAMILIES: readonly [NoticeFamily, ...NoticeFamily[]] = [FXM];

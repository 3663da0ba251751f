import { BROADCASTING } from './broadcasting/family.ts';
import type { BroadcastingType } from './broadcasting/types.ts';
import type { NoticeFamily } from './family.ts';
import { FXM } from './fxm/family.ts';
import type { FxmType } from './fxm/types.ts';
import { GE06 } from './ge06/family.ts';
import type { Ge06Type } from './ge06/types.ts';

export type NoticeType = FxmType | Ge06Type | BroadcastingType;

/** Every job takes these. A notice whose type cannot be read is taken as one of the first. */
export const FAMILIES: readonly [NoticeFamily, ...NoticeFamily[]] = [FXM, GE06];

/** Too little is known of these to make, respell or register a notice. They are checked, shown and passed on. */
export const FOREIGN_FAMILIES: readonly NoticeFamily[] = [BROADCASTING];

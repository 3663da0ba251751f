import type { Assumed, Receiver } from '../aerial.ts';
import type { SideLobes } from '../gain.ts';

/** In dB, for each kind of receiver that the user has named. */
export type ByKind = Partial<Record<Receiver['kind'], number>>;

/** What the loss on a path depends on, besides its ground and its air. */
export interface PathSettings {
  readonly timePercent: number;
  readonly sideLobes: SideLobes;
  readonly assumed: Assumed;
}

export interface StudySettings extends PathSettings {
  readonly criteria: ByKind;
  readonly noiseFigures: ByKind;
  /** In dB: what a receiver keeps out of the next channel, and of each one after it. */
  readonly rejections: readonly number[];
  readonly listsClear: boolean;
  /** False to work out every pair in range, however hopeless. */
  readonly skips: boolean;
}

export const USUAL = { timePercent: 20, rejections: [25, 45] } as const;

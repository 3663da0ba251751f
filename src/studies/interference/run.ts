import type { Reference } from '../../reference/reference.ts';
import type { Refractivity } from '../../terrain/refractivity.ts';
import type { Terrain } from '../../terrain/terrain.ts';
import { PathQueue, type PathWorker } from './path-queue.ts';
import { PathStudy } from './path-study.ts';
import type { StudySettings } from './settings.ts';
import type { Party, Sides } from './sides.ts';
import { InterferenceStudy } from './study.ts';
import type { Pair, Tally } from './tally.ts';

export interface Surroundings {
  readonly settings: StudySettings;
  readonly reference: Reference;
  readonly terrain: Terrain;
  readonly refractivity: Refractivity;
  /** It is awaited often, and now and then told how many of the new notices are done. */
  pause(progress?: { done: number; total: number }): Promise<void> | undefined;
  startWorker?(): PathWorker | undefined;
}

export interface FinishedStudy extends Pick<Surroundings, 'settings' | 'terrain' | 'refractivity'> {
  readonly sides: Sides;
  readonly proposed: readonly Party[];
  readonly tally: Tally;
  /** The gravest first. */
  readonly pairs: readonly Pair[];
  readonly paths: PathStudy;
}

export async function runStudy(sides: Sides, surroundings: Surroundings): Promise<FinishedStudy> {
  const { settings, reference, terrain, refractivity, pause, startWorker } = surroundings;
  const { proposed, existing } = sides.complete();
  const paths = new PathStudy(terrain, refractivity, settings);
  let [paired, told] = [0, 0];
  // Paths wait, and are worked out in another order. So the notices count only by the part of their paths that is done.
  const tell = () => {
    const done = Math.floor(paired * queue.partDone);
    if (done <= told) return pause();
    told = done;
    return pause({ done, total: proposed.length });
  };
  const queue: PathQueue = new PathQueue(paths, tell, startWorker);
  try {
    const study = new InterferenceStudy(proposed, existing, settings, reference.receivers, refractivity.highest, queue);
    await study.run((count) => {
      paired = count;
      return tell();
    });
    await tell();
    const { tally } = study;
    return { settings, terrain, refractivity, sides, proposed, tally, pairs: tally.listed(), paths };
  } finally {
    await queue.close();
  }
}

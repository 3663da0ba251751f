import { on } from 'node:events';
import { parentPort, workerData } from 'node:worker_threads';
import type { PathOrder, PathResults } from '../../studies/interference/path-queue.ts';
import { type PathJob, PathStudy } from '../../studies/interference/path-study.ts';
import { Refractivity } from '../../terrain/refractivity.ts';
import { Terrain } from '../../terrain/terrain.ts';
import { openFolder } from '../folder.ts';
import { loadReference } from '../reference.ts';

const { settings, terrain, refractivity, deltaN, n0 } = workerData as PathOrder;
const folderAt = (location: string | undefined) => (location === undefined ? undefined : openFolder(location));
const study = new PathStudy(
  await Terrain.open(folderAt(terrain), loadReference().map),
  await Refractivity.from({ deltaN, n0, refractivity: folderAt(refractivity) }),
  settings,
);

async function resultsOf(jobs: readonly PathJob[]): Promise<PathResults> {
  const results: PathResults = [];
  for (const job of jobs) results.push(await study.run(job));
  return results;
}

for await (const [jobs] of on(parentPort!, 'message')) parentPort!.postMessage(await resultsOf(jobs).catch(() => null));

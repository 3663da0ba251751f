import { readAsWritten } from '../../../check/read-notice.ts';
import type { TypedNotice } from '../../../check/typed-notice.ts';
import { messageOf } from '../../../check/wording.ts';
import { type Feature, featuresOf } from '../../../geo/features.ts';
import { farPlacesOf } from '../../../notice/station.ts';
import { SHAPES } from '../shapes.ts';
import type { Block } from './block.ts';
import { blockLabel } from './overview.ts';
import type { Workspace } from './workspace.ts';

type Figure = Omit<Feature, 'shape'> & { readonly shape: (typeof SHAPES)[number] };

const drawn = new WeakMap<Block, Figure[]>();
const LISTED_SITES = 50;

/** A notice's features, and the outline of each zone that it gives by points, if all of them can be read. */
function figuresOf(typed: TypedNotice): Figure[] {
  const zones = typed
    .station()
    .antennas.flatMap(farPlacesOf)
    .flatMap(({ outline }): Figure[] => {
      const points = outline.flatMap(({ position }) => position ?? []);
      return points.length >= 3 && points.length === outline.length ? [{ shape: 'zone', name: '', points }] : [];
    });
  return [...featuresOf(typed, true), ...zones];
}

/** Everything on the map, in typed arrays: a large file's shapes reach the page without being copied one by one. */
export function shapesOf(w: Workspace) {
  const [shapes, blocks, starts, points, flags]: [number[], number[], number[], number[], number[]] = [
    [],
    [],
    [0],
    [],
    [],
  ];
  const names: string[] = [];
  const misplaced: { block: number; label: string; message: string }[] = [];
  let unplaced = 0;
  for (const [index, block] of w.blocks.entries()) {
    if (block.kind !== 'NOTICE') continue;
    const features = drawn.get(block) ?? figuresOf(readAsWritten(w.examine(index).section!, w.options));
    drawn.set(block, features);
    if (features.length === 0) unplaced++;
    const outside = w.findingsOf(index).filter(({ id }) => id === 'site-outside-area');
    for (const finding of outside)
      if (misplaced.length < LISTED_SITES)
        misplaced.push({ block: index, label: blockLabel(w, index), message: messageOf(finding, w.t) });
    for (const { shape, name, points: own, lines } of features) {
      shapes.push(SHAPES.indexOf(shape));
      blocks.push(index);
      names.push(shape === 'site' || shape === 'receiver' ? name : '');
      flags.push(Number(outside.some(({ place }) => lines?.includes(place?.line ?? 0))));
      for (const { lon, lat } of own) points.push(lon, lat);
      starts.push(points.length);
    }
  }
  return {
    shapes: Uint8Array.from(shapes),
    blocks: Uint32Array.from(blocks),
    starts: Uint32Array.from(starts),
    points: Float32Array.from(points),
    isMisplaced: Uint8Array.from(flags),
    names,
    misplaced,
    unplaced,
  };
}

export type Shapes = ReturnType<typeof shapesOf>;

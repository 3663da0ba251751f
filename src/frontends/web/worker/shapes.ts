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
export function figuresOf(typed: TypedNotice): Figure[] {
  const zones = typed
    .station()
    .antennas.flatMap(farPlacesOf)
    .flatMap(({ outline }): Figure[] => {
      const points = outline.flatMap(({ position }) => position ?? []);
      return points.length >= 3 && points.length === outline.length ? [{ shape: 'zone', name: '', points }] : [];
    });
  return [...featuresOf(typed, true), ...zones];
}

/** Everything on a map, in typed arrays: a large file's shapes reach the page without being copied one by one. */
export class ShapeList {
  private readonly shapes: number[] = [];
  private readonly blocks: number[] = [];
  private readonly starts = [0];
  private readonly points: number[] = [];
  private readonly flags: number[] = [];
  private readonly names: string[] = [];
  private unplaced = 0;

  add(block: number, figures: readonly Figure[], isMisplaced: (figure: Figure) => boolean): void {
    if (figures.length === 0) this.unplaced++;
    for (const figure of figures) {
      const { shape, name, points } = figure;
      this.shapes.push(SHAPES.indexOf(shape));
      this.blocks.push(block);
      this.names.push(shape === 'site' || shape === 'receiver' ? name : '');
      this.flags.push(Number(isMisplaced(figure)));
      for (const { lon, lat } of points) this.points.push(lon, lat);
      this.starts.push(this.points.length);
    }
  }

  packed(misplaced: { block: number; label: string; message: string }[] = []) {
    return {
      shapes: Uint8Array.from(this.shapes),
      blocks: Uint32Array.from(this.blocks),
      starts: Uint32Array.from(this.starts),
      points: Float32Array.from(this.points),
      isMisplaced: Uint8Array.from(this.flags),
      names: this.names,
      misplaced,
      unplaced: this.unplaced,
    };
  }
}

export type Shapes = ReturnType<ShapeList['packed']>;

export function shapesOf(w: Workspace): Shapes {
  const list = new ShapeList();
  const misplaced: Shapes['misplaced'] = [];
  for (const [index, block] of w.blocks.entries()) {
    if (block.kind !== 'NOTICE') continue;
    const figures = drawn.get(block) ?? figuresOf(readAsWritten(w.examine(index).section!, w.options));
    drawn.set(block, figures);
    const outside = w.findingsOf(index).filter(({ id }) => id === 'site-outside-area');
    for (const finding of outside)
      if (misplaced.length < LISTED_SITES)
        misplaced.push({ block: index, label: blockLabel(w, index), message: messageOf(finding, w.t) });
    list.add(index, figures, ({ lines }) => outside.some(({ place }) => lines?.includes(place?.line ?? 0)));
  }
  return list.packed(misplaced);
}

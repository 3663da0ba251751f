import { SHAPES } from '../shapes.ts';
import type { Shapes } from '../worker/shapes.ts';
import {
  type Bounds,
  boundsAround,
  boundsOf,
  type Camera,
  closedOver,
  POLE,
  project,
  type Size,
  turnTowards,
  windingOf,
} from './map-plane.ts';

/** A circle runs anticlockwise, unless it holds both poles and so is all that lies outside it on the plane. */
function isClockwise(ring: Float32Array): boolean {
  let area = 0;
  for (let at = 0; at < ring.length; at += 2)
    area += (ring.at(at - 2)! - ring[at]!) * (ring.at(at - 1)! + ring[at + 1]!);
  return area > 0;
}

/** What a ring encloses, if it holds a pole and so is no closed figure on the plane. */
function polarInsideOf(ring: Float32Array, isZone: boolean): Float32Array | undefined {
  const winding = windingOf(ring);
  // A zone's points may run either way round.
  if (isZone) return winding === 0 ? undefined : closedOver(Math.sign(ring[1]!) * POLE, ring);
  if (winding !== 0) return closedOver(winding > 0 ? -POLE : POLE, ring);
  const [left, , right] = boundsOf(ring);
  // Rounding can turn a tiny ring round.
  if (right - left < 1 || !isClockwise(ring)) return undefined;
  const [x = 0, y = 0] = ring;
  const [west, east] = [(left + right) / 2 - 180, (left + right) / 2 + 180];
  return Float32Array.from([...ring, x, y, west, -POLE, west, POLE, east, POLE, east, -POLE, west, -POLE]);
}

/** The document's shapes on the map's plane. */
export class MapPicture {
  readonly xy: Float32Array;
  readonly bounds: Bounds[] = [];
  /** By shape, for the few that hold a pole. */
  readonly polarInsides = new Map<number, Float32Array>();

  constructor(readonly shapes: Shapes) {
    this.xy = shapes.points.slice();
    for (const [shape, kind] of shapes.shapes.entries()) {
      const line = project(this.lineOf(shape));
      const name = SHAPES[kind];
      const inside = (name === 'area' || name === 'zone') && polarInsideOf(line, name === 'zone');
      if (inside) this.polarInsides.set(shape, inside);
      this.bounds.push(boundsOf(inside || line));
    }
  }

  lineOf(shape: number): Float32Array {
    return this.xy.subarray(this.shapes.starts[shape], this.shapes.starts[shape + 1]);
  }

  /** The camera that shows one notice, or all. */
  framing({ width, height }: Size, block?: number): Camera | undefined {
    const framed = this.bounds.filter((_, shape) => block === undefined || this.shapes.blocks[shape] === block);
    if (framed.length === 0) return undefined;
    const [left, top, right, bottom] = boundsAround(framed);
    return {
      x: (left + right) / 2,
      y: (top + bottom) / 2,
      scale: 0.8 * Math.min(width / Math.max(right - left, 0.6), height / Math.max(bottom - top, 0.4)),
    };
  }

  /** The notice whose site or receiver is nearest to a point of the plane. */
  blockAt(x: number, y: number, reach: number): number | undefined {
    const { blocks, shapes } = this.shapes;
    let best: number | undefined;
    let nearest = reach;
    for (const [shape, kind] of shapes.entries()) {
      const [ownX, ownY] = this.bounds[shape]!;
      const distance =
        Math.hypot(ownX + turnTowards(x, ownX) - x, ownY - y) *
        (SHAPES[kind] === 'site' ? 0.99 : SHAPES[kind] === 'receiver' ? 1 : Number.NaN);
      if (distance < nearest) [best, nearest] = [blocks[shape], distance];
    }
    return best;
  }
}

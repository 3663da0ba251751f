import { SHAPES } from '../shapes.ts';
import type { Shapes } from '../worker/shapes.ts';
import { type Bounds, type Land, yOf } from './atlas.ts';

/** The point of the plane in the middle of the canvas, and pixels to a degree. */
export interface Camera {
  readonly x: number;
  readonly y: number;
  readonly scale: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** The document's shapes on the map's plane. */
export class MapPicture {
  readonly xy: Float32Array;

  constructor(readonly shapes: Shapes) {
    const { points, starts } = shapes;
    this.xy = points.map((value, index) => (index % 2 === 0 ? value : yOf(value)));
    // A shape that crosses the 180th meridian runs on beyond it.
    for (let shape = 0; shape + 1 < starts.length; shape++)
      for (let at = starts[shape]! + 2; at < starts[shape + 1]!; at += 2)
        this.xy[at]! += 360 * Math.round((this.xy[at - 2]! - this.xy[at]!) / 360);
  }

  /** The camera that shows one notice, or all. */
  framing({ width, height }: Size, block?: number): Camera | undefined {
    const { starts, blocks } = this.shapes;
    let [left, top, right, bottom]: Bounds = [999, 999, -999, -999];
    for (const [shape, owner] of blocks.entries()) {
      for (let at = starts[shape]!; at < starts[shape + 1]! && (block === undefined || owner === block); at += 2) {
        const [x, y] = [this.xy[at]!, this.xy[at + 1]!];
        [left, top, right, bottom] = [Math.min(left, x), Math.min(top, y), Math.max(right, x), Math.max(bottom, y)];
      }
    }
    if (left > right) return undefined;
    return {
      x: (left + right) / 2,
      y: (top + bottom) / 2,
      scale: 0.8 * Math.min(width / Math.max(right - left, 0.6), height / Math.max(bottom - top, 0.4)),
    };
  }

  /** The notice whose site or receiver is nearest to a point of the plane. */
  blockAt(x: number, y: number, reach: number): number | undefined {
    const { starts, blocks, shapes } = this.shapes;
    let best: number | undefined;
    let nearest = reach;
    for (const [shape, kind] of shapes.entries()) {
      const distance =
        Math.hypot(this.xy[starts[shape]!]! - x, this.xy[starts[shape]! + 1]! - y) *
        (SHAPES[kind] === 'site' ? 0.99 : SHAPES[kind] === 'receiver' ? 1 : Number.NaN);
      if (distance < nearest) [best, nearest] = [blocks[shape], distance];
    }
    return best;
  }
}

const COLOURS = {
  sea: '#dfeaf2',
  land: '#f8f7f2',
  border: '#aeb7bd',
  usual: '#1f5f9e',
  chosen: '#b85c00',
  misplaced: '#c0261c',
  ink: '#16222e',
};
/** Beyond this many of a kind in sight, more would only blur the picture and slow the page. Sites are always drawn. */
const MOST_OUTLINES = 3000;
const MOST_LABELS = 60;

function drawLand(
  pen: CanvasRenderingContext2D,
  lands: readonly Land[],
  { x, y, scale }: Camera,
  { width, height }: Size,
): void {
  const [across, down] = [width / 2 / scale, height / 2 / scale];
  Object.assign(pen, { fillStyle: COLOURS.land, strokeStyle: COLOURS.border, lineWidth: 0.8 / scale });
  for (const middle of [x - 360, x, x + 360]) {
    pen.save();
    pen.transform(scale, 0, 0, scale, width / 2 - middle * scale, height / 2 - y * scale);
    for (const {
      bounds: [left, top, right, bottom],
      path,
    } of lands) {
      if (right < middle - across || left > middle + across || bottom < y - down || top > y + down) continue;
      pen.fill(path());
      pen.stroke(path());
    }
    pen.restore();
  }
}

export function drawMap(
  pen: CanvasRenderingContext2D,
  lands: readonly Land[],
  { shapes: all, xy }: MapPicture,
  camera: Camera,
  size: Size,
  chosen: number,
): void {
  const { width, height } = size;
  const { shapes, starts, blocks, isMisplaced, names } = all;
  const xAt = (at: number) => width / 2 + (xy[at]! - camera.x) * camera.scale;
  const yAt = (at: number) => height / 2 + (xy[at + 1]! - camera.y) * camera.scale;
  pen.fillStyle = COLOURS.sea;
  pen.fillRect(0, 0, width, height);
  drawLand(pen, lands, camera, size);

  const labels: [x: number, y: number, text: string][] = [];
  const outline = (shape: number, isArea: boolean) => {
    const [first, end] = [starts[shape]!, starts[shape + 1]!];
    const far = isArea ? first + 2 * Math.floor((end - first) / 4) : end - 2;
    const span = Math.hypot(xAt(far) - xAt(first), yAt(far) - yAt(first));
    if (span < 3 || xAt(first) < -span || xAt(first) > width + span || yAt(first) < -span || yAt(first) > height + span)
      return false;
    pen.beginPath();
    for (let at = first; at < end; at += 2) pen.lineTo(xAt(at), yAt(at));
    if (isArea) pen.closePath();
    pen.globalAlpha = 0.07;
    if (isArea) pen.fill();
    pen.globalAlpha = 0.7;
    pen.stroke();
    return true;
  };
  const dot = (shape: number, isSite: boolean, taken: Set<number>) => {
    const [x, y] = [xAt(starts[shape]!), yAt(starts[shape]!)];
    const pixel = Math.round(x / 3) * 4096 + Math.round(y / 3);
    if (x < -20 || x > width + 20 || y < -20 || y > height + 20 || taken.has(pixel)) return;
    taken.add(pixel);
    pen.globalAlpha = 1;
    pen.beginPath();
    pen.arc(x, y, isSite ? 4 : 3, 0, 7);
    if (isSite) pen.fill();
    else pen.stroke();
    if (isMisplaced[shape]) {
      pen.beginPath();
      pen.arc(x, y, 11, 0, 7);
      pen.stroke();
    }
    if (names[shape]) labels.push([x, y, names[shape].slice(0, 30)]);
  };
  for (const tone of ['usual', 'chosen', 'misplaced'] as const) {
    Object.assign(pen, {
      fillStyle: COLOURS[tone],
      strokeStyle: COLOURS[tone],
      lineWidth: tone === 'usual' ? 1.2 : 2.2,
    });
    for (const [kind, name] of SHAPES.entries()) {
      const taken = new Set<number>();
      for (let [shape, drawn] = [0, 0]; shape < shapes.length && drawn < MOST_OUTLINES; shape++) {
        if (
          shapes[shape] !== kind ||
          tone !== (isMisplaced[shape] ? 'misplaced' : blocks[shape] === chosen ? 'chosen' : 'usual')
        )
          continue;
        if (name === 'site' || name === 'receiver') dot(shape, name === 'site', taken);
        else if (outline(shape, name !== 'link')) drawn++;
      }
    }
  }
  Object.assign(pen, {
    globalAlpha: 1,
    font: '12px system-ui, sans-serif',
    fillStyle: COLOURS.ink,
    strokeStyle: 'white',
    lineWidth: 3,
  });
  const placed: typeof labels = [];
  for (const [x, y, text] of labels.reverse()) {
    if (placed.length >= MOST_LABELS || placed.some(([px, py]) => Math.abs(px - x) < 110 && Math.abs(py - y) < 16))
      continue;
    placed.push([x, y, text]);
    pen.strokeText(text, x + 13, y + 4);
    pen.fillText(text, x + 13, y + 4);
  }
}

import { SHAPES } from '../shapes.ts';
import type { Land } from './atlas.ts';
import { type Colours, coloursOf } from './map-colours.ts';
import { type Label, Lettering } from './map-labels.ts';
import type { MapPicture } from './map-picture.ts';
import { type Camera, type Size, sightOf, turnsInSight, windingOf } from './map-plane.ts';

export { MapPicture } from './map-picture.ts';
export type { Camera, Size } from './map-plane.ts';

/** Beyond this many of a kind in sight, more would only blur the picture and slow the page. Sites are always drawn. */
const MOST_OUTLINES = 3000;

function drawLand(
  pen: CanvasRenderingContext2D,
  colours: Colours,
  lands: readonly Land[],
  camera: Camera,
  size: Size,
): void {
  const { scale } = camera;
  const sight = sightOf(camera, size);
  Object.assign(pen, { fillStyle: colours.land, strokeStyle: colours.border, lineWidth: 0.8 / scale });
  for (const { bounds, path, border } of lands) {
    for (const turn of turnsInSight(bounds, sight)) {
      pen.save();
      pen.transform(scale, 0, 0, scale, (turn - sight[0]) * scale, -sight[1] * scale);
      pen.fill(path(), 'evenodd');
      pen.stroke(border());
      pen.restore();
    }
  }
}

/** Gives the names of the sites and receivers that it drew. */
function drawShapes(
  pen: CanvasRenderingContext2D,
  colours: Colours,
  picture: MapPicture,
  camera: Camera,
  size: Size,
  chosen: number,
): Label[] {
  const { shapes, blocks, isMisplaced, names } = picture.shapes;
  const xAt = (x: number) => size.width / 2 + (x - camera.x) * camera.scale;
  const yAt = (y: number) => size.height / 2 + (y - camera.y) * camera.scale;
  const labels: Label[] = [];
  const trace = (line: Float32Array, turn: number) => {
    pen.beginPath();
    for (let at = 0; at < line.length; at += 2) pen.lineTo(xAt(line[at]! + turn), yAt(line[at + 1]!));
  };
  const outline = (shape: number, turn: number, isArea: boolean) => {
    const [left, top, right, bottom] = picture.bounds[shape]!;
    if (Math.hypot(right - left, bottom - top) * camera.scale < 3) return false;
    const line = picture.lineOf(shape);
    if (isArea) {
      trace(picture.polarInsides.get(shape) ?? line, turn);
      pen.globalAlpha = 0.07;
      pen.fill('evenodd');
    }
    trace(line, turn);
    if (isArea) pen.lineTo(xAt(line[0]! + windingOf(line) + turn), yAt(line[1]!));
    pen.globalAlpha = 0.7;
    pen.stroke();
    return true;
  };
  const dot = (shape: number, turn: number, isSite: boolean, taken: Set<number>) => {
    const [left, top] = picture.bounds[shape]!;
    const [x, y] = [xAt(left + turn), yAt(top)];
    const pixel = Math.round(x / 3) * 4096 + Math.round(y / 3);
    if (taken.has(pixel)) return;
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
  const sight = sightOf(camera, size, 20);
  for (const tone of ['usual', 'chosen', 'misplaced'] as const) {
    Object.assign(pen, {
      fillStyle: colours[tone],
      strokeStyle: colours[tone],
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
        for (const turn of turnsInSight(picture.bounds[shape]!, sight)) {
          if (name === 'site' || name === 'receiver') dot(shape, turn, name === 'site', taken);
          else if (outline(shape, turn, name !== 'link')) drawn++;
        }
      }
    }
  }
  return labels;
}

/** In the page's theme and language: draw again when `useMapLooks` changes. */
export function drawMap(
  pen: CanvasRenderingContext2D,
  lands: readonly Land[],
  picture: MapPicture,
  camera: Camera,
  size: Size,
  chosen: number,
): void {
  const colours = coloursOf(pen.canvas);
  Object.assign(pen, { fillStyle: colours.sea, lineJoin: 'round' });
  pen.fillRect(0, 0, size.width, size.height);
  drawLand(pen, colours, lands, camera, size);
  const labels = drawShapes(pen, colours, picture, camera, size, chosen);
  const lettering = new Lettering(pen, colours, camera, size, document.documentElement.lang);
  lettering.scaleBar();
  lettering.siteNames(labels);
  lettering.countryNames(lands);
}

import type { Land } from './atlas.ts';
import type { Colours } from './map-colours.ts';
import { type Bounds, type Camera, kmPerPixel, type Size, sightOf, turnsInSight } from './map-plane.ts';

export type Label = [x: number, y: number, text: string];

const FONT = '12px system-ui, sans-serif';
const MOST_SITE_NAMES = 60;
/** In pixels, as are the next two. */
const LONGEST_SCALE = 140;
const SMALLEST_NAMED_LAND = 12;
const MARGIN = 12;
/** From this many pixels to a degree, there is room for a name that is wider than its country. */
const ROOMY_FROM = 25;
/** Where a country's name is tried: in parts of the height that is in sight. */
const LEVELS = [0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8];

/** The stretches of a level line that lie on a land. */
function stretchesAt(y: number, { rings }: Land): [west: number, east: number][] {
  const crossings: number[] = [];
  for (const ring of rings) {
    for (let at = 2; at < ring.length; at += 2) {
      const from = ring[at - 1]! - y;
      const to = ring[at + 1]! - y;
      if (from > 0 !== to > 0) crossings.push(ring[at - 2]! + ((ring[at]! - ring[at - 2]!) * from) / (from - to));
    }
  }
  crossings.sort((a, b) => a - b);
  return crossings.flatMap((west, index) => (index % 2 === 0 ? [[west, crossings[index + 1] ?? west]] : []));
}

/** Places for names on the canvas, in the part of each country that is in sight. The wide and central come first. */
function placesOn(lands: readonly Land[], camera: Camera, size: Size) {
  const sight = sightOf(camera, size);
  const { scale } = camera;
  const places: { country: string; x: number; y: number; width: number; merit: number }[] = [];
  for (const land of lands) {
    const { country, bounds } = land;
    if (!country || (bounds[2] - bounds[0]) * scale < SMALLEST_NAMED_LAND) continue;
    const [top, bottom] = [Math.max(bounds[1], sight[1]), Math.min(bounds[3], sight[3])];
    for (const turn of turnsInSight(bounds, sight)) {
      for (const level of LEVELS) {
        const y = top + level * (bottom - top);
        for (const stretch of stretchesAt(y, land)) {
          const [west, east] = [Math.max(stretch[0] + turn, sight[0]), Math.min(stretch[1] + turn, sight[2])];
          const width = (east - west) * scale;
          if (width < SMALLEST_NAMED_LAND) continue;
          const merit = width * (bottom - top) * (1 - 2 * Math.abs(level - 0.5));
          places.push({ country, x: ((west + east) / 2 - sight[0]) * scale, y: (y - sight[1]) * scale, width, merit });
        }
      }
    }
  }
  return places.sort((a, b) => b.merit - a.merit);
}

/** Writes on the map, never over what it has written or beyond the edge. */
export class Lettering {
  private readonly taken: Bounds[] = [];

  constructor(
    private readonly pen: CanvasRenderingContext2D,
    private readonly colours: Colours,
    private readonly camera: Camera,
    private readonly size: Size,
    private readonly language: string,
  ) {
    Object.assign(pen, { globalAlpha: 1, textBaseline: 'middle', lineJoin: 'round' });
  }

  /** A round distance, true at the latitude of the middle of the map. */
  scaleBar(): void {
    const { pen, colours, camera, size } = this;
    const most = LONGEST_SCALE * kmPerPixel(camera);
    const power = 10 ** Math.floor(Math.log10(most));
    const km = power * ([5, 2].find((step) => step * power <= most) ?? 1);
    const [right, y] = [MARGIN + km / kmPerPixel(camera), size.height - MARGIN];
    pen.beginPath();
    pen.moveTo(MARGIN, y - 6);
    pen.lineTo(MARGIN, y);
    pen.lineTo(right, y);
    pen.lineTo(right, y - 6);
    Object.assign(pen, { strokeStyle: colours.ink, fillStyle: colours.ink, lineWidth: 1.5, font: FONT });
    pen.stroke();
    const [amount, unit] = km < 1 ? [km * 1000, 'm'] : [km, 'km'];
    this.write(`${amount.toLocaleString(this.language)} ${unit}`, right + 6, y - 3);
    this.taken.push([0, y - 10, right, size.height]);
  }

  /** The last come first, since they were drawn on top. */
  siteNames(labels: readonly Label[]): void {
    const { pen } = this;
    Object.assign(pen, { fillStyle: this.colours.ink, font: FONT });
    let written = 0;
    for (const [x, y, text] of labels.toReversed()) {
      if (written === MOST_SITE_NAMES) break;
      if (!this.isFree([x - 5, y - 5, x + 5, y + 5])) continue;
      if (this.write(text, x + 13, y) || this.write(text, x - 13 - pen.measureText(text).width, y)) written++;
    }
    for (const [x, y] of labels) this.taken.push([x - 5, y - 5, x + 5, y + 5]);
  }

  countryNames(lands: readonly Land[]): void {
    const { pen, camera } = this;
    Object.assign(pen, { fillStyle: this.colours.quiet, font: `italic ${FONT}` });
    const names = new Intl.DisplayNames(this.language, { type: 'region', fallback: 'none' });
    const named = new Set<string>();
    for (const { country, x, y, width } of placesOn(lands, camera, this.size)) {
      const name = !named.has(country) && names.of(country);
      if (!name) continue;
      const needed = pen.measureText(name).width;
      const fits = camera.scale >= ROOMY_FROM || width > 0.8 * needed;
      if (fits && this.write(name, x - needed / 2, y)) named.add(country);
    }
  }

  private isFree([left, top, right, bottom]: Bounds): boolean {
    return !this.taken.some((other) => left < other[2] && right > other[0] && top < other[3] && bottom > other[1]);
  }

  private write(text: string, x: number, y: number): boolean {
    const { pen, size } = this;
    const box: Bounds = [x - 3, y - 8, x + pen.measureText(text).width + 3, y + 8];
    if (box[0] < 0 || box[1] < 0 || box[2] > size.width || box[3] > size.height || !this.isFree(box)) return false;
    this.taken.push(box);
    Object.assign(pen, { strokeStyle: this.colours.land, lineWidth: 3 });
    pen.strokeText(text, x, y);
    pen.fillText(text, x, y);
    return true;
  }
}

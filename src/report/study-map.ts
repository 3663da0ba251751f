import type { Position } from '../base/coordinate.ts';
import { roughPathBetween } from '../base/geodesy.ts';
import type { Translate } from '../messages/translate.ts';
import type { WorldMap } from '../reference/world-map.ts';
import { trackBetween } from '../terrain/track.ts';
import { htmlText } from './html-page.ts';
import { backdropOf, countryPlaces } from './map-backdrop.ts';
import { MAP_WIDTH, MapFrame, pathData, type Spot, thinned } from './map-frame.ts';

/** The gravest first. Each has its own shape and dashes, so that a print in black and white tells them apart. */
const TONES = {
  exceeds: { colour: '#b3261e', width: 2.5, dashes: 'none', shape: 'm0-7 7 12h-14z' },
  'not-ruled-out': { colour: '#b86e00', width: 2, dashes: '8 4', shape: 'm0-7 7 7-7 7-7-7z' },
  'not-assessed': { colour: '#566370', width: 1.5, dashes: '2 4', shape: 'm-4.5-4.5h9v9h-9z' },
  clear: { colour: '#1b6e3c', width: 1.2, dashes: 'none', shape: 'm-5 0a5 5 0 1 0 10 0 5 5 0 1 0-10 0z' },
  neutral: { colour: '#1f5f9e', width: 1, dashes: 'none', shape: 'm-3.5 0a3.5 3.5 0 1 0 7 0 3.5 3.5 0 1 0-7 0z' },
} as const;

export type MapTone = keyof typeof TONES;

export interface MapPoint {
  readonly position: Position;
  readonly tone: MapTone;
  readonly label?: string;
}

export interface MapLine {
  /** Joined along great circles. */
  readonly positions: readonly Position[];
  readonly tone: MapTone;
  readonly label?: string;
}

export interface MapContent {
  /** What a screen reader says for the picture. */
  readonly title: string;
  readonly points?: readonly MapPoint[];
  readonly lines?: readonly MapLine[];
}

const ORDER = Object.keys(TONES) as MapTone[];
const [MOST_POINTS, MOST_LINE_SPOTS, MOST_LABELS, LONGEST_LABEL] = [1000, 4000, 40, 30];
const [FONT, KEY_HEIGHT, STRAIGHT_KM] = [13, 50, 150];

const gravestFirst = <Mark extends { tone: MapTone }>(marks: readonly Mark[]) =>
  marks.toSorted((a, b) => ORDER.indexOf(a.tone) - ORDER.indexOf(b.tone));
const isPlaced = ({ lon, lat }: Position) => Math.abs(lon) <= 360 && Math.abs(lat) <= 90;
const at = ([x, y]: Spot) => `${Math.round(x)} ${Math.round(y)}`;

/** An estimate, since no font is at hand. */
const widthOf = (text: string) =>
  [...text].reduce((sum, char) => sum + (char > '\u2e7f' ? 1 : /[A-Z\dmw]/.test(char) ? 0.68 : 0.53), 0) * FONT;

function alongGreatCircles(positions: readonly Position[]): Position[] {
  return positions.flatMap((to, i) => {
    const from = positions[i - 1];
    const steps = from ? Math.min(24, Math.ceil(roughPathBetween(from, to).km / STRAIGHT_KM)) : 0;
    if (!from || steps < 2) return to;
    const { lons, lats } = trackBetween(from, to, steps);
    return Array.from(lons, (lon, step) => ({ lon, lat: lats[step]! })).slice(1);
  });
}

/** Where the frame holds the whole world, a line may leave it on one side and come back on the other. */
function piecesOf(positions: readonly Position[], frame: MapFrame): Spot[][] {
  const pieces: Spot[][] = [[]];
  for (const spot of positions.map((position) => frame.spotOf(position))) {
    const last = pieces.at(-1)!.at(-1);
    if (last && Math.abs(spot[0] - last[0]) > frame.turn / 2) pieces.push([]);
    pieces.at(-1)!.push(spot);
  }
  return pieces;
}

interface Drawn {
  readonly tone: MapTone;
  readonly label?: string;
  readonly spot: Spot;
  readonly data: string;
}

/** Marks that would lie on one another are drawn once. Past the limit, the least grave are left out and counted. */
function chosen(marks: Iterable<Drawn & { key: string; cost: number }>, budget: number) {
  const drawn = new Map<string, Drawn>();
  let [left, omitted] = [budget, 0];
  for (const mark of marks) {
    const same = drawn.get(mark.key);
    if (same) drawn.set(mark.key, { ...same, label: same.label ?? mark.label });
    else if (left <= 0) omitted++;
    else {
      drawn.set(mark.key, mark);
      left -= mark.cost;
    }
  }
  return { drawn: [...drawn.values()], omitted };
}

function* pointMarks(points: readonly MapPoint[], frame: MapFrame) {
  for (const { position, tone, label } of gravestFirst(points)) {
    const spot = frame.spotOf(position);
    yield { tone, label, spot, data: `M${at(spot)}${TONES[tone].shape}`, key: at([spot[0] / 3, spot[1] / 3]), cost: 1 };
  }
}

function* lineMarks(lines: readonly MapLine[], frame: MapFrame) {
  for (const { positions, tone, label } of gravestFirst(lines)) {
    let pieces = piecesOf(positions, frame);
    const count = () => pieces.reduce((sum, { length }) => sum + length, 0);
    for (let gap = 2; gap === 2 || (count() > MOST_LINE_SPOTS / 4 && gap < MAP_WIDTH); gap *= 2)
      pieces = pieces.map((piece) => thinned(piece, gap));
    const spots = pieces[0]!;
    const [a, b] = [spots[(spots.length - 1) >> 1]!, spots[spots.length >> 1]!];
    const key = String(pieces.flat().map(at).sort());
    const spot: Spot = [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2];
    yield { tone, label, spot, data: pieces.map(pathData).join(''), key, cost: count() };
  }
}

/** One path for each tone, the gravest on top. */
function pathsOf(marks: readonly Drawn[], attributes: (tone: (typeof TONES)[MapTone]) => string): string[] {
  return ORDER.toReversed().flatMap((tone) => {
    const data = marks.flatMap((mark) => (mark.tone === tone ? mark.data : [])).join('');
    return data ? `<path class="map-${tone}" d="${data}" ${attributes(TONES[tone])}/>` : [];
  });
}

const asLine = ({ colour, width, dashes }: (typeof TONES)[MapTone]) =>
  `fill="none" stroke="${colour}" stroke-width="${width}" stroke-dasharray="${dashes}"`;
const asPoint = ({ colour }: (typeof TONES)[MapTone]) => `fill="${colour}" stroke="#fff"`;

type Box = readonly [left: number, top: number, right: number, bottom: number];

/** Finds room for texts, clear of the points and of one another. */
class Lettering {
  private readonly taken: Box[];

  constructor(
    private readonly frame: MapFrame,
    points: readonly Drawn[],
  ) {
    this.taken = points.map(({ spot: [x, y] }) => [x - 6, y - 6, x + 6, y + 6]);
  }

  /** At the first of the centres that is free. Empty if none is. */
  place(text: string, centres: readonly Spot[], attributes = ''): string {
    const half = widthOf(text) / 2;
    for (const [x, y] of centres) {
      const box: Box = [x - half, y - 8, x + half, y + 8];
      if (box[0] < 2 || box[1] < 2 || box[2] > MAP_WIDTH - 2 || box[3] > this.frame.height - 2) continue;
      if (this.taken.some((one) => one[0] < box[2] && box[0] < one[2] && one[1] < box[3] && box[1] < one[3])) continue;
      this.taken.push(box);
      return `<text x="${Math.round(x)}" y="${Math.round(y + 4)}"${attributes}>${htmlText(text)}</text>`;
    }
    return '';
  }

  beside({ label = '', spot: [x, y] }: Drawn): string {
    const letters = [...label.slice(0, 4 * LONGEST_LABEL)];
    const text = letters.length > LONGEST_LABEL ? `${letters.slice(0, LONGEST_LABEL - 1).join('')}…` : label;
    const aside = widthOf(text) / 2 + 9;
    const sides = [0, -14, 14].flatMap((down): Spot[] => [
      [x + aside, y + down],
      [x - aside, y + down],
    ]);
    return this.place(text, [[x, y - 17], [x, y + 17], ...sides]);
  }
}

function labelsOf(points: readonly Drawn[], lines: readonly Drawn[], map: WorldMap, frame: MapFrame): string {
  const lettering = new Lettering(frame, points);
  const labels: string[] = [];
  for (const mark of [...points, ...lines]) {
    const label = mark.label && labels.length < MOST_LABELS && lettering.beside(mark);
    if (label) labels.push(label);
  }
  const countries = [...countryPlaces(map, frame)].map(([symbol, spots]) => lettering.place(symbol, spots));
  return `<g text-anchor="middle" stroke="#fff" stroke-width="3" stroke-opacity=".85" paint-order="stroke">
<g fill="#6f685c" font-weight="600" letter-spacing="1.5">${countries.join('')}</g>${labels.join('')}</g>`;
}

function scaleBar({ unitsPerKm, height }: MapFrame, t: Translate): string {
  const most = 170 / unitsPerKm;
  const power = 10 ** Math.floor(Math.log10(most));
  const km = [5, 2, 1].find((step) => step * power <= most)! * power;
  const length = Math.round(km * unitsPerKm);
  const left = MAP_WIDTH - 1 - length;
  return `<path class="map-scale" d="M${left} ${height + 14}v7h${length}v-7" fill="none" stroke="#1c2733" stroke-width="1.5"/>
<text x="${left - 8}" y="${height + 22}" text-anchor="end">${km.toLocaleString(t.locale)} km</text>`;
}

function keyOf(marks: readonly Drawn[], { height }: MapFrame, t: Translate): string {
  let x = 0;
  const entries = ORDER.map((tone) => {
    if (tone === 'neutral' || !marks.some((mark) => mark.tone === tone)) return '';
    const [left, y, name] = [x, height + 18, t(`verdict.${tone}`)];
    x += Math.round(widthOf(name)) + 72;
    return `<path d="M${left} ${y}h44" ${asLine(TONES[tone])}/><path d="M${left + 22} ${y}${TONES[tone].shape}" ${asPoint(TONES[tone])}/><text x="${left + 50}" y="${y + 4}">${htmlText(name)}</text>`;
  });
  return entries.join('');
}

/** An SVG map for an HTML report, framed on its content. It needs no style sheet, and stays under about 150 kB. */
export function studyMap({ title, points = [], lines = [] }: MapContent, map: WorldMap, t: Translate): string {
  const placedPoints = points.filter(({ position }) => isPlaced(position));
  const placedLines = lines
    .filter(({ positions }) => positions.length > 0 && positions.every(isPlaced))
    .map((line) => ({ ...line, positions: alongGreatCircles(line.positions) }));
  const frame = new MapFrame([
    ...placedPoints.map(({ position }) => position),
    ...placedLines.flatMap(({ positions }) => positions),
  ]);
  const dots = chosen(pointMarks(placedPoints, frame), MOST_POINTS);
  const strokes = chosen(lineMarks(placedLines, frame), MOST_LINE_SPOTS);
  const unplaced = points.length - placedPoints.length + lines.length - placedLines.length;
  const note = t('study-map.note', { omitted: dots.omitted + strokes.omitted + unplaced });
  const { height } = frame;
  return `<svg xmlns="http://www.w3.org/2000/svg" class="study-map" role="img" aria-label="${htmlText(title)}" viewBox="0 0 ${MAP_WIDTH} ${height + KEY_HEIGHT}" width="100%" font-family="system-ui, sans-serif" font-size="${FONT}" fill="#1c2733" stroke-linejoin="round">
<svg width="${MAP_WIDTH}" height="${height}">${backdropOf(map, frame)}
${[...pathsOf(strokes.drawn, asLine), ...pathsOf(dots.drawn, asPoint)].join('\n')}
${labelsOf(dots.drawn, strokes.drawn, map, frame)}
<rect width="${MAP_WIDTH}" height="${height}" fill="none" stroke="#9aa9b8" stroke-width="2"/></svg>
${keyOf([...dots.drawn, ...strokes.drawn], frame, t)}${scaleBar(frame, t)}
<text y="${height + 43}"${t.direction === 'rtl' ? ` x="${MAP_WIDTH}" direction="rtl"` : ''} font-size="11" fill="#566370">${htmlText(note)}</text></svg>`;
}

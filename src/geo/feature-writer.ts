import type { Put } from '../base/output.ts';
import { encodeUtf8 } from '../notice/format/encoding.ts';
import { escapeMarkup, visible } from '../notice/format/markup.ts';
import { TextBuffer } from '../notice/format/section-writer.ts';
import type { Verdict } from '../studies/verdict.ts';
import { cutLine, cutRing, type Point } from './antimeridian.ts';
import type { Feature } from './features.ts';

export type MapForm = 'geojson' | 'kml';
export type Properties = Record<string, string | number | undefined>;

/** A verdict gives it its colour. */
type Drawable = Feature & { readonly verdict?: Verdict };

const isPoint = ({ shape }: Drawable) => shape === 'site' || shape === 'receiver';

const rounded = (points: readonly Point[]) => points.map((point) => point.map((degrees) => Number(degrees.toFixed(6))));

/** One for each side of the 180th meridian that the feature lies on. */
function piecesOf(feature: Drawable) {
  const { shape, points } = feature;
  if (isPoint(feature)) return { type: 'Point' as const, pieces: rounded([[points[0]!.lon, points[0]!.lat]]) };
  if (shape === 'link') return { type: 'LineString' as const, pieces: cutLine(points).map(rounded) };
  return { type: 'Polygon' as const, pieces: cutRing(points).map((rings) => rings.map(rounded)) };
}

function asGeoJson(feature: Drawable, properties: Properties): string {
  const { type, pieces } = piecesOf(feature);
  const geometry = pieces.length > 1 ? { type: `Multi${type}`, coordinates: pieces } : { type, coordinates: pieces[0] };
  return JSON.stringify({
    type: 'Feature',
    geometry,
    properties: { shape: feature.shape, name: feature.name, ...properties },
  });
}

const text = (value: string | number) => escapeMarkup(visible(String(value)));

/** Values go in ExtendedData, and never in a description, which viewers show as HTML. */
function asPlacemark(feature: Drawable, properties: Properties): string {
  const { type, pieces } = piecesOf(feature);
  const listed = (points: number[][]) => `<coordinates>${points.join(' ')}</coordinates>`;
  const ring = (points: number[][], index: number) => {
    const tag = index === 0 ? 'outerBoundaryIs' : 'innerBoundaryIs';
    return `<${tag}><LinearRing>${listed(points)}</LinearRing></${tag}>`;
  };
  const shapes =
    type === 'Point'
      ? [`<Point>${listed(pieces)}</Point>`]
      : type === 'LineString'
        ? pieces.map((line) => `<LineString><tessellate>1</tessellate>${listed(line)}</LineString>`)
        : pieces.map((rings) => `<Polygon>${rings.map(ring).join('')}</Polygon>`);
  const geometry = shapes.length > 1 ? `<MultiGeometry>${shapes.join('')}</MultiGeometry>` : shapes[0];
  const data = Object.entries(properties).flatMap(([name, value]) =>
    value === undefined ? [] : `<Data name="${name}"><value>${text(value)}</value></Data>`,
  );
  return `<Placemark><name>${text(feature.name)}</name><styleUrl>#${feature.verdict ?? feature.shape}</styleUrl><ExtendedData>${data.join('')}</ExtendedData>${geometry}</Placemark>`;
}

const KML_START = `<?xml version="1.0" encoding="UTF-8"?>
<kml xmlns="http://www.opengis.net/kml/2.2"><Document>
<Style id="site"><IconStyle><color>ff9e5f1f</color></IconStyle></Style>
<Style id="receiver"><IconStyle><color>ff3c6e1b</color><scale>0.7</scale></IconStyle></Style>
<Style id="link"><LineStyle><color>ff9e5f1f</color><width>2</width></LineStyle></Style>
<Style id="area"><LineStyle><color>ff9e5f1f</color></LineStyle><PolyStyle><color>339e5f1f</color></PolyStyle></Style>
`;

const DIALECTS = {
  geojson: { start: '{"type":"FeatureCollection","features":[\n', between: ',\n', end: '\n]}\n', spell: asGeoJson },
  kml: { start: KML_START, between: '\n', end: '\n</Document></kml>\n', spell: asPlacemark },
};

/** As KML spells them: opacity, blue, green, red. */
const VERDICT_COLOURS: Record<Verdict, string> = {
  exceeds: 'ff1e26b3',
  'not-ruled-out': 'ff006eb8',
  'not-assessed': 'ff706356',
  clear: 'ff3c6e1b',
};

const VERDICT_STYLES = Object.entries(VERDICT_COLOURS).map(
  ([id, colour]) =>
    `<Style id="${id}"><IconStyle><color>${colour}</color></IconStyle><LineStyle><color>${colour}</color><width>3</width></LineStyle></Style>\n`,
);

export class FeatureWriter {
  private readonly text: TextBuffer;
  private drawn = 0;

  constructor(
    private readonly form: MapForm,
    put: Put,
    hasVerdicts = false,
  ) {
    this.text = new TextBuffer(put, encodeUtf8);
    this.text.add(DIALECTS[form].start + (hasVerdicts && form === 'kml' ? VERDICT_STYLES.join('') : ''));
  }

  add(feature: Drawable, properties: Properties): void {
    const { between, spell } = DIALECTS[this.form];
    this.text.add((this.drawn++ > 0 ? between : '') + spell(feature, properties));
  }

  end(): void {
    this.text.add(DIALECTS[this.form].end);
    this.text.flush();
  }
}

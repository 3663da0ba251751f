import type { Put } from '../base/output.ts';
import { readAsWritten } from '../check/read-notice.ts';
import type { CheckSettings } from '../check/settings.ts';
import { phrase } from '../messages/phrase.ts';
import { encodeUtf8 } from '../notice/format/encoding.ts';
import { escapeMarkup, visible } from '../notice/format/markup.ts';
import { type SectionWriter, TextBuffer } from '../notice/format/section-writer.ts';
import type { Key } from '../notice/keys.ts';
import { cutLine, cutRing, type Point } from './antimeridian.ts';
import { type Feature, featuresOf } from './features.ts';

export type MapForm = 'geojson' | 'kml';
type Properties = Record<string, string | number | undefined>;

const SHOWN: readonly Key[] = [
  't_notice_type',
  't_action',
  't_adm_ref_id',
  't_trg_adm_ref_id',
  't_freq_assgn',
  't_bdwdth_cde',
  't_emi_cls',
  't_stn_cls',
  't_site_name',
  't_ctry',
  't_d_inuse',
];

const isPoint = ({ shape }: Feature) => shape === 'site' || shape === 'receiver';

const rounded = (points: readonly Point[]) => points.map((point) => point.map((degrees) => Number(degrees.toFixed(6))));

/** One for each side of the 180th meridian that the feature lies on. */
function piecesOf(feature: Feature) {
  const { shape, points } = feature;
  if (isPoint(feature)) return { type: 'Point' as const, pieces: rounded([[points[0]!.lon, points[0]!.lat]]) };
  if (shape === 'link') return { type: 'LineString' as const, pieces: cutLine(points).map(rounded) };
  return { type: 'Polygon' as const, pieces: cutRing(points).map((rings) => rings.map(rounded)) };
}

function asGeoJson(feature: Feature, properties: Properties): string {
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
function asPlacemark(feature: Feature, properties: Properties): string {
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
  return `<Placemark><name>${text(feature.name)}</name><styleUrl>#${feature.shape}</styleUrl><ExtendedData>${data.join('')}</ExtendedData>${geometry}</Placemark>`;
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

/** Draws each notice as it comes. `more` gives further properties for a notice, by its place from 0. */
export function mapWriter(
  form: MapForm,
  put: Put,
  settings: CheckSettings,
  more?: (index: number) => Properties,
): SectionWriter {
  const { start, between, end, spell } = DIALECTS[form];
  const text = new TextBuffer(put, encodeUtf8);
  let [notices, drawn, unplaced] = [0, 0, 0];
  text.add(start);
  return {
    section(notice) {
      if (notice.kind !== 'NOTICE') return;
      const properties = {
        notice: ++notices,
        ...more?.(notices - 1),
        ...Object.fromEntries(SHOWN.map((key) => [key, notice.value(key)])),
      };
      const features = featuresOf(readAsWritten(notice, settings));
      if (features.length === 0) unplaced++;
      for (const feature of features) text.add((drawn++ > 0 ? between : '') + spell(feature, properties));
    },
    end() {
      text.add(end);
      text.flush();
      return unplaced > 0 ? [phrase('export.unplaced', { count: unplaced })] : [];
    },
  };
}

import type { Position } from '../base/coordinate.ts';
import type { Put } from '../base/output.ts';
import { readAsWritten } from '../check/read-notice.ts';
import type { CheckSettings } from '../check/settings.ts';
import { phrase } from '../messages/phrase.ts';
import { encodeUtf8 } from '../notice/format/encoding.ts';
import { escapeMarkup, visible } from '../notice/format/markup.ts';
import { type SectionWriter, TextBuffer } from '../notice/format/section-writer.ts';
import type { Key } from '../notice/keys.ts';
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

/** Longitudes run on past ±180°, so that a shape across that meridian is not drawn round the world. */
function coordinatesOf({ shape, points }: Feature): number[][] {
  let last = points[0]!.lon;
  const pair = ({ lon, lat }: Position) => {
    last = lon + 360 * Math.round((last - lon) / 360);
    return [Number(last.toFixed(6)), Number(lat.toFixed(6))];
  };
  const pairs = points.map(pair);
  return shape === 'area' ? [...pairs, pairs[0]!] : pairs;
}

function asGeoJson(feature: Feature, properties: Properties): string {
  const pairs = coordinatesOf(feature);
  const geometry = isPoint(feature)
    ? { type: 'Point', coordinates: pairs[0] }
    : feature.shape === 'link'
      ? { type: 'LineString', coordinates: pairs }
      : { type: 'Polygon', coordinates: [pairs] };
  return JSON.stringify({
    type: 'Feature',
    geometry,
    properties: { shape: feature.shape, name: feature.name, ...properties },
  });
}

const text = (value: string | number) => escapeMarkup(visible(String(value)));

/** Values go in ExtendedData, and never in a description, which viewers show as HTML. */
function asPlacemark(feature: Feature, properties: Properties): string {
  const coordinates = `<coordinates>${coordinatesOf(feature).join(' ')}</coordinates>`;
  const geometry = isPoint(feature)
    ? `<Point>${coordinates}</Point>`
    : feature.shape === 'link'
      ? `<LineString><tessellate>1</tessellate>${coordinates}</LineString>`
      : `<Polygon><outerBoundaryIs><LinearRing>${coordinates}</LinearRing></outerBoundaryIs></Polygon>`;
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

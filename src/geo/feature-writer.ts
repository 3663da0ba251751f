import { ByteWriter } from '../base/byte-writer.ts';
import type { Put } from '../base/output.ts';
import { escapeMarkup, visible } from '../notice/format/markup.ts';
import type { Verdict } from '../studies/verdict.ts';
import type { Feature } from './features.ts';
import { writeGeoJsonGeometry, writeKmlGeometry } from './geometry.ts';

export type MapForm = 'geojson' | 'kml';
export type Properties = Record<string, string | number | undefined>;

/** A verdict gives it its colour. */
type Drawable = Feature & { readonly verdict?: Verdict };

/** Spells properties once, and gives what writes each feature that has them. */
type Speller = (out: ByteWriter, properties: Properties) => (feature: Drawable) => void;

const asGeoJson: Speller = (out, properties) => (feature) => {
  writeGeoJsonGeometry(out.text('{"type":"Feature","geometry":'), feature);
  out.text(',"properties":');
  out.text(JSON.stringify({ shape: feature.shape, name: feature.name, ...properties })).text('}');
};

const NEEDS_CARE = /[^ !#-%'-;=?-~]/;

function text(value: string | number): string {
  const written = String(value);
  return NEEDS_CARE.test(written) ? escapeMarkup(visible(written)) : written;
}

/** Values go in ExtendedData, and never in a description, which viewers show as HTML. */
const asPlacemark: Speller = (out, properties) => {
  let data = '</styleUrl><ExtendedData>';
  for (const name in properties) {
    const value = properties[name];
    if (value !== undefined) data += `<Data name="${name}"><value>${text(value)}</value></Data>`;
  }
  data += '</ExtendedData>';
  return (feature) => {
    out.text('<Placemark><name>').text(text(feature.name)).text('</name><styleUrl>#');
    writeKmlGeometry(out.text(feature.verdict ?? feature.shape).text(data), feature);
    out.text('</Placemark>');
  };
};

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
  private readonly out: ByteWriter;
  private drawn = 0;

  constructor(
    private readonly form: MapForm,
    put: Put,
    hasVerdicts = false,
  ) {
    this.out = new ByteWriter(put);
    this.out.text(DIALECTS[form].start + (hasVerdicts && form === 'kml' ? VERDICT_STYLES.join('') : ''));
  }

  add(feature: Drawable, properties: Properties): void {
    this.addAll([feature], properties);
  }

  addAll(features: readonly Drawable[], properties: Properties): void {
    const { between, spell } = DIALECTS[this.form];
    const write = spell(this.out, properties);
    for (const feature of features) {
      if (this.drawn++ > 0) this.out.text(between);
      write(feature);
    }
  }

  end(): void {
    this.out.text(DIALECTS[this.form].end).flush();
  }
}

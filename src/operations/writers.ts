import type { Put } from '../base/output.ts';
import { memorySpool, type OpenSpool } from '../base/spool.ts';
import type { CheckSettings } from '../check/settings.ts';
import type { MapForm } from '../geo/feature-writer.ts';
import type { Phrase } from '../messages/phrase.ts';
import type { Translate } from '../messages/translate.ts';
import type { SectionWriter } from '../notice/format/section-writer.ts';
import type { NoticeForm } from '../notice/format/sniff.ts';
import type { Section } from '../notice/format/tree.ts';
import { NoticeWriter } from '../notice/format/write.ts';
import type { Mixed, SheetForm } from '../sheets/write/sheet-writer.ts';
import type { Extension } from './forms.ts';

export interface WriterSettings {
  /** Its edition, if it has one, respells the provisions. */
  readonly settings: CheckSettings;
  readonly t: Translate;
  /** Without it, the rows of a sheet wait in memory. */
  readonly openSpool?: OpenSpool;
  /** One notice that a notice file cannot hold does not stop the others. */
  readonly isLenient?: boolean;
  /** For a map: further properties of the notice that is being written. */
  readonly more?: Parameters<typeof import('../geo/map-writer.ts').mapWriter>[3];
  /** For a sheet of several administrations' notices. */
  readonly mixed?: Mixed;
}

type MakeWriter = (put: Put, settings: WriterSettings) => SectionWriter | Promise<SectionWriter>;

const notices =
  (form: NoticeForm): MakeWriter =>
  (put, { settings, isLenient }) =>
    new NoticeWriter(form, put, settings.edition, isLenient);
const sheet =
  (form: SheetForm): MakeWriter =>
  async (put, { settings, t, mixed, openSpool = memorySpool }) =>
    (await import('../sheets/write/sheet-writer.ts')).sheetWriter(form, put, openSpool(), settings, t, mixed);
const map =
  (form: MapForm): MakeWriter =>
  async (put, { settings, more }) =>
    (await import('../geo/map-writer.ts')).mapWriter(form, put, settings, more);

/** Every form that notices can be written in. Each form's code loads only when it is asked for. */
export const WRITERS: Record<Extension, MakeWriter> = {
  txt: notices('text'),
  xml: notices('xml'),
  json: notices('json'),
  csv: sheet('csv'),
  xlsx: sheet('xlsx'),
  geojson: map('geojson'),
  kml: map('kml'),
  pdf: async (put, { settings, t }) => (await import('../paper/pdf.ts')).pdfWriter(put, settings.edition, t),
};

/** Gives what the form could not hold. */
export async function writeSections(
  sections: Iterable<Section>,
  extension: Extension,
  put: Put,
  settings: WriterSettings,
): Promise<Phrase[]> {
  const writer = await WRITERS[extension](put, settings);
  for (const section of sections) writer.section(section);
  return writer.end();
}

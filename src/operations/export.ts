import { type Phrase, phrase } from '../messages/phrase.ts';
import type { Translate } from '../messages/translate.ts';
import type { NoticeDocument } from '../notice/format/document.ts';
import type { NoticeForm } from '../notice/format/sniff.ts';
import { writeDocument } from '../notice/format/write.ts';
import type { Edition } from '../notice/vocabulary.ts';

/** The forms of a notice file, by extension. */
export const NOTICE_FORMS = { txt: 'text', xml: 'xml', json: 'json' } as const satisfies Record<string, NoticeForm>;
export const NOTICE_EXTENSIONS = Object.keys(NOTICE_FORMS) as (keyof typeof NOTICE_FORMS)[];
export const EXTENSIONS = [...NOTICE_EXTENSIONS, 'csv', 'xlsx', 'geojson', 'kml', 'pdf'] as const;
export type Extension = (typeof EXTENSIONS)[number];

export const MEDIA_TYPES: Record<Extension, string> = {
  txt: 'text/plain; charset=iso-8859-1',
  xml: 'application/xml',
  json: 'application/json',
  csv: 'text/csv; charset=utf-8',
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  geojson: 'application/geo+json',
  pdf: 'application/pdf',
  kml: 'application/vnd.google-earth.kml+xml',
};

export const isNoticeExtension = (extension: string): extension is keyof typeof NOTICE_FORMS =>
  extension in NOTICE_FORMS;

export interface Exported {
  readonly bytes: Uint8Array;
  /** What this form could not hold. */
  readonly losses: readonly Phrase[];
}

/** Notices in any form that the product writes. Each form's code loads only when it is asked for. */
export async function exportDocument(
  document: NoticeDocument,
  extension: Extension,
  t: Translate,
  edition?: Edition,
): Promise<Exported> {
  if (isNoticeExtension(extension))
    return { bytes: writeDocument(document, NOTICE_FORMS[extension], edition), losses: [] };
  if (extension === 'csv' || extension === 'xlsx') {
    const { writeSheet } = await import('../sheets/write/export.ts');
    return { bytes: await writeSheet(document, extension, t, edition), losses: [] };
  }
  if (extension === 'pdf') return (await import('../paper/pdf.ts')).printNotices(document, edition, t);
  const { writeMap } = await import('../geo/export.ts');
  const { bytes, unplaced } = writeMap(document.notices, extension);
  return { bytes, losses: unplaced > 0 ? [phrase('export.unplaced', { count: unplaced })] : [] };
}

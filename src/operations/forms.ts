/** The forms of a notice file, by extension. */
export const NOTICE_FORMS = { txt: 'text', xml: 'xml', json: 'json' } as const;
export const NOTICE_EXTENSIONS = ['txt', 'xml', 'json'] as const;
export const SHEET_EXTENSIONS = ['csv', 'xlsx'] as const;
export const EXTENSIONS = [...NOTICE_EXTENSIONS, ...SHEET_EXTENSIONS, 'geojson', 'kml', 'pdf'] as const;
export const STUDY_FORMS = ['html', 'xlsx', 'geojson', 'kml'] as const;
export type StudyForm = (typeof STUDY_FORMS)[number];
export const DIGEST_FORMS = ['html', 'xlsx'] as const;
export type DigestForm = (typeof DIGEST_FORMS)[number];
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

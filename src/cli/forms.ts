import type { NoticeForm } from '../format/sniff.ts';

/** The forms of a notice file, by extension. */
export const NOTICE_FORMS = { txt: 'text', xml: 'xml', json: 'json' } as const satisfies Record<string, NoticeForm>;
export const NOTICE_EXTENSIONS = Object.keys(NOTICE_FORMS) as (keyof typeof NOTICE_FORMS)[];

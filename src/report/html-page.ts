import { withDirections } from '../messages/direction.ts';
import type { Translate } from '../messages/translate.ts';
import { escapeMarkup, visible } from '../notice/format/markup.ts';
import type { Pieces } from './pieces.ts';

const STYLE = `
body { font: 15px/1.5 system-ui, sans-serif; color: #1c2733; max-width: 66rem; margin: 2rem auto; padding: 0 1.25rem }
h1 { font-size: 1.5rem } h2 { font-size: 1.15rem; margin: 2rem 0 .25rem; overflow-wrap: anywhere }
details { border: 1px solid #d5dce3; border-radius: 6px; margin: .75rem 0; padding: .6rem .9rem }
summary { cursor: pointer; font-weight: 600 } summary small, .quiet, footer { color: #566370; font-weight: 400 }
table { border-collapse: collapse; width: 100% } th { text-align: start; font-size: .85em; color: #566370 }
th, td { padding-block: .4rem; padding-inline: 0 .75rem; vertical-align: top; border-bottom: 1px solid #e8ecf0; overflow-wrap: anywhere }
tr { break-inside: avoid }
pre { margin: .25rem 0; padding: .2rem .5rem; background: #f4f6f8; white-space: pre-wrap }
mark { background: #ffe3b8; text-decoration: underline } footer { margin-top: 2rem; font-size: .9em }
.error { color: #b3261e } .warning { color: #8a5300 } .info { color: #1f5f9e } .good { color: #1b6e3c }`;

/** A value stands alone in its cell and keeps its own direction. Notice text and drawings run from left to right. */
const RIGHT_TO_LEFT = `
td, td *, h2, li, summary * { unicode-bidi: plaintext } td, td > *, h2, li { text-align: right } td.number { text-align: left }
td { padding: .4rem 0 .4rem .75rem }
pre, svg { direction: ltr; unicode-bidi: isolate; text-align: left }`;

export const htmlText = (content: string) => escapeMarkup(visible(content));

interface Page {
  readonly title: string;
  /** These three are markup. */
  readonly main: string;
  readonly footer: string;
  readonly style: string;
}

/** One page with no script and nothing to fetch, so that it can be sent by e-mail. Each piece starts with a tag. */
export function* htmlPieces(
  { title, footer, style }: Omit<Page, 'main'>,
  main: Pieces,
  t: Translate,
): Generator<string> {
  const isMirrored = t.direction === 'rtl';
  const directed = (markup: string) => (isMirrored ? markup.replace(/(?<=>)[^<]+/g, withDirections) : markup);
  yield `<!doctype html>
<html lang="${t.language}"${isMirrored ? ' dir="rtl"' : ''}><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${htmlText(title)}</title><style>${STYLE}\n${style}${isMirrored ? RIGHT_TO_LEFT : ''}</style></head>
<body>${directed(`<main><h1>${htmlText(title)}</h1>\n`)}`;
  for (const piece of main) yield directed(piece);
  yield `${directed(`</main>
<footer>${footer}
<p>${htmlText(t('report.disclaimer'))}</p></footer>`)}</body></html>
`;
}

export const htmlPage = (page: Page, t: Translate): string => [...htmlPieces(page, [page.main], t)].join('');

import type { TableCell } from '../base/table-cell.ts';
import type { Translate } from '../messages/translate.ts';
import { VERDICTS, type Verdict } from '../studies/verdict.ts';
import { htmlText } from './html-page.ts';

// What the pages of the studies and of the digest share.

export const FIGURES_STYLE = `
.figures { display: grid; grid-template-columns: repeat(auto-fit, minmax(10rem, 1fr)); gap: .75rem; margin: 1rem 0 }
.figures div { border: 1px solid #d5dce3; border-radius: 6px; padding: .6rem .9rem; color: #566370 }
:where(.figures) b { display: block; font-size: 1.9rem; line-height: 1.2; color: #1c2733 }`;

export const STUDY_STYLE = `${FIGURES_STYLE}
.exceeds { color: #b3261e } .not-ruled-out { color: #8a5300 } .not-assessed { color: #566370 } .clear { color: #1b6e3c }
td:is(.exceeds, .not-ruled-out, .not-assessed, .clear) { font-weight: 600; white-space: nowrap }
th { overflow-wrap: normal } .number { text-align: end; white-space: nowrap } .wide { overflow-x: auto }`;

/** Tiles of large figures, each with its name and perhaps a class. */
export const keyFigures = (figures: readonly (readonly [figure: string, name: string, tone?: string])[]): string =>
  `<div class="figures">${figures.map(([figure, name, tone]) => `<div><b${tone ? ` class="${tone}"` : ''}>${htmlText(figure)}</b>${htmlText(name)}</div>`).join('')}</div>`;

export const verdictFigures = (verdicts: readonly Verdict[], t: Translate): string =>
  keyFigures(
    VERDICTS.map((one) => [
      verdicts.filter((verdict) => verdict === one).length.toLocaleString(t.locale),
      t(`verdict.${one}`),
      one,
    ]),
  );

export const paragraphs = (lines: readonly string[], tone?: string): string =>
  lines.map((line) => `<p${tone ? ` class="${tone}"` : ''}>${htmlText(line)}</p>`).join('\n');

export const bullets = (lines: readonly string[], tone?: string): string =>
  `<ul${tone ? ` class="${tone}"` : ''}>${lines.map((line) => `<li>${htmlText(line)}</li>`).join('')}</ul>`;

export const figureText = (value: number, t: Translate): string =>
  value.toLocaleString(t.locale, { maximumFractionDigits: 6, useGrouping: false });

/** `tones` gives each row's first cell its colour. */
export function htmlTable(
  { header, rows }: { readonly header: readonly string[]; readonly rows: readonly (readonly TableCell[])[] },
  t: Translate,
  tones: readonly string[] = [],
): string {
  const numeric = header.map((_, column) => rows.some((row) => typeof row[column] === 'number'));
  const cellOf = (cell: TableCell, column: number, tone: string | undefined) => {
    const kind = numeric[column] ? 'number' : column === 0 && tone;
    return `<td${kind ? ` class="${kind}"` : ''}>${htmlText(typeof cell === 'number' ? figureText(cell, t) : String(cell ?? ''))}</td>`;
  };
  const head = header.map((name, column) => `<th${numeric[column] ? ' class="number"' : ''}>${htmlText(name)}</th>`);
  const body = rows.map((row, at) => `<tr>${row.map((cell, column) => cellOf(cell, column, tones[at])).join('')}</tr>`);
  return `<div class="wide"><table><tr>${head.join('')}</tr>\n${body.join('\n')}</table></div>`;
}

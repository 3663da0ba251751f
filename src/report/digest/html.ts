import { withoutDates } from '../../base/table-cell.ts';
import type { DigestNotice, DigestReport } from '../../ific/digest/shapes.ts';
import type { Translate } from '../../messages/translate.ts';
import type { WorldMap } from '../../reference/world-map.ts';
import { htmlPage, htmlText } from '../html-page.ts';
import { bullets, figureText, keyFigures, paragraphs, STUDY_STYLE } from '../study-html.ts';
import { type MapContent, type MapLine, type MapTone, studyMap } from '../study-map.ts';
import { type DigestTable, digestSummary, digestTables, digestTitle, issueLines } from './tables.ts';

const STYLE = `${STUDY_STYLE}
td { overflow-wrap: break-word } .led td { border-bottom: 0; padding-bottom: 0 } .led { break-after: avoid }
.note td { padding-top: .1rem; font-size: .9em; color: #566370; overflow-wrap: anywhere } .note p { margin: 0 }
.date { white-space: nowrap }`;

const MOST_ROWS = 500;

/** The others' notices that concern us; or ours, if there are none. */
export function digestMap(report: DigestReport, paths: readonly MapLine[], t: Translate): MapContent {
  const pointOf = ({ lon, lat, adm, reference, site }: DigestNotice, tone: MapTone = 'neutral') =>
    lon === null || lat === null ? [] : { position: { lon, lat }, tone, label: `${adm} ${reference ?? site ?? ''}` };
  const others = [
    ...report.nearby.flatMap((one) => pointOf(one, one.verdict)),
    ...report.naming.flatMap((one) => pointOf(one)),
  ];
  const points = others.length > 0 ? others : report.ours.flatMap((one) => pointOf(one));
  return { title: digestTitle(report, t), points, lines: paths };
}

function tableHtml({ title, header, rows, tones, notes }: DigestTable, t: Translate): string {
  const numeric = header.map((_, column) => rows.some((row) => typeof row[column] === 'number'));
  const classOf = (name: string | false | undefined) => (name ? ` class="${name}"` : '');
  const body = rows.slice(0, MOST_ROWS).map((row, at) => {
    const cells = withoutDates(row).map((cell, column) => {
      const kind = numeric[column] ? 'number' : row[column] instanceof Date ? 'date' : column === 0 && tones[at];
      return `<td${classOf(kind)}>${htmlText(typeof cell === 'number' ? figureText(cell, t) : (cell ?? ''))}</td>`;
    });
    if (notes[at]!.length === 0) return `<tr>${cells.join('')}</tr>`;
    const note = `<td></td><td colspan="${header.length - 1}">${paragraphs(notes[at]!)}</td>`;
    return `<tr class="led">${cells.join('')}</tr><tr class="note">${note}</tr>`;
  });
  const head = header.map((name, column) => `<th${classOf(numeric[column] && 'number')}>${htmlText(name)}</th>`);
  const more = rows.length > MOST_ROWS ? [t('study.more', { count: rows.length - MOST_ROWS })] : [];
  return `<h2>${htmlText(title)}: ${rows.length.toLocaleString(t.locale)}</h2>
<div class="wide"><table><tr>${head.join('')}</tr>\n${body.join('\n')}</table></div>${paragraphs(more, 'quiet')}`;
}

function digestFigures({ naming, ours, nearby }: DigestReport, t: Translate): string {
  const figure = ({ length }: readonly unknown[], name: string, tone?: string) =>
    [length.toLocaleString(t.locale), name, length > 0 ? tone : undefined] as const;
  const outstanding = naming.filter(({ isOutstanding }) => isOutstanding);
  const returned = ours.filter(({ outcome }) => outcome === 'returned');
  return keyFigures([
    figure(outstanding, t('digest.outstanding'), 'exceeds'),
    figure(naming, t('digest.naming')),
    figure(ours, t('digest.ours')),
    figure(returned, t('heading.returned'), 'exceeds'),
    figure(nearby, t('digest.nearby'), 'not-ruled-out'),
  ]);
}

export function digestPage(report: DigestReport, content: MapContent, map: WorldMap, t: Translate): string {
  const { assumptions, warnings, naming, nearby } = report;
  const key = naming.length + nearby.length > 0 ? [t('digest.map-key')] : [];
  const main = [
    paragraphs(issueLines(report, t), 'quiet'),
    digestFigures(report, t),
    paragraphs(warnings, 'warning'),
    bullets(digestSummary(report, t)),
    content.points?.length ? studyMap(content, map, t) + paragraphs(key, 'quiet') : '',
    ...digestTables(report, t).map((table) => (table.rows.length > 0 ? tableHtml(table, t) : '')),
    assumptions.length > 0 ? `<h2>${htmlText(t('study.assumptions'))}</h2>${bullets(assumptions)}` : '',
  ];
  const footer = paragraphs([t('digest.limits')]);
  return htmlPage({ title: digestTitle(report, t), main: main.join('\n'), footer, style: STYLE }, t);
}

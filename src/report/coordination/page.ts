import { describePosition } from '../../base/coordinate.ts';
import type { Translate } from '../../messages/translate.ts';
import type { WorldMap } from '../../reference/world-map.ts';
import { gravityOf, type Verdict } from '../../studies/verdict.ts';
import { htmlPage, htmlText } from '../html-page.ts';
import { bullets, paragraphs } from '../study-html.ts';
import { type MapContent, studyMap } from '../study-map.ts';
import { mustAsk } from './report.ts';
import type { CoordinatedNotice, CoordinationReport, ReportedCheck, ReportedNeighbour } from './shapes.ts';
import {
  countsText,
  figure,
  limitWarnings,
  marginText,
  nameOf,
  requestLines,
  sourceText,
  tileLines,
  triggerText,
  triggerWords,
} from './words.ts';

const STYLE = `
h3 { font-size: 1rem; margin: 1.25rem 0 .25rem } ul { margin: .25rem 0; padding-inline-start: 1.25rem }
.study-map { display: block; margin: 1rem 0 } .table { overflow-x: auto } th, td { overflow-wrap: normal }
b { white-space: nowrap } .number { text-align: end; white-space: nowrap } .assumptions { font-size: .9em; color: #566370 }`;

const TONES: Record<Verdict, string> = {
  exceeds: 'error',
  'not-ruled-out': 'warning',
  'not-assessed': 'quiet',
  clear: 'good',
};
/** More would make the page too heavy to open. The workbook has them all. */
const [MOST_LISTED, MOST_DETAILED, MOST_OPEN] = [2000, 200, 3];

const verdictMark = (verdict: Verdict, t: Translate) =>
  `<b class="${TONES[verdict]}">${htmlText(t(`verdict.${verdict}`))}</b>`;

/** Its cells are markup. `numbers` are the columns that are set to the right. */
function table(header: readonly string[], rows: readonly (readonly string[])[], numbers: readonly number[]): string {
  const line = (tag: string, cells: readonly string[]) =>
    `<tr>${cells.map((cell, at) => `<${tag}${numbers.includes(at) ? ' class="number"' : ''}>${cell}</${tag}>`).join('')}</tr>`;
  return `<div class="table"><table>${line('th', header.map(htmlText))}${rows.map((row) => line('td', row)).join('\n')}</table></div>`;
}

/** Each site, and the way from it to the worst point of each neighbour to ask; or of the nearest to a trigger. */
function mapContent({ notices }: CoordinationReport, t: Translate): MapContent {
  const placed = notices.flatMap((notice) => (notice.position ? { notice, position: notice.position } : []));
  const ways = placed.flatMap(({ notice, position }) =>
    notice.administrations.flatMap((one, index) =>
      one.worstPoint && (mustAsk(one) || index === 0)
        ? { positions: [position, one.worstPoint], tone: one.verdict, label: `${one.adm} ${marginText(one, t)}` }
        : [],
    ),
  );
  return {
    title: t('coordination.map'),
    points: [
      ...placed.map(({ notice, position }) => ({
        position,
        tone: notice.verdict,
        label: notice.site ?? nameOf(notice),
      })),
      ...ways.map(({ positions, label }) => ({ position: positions[1]!, tone: 'neutral' as const, label })),
    ],
    lines: ways.map(({ positions, tone }) => ({ positions, tone })),
  };
}

function overview(notices: readonly CoordinatedNotice[], t: Translate): string {
  const header = [
    t('heading.reference'),
    t('heading.site'),
    t('column.frequency'),
    t('coordination.verdict'),
    t('coordination.neighbours-margins'),
    t('coordination.erp'),
    t('coordination.clearing'),
  ];
  const rows = notices.map((notice) => {
    const shown = notice.administrations.filter((one, index) => one.trigger && (mustAsk(one) || index === 0));
    const margins = shown.map(
      (one) =>
        `<span class="number ${TONES[one.verdict]}">${htmlText(`${one.adm} ${marginText(one, t)}${one.verdict === 'not-ruled-out' ? ' (?)' : ''}`)}</span>`,
    );
    return [
      ...[
        nameOf(notice),
        notice.site ?? '',
        notice.frequencyMhz?.toLocaleString(t.locale, { maximumFractionDigits: 6, useGrouping: false }) ?? '',
      ].map(htmlText),
      verdictMark(notice.verdict, t),
      [margins.join(' · '), htmlText(notice.reason ?? '')].filter(Boolean).join('<br>'),
      figure(notice.erpDbw, 'dBW', t),
      figure(notice.clearingErpDbw, 'dBW', t),
    ];
  });
  return table(header, rows, [2, 5, 6]);
}

function checkRow({ trigger, value, worstPoint, verdict, ...margins }: ReportedCheck, t: Translate): string[] {
  const { rxHeightM: metres, timePercent, locationPercent, condition } = trigger;
  const terms =
    metres === null ? '' : t('coordination.terms', { metres, time: timePercent!, locations: locationPercent! });
  const twoLines = (first: string, second: string) =>
    `${htmlText(first)}<br><small class="quiet">${htmlText(second)}</small>`;
  return [
    twoLines(triggerText(trigger, t), terms),
    twoLines(sourceText(trigger, t), triggerWords(condition, t)),
    twoLines(
      describePosition(worstPoint),
      `${figure(worstPoint.distanceKm, 'km', t)}, ${Math.round(worstPoint.azimuth) % 360}°`,
    ),
    htmlText(figure(value, trigger.unit, t)),
    `<span class="${TONES[verdict]}">${marginText(margins, t)}</span>`,
  ];
}

function neighbourDetails(neighbour: ReportedNeighbour, t: Translate): string {
  const { name, adm, verdict, checks, reason, reductionDb, clearingErpDbw } = neighbour;
  const header = [
    t('coordination.trigger'),
    t('coordination.source'),
    t('coordination.worst-point'),
    t('coordination.value'),
    t('coordination.margin'),
  ];
  return [
    `<h3>${htmlText(`${name} (${adm})`)} · ${verdictMark(verdict, t)}</h3>`,
    checks.length > 0
      ? table(
          header,
          checks.map((check) => checkRow(check, t)),
          [3, 4],
        )
      : '',
    paragraphs([
      ...(reason ? [reason] : []),
      ...(reductionDb === null ? [] : [t('coordination.reduce', { db: reductionDb, erp: clearingErpDbw! })]),
      ...tileLines(neighbour.missingTiles, t),
    ]),
    paragraphs(limitWarnings(neighbour, t), 'warning'),
    bullets(neighbour.assumptions, 'assumptions'),
  ].join('\n');
}

function noticeDetails(notice: CoordinatedNotice, isOpen: boolean, t: Translate): string {
  const summary = `${htmlText(nameOf(notice))} <small>${htmlText(notice.site ?? '')}</small> · ${verdictMark(notice.verdict, t)}`;
  const parts = notice.administrations.map((neighbour) => neighbourDetails(neighbour, t));
  return `<details${isOpen ? ' open' : ''}><summary>${summary}</summary>${paragraphs(notice.warnings, 'warning')}${parts.join('\n')}</details>`;
}

export function coordinationPage(report: CoordinationReport, map: WorldMap, t: Translate): string {
  const notices = report.notices.toSorted((a, b) => gravityOf(b.verdict) - gravityOf(a.verdict));
  const detailed = notices.filter(({ administrations }) => administrations.length > 0);
  const more = (count: number) => paragraphs(count > 0 ? [t('coordination.more', { count })] : [], 'quiet');
  const main = [
    paragraphs([countsText(report, t)]),
    paragraphs(report.warnings, 'warning'),
    `<h2>${htmlText(t('coordination.to-ask'))}</h2>`,
    bullets(requestLines(report, t)),
    paragraphs(tileLines(report.missingTiles, t), 'quiet'),
    notices.some(({ position }) => position) ? studyMap(mapContent(report, t), map, t) : '',
    `<h2>${htmlText(t('sheet.notices'))}</h2>`,
    overview(notices.slice(0, MOST_LISTED), t),
    paragraphs([t('coordination.key')], 'assumptions'),
    more(notices.length - MOST_LISTED),
    detailed.length > 0 ? `<h2>${htmlText(t('coordination.checks'))}</h2>` : '',
    ...detailed
      .slice(0, MOST_DETAILED)
      .map((notice, index) => noticeDetails(notice, index < MOST_OPEN && mustAsk(notice), t)),
    more(detailed.length - MOST_DETAILED),
  ];
  return htmlPage(
    { title: t('coordination.title'), main: main.join('\n'), footer: paragraphs(report.notes), style: STYLE },
    t,
  );
}

import { addMonths, type Day, formatDate, parseDate } from '../base/date.ts';
import { withoutDates } from '../base/table-cell.ts';
import type { Translate } from '../messages/translate.ts';
import type { StatusReport } from '../register/shapes.ts';
import { barChart, CHART_STYLE, columnChart } from './charts.ts';
import { htmlPage, htmlText } from './html-page.ts';
import {
  circularTables,
  countOnRecord,
  countTables,
  dueTables,
  type StatusTable,
  statusSummary,
  statusTitle,
} from './status.ts';
import { FIGURES_STYLE, keyFigures } from './study-html.ts';

const STYLE = `${CHART_STYLE}${FIGURES_STYLE}
.pair { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(24rem, 100%), 1fr)); gap: 0 2.5rem }
section { break-inside: avoid } h3 { font-size: 1rem; margin: 1.25rem 0 .25rem } .number { text-align: end }`;

const LISTED_DUE = 25;
const CHARTED_MONTHS = 12;

function statusFigures(report: StatusReport, t: Translate): string {
  const { byStatus, returns, daysToOutcome, due } = report;
  const figures = [
    [countOnRecord(report).toLocaleString(t.locale), t('heading.on-record')],
    [(byStatus['in-process'] ?? 0).toLocaleString(t.locale), t('overview.unanswered')],
    [returns.rate?.toLocaleString(t.locale, { style: 'percent', maximumFractionDigits: 1 }), t('heading.rate')],
    [daysToOutcome?.median.toLocaleString(t.locale), t('heading.median')],
    [(due.resubmissions.length + due.confirmations.length).toLocaleString(t.locale), t('heading.to-do')],
  ];
  return keyFigures(figures.map(([figure = '–', name = '']) => [figure, name]));
}

/** The year up to the last month in which anything happened, with its quiet months. */
function lastMonths(table: StatusTable): StatusTable {
  const [first, last] = [table.rows[0], table.rows.at(-1)].map((row) => parseDate(`${row?.[0]}-01`)) as [Day, Day];
  const months = Array.from({ length: CHARTED_MONTHS }, (_, index) => addMonths(last, index + 1 - CHARTED_MONTHS))
    .filter((month) => month >= first)
    .map((month) => formatDate(month).slice(0, 7));
  return { ...table, rows: months.map((month) => table.rows.find(([name]) => name === month) ?? [month, 0, 0, 0]) };
}

function dueList({ title, header, rows }: StatusTable, t: Translate): string {
  const heading = `<h3>${htmlText(title)}: ${rows.length.toLocaleString(t.locale)}</h3>`;
  if (rows.length === 0) return heading;
  const lines = rows.slice(0, LISTED_DUE).map((row) => {
    const cells = withoutDates(row).map((cell) => `<td>${htmlText(String(cell ?? ''))}</td>`);
    return `<tr${Number(row.at(-1)) < 0 ? ' class="error"' : ''}>${cells.join('')}</tr>`;
  });
  const more =
    rows.length > LISTED_DUE
      ? `<p class="quiet">${htmlText(t('overview.more', { count: rows.length - LISTED_DUE }))}</p>`
      : '';
  return `${heading}<table><tr>${header.map((name) => `<th>${htmlText(name)}</th>`).join('')}</tr>${lines.join('\n')}</table>${more}`;
}

export function statusPage(report: StatusReport, t: Translate): string {
  const { status, type, band, month, provision } = countTables(report, t);
  const charted = (table: StatusTable, chart = barChart) =>
    table.rows.length > 0 ? `<section><h2>${htmlText(table.title)}</h2>${chart(table, t)}</section>` : '';
  const main = [
    ...report.warnings.map((warning) => `<p class="warning">${htmlText(warning)}</p>`),
    statusFigures(report, t),
    `<p>${htmlText(statusSummary(report, t).join(' '))}</p>`,
    charted(lastMonths(month), columnChart),
    `<div class="pair">${[type, band, status, provision].map((table) => charted(table)).join('\n')}</div>`,
    `<h2>${htmlText(t('overview.due'))}</h2>`,
    ...[...dueTables(report, t), ...circularTables(report, t)].map((table) => dueList(table, t)),
  ];
  const footer = `<p>${htmlText(t('overview.source'))}</p>`;
  return htmlPage({ title: statusTitle(report, t), main: main.join('\n'), footer, style: STYLE }, t);
}

import { groupBy } from '../base/lists.ts';
import type { FileReport } from '../check/file-report.ts';
import type { Finding } from '../check/finding.ts';
import {
  type CheckRun,
  clauseLabel,
  excerptOf,
  excerptParts,
  fixHint,
  helpOf,
  messageOf,
  noticeLabel,
  placeLabel,
  totalsOf,
  whatWasChecked,
  whatWasNotChecked,
} from '../check/wording.ts';
import type { Translate } from '../messages/translate.ts';
import { SEVERITIES } from '../notice/vocabulary.ts';
import { htmlPieces, htmlText } from './html-page.ts';

const COLUMN_WIDTHS = 'td:first-child { width: 13rem } td:last-child { width: 6rem }';

function row(finding: Finding, t: Translate): string {
  const excerpt = excerptOf(finding);
  const [before, fault, after] = excerpt ? excerptParts(excerpt).map(htmlText) : [];
  const hint = fixHint(finding, t);
  return `<tr><td>${htmlText(noticeLabel(finding, t))}<div class="quiet">${htmlText(placeLabel(finding))}</div></td>
<td>${htmlText(messageOf(finding, t))}${excerpt ? `<pre>${before}<mark>${fault}</mark>${after}</pre>` : ''}${hint ? `<div class="good">${htmlText(hint)}</div>` : ''}</td>
<td>${htmlText(clauseLabel(finding.clause, t))}</td></tr>`;
}

function* group(findings: Finding[], file: FileReport, t: Translate): Generator<string> {
  const [first] = findings as [Finding];
  const { rule, severity } = first;
  const count = file.byRule.get(rule)?.[severity] ?? 0;
  const more =
    count > findings.length ? `<p>${htmlText(t('report.more', { count: count - findings.length, rule }))}</p>` : '';
  const headings = (['report.place', 'report.finding', 'report.clause'] as const).map(
    (id) => `<th>${htmlText(t(id))}</th>`,
  );
  yield `<details${severity !== 'info' && findings.length <= 20 ? ' open' : ''}>
<summary><span class="${severity}">${htmlText(t(`severity.${severity}`))} × ${count}</span> ${rule} <small>${htmlText(t(`about.${rule}`))}</small></summary>
<p>${htmlText(t('report.help', { help: helpOf(first, t) }))}</p>
<table><tr>${headings.join('')}</tr>`;
  for (const finding of findings) yield `${row(finding, t)}\n`;
  yield `</table>${more}</details>\n`;
}

function* section(file: FileReport, t: Translate): Generator<string> {
  const gravestFirst = file.listed().sort((a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity));
  const groups = [...groupBy(gravestFirst, ({ rule, severity }) => rule + severity).values()];
  yield `<h2>${htmlText(file.path)}</h2>
<p class="${file.totals.error > 0 ? 'error' : 'good'}"><strong>${htmlText(totalsOf(file, t))}</strong></p>\n`;
  for (const findings of groups) yield* group(findings, file, t);
  if (groups.length === 0) yield `<p>${htmlText(t('report.nothing'))}</p>\n`;
}

function* sections({ files }: CheckRun, t: Translate): Generator<string> {
  for (const file of files) yield* section(file, t);
}

export function htmlReport(run: CheckRun, t: Translate): Generator<string> {
  const footer = `<p>${htmlText(whatWasChecked(run, t))}</p><p>${htmlText(t('report.not-checked'))}</p>
<ul>${whatWasNotChecked(run, t)
    .map((line) => `<li>${htmlText(line)}</li>`)
    .join('')}</ul>`;
  return htmlPieces({ title: t('report.title'), footer, style: COLUMN_WIDTHS }, sections(run, t), t);
}

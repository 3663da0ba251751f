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
import { escapeMarkup, visible } from '../notice/format/markup.ts';
import { SEVERITIES } from '../notice/vocabulary.ts';

const STYLE = `
body { font: 15px/1.5 system-ui, sans-serif; color: #1c2733; max-width: 66rem; margin: 2rem auto; padding: 0 1.25rem }
h1 { font-size: 1.5rem } h2 { font-size: 1.15rem; margin: 2rem 0 .25rem; overflow-wrap: anywhere }
details { border: 1px solid #d5dce3; border-radius: 6px; margin: .75rem 0; padding: .6rem .9rem }
summary { cursor: pointer; font-weight: 600 } summary small, .quiet, footer { color: #566370; font-weight: 400 }
table { border-collapse: collapse; width: 100% } th { text-align: left; font-size: .85em; color: #566370 }
th, td { padding: .4rem .75rem .4rem 0; vertical-align: top; border-bottom: 1px solid #e8ecf0; overflow-wrap: anywhere }
td:first-child { width: 13rem } td:last-child { width: 6rem } tr { break-inside: avoid }
pre { margin: .25rem 0; padding: .2rem .5rem; background: #f4f6f8; white-space: pre-wrap }
mark { background: #ffe3b8; text-decoration: underline } footer { margin-top: 2rem; font-size: .9em }
.error { color: #b3261e } .warning { color: #8a5300 } .info { color: #1f5f9e } .good { color: #1b6e3c }`;

const text = (content: string) => escapeMarkup(visible(content));

function row(finding: Finding, t: Translate): string {
  const excerpt = excerptOf(finding);
  const [before, fault, after] = excerpt ? excerptParts(excerpt).map(text) : [];
  const hint = fixHint(finding, t);
  return `<tr><td>${text(noticeLabel(finding, t))}<div class="quiet">${text(placeLabel(finding))}</div></td>
<td>${text(messageOf(finding, t))}${excerpt ? `<pre>${before}<mark>${fault}</mark>${after}</pre>` : ''}${hint ? `<div class="good">${text(hint)}</div>` : ''}</td>
<td>${text(clauseLabel(finding.clause, t))}</td></tr>`;
}

function group(findings: Finding[], file: FileReport, t: Translate): string {
  const [first] = findings as [Finding];
  const { rule, severity } = first;
  const count = file.byRule.get(rule)?.[severity] ?? 0;
  const more =
    count > findings.length ? `<p>${text(t('report.more', { count: count - findings.length, rule }))}</p>` : '';
  const headings = (['report.place', 'report.finding', 'report.clause'] as const).map(
    (id) => `<th>${text(t(id))}</th>`,
  );
  return `<details${severity !== 'info' && findings.length <= 20 ? ' open' : ''}>
<summary><span class="${severity}">${text(t(`severity.${severity}`))} × ${count}</span> ${rule} <small>${text(t(`about.${rule}`))}</small></summary>
<p>${text(t('report.help', { help: helpOf(first, t) }))}</p>
<table><tr>${headings.join('')}</tr>${findings.map((finding) => row(finding, t)).join('\n')}</table>${more}</details>`;
}

function section(file: FileReport, t: Translate): string {
  const gravestFirst = file.listed().sort((a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity));
  const groups = [...groupBy(gravestFirst, ({ rule, severity }) => rule + severity).values()];
  return `<h2>${text(file.path)}</h2>
<p class="${file.totals.error > 0 ? 'error' : 'good'}"><strong>${text(totalsOf(file, t))}</strong></p>
${groups.map((findings) => group(findings, file, t)).join('\n') || `<p>${text(t('report.nothing'))}</p>`}`;
}

/** One page with no script and nothing to fetch, so that it can be sent by e-mail. */
export function htmlReport(run: CheckRun, t: Translate): string {
  return `<!doctype html>
<html lang="${t.language}"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${text(t('report.title'))}</title><style>${STYLE}</style></head>
<body><main><h1>${text(t('report.title'))}</h1>
${run.files.map((file) => section(file, t)).join('\n')}</main>
<footer><p>${text(whatWasChecked(run, t))}</p><p>${text(t('report.not-checked'))}</p>
<ul>${whatWasNotChecked(run, t)
    .map((line) => `<li>${text(line)}</li>`)
    .join('')}</ul>
<p>${text(t('report.disclaimer'))}</p></footer></body></html>
`;
}

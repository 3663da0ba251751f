import type { Translate } from '../../messages/translate.ts';
import type { WorldMap } from '../../reference/world-map.ts';
import type { FinishedStudy } from '../../studies/interference/run.ts';
import type { Pair } from '../../studies/interference/tally.ts';
import { gravityOf, type Verdict } from '../../studies/verdict.ts';
import { htmlPage, htmlText } from '../html-page.ts';
import { bullets, figureText, htmlTable, paragraphs, STUDY_STYLE, verdictFigures } from '../study-html.ts';
import { studyMap } from '../study-map.ts';
import { mapContentOf } from './drawing.ts';
import { profileChart } from './profile-chart.ts';
import { labelOf } from './report.ts';
import type { InterferencePair, InterferenceReport } from './shapes.ts';
import { budgetLines, noticeTable, pairTable, reasonLines, summaryOf, sumTable, type Table } from './tables.ts';

const STYLE = `${STUDY_STYLE}
.path { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(22rem, 100%), 1fr)); gap: .5rem 2rem; align-items: start; margin-top: .5rem }
.path td, .path th { padding-block: .15rem; font: inherit; color: inherit } .path .total > * { font-weight: 600 } .path p, details ul { font-size: .9em; margin: .25rem 0 }
details { break-inside: avoid }`;

const [MOST_ROWS, MOST_PROFILES, OPENED] = [1000, 500, 5];
const INTERFERENCE_LINE = 5;

const isOfConcern = ({ verdict }: { verdict: Verdict }) => verdict === 'exceeds' || verdict === 'not-ruled-out';

function budgetTable({ budget, lossDb, iOverNDb, criterionDb }: InterferencePair, t: Translate): string {
  const lines = budgetLines(budget!, lossDb!, t).toSpliced(
    -1,
    0,
    ['I/N', iOverNDb!, 'dB'],
    [t('study.criterion'), criterionDb!, 'dB'],
  );
  const decibels = (value: number) =>
    (value + 0).toLocaleString(t.locale, { minimumFractionDigits: 2, signDisplay: 'exceptZero' });
  const rows = lines.map(
    ([name, value, unit], at) =>
      `<tr${at === INTERFERENCE_LINE || name === 'I/N' ? ' class="total"' : ''}><th scope="row">${htmlText(name)}</th><td class="number">${decibels(value)}</td><td class="number">${unit}</td></tr>`,
  );
  return `<table>${rows.join('')}</table>`;
}

async function pairDetails(
  study: FinishedStudy,
  { path }: Pair,
  pair: InterferencePair,
  isOpen: boolean,
  t: Translate,
) {
  const { from, to, verdict, budget, assumptions, reason, iOverNDb, distanceKm } = pair;
  const { result } = path!;
  const chart = profileChart(
    await study.paths.groundOf(result),
    budget!,
    (result.air ?? study.refractivity.at(result.from)).deltaN,
    t,
  );
  const caption = t('interference.caption', {
    km: distanceKm!,
    mechanism: budget!.mechanism?.replaceAll('-', '') ?? 'none',
    ground: budget!.hasTerrain ? 'real' : 'smooth',
  });
  return `<details${isOpen ? ' open' : ''}><summary>${htmlText(labelOf(from))} → ${htmlText(labelOf(to))}: <span class="${verdict}">${htmlText(t(`verdict.${verdict}`))}</span> <small>I/N ${figureText(iOverNDb!, t)} dB</small></summary>
<div class="path"><div>${chart}${paragraphs([caption], 'quiet')}</div>${budgetTable(pair, t)}</div>${bullets(reason ? [reason, ...assumptions] : assumptions)}</details>`;
}

export async function interferencePage(
  study: FinishedStudy,
  report: InterferenceReport,
  map: WorldMap,
  t: Translate,
  pause: () => Promise<void> | undefined,
): Promise<string> {
  const title = t('interference.title');
  const more = (count: number) => (count > 0 ? paragraphs([t('study.more', { count })], 'quiet') : '');
  const section = (heading: string, content: string) => `<h2>${htmlText(heading)}</h2>\n${content}`;
  const listed = <Row extends { verdict: Verdict }>(
    heading: string,
    all: readonly Row[],
    tableOf: (rows: Row[], t: Translate) => Table,
  ) => {
    const rows = all.slice(0, MOST_ROWS);
    const tones = rows.map(({ verdict }) => verdict);
    return rows.length > 0
      ? section(heading, htmlTable(tableOf(rows, t), t, tones) + more(all.length - rows.length))
      : '';
  };
  const details: string[] = [];
  // The gravest come first, so those of concern do.
  const concerning = study.pairs.filter(isOfConcern);
  for (const [at, pair] of concerning.slice(0, MOST_PROFILES).entries()) {
    details.push(await pairDetails(study, pair, report.pairs[at]!, at < OPENED, t));
    await pause();
  }
  const content = mapContentOf(study, title);
  const notices = report.notices.toSorted((a, b) => gravityOf(b.verdict) - gravityOf(a.verdict));
  const main = [
    verdictFigures(
      notices.map(({ verdict }) => verdict),
      t,
    ),
    paragraphs(summaryOf(report, t)),
    paragraphs(report.warnings, 'warning'),
    content.points?.length ? studyMap(content, map, t) : '',
    listed(t('study.pairs'), report.pairs, pairTable),
    details.length > 0 ? section(t('study.paths'), details.join('\n') + more(concerning.length - details.length)) : '',
    listed(t('study.sums'), report.sums, sumTable),
    listed(t('sheet.notices'), notices, noticeTable),
    report.notAssessed.length > 0 ? section(t('study.not-assessed'), bullets(reasonLines(report))) : '',
    report.missingTiles.length > 0 ? section(t('study.tiles'), paragraphs([report.missingTiles.join(' ')])) : '',
    section(t('study.assumptions'), bullets(report.assumptions)),
  ];
  return htmlPage({ title, main: main.join('\n'), footer: paragraphs([t('interference.screening')]), style: STYLE }, t);
}

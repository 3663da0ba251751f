import { groupBy } from '../base/lists.ts';
import { widthOf } from '../base/text-width.ts';
import { type FileReport, kindOf } from '../check/file-report.ts';
import type { Finding } from '../check/finding.ts';
import {
  type CheckRun,
  clauseLabel,
  excerptOf,
  excerptParts,
  fixHint,
  helpOf,
  lacksTable12,
  messageOf,
  noticeLabel,
  placeLabel,
  totalsOf,
  uncheckedInThisRun,
  whatWasChecked,
  whatWasNotChecked,
} from '../check/wording.ts';
import type { Translate } from '../messages/translate.ts';
import { visible } from '../notice/format/markup.ts';

export type Tone = 'error' | 'warning' | 'info' | 'good' | 'bold' | 'dim';

export interface Terminal {
  readonly t: Translate;
  paint(tone: Tone, text: string): string;
  /** Shows every listed finding, and not only the first few of each kind. */
  readonly showAll?: boolean;
  /** Tells all that was and was not checked, where two lines would otherwise do. */
  readonly isVerbose?: boolean;
}

const SHOWN_OF_EACH_KIND = 3;
const NAMED_CELLS = 20;
const sheetOf = (cell = '') => cell.slice(0, cell.lastIndexOf('!') + 1);

function findingLines(finding: Finding, path: string, { t, paint }: Terminal): string[] {
  const { severity, rule, clause, place } = finding;
  const where = [
    [path, placeLabel(finding)].filter(Boolean).join(':'),
    noticeLabel(finding, t),
    clauseLabel(clause, t),
    rule,
  ];
  const lines = [
    `${paint(severity, t(`severity.${severity}`))}: ${paint('bold', visible(messageOf(finding, t)))}`,
    `  ${paint('dim', visible(where.filter(Boolean).join(' · ')))}`,
  ];
  const excerpt = excerptOf(finding);
  if (excerpt) {
    const [before = '', fault = '', after = ''] = excerptParts(excerpt).map(visible);
    const number = String(place?.line || '');
    lines.push(`  ${paint('dim', `${number} |`)} ${before}${fault}${after}`);
    lines.push(
      `  ${paint('dim', `${' '.repeat(number.length)} |`)} ${' '.repeat(widthOf(before))}${paint(severity, '^'.repeat(widthOf(fault)))}`,
    );
  }
  lines.push(`  ${t('report.help', { help: helpOf(finding, t) })}`);
  const hint = fixHint(finding, t);
  if (hint) lines.push(`  ${paint('good', visible(hint))}`);
  return [...lines, ''];
}

function* findingsText(file: FileReport, terminal: Terminal): Generator<string> {
  const { t, paint, showAll } = terminal;
  const listed = file.listed();
  const few = new Set(
    [...groupBy(showAll ? [] : listed, kindOf).values()].flatMap((kind) => kind.slice(0, SHOWN_OF_EACH_KIND)),
  );
  const shown = showAll ? listed : listed.filter((finding) => few.has(finding));
  for (const finding of shown) yield `${findingLines(finding, file.path, terminal).join('\n')}\n`;
  const counts = [...groupBy(shown, ({ rule }) => rule)].flatMap(([rule, findings]) => {
    const count = file.countOf(rule) - findings.length;
    // A cell's name is short, and all that is needed to go and mend it.
    const cells = listed.flatMap(
      (finding) => (finding.rule === rule && !few.has(finding) && !showAll && finding.place?.cell) || [],
    );
    const names =
      cells
        .slice(0, NAMED_CELLS)
        .map((cell, index) => (sheetOf(cell) === sheetOf(cells[index - 1]) ? cell.slice(sheetOf(cell).length) : cell))
        .join(', ') + (cells.length > 0 && count > Math.min(cells.length, NAMED_CELLS) ? ', …' : '');
    return count > 0 ? visible(`${t('report.more', { count, rule })} ${names}`.trim()) : [];
  });
  if (counts.length > 0) yield `${[...counts, paint('dim', t('report.see-all'))].join('\n')}\n\n`;
}

export function totalsText(file: FileReport, { t, paint }: Terminal): string {
  const tone = file.totals.error > 0 ? 'error' : file.totals.warning > 0 ? 'warning' : 'good';
  return `${paint('bold', visible(file.path))}: ${paint(tone, totalsOf(file, t))}\n`;
}

export function* terminalReport(run: CheckRun, terminal: Terminal): Generator<string> {
  const { t, paint } = terminal;
  const inFull = () => [
    whatWasChecked(run, t),
    t('report.not-checked'),
    ...whatWasNotChecked(run, t).map((line) => `  - ${line}`),
  ];
  const inBrief = () => [
    ...uncheckedInThisRun(run, t).map((what) => t('cli.not-checked', { what })),
    t('cli.never-checked', { register: String(!run.againstRegister), table: String(lacksTable12(run)) }),
  ];
  const notes = [...(terminal.isVerbose ? inFull() : inBrief()), t('report.disclaimer')];
  for (const file of run.files) yield* findingsText(file, terminal);
  for (const file of run.files) yield totalsText(file, terminal);
  for (const note of notes) yield `${paint('dim', visible(note))}\n`;
}

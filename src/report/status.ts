import type { TableCell } from '../base/table-cell.ts';
import type { After } from '../messages/catalogue.ts';
import type { Translate } from '../messages/translate.ts';
import type { DueNotice, StatusReport, Stock } from '../register/shapes.ts';
import { BAND_SYMBOLS, type Status } from '../register/vocabulary.ts';
import { dateCell, numberCell } from './entries.ts';

// A register's status as sentences and tables, which the terminal, the workbook and the page all show.

export interface StatusTable {
  readonly title: string;
  readonly header: readonly string[];
  readonly rows: readonly (readonly TableCell[])[];
}

export const countOnRecord = ({ byStatus }: StatusReport): number =>
  (byStatus.recorded ?? 0) + (byStatus.provisional ?? 0);

export const statusTitle = ({ asOf, adm }: StatusReport, t: Translate): string =>
  t('overview.title', { day: asOf, adm: adm ?? 'none' });

export function statusSummary(report: StatusReport, t: Translate): string[] {
  const { byStatus, returns, daysToOutcome, due, answersDue } = report;
  const { decided, returned, rate, incomplete } = returns;
  const late = [...due.resubmissions, ...due.confirmations, ...answersDue].filter(
    ({ daysLeft }) => daysLeft !== null && daysLeft < 0,
  );
  return [
    t('overview.stock', { count: countOnRecord(report), inProcess: byStatus['in-process'] ?? 0 }),
    rate === null ? t('overview.no-outcomes') : t('overview.returns', { returned, decided, rate }),
    ...(daysToOutcome ? [t('overview.time', daysToOutcome)] : []),
    ...(incomplete > 0 ? [t('overview.incomplete', { count: incomplete })] : []),
    ...(late.length > 0 ? [t('overview.late', { count: late.length })] : []),
  ];
}

const BAND_LIMITS = [
  '3–30 kHz',
  '30–300 kHz',
  '0.3–3 MHz',
  '3–30 MHz',
  '30–300 MHz',
  '0.3–3 GHz',
  '3–30 GHz',
  '30–300 GHz',
];

function bandLabel(name: string, t: Translate): string {
  const limits = BAND_LIMITS[(BAND_SYMBOLS as readonly string[]).indexOf(name)];
  return limits ? `${name} ${limits}` : name === 'above' ? '> 300 GHz' : t('overview.no-frequency');
}

export function countTables(
  report: StatusReport,
  t: Translate,
): Record<'status' | 'type' | 'band' | 'month' | 'provision', StatusTable> {
  const stockTable = (name: 'type' | 'band', stocks: Record<string, Stock>, labelOf = (key: string) => key) => ({
    title: t(`overview.by-${name}`),
    header: [t(`heading.${name}`), t('heading.on-record'), t('heading.new')],
    rows: Object.entries(stocks).map(([key, { onRecord, inProcess }]) => [labelOf(key), onRecord, inProcess]),
  });
  return {
    status: {
      title: t('overview.by-status'),
      header: [t('heading.status'), t('heading.notices')],
      rows: Object.entries(report.byStatus).map(([status, count]) => [t(`status.${status as Status}`), count]),
    },
    type: stockTable('type', report.byType),
    band: stockTable('band', report.byBand, (name) => bandLabel(name, t)),
    month: {
      title: t('overview.by-month'),
      header: (['month', 'submitted', 'recorded', 'returned'] as const).map((name) => t(`heading.${name}`)),
      rows: Object.entries(report.byMonth).map(([month, one]) => [month, one.submitted, one.recorded, one.returned]),
    },
    provision: {
      title: t('overview.by-provision'),
      header: [t('heading.provision'), t('heading.returned')],
      rows: Object.entries(report.returns.byProvision).sort((a, b) => b[1] - a[1]),
    },
  };
}

export function dueTables({ due }: StatusReport, t: Translate): StatusTable[] {
  const names = (one: DueNotice) => [
    one.id,
    one.t_adm,
    one.t_adm_ref_id,
    one.t_action,
    one.t_site_name,
    numberCell(one.t_freq_assgn),
  ];
  const table = (
    name: keyof typeof due,
    headings: After<'heading.'>[],
    cellsOf: (one: DueNotice) => (TableCell | null)[],
  ) => ({
    title: t(`overview.${name}`),
    header: (['id', 'adm', 'reference', 'action', 'site', 'frequency', ...headings] as const).map((one) =>
      t(`heading.${one}`),
    ),
    rows: due[name].map((one) => [...names(one), ...cellsOf(one)].map((cell) => cell ?? undefined)),
  });
  return [
    table('resubmissions', ['provision', 'deadline', 'days-left'], (one) => [
      one.provision,
      dateCell(one.deadline),
      one.daysLeft,
    ]),
    table('confirmations', ['in-use', 'deadline', 'days-left'], (one) => [
      dateCell(one.t_d_inuse),
      dateCell(one.deadline),
      one.daysLeft,
    ]),
    table('unanswered', ['received', 'days-waiting'], (one) => [dateCell(one.received), one.daysWaiting]),
  ];
}

/** The answers that neighbours wait for, and the issues of the BR IFIC that were read. Empty if none was. */
export function circularTables({ answersDue, issues }: StatusReport, t: Translate): StatusTable[] {
  if (issues.length === 0) return [];
  const headings = (...names: After<'heading.'>[]) => names.map((name) => t(`heading.${name}`));
  const answers = answersDue.map(
    ({ adm, reference, ituId, site, frequencyMHz, issue, timeLimit, lastDay, daysLeft }) => {
      const limit =
        timeLimit && [timeLimit.provision, ...(timeLimit.isVerified ? [] : [t('digest.unverified')])].join(', ');
      const cells = [adm, reference ?? ituId, site, frequencyMHz, issue, limit, dateCell(lastDay), daysLeft];
      return cells.map((cell) => cell ?? undefined);
    },
  );
  return [
    {
      title: t('overview.answers'),
      header: [
        ...headings('adm', 'reference', 'site', 'frequency'),
        t('digest.issue'),
        ...headings('provision', 'deadline', 'days-left'),
      ],
      rows: answers,
    },
    {
      title: t('overview.issues'),
      header: [
        t('digest.issue'),
        t('digest.date'),
        ...headings('adm'),
        t('digest.read-on'),
        t('digest.read-by'),
        t('heading.id'),
      ],
      rows: issues
        .toReversed()
        .map(({ number, date, adm, clock, by, change }) => [
          number,
          dateCell(date),
          adm,
          dateCell(clock.slice(0, 10)),
          by,
          change,
        ]),
    },
  ];
}

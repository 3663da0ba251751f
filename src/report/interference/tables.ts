import type { TableCell } from '../../base/table-cell.ts';
import type { Translate } from '../../messages/translate.ts';
import { VERDICTS } from '../../studies/verdict.ts';
import { labelOf } from './report.ts';
import type { InterferencePair, InterferenceReport, InterferenceSum, LinkBudget } from './shapes.ts';

export interface Table {
  readonly header: string[];
  readonly rows: TableCell[][];
}

type Column<Row> = readonly [heading: string, cell: (row: Row) => TableCell | null];

const tableOf = <Row>(rows: readonly Row[], columns: readonly Column<Row>[]): Table => ({
  header: columns.map(([heading]) => heading),
  rows: rows.map((row) => columns.map(([, cell]) => cell(row) ?? undefined)),
});

const NAMED = 12;

/** The first of some names, and a mark if there are more. */
export const someOf = (names: readonly string[]): string =>
  names.slice(0, NAMED).join(', ') + (names.length > NAMED ? ', …' : '');

/** The study in a few sentences. */
export function summaryOf(
  { notices, entries, totals, replaced, missingTiles }: InterferenceReport,
  t: Translate,
): string[] {
  const counted = (count: (verdict: (typeof VERDICTS)[number]) => number) => {
    const [exceeds, open, unassessed, clear] = VERDICTS.map(count) as [number, number, number, number];
    return { exceeds, open, unassessed, clear };
  };
  const lines = [
    t('interference.notices', {
      count: notices.length,
      entries,
      ...counted((one) => notices.filter(({ verdict }) => verdict === one).length),
    }),
    t('interference.pairs', { ...counted((verdict) => totals[verdict]), skipped: totals.skipped }),
    totals.unlisted > 0 && t('interference.unlisted', { count: totals.unlisted }),
    replaced.length > 0 && t('interference.replaced', { count: replaced.length, names: someOf(replaced.map(labelOf)) }),
    missingTiles.length > 0 && t('interference.tiles', { count: missingTiles.length, tiles: someOf(missingTiles) }),
  ];
  return lines.filter((line) => line !== false);
}

const shortColumns = (t: Translate): Column<InterferencePair>[] => [
  [t('study.verdict'), ({ verdict }) => t(`verdict.${verdict}`)],
  [t('study.interferer'), ({ from }) => labelOf(from)],
  [t('study.victim'), ({ to }) => labelOf(to)],
  ['MHz', ({ from }) => from.frequencyMHz],
  [t('study.channel'), ({ channel }) => t('study.channels-apart', { channel })],
  ['km', ({ distanceKm }) => distanceKm && Number(distanceKm.toFixed(1))],
  [`${t('study.loss')} (dB)`, ({ lossDb }) => lossDb],
  ['I/N (dB)', ({ iOverNDb }) => iOverNDb],
  [`${t('study.criterion')} (dB)`, ({ criterionDb }) => criterionDb],
];

export const pairTable = (pairs: readonly InterferencePair[], t: Translate): Table => tableOf(pairs, shortColumns(t));

/** The steps from the transmitter to I/N. The first five add up to the sixth. */
export function budgetLines(budget: LinkBudget, lossDb: number, t: Translate): [string, number, string][] {
  const { transmitter, receiver, eirpDbw, couplingDb, interferenceDbw, noiseDbw, degradationDb } = budget;
  return [
    [t('study.eirp'), eirpDbw, 'dBW'],
    [t('study.off-axis'), Number((transmitter.gainDbi - transmitter.maxGainDbi).toFixed(2)), 'dB'],
    [t('study.loss'), -lossDb, 'dB'],
    [t('study.receiver-gain'), receiver.gainDbi, 'dBi'],
    [t('study.coupling'), couplingDb, 'dB'],
    [t('study.interference'), interferenceDbw, 'dBW'],
    [t('study.noise'), noiseDbw, 'dBW'],
    [t('study.degradation'), degradationDb, 'dB'],
  ];
}

function wholePairTable(pairs: readonly InterferencePair[], t: Translate): Table {
  const end = (role: 'transmitter' | 'receiver'): Column<InterferencePair>[] => [
    [t(`study.${role}`), ({ budget }) => budget?.[role].name],
    [`${t(`study.${role}`)}: ${t('study.gain')} (dBi)`, ({ budget }) => budget?.[role].gainDbi],
    [`${t(`study.${role}`)}: ${t('study.greatest-gain')} (dBi)`, ({ budget }) => budget?.[role].maxGainDbi],
  ];
  return tableOf(pairs, [
    ...shortColumns(t),
    [`${t('study.victim')}: MHz`, ({ to }) => to.frequencyMHz],
    [`${t('study.eirp')} (dBW)`, ({ budget }) => budget?.eirpDbw],
    ...end('transmitter'),
    ...end('receiver'),
    [`${t('study.coupling')} (dB)`, ({ budget }) => budget?.couplingDb],
    [`${t('study.interference')} (dBW)`, ({ budget }) => budget?.interferenceDbw],
    [`${t('study.noise')} (dBW)`, ({ budget }) => budget?.noiseDbw],
    [`${t('study.degradation')} (dB)`, ({ budget }) => budget?.degradationDb],
    [t('study.reason'), ({ reason }) => reason],
    [t('study.tiles'), ({ missingTiles }) => missingTiles.join(' ')],
    [t('study.assumptions'), ({ assumptions }) => assumptions.join(' ')],
  ]);
}

export const sumTable = (sums: readonly InterferenceSum[], t: Translate): Table =>
  tableOf(sums, [
    [t('study.verdict'), ({ verdict }) => t(`verdict.${verdict}`)],
    [t('study.victim'), ({ victim }) => labelOf(victim)],
    [t('study.receiver'), ({ receiver }) => receiver],
    [t('study.interferers'), ({ interferers }) => interferers],
    ['I/N (dB)', ({ iOverNDb }) => iOverNDb],
    [`${t('study.criterion')} (dB)`, ({ criterionDb }) => criterionDb],
    [`${t('study.degradation')} (dB)`, ({ degradationDb }) => degradationDb],
  ]);

export const noticeTable = (notices: InterferenceReport['notices'], t: Translate): Table =>
  tableOf(notices, [
    [t('study.verdict'), ({ verdict }) => t(`verdict.${verdict}`)],
    [t('study.notice'), labelOf],
    [t('study.site'), ({ site }) => site],
    ['MHz', ({ frequencyMHz }) => frequencyMHz],
  ]);

/** Those with the same reason stand together. */
export function reasonLines({ notAssessed }: InterferenceReport): string[] {
  const byReason = new Map<string, string[]>();
  for (const one of notAssessed)
    if (!byReason.get(one.reason)?.push(labelOf(one))) byReason.set(one.reason, [labelOf(one)]);
  return [...byReason].map(
    ([reason, names]) => `${someOf(names)}${names.length > NAMED ? ` (${names.length})` : ''}: ${reason}`,
  );
}

export function interferenceSheets(report: InterferenceReport, t: Translate): [string, TableCell[][]][] {
  const gaps = tableOf(report.notAssessed, [
    [t('study.notice'), labelOf],
    [t('study.site'), ({ site }) => site],
    ['MHz', ({ frequencyMHz }) => frequencyMHz],
    [t('study.reason'), ({ reason }) => reason],
  ]);
  const tables: [string, Table][] = [
    [t('study.pairs'), wholePairTable(report.pairs, t)],
    [t('study.sums'), sumTable(report.sums, t)],
    [t('sheet.notices'), noticeTable(report.notices, t)],
    [t('study.not-assessed'), gaps],
  ];
  const notes = [
    t('interference.title'),
    ...summaryOf(report, t),
    ...report.warnings,
    ...report.assumptions,
    t('interference.screening'),
  ];
  const tiles =
    report.missingTiles.length > 0 ? [[], [t('study.tiles')], ...report.missingTiles.map((tile) => [tile])] : [];
  return [
    ...tables.map(([name, { header, rows }]): [string, TableCell[][]] => [name, [header, ...rows]]),
    [t('sheet.summary'), [...notes.map((note) => [note]), ...tiles]],
  ];
}

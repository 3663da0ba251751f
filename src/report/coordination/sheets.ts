import type { Translate } from '../../messages/translate.ts';
import type { Rows } from '../../sheets/write/sheet-writer.ts';
import type { CoordinatedNotice, CoordinationReport, ReportedCheck, ReportedNeighbour } from './shapes.ts';
import { countsText, limitWarnings, requestLines, sourceText, tileLines, triggerWords } from './words.ts';

type Cell = string | number | null | undefined;
type Column<Subject> = readonly [heading: string, cellOf: (subject: Subject) => Cell];
export type NamedSheet = [name: string, rows: Rows];

interface Line {
  readonly notice: CoordinatedNotice;
  readonly neighbour?: ReportedNeighbour;
  /** The neighbour's deciding check, unless the sheet lists them all. */
  readonly check?: ReportedCheck | ReportedNeighbour;
}

const noticeColumns = (t: Translate): Column<Line>[] => [
  [t('column.notice'), ({ notice }) => notice.notice],
  [t('heading.reference'), ({ notice }) => notice.reference],
  [t('heading.site'), ({ notice }) => notice.site],
  [t('heading.frequency'), ({ notice }) => notice.frequencyMhz],
];

const stationColumns = (t: Translate): Column<Line>[] => [
  [t('heading.type'), ({ notice }) => notice.type],
  [`${t('heading.bandwidth')} (kHz)`, ({ notice }) => notice.bandwidthKhz],
  [`${t('coordination.erp')} (dBW)`, ({ notice }) => notice.erpDbw],
  [t('heading.latitude'), ({ notice }) => notice.position?.lat],
  [t('heading.longitude'), ({ notice }) => notice.position?.lon],
];

const checkColumns = (t: Translate): Column<Line>[] => [
  [t('heading.adm'), ({ neighbour }) => neighbour?.adm],
  [t('coordination.verdict'), ({ notice, check = notice }) => t(`verdict.${check.verdict}`)],
  [`${t('coordination.margin')} (dB)`, ({ check }) => check?.marginDb],
  [`${t('coordination.margin')} (km)`, ({ check }) => check?.marginKm],
  [t('coordination.value'), ({ check }) => check?.value],
  [t('coordination.trigger'), ({ check }) => check?.trigger?.threshold],
  [t('coordination.unit'), ({ check }) => check?.trigger?.unit],
  [t('coordination.inside'), ({ check }) => check?.trigger?.kmBeyondBorder],
  [t('coordination.rx-height'), ({ check }) => check?.trigger?.rxHeightM],
  [t('coordination.time'), ({ check }) => check?.trigger?.timePercent],
  [t('coordination.source'), ({ check }) => check?.trigger && sourceText(check.trigger, t)],
  [t('coordination.condition'), ({ check }) => check?.trigger && triggerWords(check.trigger.condition, t)],
  [`${t('coordination.worst-point')}: ${t('heading.latitude')}`, ({ check }) => check?.worstPoint?.lat],
  [`${t('coordination.worst-point')}: ${t('heading.longitude')}`, ({ check }) => check?.worstPoint?.lon],
  [t('heading.km'), ({ check }) => check?.worstPoint?.distanceKm],
  [t('coordination.azimuth'), ({ check }) => check?.worstPoint?.azimuth],
];

const remarksColumn = (t: Translate): Column<Line> => [
  t('coordination.remarks'),
  ({ notice, neighbour }) =>
    [
      neighbour ? neighbour.reason : notice.reason,
      ...(neighbour
        ? [...limitWarnings(neighbour, t), ...neighbour.assumptions, ...tileLines(neighbour.missingTiles, t)]
        : notice.warnings),
    ]
      .filter(Boolean)
      .join(' '),
];

const clearingColumn = (t: Translate): Column<Line> => [
  `${t('coordination.clearing')} (dBW)`,
  ({ notice, neighbour }) => (neighbour ?? notice).clearingErpDbw,
];

const rowsOf = (columns: readonly Column<Line>[], lines: readonly Line[]): Rows => [
  columns.map(([heading]) => heading),
  ...lines.map((line) => columns.map(([, cellOf]) => cellOf(line) ?? undefined)),
];

const linesOf = (notices: readonly CoordinatedNotice[]): Line[] =>
  notices.flatMap((notice) => notice.administrations.map((neighbour) => ({ notice, neighbour, check: neighbour })));

const textSheet = (name: string, lines: readonly string[]): NamedSheet => [name, lines.map((line) => [line])];

export function studySheets(report: CoordinationReport, t: Translate): NamedSheet[] {
  const lines = linesOf(report.notices);
  const asked =
    (verdict: string): Column<Line>[1] =>
    ({ notice }) =>
      notice.administrations.flatMap((one) => (one.verdict === verdict ? one.adm : [])).join(' ');
  const ofNotices: Column<Line>[] = [
    ...noticeColumns(t),
    [t('coordination.verdict'), ({ notice }) => t(`verdict.${notice.verdict}`)],
    [t('coordination.to-ask'), asked('exceeds')],
    [t('coordination.not-ruled-out'), asked('not-ruled-out')],
    clearingColumn(t),
    ...stationColumns(t),
    remarksColumn(t),
  ];
  const checks = lines.flatMap((line) => line.neighbour!.checks.map((check) => ({ ...line, check })));
  return [
    [
      t('sheet.notices'),
      rowsOf(
        ofNotices,
        report.notices.map((notice) => ({ notice })),
      ),
    ],
    [
      t('coordination.neighbours'),
      rowsOf([...noticeColumns(t), ...checkColumns(t), clearingColumn(t), remarksColumn(t)], lines),
    ],
    [t('coordination.checks'), rowsOf([...noticeColumns(t), ...checkColumns(t)], checks)],
    textSheet(t('sheet.summary'), [
      t('coordination.title'),
      countsText(report, t),
      ...requestLines(report, t),
      ...tileLines(report.missingTiles, t),
      ...report.warnings,
      ...report.notes,
      t('report.disclaimer'),
    ]),
  ];
}

/** What one administration is sent. It holds nothing about the others, nor about our fallback in power. */
export function requestSheets(
  report: CoordinationReport,
  request: CoordinationReport['toAsk'][number],
  t: Translate,
): NamedSheet[] {
  const { from, adm, name, notices: places } = request;
  // They are numbered as in the file that goes with the sheet.
  const notices = places.map((place, index) => ({ ...report.notices[place - 1]!, notice: index + 1 }));
  const lines = linesOf(notices).filter(({ neighbour }) => neighbour!.adm === adm);
  const columns: Column<Line>[] = [
    ...noticeColumns(t),
    ...stationColumns(t),
    ...checkColumns(t),
    [
      t('coordination.remarks'),
      ({ neighbour }) => [...limitWarnings(neighbour!, t), ...neighbour!.assumptions].join(' '),
    ],
    [t('coordination.answer'), () => ''],
  ];
  return [
    [t('coordination.request'), rowsOf(columns, lines)],
    textSheet(t('sheet.summary'), [
      t('coordination.request-title', { from, adm, name, count: places.length }),
      ...report.notes,
      t('report.disclaimer'),
    ]),
  ];
}

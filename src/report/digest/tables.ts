import { groupBy } from '../../base/lists.ts';
import type { TableCell } from '../../base/table-cell.ts';
import {
  type DigestedIssue,
  type DigestNotice,
  type DigestReport,
  MATCHES,
  type NamingNotice,
  type NearbyNotice,
  type OwnNotice,
} from '../../ific/digest/shapes.ts';
import type { Translate } from '../../messages/translate.ts';
import type { Difference } from '../../plan/difference.ts';
import { dateCell } from '../entries.ts';
import { differenceText } from '../history.ts';

// A digest as tables, which the terminal, the page and the workbook all show.

export interface DigestTable {
  readonly name: 'ours' | 'unseen' | 'naming' | 'nearby' | 'unplaced';
  readonly title: string;
  readonly header: string[];
  readonly rows: TableCell[][];
  /** For each row: the class that colours it, and the sentences that belong under it. */
  readonly tones: string[];
  readonly notes: string[][];
}

/** A column marked `wide` is only in the workbook. */
type Column<Row> = readonly [heading: string, cell: (row: Row) => TableCell | null, wide?: 'wide'];

const ROMAN = new Map([
  ['1', 'I'],
  ['2', 'II'],
  ['3', 'III'],
]);

type Part = Pick<DigestNotice, 'prefix' | 'part'>;

const romanOf = ({ prefix, part }: Part) => (prefix === 'NTFD_RR' ? ROMAN.get(part ?? '') : undefined);

const partName = (one: Part) => romanOf(one) ?? [one.prefix, one.part].filter(Boolean).join(' ');

const noticeColumns = (report: DigestReport, t: Translate, isOurs = false): Column<DigestNotice>[] => [
  [t('column.adm'), ({ adm }) => adm, isOurs ? 'wide' : undefined],
  [t('heading.reference'), ({ reference }) => reference],
  [t('heading.type'), ({ type }) => type],
  [t('heading.action'), ({ action }) => action],
  [t('digest.issue'), ({ issue }) => issue, report.issues.length > 1 ? undefined : 'wide'],
  [t('digest.part'), partName],
  [t('heading.itu-id'), ({ ituId }) => ituId, isOurs ? undefined : 'wide'],
  [t('heading.site'), ({ site }) => site],
  ['MHz', ({ frequencyMHz }) => frequencyMHz],
  [t('heading.bandwidth'), ({ bandwidth }) => bandwidth, 'wide'],
  [t('heading.class'), ({ stationClass }) => stationClass, 'wide'],
  [t('heading.longitude'), ({ lon }) => lon, 'wide'],
  [t('heading.latitude'), ({ lat }) => lat, 'wide'],
  [t('digest.received'), ({ received }) => dateCell(received), 'wide'],
];

const findingsOf = ({ findings }: DigestNotice) =>
  findings.map(({ type, status, favourable }) => `${type} ${status} is_favorbl=${favourable}`).join('; ');

const listOf = (differences: readonly Difference[]) => differences.map(differenceText).join('; ');

function notesOn({ changes, problems }: DigestNotice, t: Translate): string[] {
  const changed = changes && `${t('digest.changes')} ${listOf(changes) || t('digest.no-changes')}`;
  return [
    ...(changed ? [changed] : changes === null && problems.length === 0 ? [t('digest.changes-unknown')] : []),
    ...problems,
  ];
}

function notesOnOurs(notice: OwnNotice, t: Translate): string[] {
  const { outcome, reason, differences, observations, remarks, lastDay, findings } = notice;
  // Where the reason for a return is kept is not known, so all three places are shown.
  const isPlain = outcome !== 'returned' && findings.every(({ favourable }) => /^(TRUE|-?1)$/i.test(favourable));
  const said = [findingsOf(notice), observations, ...(isPlain ? [] : remarks)].filter(Boolean).join('; ');
  return [
    reason,
    said && `${t('digest.bureau-says')} ${said}`,
    lastDay && t('digest.resubmit-by', { day: lastDay }),
    differences.length > 0 && `${t('digest.held')} ${listOf(differences)}`,
    ...notesOn(notice, t),
  ].filter((note) => typeof note === 'string' && note !== '') as string[];
}

function notesOnNaming(notice: NamingNotice, t: Translate): string[] {
  const { coordination, isOutstanding, timeLimit, statuses } = notice;
  const said = statuses.map(({ provision, status, date }) => [provision, status, date].filter(Boolean).join(' '));
  const limit = timeLimit
    ? t('digest.limit', { provision: timeLimit.provision, isVerified: String(timeLimit.isVerified) })
    : t('digest.no-limit');
  const later = coordination === 'completed' ? [] : [isOutstanding ? limit : t('digest.completed-later')];
  return [[`${said.join('; ')}.`, ...later].join(' '), ...notesOn(notice, t)];
}

function notesOnNearby(notice: NearbyNotice, t: Translate): string[] {
  const { base, pair, reason } = notice;
  const figures =
    pair?.iOverNDb != null &&
    t('digest.pair', {
      victim: pair.victim,
      station: pair.reference ?? pair.id,
      km: Math.round(pair.distanceKm!),
      db: pair.iOverNDb,
      criterion: pair.criterionDb!,
    });
  const said = [base && t('digest.mobiles-of', { base }), figures, reason].filter(Boolean).join(' ');
  return [...(said ? [said] : []), ...notesOn(notice, t)];
}

/** What needs a look comes first. */
const urgencyOf = ({ match, outcome, differences }: OwnNotice) =>
  match === 'doubtful' ? 0 : outcome === 'returned' ? 1 : differences.length > 0 ? 2 : match === 'lacking' ? 3 : 4;

export function digestTables(report: DigestReport, t: Translate, isWide = false): DigestTable[] {
  function table<Row>(
    name: DigestTable['name'],
    rows: readonly Row[],
    all: readonly Column<Row>[],
    toneOf: (row: Row) => string = () => '',
    notesOf: (row: Row, t: Translate) => string[] = () => [],
  ): DigestTable {
    const columns = isWide ? all : all.filter(([, cell, wide]) => !wide && rows.some((row) => cell(row) != null));
    return {
      name,
      title: t(`digest.${name}`),
      header: columns.map(([heading]) => heading),
      rows: rows.map((row) => columns.map(([, cell]) => cell(row) ?? undefined)),
      tones: rows.map(toneOf),
      notes: rows.map((row) => notesOf(row, t)),
    };
  }
  return [
    table(
      'naming',
      report.naming,
      [
        [t('digest.coordination'), ({ coordination }) => t(`digest.coordination.${coordination}`)],
        ...noticeColumns(report, t),
        [t('heading.deadline'), ({ lastDay }) => dateCell(lastDay)],
      ],
      ({ isOutstanding }) => (isOutstanding ? 'exceeds' : 'clear'),
      notesOnNaming,
    ),
    table(
      'ours',
      report.ours.toSorted((a, b) => urgencyOf(a) - urgencyOf(b)),
      [
        [t('digest.outcome'), ({ outcome }) => t(`digest.outcome.${outcome ?? 'unknown'}`)],
        ...noticeColumns(report, t, true),
        [t('digest.findings'), findingsOf, 'wide'],
        [t('digest.remarks'), ({ remarks }) => remarks.join('; '), 'wide'],
        [t('heading.id'), ({ id }) => id],
        [t('digest.register'), ({ match }) => match && t(`digest.match.${match}`)],
      ],
      ({ outcome }) => (outcome === 'returned' ? 'exceeds' : outcome === 'accepted' ? 'clear' : 'not-assessed'),
      notesOnOurs,
    ),
    table('unseen', report.unseen, [
      [t('heading.id'), ({ id }) => id],
      [t('heading.reference'), ({ reference }) => reference],
      [t('heading.type'), ({ type }) => type],
      [t('heading.action'), ({ action }) => action],
      [t('heading.received'), ({ sent }) => dateCell(sent)],
      [t('heading.status'), ({ isSilent }) => t(isSilent ? 'digest.silent' : 'digest.maybe-unread')],
    ]),
    table(
      'nearby',
      report.nearby,
      [
        [t('study.verdict'), ({ verdict }) => t(`verdict.${verdict}`)],
        ...noticeColumns(report, t),
        [t('digest.border-km'), ({ borderKm }) => borderKm],
        [t('digest.sharing'), ({ sharing }) => sharing, 'wide'],
        [t('digest.station'), ({ station }) => station && (station.reference ?? station.id)],
        ['km', ({ station }) => station?.km],
        ['I/N (dB)', ({ pair }) => pair?.iOverNDb, 'wide'],
      ],
      ({ verdict }) => verdict,
      notesOnNearby,
    ),
    table('unplaced', report.unplaced, noticeColumns(report, t), undefined, notesOn),
  ];
}

export const numbersOf = (issues: readonly DigestedIssue[]): string =>
  issues.map(({ number }) => number ?? '?').join(', ');

export const digestTitle = ({ adm, issues }: DigestReport, t: Translate): string =>
  t('digest.title', { adm, numbers: numbersOf(issues) });

/** What was read, and what was not. */
export function issueLines({ issues }: DigestReport, t: Translate): string[] {
  return issues.map(({ number, date, notices, parts, broadcasting, readBefore }) =>
    [
      t('digest.issue-line', { number: String(number ?? '?'), date: date ?? '?', count: notices }),
      parts.length > 0 &&
        `${parts.map((one) => t('digest.in-part', { ...one, part: romanOf(one) ?? one.part })).join(', ')}.`,
      t('digest.broadcasting', { count: broadcasting.published ?? broadcasting.rows }),
      readBefore && t('digest.read-before', { ...readBefore, day: readBefore.clock.slice(0, 10) }),
    ]
      .filter(Boolean)
      .join(' '),
  );
}

/** The digest in a few sentences. */
export function digestSummary(report: DigestReport, t: Translate): string[] {
  const { ours, naming, nearby, unplaced, notSharing, applied, hasRegister, withinKm: km, missingTiles } = report;
  const count = <Row>(rows: readonly Row[], fits: (row: Row) => boolean) => rows.filter(fits).length;
  const withOutcome = (wanted: OwnNotice['outcome']) => count(ours, ({ outcome }) => outcome === wanted);
  const matches = MATCHES.flatMap((match) => {
    const found = count(ours, (one) => one.match === match);
    return found > 0 ? `${t(`digest.match.${match}`)}: ${found}` : [];
  });
  const unplacedBy = [...groupBy(unplaced, ({ adm }) => adm)].map(([adm, { length }]) => `${adm} ${length}`);
  const differing = count(ours, ({ differences }) => differences.length > 0);
  return [
    t('digest.sum-naming', { count: naming.length, outstanding: count(naming, (one) => one.isOutstanding) }),
    t('digest.sum-ours', {
      count: ours.length,
      pending: withOutcome('pending'),
      accepted: withOutcome('accepted'),
      returned: withOutcome('returned'),
    }),
    matches.length > 0 && `${t('digest.register')}: ${matches.join('; ')}.`,
    report.unseen.length > 0 && t('digest.sum-unseen', { count: report.unseen.length }),
    differing > 0 && t('digest.sum-held', { count: differing }),
    t('digest.sum-nearby', { count: nearby.length, km }),
    notSharing > 0 && t('digest.not-sharing', { count: notSharing }),
    unplaced.length > 0 && t('digest.sum-unplaced', { count: unplaced.length, names: unplacedBy.join(', ') }),
    missingTiles.length > 0 && t('digest.no-terrain', { count: missingTiles.length }),
    !hasRegister && t('digest.no-register'),
    hasRegister && !applied && t('digest.not-applied'),
    applied && t('digest.applied', { change: applied.change ?? 'none' }),
  ].filter((line) => typeof line === 'string');
}

function itemSheet(report: DigestReport, t: Translate): TableCell[][] {
  const rowsOf = (notice: DigestNotice, kind: string, found: readonly Difference[] | null | undefined) =>
    (found ?? []).map(({ item, from, to }) => {
      return [
        notice.adm,
        notice.reference ?? notice.ituId ?? undefined,
        notice.issue ?? undefined,
        kind,
        item,
        from,
        to,
      ];
    });
  const all = [...report.naming, ...report.ours, ...report.nearby, ...report.unplaced];
  const headings = (['issue', 'comparison', 'item', 'from', 'to'] as const).map((name) => t(`digest.${name}`));
  return [
    [t('column.adm'), t('heading.reference'), ...headings],
    ...report.ours.flatMap((one) => rowsOf(one, t('digest.sent-and-held'), one.differences)),
    ...all.flatMap((one) => rowsOf(one, 'MODIFY', one.changes)),
  ];
}

export function digestSheets(report: DigestReport, t: Translate): [string, TableCell[][]][] {
  const lines = [
    digestTitle(report, t),
    ...issueLines(report, t),
    ...report.warnings,
    ...digestSummary(report, t),
    ...report.assumptions,
    ...(report.missingTiles.length > 0 ? [`${t('study.tiles')}: ${report.missingTiles.join(' ')}`] : []),
    t('digest.limits'),
  ];
  return [
    [t('sheet.summary'), lines.map((line) => [line])],
    ...digestTables(report, t, true).map(({ title, header, rows, notes }): [string, TableCell[][]] => [
      title,
      [[...header, t('digest.notes')], ...rows.map((row, at) => [...row, notes[at]!.join(' ') || undefined])],
    ]),
    [t('digest.items'), itemSheet(report, t)],
  ];
}

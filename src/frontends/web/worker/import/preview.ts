import { messageOf } from '../../../../check/wording.ts';
import { CODE_PAGE_NAMES } from '../../../../notice/format/code-pages.ts';
import { accountLines, accountOf } from '../../../../report/account.ts';
import { textOf } from '../../../../sheets/grid.ts';
import { hasContent } from '../../../../sheets/layouts/choose.ts';
import { DATUM_NAMES } from '../../../../sheets/positions/datums.ts';
import { outcomeOfCell } from '../../../../sheets/preview.ts';
import { keyOfHeader } from '../../../../sheets/slots.ts';
import type { Column, Table } from '../../../../sheets/table.ts';
import type { Workspace } from '../workspace.ts';
import { namesIn } from './column-names.ts';
import { openIn, outdatedIn } from './open-points.ts';
import { pairOf, passes, shownFor } from './rows.ts';
import { slotsFor } from './slots.ts';
import { cellOf, keyOf, type Trial } from './trial.ts';

const ENCODINGS = ['utf-8', 'windows-1252', ...CODE_PAGE_NAMES, 'iso-8859-2', 'utf-16le'];
const LISTED_VALUES = 100;
const SAMPLED_ROWS = 50;

/** The first of a column's different values. */
function valuesOf({ rows }: Table, { index }: Column): string[] {
  const values = new Set<string>();
  for (const { cells } of rows) if (values.add(textOf(cells[index])).size >= LISTED_VALUES) break;
  return [...values];
}

/** For each key: one of its cells beside what it becomes, and what its constant becomes. */
function samplesOf(trial: Trial) {
  const rows = trial.tables[0]!.rows.filter(({ outcome }) => outcome !== 'filtered').slice(0, SAMPLED_ROWS);
  const readers = trial.tables.length === 1 && rows[0] ? (trial.built?.readers ?? []) : [];
  const samples = readers.map((reader) => {
    const pairs = rows.map((row) => pairOf(trial, row, shownFor(reader)));
    // One mistyped cell says nothing of how its column is read.
    const filled = pairs.filter((pair) => pair.text !== '');
    const { text, value } = filled.find((pair) => pair.value !== null) ?? filled[0] ?? pairs[0]!;
    const { value: constant, when } = trial.reading.mapping.items[keyOf(reader)] ?? {};
    const ifBlank = constant && text && !when ? outcomeOfCell(reader, { ...rows[0]!, cells: [] }) : undefined;
    return [keyOf(reader), { text, value, ifBlank }] as const;
  });
  // An easting and a northing are read as the longitude and the latitude that they give.
  const onGrid = (key: string) => key.replace('t_long', 'easting').replace('t_lat', 'northing');
  return new Map(
    samples.map(([key, sample]) => [trial.reading.mapping.items[onGrid(key)] ? onGrid(key) : key, sample]),
  );
}

/** The keys and settings for which the mapping was refused. */
function refusedIn({ refusal, reading: { mapping, table, sheets } }: Trial): string[] {
  if (refusal?.id === 'refusal.no-column') return outdatedIn(mapping, table);
  if (refusal?.id === 'refusal.several-sheets' && !mapping.sheet && !mapping.join) return ['sheet'];
  const isAbsent = mapping.sheet !== undefined && !sheets.some(({ name }) => name === mapping.sheet);
  return refusal?.id === 'refusal.no-sheet' && isAbsent ? ['sheet'] : [];
}

/** All that the import view shows of a trial, but for its rows and its map. */
export function previewOf(trial: Trial, w: Workspace) {
  const { t } = w;
  const { built, reading, tables } = trial;
  const { table, main, sheets } = reading;
  const names = namesIn(table);
  const counted = (one: Table, only: string) => one.rows.filter((row) => passes(row, only)).length;
  return {
    mapping: reading.named,
    hasNewNames: reading.hasNewNames,
    refusal: trial.refusal && t(trial.refusal),
    open: [...new Set([...refusedIn(trial), ...openIn(reading.mapping)])],
    missing: trial.missing,
    untried: trial.isCut && built ? { tried: tables[0]!.rows.length, rows: main.rows.length } : undefined,
    notices: built?.report.notices ?? 0,
    fine: built ? built.report.notices - built.report.faultyNotices : 0,
    account: built ? accountLines(accountOf(built, t), t) : [],
    problems: [...trial.problems].map(([kind, [first]]) => ({
      kind,
      severity: first!.severity,
      cell: cellOf(first!, trial),
      message: messageOf(first!, t),
      count: counted(tables.find((one) => counted(one, kind) > 0) ?? main, kind),
      table: tables.findIndex((one) => counted(one, kind) > 0),
    })),
    tables: tables.map((one) => ({
      name: one.sheet.name,
      counts: {
        all: one.rows.length,
        refused: counted(one, 'refused'),
        warned: counted(one, 'warned'),
        filtered: counted(one, 'filtered'),
      },
    })),
    samples: samplesOf(trial),
    slots: slotsFor(reading.named, trial.missing, table, w),
    isOfSections: reading.isOfSections,
    sheets: sheets.filter(hasContent).map(({ name }) => name),
    sheet: main.sheet.name,
    /** Each column's name, with its first different values. */
    columns: new Map(table.columns.map((column, at) => [names[at]!, valuesOf(table, column)])),
    /** The columns that give a key because it is their header. */
    headed: new Map(
      (tables.length === 1 ? main.columns : []).flatMap(({ header }) => {
        const key = /t_/i.test(header) ? keyOfHeader(header) : undefined;
        return key ? [[key, header] as const] : [];
      }),
    ),
    joinable: reading.joinable,
    sheetsOfJoins: (reading.mapping.join ?? []).map(({ sheets: own = [] }) =>
      own.filter(hasContent).map(({ name }) => name),
    ),
    unattached: (reading.mapping.join ?? []).flatMap(({ file, sheets: own }) => (file && !own ? file : [])),
    /** Empty for a workbook, which says itself how its text is encoded. */
    encodings:
      main.sheet.epoch === undefined || main.sheet.guessedEncoding || reading.mapping.encoding ? ENCODINGS : [],
    guessedEncoding: main.sheet.guessedEncoding,
    hidesRows: (main.sheet.hidden?.size ?? 0) > 0,
    datums: DATUM_NAMES,
  };
}

export type Preview = ReturnType<typeof previewOf>;

import { existsSync, readFileSync } from 'node:fs';
import { LIMITS, type Limit, SERVER_LIMITS, type ServerLimits } from '../src/base/limits.ts';
import { COLUMNS, parseTable, TABLE_NAMES } from '../src/reference/tables.ts';
import { code, page, table } from './markdown.ts';

const LIMITED: Record<Limit, string> = {
  lineBytes: 'A line of text, or a value in XML or JSON',
  depth: 'Depth of sections in text, XML and JSON, and of a mapping',
  noticeLines: 'Lines in one notice',
  noticeBytes: 'One notice',
  findings: 'Findings listed in one run, as with `--max-findings 0`',
  jsonBytes: 'A JSON file',
  zipBytes: 'A zip archive',
  zipMembers: 'Members of an archive or a workbook',
  zipExpandedBytes: 'An archive, unpacked',
  zipRatio: 'Times that an archive may expand, beyond 16 MiB',
  accessBytes: 'An issue of the BR IFIC in an Access file',
  editedBytes:
    'A file given to `plan`, `check --db` or the register, or with `--terrain` to a job other than `fix`; to `fix`, for `--diff` or a merge',
  sheetBytes: 'A spreadsheet file',
  workbookExpandedBytes: 'A workbook, unpacked',
  sheetCells: 'Cells in a spreadsheet, or made by a join',
  sheetRows: 'Rows in a CSV file',
  odsCells: 'Filled cells in an ods file',
  sheetColumns: 'Columns in a sheet',
  cellLength: 'Characters in a cell that is read',
  mappingBytes: 'A mapping',
  folderFiles: 'Files in a folder that an option names, such as `--terrain`',
  folderFileBytes: 'One of those files, where it is read whole',
  lossCases: 'Cases in one table for `loss`',
  profilePoints: 'Points in one of their profiles',
  triggerRows: 'Rows in a table of triggers',
  borderPoints: 'Points in the borders given to `coordinate`, with one for every 2 km of a long side',
  listedOverlaps: 'Overlaps listed in one report; the rest are counted, and not refused',
  printedNotices: 'Notices in one PDF',
  printedSheets: 'Sheets in one PDF',
  requestBytes: 'A request to the server (413); 1 MiB where the body is JSON',
  requestsPerMinute: 'Requests from one address in a minute (429)',
};

const LIMITED_IN_SERVER: Record<keyof ServerLimits, string> = {
  searchJobs: 'Searches that run at once',
  smallJobs: 'Small jobs that run at once',
  smallBytes: 'The body of a small job',
  longJobs: 'Long jobs that run at once',
  writeJobs: 'Changes to the register that run at once',
  waitingJobs: 'Jobs that wait, of each of these four kinds (503)',
  spoolBytes: 'Uploads and answers that wait on disk, before further large ones are refused (503)',
  connections: 'Open connections',
  uploadSeconds: 'Time to send a request',
  stallSeconds: 'Silence of a client that is sending a request or reading an answer',
  registerSeconds: 'Silence of the register, for `/health` or a token (503)',
  quickIdleSeconds: 'Life of an idle process for small jobs, or of a second one for searches',
  idleSeconds: 'Life of an idle process for long jobs or changes',
  graceSeconds: 'After SIGTERM, until jobs are cancelled (503)',
  stopSeconds: 'After SIGTERM, until the server has ended',
};

function amount(limit: string, value: number): string {
  if (limit.endsWith('Seconds')) return `${value} s`;
  if (!limit.endsWith('Bytes')) return value.toLocaleString('en');
  return value % 2 ** 20 === 0
    ? `${value / 2 ** 20} MiB`
    : value % 1024 === 0
      ? `${value / 1024} KiB`
      : `${value.toLocaleString('en')} bytes`;
}

export function limitsPage(): string {
  return page(
    'Limits',
    'Past a limit, the answer is a refusal that names it, with exit status 2.',
    table(
      ['What', 'At most'],
      (Object.keys(LIMITS) as Limit[]).map((limit) => [LIMITED[limit], amount(limit, LIMITS[limit])]),
    ),
    'XML that declares an entity is not read at all, so none can expand or reach outside the file. A mapping may use 100 YAML aliases.',
    'What fxmkit would refuse to read, it refuses to write: an archive from `pack`, any workbook, and notices as CSV or JSON. For usual notices, that allows about 100,000 in a workbook or in JSON, and 400,000 in CSV.',
    'Without terrain, text and XML files have no limit on size in `check`, in `fix`, or in `convert` to text, XML or a map. These jobs, `pack`, and `convert` to JSON or CSV read one notice at a time, and keep only each one’s reference and identity, to find duplicates. Except on the page, what has to wait goes to a temporary file: `fix` needs room there for about three times its input. A workbook and `--summary` also keep a short line for each link, to pair its directions. The other jobs hold their input in memory. For inputs near a limit, Node may need more than its default: `NODE_OPTIONS=--max-old-space-size=8192`.',
    '## The server',
    '[Running it](server.md#running-it) says what happens at each of these, and how much memory a job may have.',
    table(
      ['What', 'At most'],
      Object.entries(LIMITED_IN_SERVER).map(([limit, what]) => [
        what,
        amount(limit, SERVER_LIMITS[limit as keyof ServerLimits]),
      ]),
    ),
  );
}

const FOOTNOTES = code('article5_footnote_allocations');
const CONDITIONS = code('article5_footnote_conditions');

// biome-ignore format: one line for each row
const OPTIONAL_COLUMNS = [
  ['Any', code('status'), '`sourced`, the default, or `recalled`'],
  [FOOTNOTES, code('type'), '`additional`, the default, `alternative`, `different category` or `permission`'],
  [FOOTNOTES, code('secondary_services'), 'As `primary_services`: names between `;`, which may end in `(R)`, `(OR)` or `except` and a service'],
  [FOOTNOTES, code('except_countries'), 'Areas in which the row does not apply'],
  [FOOTNOTES, code('subject_to_9_21'), '`no`, the default, `yes` or `partly`'],
  [`${FOOTNOTES}, ${CONDITIONS}`, code('restrictions'), 'Kinds of further condition, for findings to mention: `national`, `power`, `protection`, `use`, `existing`, `place`, `towards`'],
  [CONDITIONS, code('above_dbw'), 'The power to the antenna above which No. 9.21 applies'],
  [code('common_frequencies'), code('services'), 'The services that the frequency is kept for. Blank means any.'],
];

// biome-ignore format: one line for each row
const SOURCES = [
  ['RR24', 'The Radio Regulations of 2024, as extracted in github.com/yusuke-fukui/itu-rr-app'],
  ['RoP', 'The Rules of Procedure of 2021, revision 2, from the same place'],
  ['RR12', 'The Netherlands’ official copy of the Radio Regulations of 2012'],
  ['ECA', 'CEPT’s European Common Allocation table, as exported on 19 February 2026'],
  ['GRSS', 'The IEEE GRSS tables of the edition of 2016'],
  ['FCC18', 'The FCC Online Table of Frequency Allocations of 12 June 2018, which gives the edition of 2012. The row has not changed since.'],
  ['FCC21, FCC22', 'Later tables of the United States and Canada'],
  ['computed', 'Steps between recalled ends'],
];

export function tablesPage(): string {
  const rows = TABLE_NAMES.map((name) => {
    const path = `tables/${name}.csv`;
    const columns = COLUMNS[name].replace(/[#?]/g, '');
    if (!existsSync(path))
      return [code(name), 'Table 12A/12B of the Preface, which is not public. Supply your own.', '', '', columns];
    const text = readFileSync(path, 'utf8');
    const said = (word: string) => new RegExp(`^# ${word}: (.*)`, 'm').exec(text)?.[1] ?? '';
    const all = parseTable(name, text);
    return [
      code(name),
      said('source'),
      said('edition'),
      `${all.length} (${all.filter((row) => row.recalled).length})`,
      columns,
    ];
  });
  return page(
    'Reference tables',
    'The rules consult the CSV files in `tables/`. None was checked against ITU’s own database. A row whose `status` is `recalled` is model-written from general knowledge and has no source: a rule that rests on one gives a warning, never an error.',
    '`--tables DIR` replaces each table that has a file of the same name in `DIR`. Copy ours and edit it: the columns below must be there, and lines that start with `#` are comments. `fxm workbench` and `fxm serve` take the option too.',
    table(['Table', 'Source', 'Edition', 'Rows (recalled)', 'Columns'], rows),
    '## Optional columns',
    'A table without them loads, as those of release 1 do. [Bands](bands.md) says how the rows are applied.',
    table(['Table', 'Column', 'Holds'], OPTIONAL_COLUMNS),
    '## Sources of single rows',
    'Where a table has a `source` column, it holds these tags. All are third parties’ copies, from which a model extracted the facts. Only ITU’s own editions are authoritative.',
    table(['Tag', 'Source'], SOURCES),
    '## The map',
    'The map stands in for ITU’s, so its findings are warnings. Areas come from country-coder (ISC licence) and land from Natural Earth at 1:10 million (public domain), through world-atlas. The build indexes both on a half-degree grid, in `dist/map.bin`. It takes no position on any border. Where ITU’s view of a place is not known, the site is reported as not checked.',
  );
}

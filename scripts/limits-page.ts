import { readFileSync } from 'node:fs';
import { LIMITS, type Limit, SERVER_LIMITS, type ServerLimits } from '../src/base/limits.ts';
import { page, table } from './markdown.ts';

const LIMITED: Record<Limit, string> = {
  lineBytes: 'A line of text, or a value in XML or JSON',
  depth: 'Depth of sections in text, XML and JSON, and of a mapping',
  noticeLines: 'Lines in one notice',
  noticeBytes: 'One notice',
  findings: 'Findings held at once: those listed in one run, or all those on a spreadsheet',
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
  borderBytes: 'The borders given to `coordinate`',
  borderPoints: 'Points in them, with one for every 2 km of a long side',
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

/** What a limit counts, where that is not bytes. */
const COUNTED: Partial<Record<Limit, string>> = {
  depth: 'levels',
  noticeLines: 'lines',
  findings: 'findings',
  zipMembers: 'members',
  zipRatio: 'times',
  sheetCells: 'cells',
  sheetRows: 'rows',
  odsCells: 'cells',
  sheetColumns: 'columns',
  cellLength: 'characters',
  folderFiles: 'files',
  lossCases: 'cases',
  profilePoints: 'points',
  triggerRows: 'rows',
  borderPoints: 'points',
  listedOverlaps: 'overlaps',
  printedNotices: 'notices',
  printedSheets: 'sheets',
};

interface Tried {
  readonly limits: Partial<Record<Limit, number>>;
  readonly mebibytes: number;
}

/** What `npm run bench -- limits` last measured. A figure for a limit that has changed since would be untrue. */
function trialRows(): string[][] {
  const trials: Record<string, Tried> = JSON.parse(readFileSync('bench/limits.json', 'utf8'));
  return Object.entries(trials).map(([name, { limits, mebibytes }]) => {
    const tried = Object.keys(limits) as Limit[];
    const changed = tried.find((limit) => limits[limit] !== LIMITS[limit]);
    if (changed) throw new Error(`${changed} has changed. Try it again with: npm run bench -- limits`);
    return [
      name,
      tried.map((limit) => `${amount(limit, LIMITS[limit])} ${COUNTED[limit] ?? ''}`.trim()).join('; '),
      `${mebibytes.toLocaleString('en')} MiB`,
    ];
  });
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
    'What fxmkit would refuse to read, it refuses to write: a notice past the limits on lines, size or depth, an archive from `pack`, any workbook, and notices as CSV or JSON. For usual notices, that allows about 100,000 in a workbook, 250,000 in JSON, and 400,000 in CSV.',
    '## Memory',
    'Without terrain, text and XML files have no limit on size in `check`, in `fix`, or in `convert` to text, XML or a map. These jobs, `pack`, and `convert` to JSON or CSV read one notice at a time, and keep only each one’s reference and identity, to find duplicates. In the command and the library, what has to wait goes to a temporary file: `fix` needs room there for about three times its input. A workbook and `--summary` also keep a short line for each link, to pair its directions. `register export` writes one entry at a time; `register list` keeps a short line for each, and `plan` every entry of the administration. [A register of 1,000,000](performance.md#figures) fits a heap of 2 GiB. The other jobs hold their input in memory.',
    'Each job below runs just under its limits in a heap of 2 GiB, which Node takes by itself on a computer with 8 GiB of memory. The figure is the peak resident memory of the whole process, on Linux with Node 20. It includes files held outside the heap, and what Node had not yet needed to collect. `npm run bench -- limits` measures it again.',
    table(['Job', 'Just under', 'Peak memory'], trialRows()),
    'Two limits were tried outside the benchmark, in the same heap. A request of 198 MiB to check or to convert is answered, and the server itself stays at 204 MiB beside its job. An Access file of 24 notices, padded to just under its limit, takes 347 MiB; one that is full of rows was not tried. The page has only the memory that its browser gives it.',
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

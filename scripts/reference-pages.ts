import { existsSync, readFileSync } from 'node:fs';
import { LIMITS, type Limit } from '../src/base/limits.ts';
import { COLUMNS, parseTable, TABLE_NAMES } from '../src/reference/tables.ts';
import { code, page, table } from './markdown.ts';

const LIMITED: Record<Limit, string> = {
  lineBytes: 'A line of text, or a value in XML or JSON',
  depth: 'Depth of sections in text, XML and JSON, and of a mapping',
  noticeLines: 'Lines in one notice',
  noticeBytes: 'One notice',
  jsonBytes: 'A JSON file',
  zipBytes: 'A zip archive',
  zipMembers: 'Members of an archive or a workbook',
  zipExpandedBytes: 'An archive, unpacked',
  zipRatio: 'Times that an archive may expand, beyond 16 MiB',
  editedBytes: 'A file given to `fix`, `plan`, `check --db` or the register',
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
  printedNotices: 'Notices in one PDF',
  requestBytes: 'A request to the server (413); 1 MiB where the body is JSON',
  requestsPerMinute: 'Requests from one address in a minute (429)',
};

function amount(limit: Limit): string {
  const value = LIMITS[limit];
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
      (Object.keys(LIMITS) as Limit[]).map((limit) => [LIMITED[limit], amount(limit)]),
    ),
    'XML that declares an entity is not read at all, so none can expand or reach outside the file. A mapping may use 100 YAML aliases.',
    'Text and XML files have no limit on size in `check`, in `pack`, or in `convert` to a notice form or a map: these read one notice at a time. The other jobs hold their input in memory. For inputs near a limit, Node may need more than its default: `NODE_OPTIONS=--max-old-space-size=8192`.',
  );
}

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
    '## The map',
    'The map stands in for ITU’s, so its findings are warnings. Areas come from country-coder (ISC licence) and land from Natural Earth at 1:10 million (public domain), through world-atlas. The build indexes both on a half-degree grid, in `dist/map.bin`. It takes no position on any border. Where ITU’s view of a place is not known, the site is reported as not checked.',
  );
}

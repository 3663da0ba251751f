import { existsSync, readFileSync } from 'node:fs';
import { COLUMNS, parseTable, TABLE_NAMES } from '../src/reference/tables.ts';
import { code, page, table } from './markdown.ts';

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

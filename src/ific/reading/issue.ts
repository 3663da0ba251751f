import { parseBandwidthCode } from '../../base/emission.ts';
import { KHZ, MHZ } from '../../base/frequency.ts';
import { sum } from '../../base/lists.ts';
import { Refusal } from '../../base/refusal.ts';
import { type Phrase, phrase } from '../../messages/phrase.ts';
import type { Input } from '../../notice/format/input.ts';
import { codeOf, keyOf, numberOf } from './cells.ts';
import { Heads, MAIN_TABLE } from './heads.ts';
import { BROADCASTING_PREFIXES, countParts, Publications } from './publications.ts';
import { readRow } from './row.ts';
import type { Issue, IssueRow, RowFilter } from './shapes.ts';
import type { TableRow, Tables } from './tables.ts';

/** Without these, no row could be joined to its tables or told from another administration's. */
const NEEDED_COLUMNS = ['terrakey', 'adm'];

/** The tables whose lack would pass for "there is none", and the column that joins each. */
const JOINS = {
  fxm_geo: 'geo_key',
  fxm_ant: 'terrakey',
  fxm_coord: 'terrakey',
  fxm_fdg: 'terrakey',
  fxm_pub_hist: 'terrakey',
};

const widthOf = ({ bdwdth_cde, bdwdth }: TableRow) =>
  Math.max(parseBandwidthCode(codeOf(bdwdth_cde) ?? '') || 0, (numberOf(bdwdth) || 0) * KHZ);

function requireIssue(tables: Tables, path: string): void {
  const has = (name: string) => tables.names.includes(name);
  if (has(MAIN_TABLE)) {
    const column = NEEDED_COLUMNS.find((name) => !tables.columnsOf(MAIN_TABLE).includes(name));
    if (column) throw new Refusal('refusal.ific-column', { path, column });
    return;
  }
  if (has('fxm_register')) throw new Refusal('refusal.ific-register', { path });
  if (/(^|[\\/])glad[^\\/]*$/i.test(path)) throw new Refusal('refusal.ific-glad', { path });
  const names = tables.names.slice(0, 5).join(', ') + (tables.names.length > 5 ? ', …' : '');
  throw new Refusal('refusal.ific-other-database', { path, names: names || '-' });
}

function warningsOn(tables: Tables, { absent, unplaced }: Heads): Phrase[] {
  const lacking = Object.entries(JOINS).filter(([table, column]) => !tables.columnsOf(table).includes(column));
  return [
    lacking.length > 0 && phrase('reading.absent-tables', { names: lacking.map(([table]) => table).join(', ') }),
    absent > 0 && phrase('reading.absent-notices', { count: absent }),
    unplaced.taken > 0 && phrase('reading.no-part', { count: unplaced.taken }),
    unplaced.earlier > 0 && phrase('reading.earlier', { count: unplaced.earlier }),
  ].filter((warning) => warning !== false);
}

/** The issue that a database holds. Closing it closes the tables. */
export function issueIn(tables: Tables, { name, pause }: Pick<Input, 'name' | 'pause'>): Issue {
  requireIssue(tables, name);
  const publications = new Publications(tables);
  const heads = new Heads(tables, publications);
  const parts = countParts(heads.published.values());
  const broadcast = BROADCASTING_PREFIXES.filter((prefix) => tables.count(`${prefix}_terra`) > 0);
  const broadcastNews = broadcast.flatMap((prefix) => [...publications.current(`${prefix}_pub_hist`).values()]);
  const totals = publications.checkTotals(parts, countParts(broadcastNews));

  function* candidates(adm: string | undefined, only: RowFilter['only']): Generator<TableRow> {
    if (only !== 'published' || heads.extent === 'issue')
      yield* tables.scan(MAIN_TABLE, adm === undefined ? {} : { where: ['adm', [adm]] });
    else
      for (const key of [...heads.published.keys()].sort((a, b) => a - b))
        yield* tables.find(MAIN_TABLE, 'terrakey', key);
  }

  async function* rows({ adm: given, only, tuned, where }: RowFilter = {}): AsyncGenerator<IssueRow> {
    const adm = given?.trim().toUpperCase();
    for (const row of candidates(adm, only)) {
      const waiting = pause?.();
      if (waiting) await waiting;
      if (adm !== undefined && (codeOf(row.adm) ?? '') !== adm) continue;
      if (tuned && !tuned((numberOf(row.freq_assgn) ?? 0) * MHZ, widthOf(row))) continue;
      const head = heads.of(row);
      // A row without a key has no publications to go by, and must not vanish for that.
      const isNews = head.isPublished || (keyOf(row.terrakey) === undefined && !head.isEntry);
      if ((only === 'published' && !isNews) || (only === 'recorded' && head.state !== 'recorded')) continue;
      if (!where || where(head)) yield readRow(row, head, tables, heads);
    }
  }

  return {
    name,
    number: publications.number,
    date: publications.date,
    container: tables.container,
    structure: heads.structure,
    extent: heads.extent,
    published: heads.published.size,
    parts,
    totals,
    broadcasting: {
      rows: sum(broadcast, (prefix) => tables.count(`${prefix}_terra`)),
      published: broadcast.every((prefix) => tables.names.includes(`${prefix}_pub_hist`))
        ? broadcastNews.length
        : undefined,
    },
    warnings: [...publications.warnings, ...warningsOn(tables, heads)],
    administrations() {
      const found = new Set<string>();
      for (const row of tables.scan(MAIN_TABLE, { columns: ['adm'] })) found.add(codeOf(row.adm) ?? '');
      return [...found].sort();
    },
    rows,
    close: () => tables.close(),
  };
}

// Scores the mappings that are proposed for a folder of tables: NAME.csv, each with its right mapping in NAME.json.
//   npx tsx scripts/score-layouts.ts ../shared/layouts

import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { loadReference } from '../src/node/reference.ts';
import type { ItemSource } from '../src/sheets/mapping.ts';
import { likelyTable, propose } from '../src/sheets/propose/propose.ts';
import { OPEN_QUESTION } from '../src/sheets/questions.ts';
import { readSheets } from '../src/sheets/read.ts';
import { findColumn, type Table } from '../src/sheets/table.ts';

interface Way {
  readonly column?: string;
  readonly parts?: string[];
  readonly unit?: string;
}

interface Labels {
  readonly columns: Record<string, Way[]>;
  readonly unsure?: string[];
}

/** `needless` is a question about a key that no column should feed. The other four make up the keys that are judged. */
const VERDICTS = ['right', 'asked', 'missed', 'wrong', 'needless'] as const;
type Verdict = (typeof VERDICTS)[number];
/** The keys that have each verdict. */
export type Score = Record<Verdict, string[]>;

/** The keys that labels cover. One that a table's labels leave out should be fed by no column. */
const LABELLED =
  `t_freq_assgn t_lat t_long t_site_name t_site_alt t_hgt_agl t_azm_max_e t_elev t_bmwdth t_gain_max t_polar
  t_pwr_ant t_pwr_dbw emission t_bdwdth_cde t_emi_cls t_call_sign t_stn_cls t_d_inuse rx.t_lat rx.t_long
  rx.t_site_name`.split(/\s+/);

function verdictOf(table: Table, source: ItemSource | undefined, ways: readonly Way[]): Verdict | undefined {
  const names = source?.parts ?? source?.column;
  if (!names) return ways.length > 0 ? 'missed' : undefined;
  if (names.includes(OPEN_QUESTION) || source?.unit === OPEN_QUESTION) return ways.length > 0 ? 'asked' : 'needless';
  const places = (list: readonly string[]) => list.map((name) => findColumn(table, name)?.index ?? name).join();
  // Without a unit of its own, a source takes each row's from the cell or from another column.
  const suits = ({ column, parts, unit }: Way) =>
    places(parts ?? [column!]) === places(names) && (!unit || (source?.unit ?? unit) === unit);
  return ways.some(suits) ? 'right' : 'wrong';
}

const emptyScore = (): Score => ({ right: [], asked: [], missed: [], wrong: [], needless: [] });

export async function scoreLayouts(folder: string): Promise<{ tables: Map<string, Score>; total: Score }> {
  const reference = loadReference();
  const tables = new Map<string, Score>();
  const total = emptyScore();
  for (const file of readdirSync(folder).filter((name) => name.endsWith('.csv'))) {
    const name = file.slice(0, -'.csv'.length);
    const { columns, unsure = [] }: Labels = JSON.parse(readFileSync(join(folder, `${name}.json`), 'utf8'));
    const table = likelyTable(await readSheets(readFileSync(join(folder, file))), undefined)!;
    const { items } = propose(table, false, reference).mapping;
    const score = emptyScore();
    for (const key of new Set([...LABELLED, ...Object.keys(columns)])) {
      const verdict = unsure.includes(key) ? undefined : verdictOf(table, items[key], columns[key] ?? []);
      if (!verdict) continue;
      score[verdict].push(key);
      total[verdict].push(`${name}: ${key}`);
    }
    tables.set(name, score);
  }
  return { tables, total };
}

export function shareRight({ right, asked, missed, wrong }: Score): number {
  return right.length / (right.length + asked.length + missed.length + wrong.length);
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const { tables, total } = await scoreLayouts(process.argv[2] ?? '../shared/layouts');
  const counts = (score: Score) =>
    VERDICTS.map((verdict) => `${String(score[verdict].length).padStart(3)} ${verdict}`).join(' ');
  for (const [name, score] of tables) {
    const faults = VERDICTS.slice(1).flatMap((verdict) => score[verdict].map((key) => `${key} ${verdict}`));
    console.log(`${name.padEnd(26)} ${counts(score)}  ${faults.join(', ')}`.trimEnd());
  }
  console.log(`${'total'.padEnd(26)} ${counts(total)}  ${(shareRight(total) * 100).toFixed(1)}% right`);
}

import { optionNamed } from '../base/choice.ts';
import { LIMITS } from '../base/limits.ts';
import { overLimit, Refusal } from '../base/refusal.ts';
import { encodeUtf8 } from '../notice/format/encoding.ts';
import type { Input } from '../notice/format/input.ts';
import { lossTable } from '../report/loss.ts';
import type { CaseLoss } from '../report/shapes.ts';
import { FixedTable } from '../sheets/fixed-table.ts';
import { type Row, rowName } from '../sheets/table.ts';
import { CaseCells, type Model } from '../studies/loss/model.ts';
import { ProfileFiles } from '../studies/loss/profile-files.ts';
import type { Job } from './job.ts';
import { plain, type Result } from './result.ts';
import { sheetsOf } from './sheet-input.ts';

const MODELS = {
  p452: async (): Promise<Model> => (await import('../studies/loss/p452-cases.ts')).P452_CASES,
  p1546: async (): Promise<Model> => (await import('../studies/loss/p1546-cases.ts')).P1546_CASES,
};

const FILE_DECIMALS = 6;

/** One result for each row of a table of cases, in its order. With a `form`, it also writes them. */
export async function loss(job: Job<'loss'>, input: Input, form = job.options.to): Promise<Result<CaseLoss[]>> {
  const { options, t } = job;
  if (!options.model) throw new Refusal('refusal.needs', { option: optionNamed('model', ' p452|p1546') });
  const model = await MODELS[options.model]();
  const { needed, optional } = model.headers;
  const table = new FixedTable(await sheetsOf(job, input), { needed, optional: ['case', ...optional] }, options);
  const total = table.rows.length;
  if (total > LIMITS.lossCases) throw overLimit('lossCases');
  if (!options.profiles && table.rows.some((row) => table.text(row, 'profile')))
    throw new Refusal('refusal.needs', { option: optionNamed('profiles') });
  const profiles = await ProfileFiles.of(options.profiles, model.zoneWords);

  const resultOf = async (row: Row): Promise<CaseLoss> => {
    const named = { case: table.text(row, 'case') || String(row.number), row: row.number };
    try {
      table.requireAligned(row);
      const [cells, profile] = [new CaseCells(table, row), table.text(row, 'profile')];
      const losses = model.lossOf(cells, profile ? await profiles.named(profile) : undefined);
      return { ...named, ...losses, assumed: cells.assumed };
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const problem = t('loss.problem', { row: rowName(row), reason: error.phrase });
      return { ...named, Lb: null, ...(options.model === 'p1546' && { E: null }), assumed: [], problem };
    }
  };
  const results: CaseLoss[] = [];
  for (const row of table.rows) {
    results.push(await resultOf(row));
    await job.pause({ path: input.name, unit: 'rows', done: results.length, total });
  }

  if (form === 'json') job.output().put(encodeUtf8(`${JSON.stringify(results, null, 2)}\n`));
  else if (form) {
    const { writeTables } = await import('../sheets/write/sheet-writer.ts');
    const { header, rows } = lossTable(results, (value) => Number(value.toFixed(FILE_DECIMALS)));
    await writeTables([[t('sheet.losses'), [header, ...rows]]], form, job.output().put);
  }
  return plain(results);
}

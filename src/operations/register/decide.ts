import { optionNamed } from '../../base/choice.ts';
import { Refusal } from '../../base/refusal.ts';
import type { Input } from '../../notice/format/input.ts';
import { type Decided, decide, expire, type Ruling, type Scope } from '../../register/decide.ts';
import type { Author } from '../../register/journal.ts';
import { scopeOf } from '../../register/query.ts';
import type { ReportedDecision } from '../../register/shapes.ts';
import type { OptionOf } from '../definitions.ts';
import type { Job } from '../job.ts';
import type { OptionValues } from '../read-options.ts';
import { plain, type Result } from '../result.ts';

type Deciding = Pick<Job, 'register' | 'settings' | 't'> & { readonly options: OptionValues<OptionOf<'return'>> };

/** The actor's own administration overrides any that is asked for. */
const scopeFor = ({ options, register }: Deciding): Scope => ({
  ...scopeOf(options),
  ...(register.only && { adm: register.only }),
});

const authorOf = ({ register, settings }: Deciding): Author => ({ actor: register.actor, day: settings.asOf });

const reported = ({ t }: Deciding, results: readonly (Decided & { cell?: string })[]): Result<ReportedDecision[]> =>
  plain(results.map(({ problem, ...result }) => ({ ...result, ...(problem && { problem: t(problem) }) })));

/** Records, returns or confirms the notices that are named, or all that are waiting for it. */
export async function enterRuling(
  job: Deciding,
  ruling: Ruling,
  ids: readonly string[],
): Promise<Result<ReportedDecision[]>> {
  const { all, provision, note } = job.options;
  if (Boolean(all) === ids.length > 0) throw new Refusal('refusal.either', { first: 'ID', second: optionNamed('all') });
  if (ruling === 'return' && !provision) throw new Refusal('refusal.needs', { option: optionNamed('provision') });
  const decision = { ruling, provision, note };
  const asked = all ? decision : ids.map((id) => ({ ...decision, id }));
  const results = await decide(await job.register.store(), asked, scopeFor(job), authorOf(job));
  // Named one by one, a notice that has had its outcome is a mistake. In a sheet it is only an old row.
  return reported(
    job,
    results.map(({ isRepeat: _, ...result }) => result),
  );
}

export async function expireEntries(job: Job<'expire'>): Promise<Result<ReportedDecision[]>> {
  return reported(job, await expire(await job.register.store(), scopeFor(job), authorOf(job)));
}

export async function enterOutcomes(job: Job<'outcomes'>, input: Input): Promise<Result<ReportedDecision[]>> {
  const [{ sheetsOf }, { readOutcomes }] = await Promise.all([
    import('../sheet-input.ts'),
    import('../../register/outcome-sheet.ts'),
  ]);
  const rows = readOutcomes(await sheetsOf(job, input), job.options, job.settings);
  const decisions = rows.flatMap((row) => ('decision' in row ? row.decision : []));
  const results = (await decide(await job.register.store(), decisions, scopeFor(job), authorOf(job))).values();
  return reported(
    job,
    rows.map((row) => ('decision' in row ? { cell: row.cell, ...(results.next().value as Decided) } : row)),
  );
}

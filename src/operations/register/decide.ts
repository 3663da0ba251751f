import { optionNamed } from '../../base/choice.ts';
import { formatDate, today } from '../../base/date.ts';
import { Refusal } from '../../base/refusal.ts';
import type { Input } from '../../notice/format/input.ts';
import { type Decided, decide, type Ruling, type Scope } from '../../register/decide.ts';
import { expire } from '../../register/expire.ts';
import type { Author } from '../../register/journal.ts';
import { tidyProvision } from '../../register/provision.ts';
import { chosenIds, scopeOf } from '../../register/query.ts';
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

function reported(
  { t, settings: { asOf } }: Deciding,
  results: readonly (Decided & { cell?: string })[],
): Result<ReportedDecision[]> {
  const future = asOf > today() && { warning: t('future-date', { date: formatDate(asOf) }) };
  return plain(
    results.map(({ problem, warning, ...result }) => ({
      ...result,
      ...(problem && { problem: t(problem) }),
      ...(warning && { warning: t(warning) }),
      ...(result.status && future),
    })),
  );
}

/** Records, returns or confirms the notices that are named, or all that are waiting for it. */
export async function enterRuling(
  job: Deciding,
  ruling: Ruling,
  ids: readonly string[],
): Promise<Result<ReportedDecision[]>> {
  const { all, provision, note, expect } = job.options;
  if (Boolean(all) === ids.length > 0) throw new Refusal('refusal.either', { first: 'ID', second: optionNamed('all') });
  if (ruling === 'return' && !provision) throw new Refusal('refusal.needs', { option: optionNamed('provision') });
  const decision = { ruling, provision: provision && tidyProvision(provision), note, expected: expect };
  const asked = all ? decision : ids.map((id) => ({ ...decision, id }));
  const results = await decide(await job.register.store(), asked, scopeFor(job), authorOf(job), job.options.dryRun);
  return reported(job, results);
}

export async function expireEntries(job: Job<'expire'>): Promise<Result<ReportedDecision[]>> {
  const { dryRun, only } = job.options;
  return reported(job, await expire(await job.register.store(), scopeFor(job), authorOf(job), dryRun, chosenIds(only)));
}

export async function enterOutcomes(job: Job<'outcomes'>, input: Input): Promise<Result<ReportedDecision[]>> {
  const [{ sheetsOf }, { readOutcomes }] = await Promise.all([
    import('../sheet-input.ts'),
    import('../../register/outcome-sheet.ts'),
  ]);
  const rows = readOutcomes(await sheetsOf(job, input), job.options, job.settings);
  const decisions = rows.flatMap((row) => ('decision' in row ? row.decision : []));
  const results = (
    await decide(await job.register.store(), decisions, scopeFor(job), authorOf(job), job.options.dryRun)
  ).values();
  return reported(
    job,
    rows.map((row) => ('decision' in row ? { cell: row.cell, ...(results.next().value as Decided) } : row)),
  );
}
